using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Changes the size of a window, and keeps its cursor, scrolling region and subwindows inside it.</summary>
internal static class Resizer
{
    /// <summary>Resizes a window to an allowed size. Returns false for a subwindow that would leave its parent.</summary>
    public static bool Resize(Window window, int rows, int columns)
    {
        Canvas canvas = window.Canvas;
        if ((rows, columns) == (canvas.Rows, canvas.Columns))
        {
            return true;
        }

        if (canvas.Parent is not { } parent)
        {
            canvas.Grid.Resize(rows, columns, canvas.Background);
        }
        else if (!(Subwindows.AreaInParent(canvas) with { Rows = rows, Columns = columns }).FitsIn(parent.Rows, parent.Columns))
        {
            return false;
        }

        MarkNewCells(canvas, rows, columns);
        SetSize(window, rows, columns);
        return true;
    }

    private static void SetSize(Window window, int rows, int columns)
    {
        Canvas canvas = window.Canvas;
        canvas.ScrollTop = Math.Min(canvas.ScrollTop, rows - 1);
        canvas.ScrollEnd = canvas.ScrollEnd == canvas.Rows ? rows : Math.Min(canvas.ScrollEnd, rows);
        bool widens = columns > canvas.Columns;
        (canvas.Rows, canvas.Columns) = (rows, columns);
        (canvas.Row, canvas.Column) = (Math.Min(canvas.Row, rows - 1), Math.Min(canvas.Column, columns - 1));
        if (widens)
        {
            TextFlow.FollowWidening(canvas);
        }

        foreach (Window child in window.Children)
        {
            Rect area = Subwindows.AreaInParent(child.Canvas);
            (int top, int left) = (Math.Min(area.Top, rows - 1), Math.Min(area.Left, columns - 1));
            Subwindows.Shift(child, top - area.Top, left - area.Left);
            (int childRows, int childColumns) = (Math.Min(area.Rows, rows - top), Math.Min(area.Columns, columns - left));
            child.Canvas.Dirty.Resize(childRows);
            child.Canvas.Dirty.Clip(childColumns);
            SetSize(child, childRows, childColumns);
        }
    }

    private static void MarkNewCells(Canvas canvas, int rows, int columns)
    {
        canvas.Dirty.Resize(rows);
        for (int row = 0; row < rows; row++)
        {
            if (row >= canvas.Rows || columns < canvas.Columns)
            {
                canvas.Dirty.Set(row, new ColumnRange(0, columns));
            }
            else if (columns > canvas.Columns)
            {
                canvas.Dirty.Mark(row, canvas.Columns, columns);
            }
        }
    }
}
