using ManagedCurses.Drawing;

namespace ManagedCurses.Layout;

/// <summary>Finds the cell of a window that a cell of the screen shows.</summary>
internal static class ScreenPlaces
{
    /// <summary>Turns a position on the screen into one in a window, and tells whether the window is shown there.</summary>
    public static bool ToWindow(Window window, ref int row, ref int column)
    {
        bool isInView = true;
        if (!window.IsPad)
        {
            (row, column) = (row - window.RowOffset - window.ScreenTop, column - window.ScreenLeft);
        }
        else if (window.Viewport.IsEmpty && window.Parent is { } parent)
        {
            // A part of a pad with no viewport of its own is seen through its parent's.
            isInView = ToWindow(parent, ref row, ref column);
            row -= window.Canvas.GridTop - parent.Canvas.GridTop;
            column -= window.Canvas.GridLeft - parent.Canvas.GridLeft;
        }
        else
        {
            Rect view = window.Viewport;
            (row, column) = (row - window.RowOffset - view.Top, column - view.Left);
            isInView = (uint)row < (uint)view.Rows && (uint)column < (uint)view.Columns;
            (row, column) = (row + window.ViewportRow, column + window.ViewportColumn);
        }

        return isInView && window.Canvas.Contains(row, column);
    }
}
