using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Inserts and deletes characters at the cursor. The rest of the row moves, and the cursor does not.</summary>
/// <remarks>
/// While an insertion runs, the cursor is after what has been inserted, which may be just past the last column.
/// </remarks>
internal static class Inserter
{
    public static Fit Insert(Canvas canvas, PackedCell character, int tabSize)
    {
        (int row, int column) = (canvas.Row, canvas.Column);
        Fit fit = InsertOne(canvas, character, tabSize);
        (canvas.Row, canvas.Column) = (row, column);
        return fit;
    }

    public static Fit Insert(Canvas canvas, ReadOnlySpan<char> text, int tabSize, bool joinsLineEnds)
    {
        (int row, int column) = (canvas.Row, canvas.Column);
        Fit fit = Fit.Whole;
        while (!text.IsEmpty)
        {
            text = joinsLineEnds && text[0] == '\r' ? SkipReturns(text) : text;
            int length = text.IndexOfAny('\n', '\r', '\b') is >= 0 and int move ? move : text.Length;
            Fit part = length > 0
                ? InsertRun(canvas, text[..length], tabSize)
                : InsertOne(canvas, new PackedCell(text[0]), tabSize);
            fit = part == Fit.Whole ? fit : part;
            text = text[Math.Max(length, 1)..];
        }

        (canvas.Row, canvas.Column) = (row, column);
        return fit;
    }

    /// <summary>Deletes the character under the cursor, both columns of a wide one.</summary>
    public static void Delete(Canvas canvas)
    {
        canvas.Stop = TextStop.None;
        PackedCell under = canvas.Read(canvas.Row, canvas.Column);
        int start = under.IsRightHalf ? canvas.Column - 1 : canvas.Column;
        int width = under.IsHalf ? 2 : 1;
        Span<PackedCell> cells = canvas.Overwrite(canvas.Row, start, canvas.Columns - start);
        cells[width..].CopyTo(cells);
        CellSpans.Fill(cells[^width..], canvas.Background);
    }

    // Before a line feed a run of returns does nothing, and elsewhere it does what its last one does.
    private static ReadOnlySpan<char> SkipReturns(ReadOnlySpan<char> text) =>
        text.TrimStart('\r') is var rest && rest is ['\n', ..] ? rest : text[^(rest.Length + 1)..];

    /// <summary>The columns that a run of text takes from the cursor on, counted no further than the edge.</summary>
    private static int MeasureRun(Canvas canvas, ReadOnlySpan<char> text, int tabSize)
    {
        int column = canvas.Column;
        for (int length; !text.IsEmpty && column < canvas.Columns; text = text[length..])
        {
            length = canvas.Clusters.Next(text, out int width);
            column += width != CharacterWidth.Control ? width : text[0] == '\t' ? tabSize - (column % tabSize) : 2;
        }

        return column - canvas.Column;
    }

    // The row moves once for the whole run, so a long text costs no more than its length.
    private static Fit InsertRun(Canvas canvas, ReadOnlySpan<char> text, int tabSize)
    {
        OpenGap(canvas, MeasureRun(canvas, text, tabSize));
        for (int length; !text.IsEmpty; text = text[length..])
        {
            length = canvas.Clusters.Next(text, out int width);
            if (width == 0)
            {
                Typesetter.JoinPrevious(canvas, text[..length]);
            }
            else if (!(width == CharacterWidth.Control
                ? FillWithControl(canvas, new PackedCell(text[0]), text[0] == '\t' ? ToTabStop(canvas, tabSize) : 0)
                : Fill(canvas, canvas.Clusters.Pack(text[..length]), width)))
            {
                return Fit.Cut;
            }
        }

        return Fit.Whole;
    }

    private static Fit InsertOne(Canvas canvas, PackedCell character, int tabSize)
    {
        int width = canvas.Clusters.WidthAlone(character.Code);
        if (width == 0)
        {
            Typesetter.JoinPrevious(canvas, character);
            return Fit.Whole;
        }

        if (width > 0 || character.IsAlternate)
        {
            OpenGap(canvas, Math.Max(width, 1));
            return Fill(canvas, character, Math.Max(width, 1)) ? Fit.Whole : Fit.Cut;
        }

        // As in ncurses, a control character with a rendition is shown, not carried out.
        bool isPlain = character.Rendition == default;
        int blanks = isPlain && character.Code == '\t' ? ToTabStop(canvas, tabSize) : 0;
        if (isPlain && blanks == 0 && Typesetter.MoveBy(canvas, character.Code) is not null)
        {
            return Fit.Whole;
        }

        OpenGap(canvas, blanks > 0 ? blanks : 2);
        return FillWithControl(canvas, character, blanks) ? Fit.Whole : Fit.Cut;
    }

    private static int ToTabStop(Canvas canvas, int tabSize) => tabSize - (canvas.Column % tabSize);

    /// <summary>Fills in the blanks of a tab or, given none, the picture of a control character.</summary>
    private static bool FillWithControl(Canvas canvas, PackedCell control, int blanks)
    {
        if (blanks == 0)
        {
            (char prefix, char letter) = ControlPicture.Of(control.Code);
            return Fill(canvas, control.WithCode(prefix), 1) && Fill(canvas, control.WithCode(letter), 1);
        }

        while (blanks > 0 && Fill(canvas, control.WithCode(' '), 1))
        {
            blanks--;
        }

        return blanks == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void OpenGap(Canvas canvas, int width)
    {
        width = Math.Min(width, canvas.Columns - canvas.Column);
        if (width > 0)
        {
            Span<PackedCell> cells = canvas.Overwrite(canvas.Row, canvas.Column, canvas.Columns - canvas.Column);
            canvas.SplitAt(canvas.Row, canvas.Columns - width);
            cells[..^width].CopyTo(cells[width..]);
            CellSpans.Fill(cells[..width], canvas.Background);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Fill(Canvas canvas, PackedCell character, int width)
    {
        bool fits = canvas.Column + width <= canvas.Columns;
        if (fits)
        {
            canvas.Put(canvas.Row, canvas.Column, BackgroundRules.Combine(canvas, character), width);
        }

        canvas.Column = Math.Min(canvas.Column + width, canvas.Columns);
        return fits;
    }
}
