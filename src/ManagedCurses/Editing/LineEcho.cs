using ManagedCurses.Drawing;

namespace ManagedCurses.Editing;

/// <summary>Shows a line from a window's cursor on, as writing it would: it wraps over rows, and may scroll the window.</summary>
internal sealed class LineEcho(Window window)
{
    // The line as the screen's rule cuts it, with the cells that each part took: a control takes two, and a tab more.
    private readonly List<(int End, int Cells)> _parts = [];

    // Cells are counted row by row from the window's corner. What has scrolled away is below zero.
    private int _columns = window.Columns;
    private int _endCell = CursorCell(window.Canvas) + (window.Canvas.Stop == TextStop.AtLastCell ? 1 : 0);

    public bool JoinsGraphemes => window.Canvas.Clusters.JoinsGraphemes;

    private int ShownLength => _parts.Count == 0 ? 0 : _parts[^1].End;

    /// <summary>Shows a line that has changed from an index on, and stops at the first part that has no room.</summary>
    public bool TryShow(ReadOnlySpan<char> line, int changed)
    {
        EraseFrom(changed);
        while (ShownLength < line.Length)
        {
            if (!TryAppend(NextPart(line)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Shows a line that has changed from an index on. A part that has no room takes no cells.</summary>
    public void Show(ReadOnlySpan<char> line, int changed)
    {
        for (; !TryShow(line, changed); changed = ShownLength)
        {
            _parts.Add((ShownLength + NextPart(line).Length, Cells: 0));
        }
    }

    /// <summary>Lays the line out again if the window's width has changed, and tells whether it has.</summary>
    public bool FollowWindow(ReadOnlySpan<char> line)
    {
        if (window.Columns == _columns)
        {
            return false;
        }

        EraseFrom(0);
        PlaceCursor(_endCell);
        (_columns, _endCell) = (window.Canvas.Columns, CursorCell(window.Canvas));
        Show(line, 0);
        return true;
    }

    public void ShowCaret(int caret)
    {
        int cell = _endCell;
        for (int index = _parts.Count - 1; index >= 0 && _parts[index].End > caret; index--)
        {
            cell -= _parts[index].Cells;
        }

        PlaceCursor(cell);
    }

    private static int CursorCell(Canvas canvas) => (canvas.Row * canvas.Columns) + canvas.Column;

    private ReadOnlySpan<char> NextPart(ReadOnlySpan<char> line) =>
        line.Slice(ShownLength, LineText.LengthOfFirst(line[ShownLength..], JoinsGraphemes));

    private bool TryAppend(ReadOnlySpan<char> part)
    {
        Canvas canvas = window.Canvas;
        if (_endCell == canvas.Rows * _columns)
        {
            // The prompt has filled the window.
            return false;
        }

        PlaceCursor(_endCell);
        int start = CursorCell(canvas);
        ReadOnlySpan<char> shown = part[0] == '\t' ? part : ShownCharacter.Of(part, stackalloc char[ShownCharacter.BufferLength]);
        if (Typesetter.Add(canvas, shown, window.Desktop) != Fit.Whole)
        {
            Blank(start, CursorCell(canvas) + 1);
            return false;
        }

        // A cursor that did not advance has scrolled the window, unless the text joined the cluster before it.
        _endCell = CursorCell(canvas);
        bool joined = JoinsGraphemes && _endCell == start && canvas.Column > 0;
        _parts.Add((ShownLength + part.Length, _endCell > start || joined ? _endCell - start : _endCell - start + _columns));
        return true;
    }

    private void EraseFrom(int index)
    {
        int formerEnd = _endCell;
        while (ShownLength > index)
        {
            _endCell -= _parts[^1].Cells;
            _parts.RemoveAt(_parts.Count - 1);
        }

        Blank(_endCell, formerEnd);
    }

    private void Blank(int start, int end)
    {
        for (int cell = Math.Max(start, 0); cell < end; cell++)
        {
            (int row, int column) = Math.DivRem(cell, _columns);
            if (window.Canvas.Contains(row, column))
            {
                window.Canvas.Put(row, column, window.Canvas.Background, width: 1);
            }
        }
    }

    private void PlaceCursor(int cell)
    {
        Canvas canvas = window.Canvas;
        (int row, int column) = Math.DivRem(Math.Clamp(cell, 0, (canvas.Rows * _columns) - 1), _columns);
        canvas.Move(row, Math.Min(column, canvas.Columns - 1));
    }
}
