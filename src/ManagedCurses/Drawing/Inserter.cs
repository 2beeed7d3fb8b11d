using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Inserts and deletes characters at the cursor. The rest of the row moves, and the cursor does not.</summary>
/// <remarks>While an insertion runs, the cursor is after what has been inserted, which may be just past the last column.</remarks>
internal static class Inserter
{
    public static Fit Insert(Canvas canvas, PackedCell character, int tabSize)
    {
        (int row, int column) = (canvas.Row, canvas.Column);
        Fit fit = InsertOne(canvas, character, tabSize);
        (canvas.Row, canvas.Column) = (row, column);
        return fit;
    }

    public static Fit Insert(Canvas canvas, ReadOnlySpan<char> text, int tabSize)
    {
        (int row, int column) = (canvas.Row, canvas.Column);
        Fit fit = Fit.Whole;
        while (!text.IsEmpty)
        {
            int length = MeasurePrintable(text, canvas.Clusters.JoinsGraphemes, out int width);
            Fit part = length > 0 ? InsertPrintable(canvas, text[..length], width) : InsertOne(canvas, new PackedCell(text[0]), tabSize);
            fit = part == Fit.Whole ? fit : part;
            text = text[Math.Max(length, 1)..];
        }

        (canvas.Row, canvas.Column) = (row, column);
        return fit;
    }

    /// <summary>Deletes the character under the cursor, both columns of a wide one.</summary>
    public static void Delete(Canvas canvas)
    {
        PackedCell under = canvas.Read(canvas.Row, canvas.Column);
        int start = under.IsRightHalf ? canvas.Column - 1 : canvas.Column;
        int width = under.IsHalf ? 2 : 1;
        Span<PackedCell> cells = canvas.Overwrite(canvas.Row, start, canvas.Columns - start);
        cells[width..].CopyTo(cells);
        cells[^width..].Fill(canvas.Background);
    }

    private static int MeasurePrintable(ReadOnlySpan<char> text, bool byCluster, out int width)
    {
        int length = width = 0;
        while (length < text.Length)
        {
            int next = Graphemes.Next(text[length..], byCluster, out int columns);
            if (columns == CharacterWidth.Control)
            {
                break;
            }

            length += next;
            width += columns;
        }

        return length;
    }

    // The row moves once for the whole run, so a long text costs no more than its length.
    private static Fit InsertPrintable(Canvas canvas, ReadOnlySpan<char> text, int width)
    {
        OpenGap(canvas, width);
        while (!text.IsEmpty)
        {
            int length = Graphemes.Next(text, canvas.Clusters.JoinsGraphemes, out int columns);
            if (columns == 0)
            {
                Typesetter.JoinPrevious(canvas, text[..length]);
            }
            else if (!Fill(canvas, canvas.Clusters.Pack(text[..length]), columns))
            {
                return Fit.Cut;
            }

            text = text[length..];
        }

        return Fit.Whole;
    }

    private static Fit InsertOne(Canvas canvas, PackedCell character, int tabSize)
    {
        int width = canvas.Clusters.WidthOf(character.Code);
        if (width == 0)
        {
            Typesetter.JoinPrevious(canvas, canvas.Clusters.TextOf(character.Code, stackalloc char[2]));
            return Fit.Whole;
        }

        if (width > 0 || character.IsAlternate)
        {
            return InsertCopies(canvas, character, Math.Max(width, 1), 1);
        }

        // As in ncurses, a control character with a rendition is shown, not carried out.
        bool isPlain = character.Rendition == default;
        if (isPlain && character.Code == '\t')
        {
            return InsertCopies(canvas, character.WithCode(' '), 1, tabSize - (canvas.Column % tabSize));
        }

        if (isPlain && Typesetter.MoveBy(canvas, character.Code) is not null)
        {
            return Fit.Whole;
        }

        (char prefix, char letter) = ControlPicture.Of(character.Code);
        InsertCopies(canvas, character.WithCode(prefix), 1, 1);
        return InsertCopies(canvas, character.WithCode(letter), 1, 1);
    }

    private static Fit InsertCopies(Canvas canvas, PackedCell character, int width, int count)
    {
        OpenGap(canvas, width * count);
        for (int copy = 0; copy < count; copy++)
        {
            if (!Fill(canvas, character, width))
            {
                return Fit.Cut;
            }
        }

        return Fit.Whole;
    }

    private static void OpenGap(Canvas canvas, int width)
    {
        width = Math.Min(width, canvas.Columns - canvas.Column);
        if (width > 0)
        {
            Span<PackedCell> cells = canvas.Overwrite(canvas.Row, canvas.Column, canvas.Columns - canvas.Column);
            canvas.SplitAt(canvas.Row, canvas.Columns - width);
            cells[..^width].CopyTo(cells[width..]);
            cells[..width].Fill(canvas.Background);
        }
    }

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
