using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.Text;

namespace ManagedCurses.Layout;

/// <summary>Sets one line of text in a row, and stores only what lies between two columns. The cursor stays.</summary>
/// <remarks>A cluster that an edge cuts is blanks, as far as it is inside. All columns are the canvas's.</remarks>
internal ref struct ClippedLine(Canvas canvas, Ruler ruler, int row, ColumnRange clip, long start)
{
    /// <summary>From <see cref="TryStoreAscii"/>: nothing was stored.</summary>
    public const int NotAscii = -1;

    private long _start = start;
    private long _column = start;

    // The fast paths make every space the background's character, which is wrong for one with a style of its own.
    private bool _keepsSpaces;

    /// <summary>The column after the text so far, or the right edge if the text has reached that.</summary>
    public readonly long End => Math.Min(_column, clip.End);

    /// <summary>Stores as much of a text as has room, if that is all plain ASCII, and gives its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TryStoreAscii(Canvas canvas, int row, int column, int room, ReadOnlySpan<char> text, Vector128<ulong> ink)
    {
        if ((uint)room < (uint)text.Length)
        {
            if (text[room] >= ClusterText.FirstMark)
            {
                return NotAscii;
            }

            text = text[..room];
        }

        bool isStored = text.Length > 1
            ? text[0] <= '~' && AsciiRuns.TryStore(canvas, row, column, text, ink)
            : text.IsEmpty || AsciiRuns.TryStore(canvas, row, column, text[0], ink);
        return isStored ? text.Length : NotAscii;
    }

    /// <summary>Gives the text that follows a style of its own, as a <see cref="Cell"/> has.</summary>
    public void Use(in Style style, scoped BorrowedPen pen)
    {
        pen.Layer(style);
        _keepsSpaces = canvas.Background.Code != ' ' && style != default;
    }

    public void StartTabsHere() => _start = _column;

    /// <summary>Adds a part of a text in its styles. The part starts and ends between clusters.</summary>
    public void Add(scoped StyledSpan styled, int from, int to, scoped BorrowedPen pen)
    {
        ReadOnlySpan<char> text = styled.Text[..to];
        if (styled.Runs.IsEmpty)
        {
            Add(text[from..]);
            return;
        }

        for (ReadOnlySpan<StyleRun> runs = styled.RunsFrom(from); from < to && _column < clip.End; runs = runs[1..])
        {
            if (runs[0].End > from)
            {
                int end = EndOfCluster(text, from, Math.Min(runs[0].End, to));
                Use(runs[0].Style, pen);
                Add(text[from..end]);
                from = end;
            }
        }
    }

    /// <summary>Adds text in the pen.</summary>
    public void Add(scoped ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && _column < clip.End)
        {
            (int added, int unsure) = _column >= clip.Start && !_keepsSpaces ? AddRun(text) : default;
            text = text[added..];

            // What stopped the run goes the slow way, and so does all that the run stored but could not vouch for.
            for (int length; unsure >= 0 && !text.IsEmpty && _column < clip.End; unsure -= length)
            {
                length = AddCluster(text);
                text = text[length..];
            }
        }
    }

    // A style may change inside a cluster, which then takes the first one.
    private static int EndOfCluster(ReadOnlySpan<char> text, int from, int end)
    {
        if (GraphemeBreaks.IsCertainAt(text, end))
        {
            return end;
        }

        while (from < end)
        {
            from += Graphemes.Next(text[from..], byCluster: true, out _);
        }

        return from;
    }

    /// <summary>Adds the ordinary text that starts a text. Gives its length, and that of an unsure end after it.</summary>
    private (int Added, int Unsure) AddRun(scoped ReadOnlySpan<char> text)
    {
        int column = (int)_column;
        if (TryStoreAscii(canvas, row, column, clip.End - column, text, canvas.Ink) is not NotAscii and int ascii)
        {
            _column += ascii;
            return (ascii, 0);
        }

        if (canvas.Clusters.Multibyte is not null)
        {
            return default;
        }

        Span<PackedCell> cells = TextRuns.RoomFor(canvas, row, column, Math.Min(clip.End + 1, canvas.Columns), text.Length);
        bool byCluster = canvas.Clusters.JoinsGraphemes;
        (int stored, int used) = byCluster ? StoreClusters(canvas, cells, text) : StoreCodePoints(canvas, cells, text);
        TextRuns.Finish(canvas, row, column, cells, used);

        // By code point, a run may stop in the middle of a flag or a family.
        int added = stored;
        while (!byCluster && added > 0 && !GraphemeBreaks.IsCertainAt(text, added))
        {
            int last = ClusterText.CodePointBefore(text, added);
            (added, used) = (added - ClusterText.LengthOf(last), used - CharacterWidth.Of(last));
        }

        _column += used;
        return (added, stored - added);
    }

    // Each loop is a method of its own, so that it has the registers to itself.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int, int) StoreCodePoints(Canvas canvas, Span<PackedCell> cells, ReadOnlySpan<char> text) =>
        TextRuns.StoreCodePoints(canvas, cells, text);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int, int) StoreClusters(Canvas canvas, Span<PackedCell> cells, ReadOnlySpan<char> text) =>
        GraphemeRuns.Store(canvas, cells, text);

    private int AddCluster(scoped ReadOnlySpan<char> text)
    {
        long column = _column;
        int length = ruler.Next(text, column - _start, out int width);
        _column += width;
        if (text[0] == '\t' || column < clip.Start || _column > clip.End)
        {
            Blank(Math.Max(column, clip.Start), End);
        }
        else if (char.IsControl(text[0]))
        {
            (char prefix, char letter) = ControlPicture.Of(text[0]);
            Put((int)column, [prefix, letter]);
        }
        else if (width > 0)
        {
            Put((int)column, text[..length]);
        }

        return length;
    }

    private readonly void Put(int column, scoped ReadOnlySpan<char> text)
    {
        for (int length; !text.IsEmpty; text = text[length..])
        {
            length = canvas.Clusters.Next(text, out int width);
            PackedCell cell = text[0] == ' '
                ? canvas.Clusters.WithMarks(Space(), text[1..length])
                : BackgroundRules.Combine(canvas, canvas.Clusters.Pack(text[..length]));
            canvas.Put(row, column, cell, width);
            column += width;
        }
    }

    private readonly void Blank(long from, long to)
    {
        if (from < to)
        {
            PackedCell space = Space();
            CellSpans.Fill(canvas.Overwrite(row, (int)from, (int)(to - from)), space);
        }
    }

    private readonly PackedCell Space() =>
        BackgroundRules.Combine(canvas, PackedCell.Blank) is var blank && _keepsSpaces ? blank.WithCode(' ') : blank;
}
