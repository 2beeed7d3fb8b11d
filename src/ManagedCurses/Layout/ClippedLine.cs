using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.Text;

namespace ManagedCurses.Layout;

/// <summary>Sets one line of text in a row, and stores only what lies between two columns. The cursor stays.</summary>
/// <remarks>A cluster that an edge cuts is blanks, as far as it is inside. All columns are the canvas's.</remarks>
internal ref struct ClippedLine(Canvas canvas, Ruler ruler, int row, ColumnRange clip, long start)
{
    private long _start = start;
    private long _column = start;

    // The fast paths make every space the background's character, which is wrong for one with a style of its own.
    private bool _keepsSpaces;

    /// <summary>The column after the text so far, or the right edge if the text has reached that.</summary>
    public readonly long End => Math.Min(_column, clip.End);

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
                // A style may change inside a cluster, which then takes the first one.
                int end = Graphemes.EndOfCluster(text, from, Math.Min(runs[0].End, to));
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
            text = text[GoOn(text, _column >= clip.Start && !_keepsSpaces ? StoreRun(text) : default)..];
        }
    }

    /// <summary>Passes the run that was stored of a text, and adds what stopped it. Gives the length of both.</summary>
    public int GoOn(scoped ReadOnlySpan<char> text, ClippedRuns.Run run)
    {
        int index = run.Length;
        for (_column += run.Columns; index <= run.Length + run.Unsure && index < text.Length && _column < clip.End;)
        {
            index += AddCluster(text[index..]);
        }

        return index;
    }

    private readonly ClippedRuns.Run StoreRun(scoped ReadOnlySpan<char> text)
    {
        (int column, int room) = ((int)_column, clip.End - (int)_column);
        return ClippedRuns.TryStoreAscii(canvas, row, column, room, text, canvas.Ink) is not ClippedRuns.NotAscii and int ascii
            ? new ClippedRuns.Run(ascii, ascii, Unsure: 0)
            : ClippedRuns.Store(canvas, row, column, room, text, canvas.Ink);
    }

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
