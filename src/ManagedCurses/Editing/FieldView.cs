using ManagedCurses.Cells;

namespace ManagedCurses.Editing;

/// <summary>Shows as much of a line as one row holds. It looks only at that much, however long the line is.</summary>
internal sealed class FieldView(LineText line)
{
    private const string Blanks = "                                                                ";

    private Area _row;
    private int _firstShown;

    public char? Mask { get; set; }

    /// <summary>Scrolls the caret into view, and paints every cell of a row.</summary>
    public void Draw(Area row, int caret, Style? style, bool placesCursor)
    {
        _row = row;
        if (row.IsEmpty)
        {
            return;
        }

        // The caret's character must be in view, and no room is left unused but one cell for a caret at the end.
        int mostScrolled = Math.Min(caret, FirstThatShows(line.Length));
        _firstShown = Math.Min(Math.Max(line.Floor(_firstShown), FirstThatShows(caret)), mostScrolled);
        if (placesCursor)
        {
            row.Window!.Move(row.Top, row.Left + ColumnOf(caret));
        }

        Span<char> buffer = stackalloc char[ShownCharacter.BufferLength];
        int column = 0;
        for (int start = _firstShown; start < line.Length && column < row.Columns; start = line.Ceiling(start + 1))
        {
            row.Write(0, column, ShownAt(start, buffer), style);
            column += WidthAt(start);
        }

        for (; column < row.Columns; column += Blanks.Length)
        {
            row.Write(0, column, Blanks, style);
        }
    }

    /// <summary>The start of the character under the mouse, the line's end if it is past that, or null outside the row.</summary>
    public int? PositionOf(MouseEvent mouse)
    {
        if (!_row.Contains(mouse, out _, out int column))
        {
            return null;
        }

        int start = line.Floor(_firstShown);
        while (start < line.Length && (column -= WidthAt(start)) >= 0)
        {
            start = line.Ceiling(start + 1);
        }

        return start;
    }

    /// <summary>The earliest start of the row that leaves room for the character at a position.</summary>
    private int FirstThatShows(int position)
    {
        int room = _row.Columns - (position < line.Length ? WidthAt(position) : 1);
        while (position > 0 && (room -= WidthAt(line.Floor(position - 1))) >= 0)
        {
            position = line.Floor(position - 1);
        }

        return position;
    }

    private int ColumnOf(int position)
    {
        int column = 0;
        for (int start = _firstShown; start < position; start = line.Ceiling(start + 1))
        {
            column += WidthAt(start);
        }

        return column;
    }

    private int WidthAt(int start)
    {
        ReadOnlySpan<char> shown = ShownAt(start, stackalloc char[ShownCharacter.BufferLength]);
        int columns = 0;
        while (!shown.IsEmpty)
        {
            shown = shown[_row.Window!.Canvas.Clusters.Next(shown, out int width)..];
            columns += width;
        }

        return columns;
    }

    private ReadOnlySpan<char> ShownAt(int start, Span<char> buffer)
    {
        if (Mask is not { } mask)
        {
            return ShownCharacter.Of(line.CharacterAt(start), buffer);
        }

        buffer[^1] = mask;
        return ShownCharacter.Of(buffer[^1..], buffer);
    }
}
