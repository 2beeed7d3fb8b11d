using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Moves the rows of a window, and fills those uncovered with its background.</summary>
internal static class Scroller
{
    /// <summary>The first and last row of the scrolling region.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Top, int Bottom) RegionOf(Window window) => (window.Canvas.ScrollTop, window.Canvas.ScrollEnd - 1);

    /// <summary>Sets the first and last row of the scrolling region. As in curses, it has at least two.</summary>
    public static bool SetRegion(Window window, int top, int bottom)
    {
        Canvas canvas = window.Canvas;
        if (top < 0 || bottom <= top || bottom >= canvas.Rows)
        {
            return false;
        }

        (canvas.ScrollTop, canvas.ScrollEnd) = (top, bottom + 1);
        return true;
    }

    /// <summary>Moves the scrolling region up by a count of rows, or down if it is negative.</summary>
    public static void ScrollRegion(Canvas canvas, int count) => Scroll(canvas, canvas.ScrollTop, canvas.ScrollEnd, count);

    /// <summary>
    /// Inserts rows at the cursor, or deletes them if the count is negative. The scrolling region plays no part.
    /// </summary>
    public static void InsertRows(Canvas canvas, int count) => Scroll(canvas, canvas.Row, canvas.Rows, -(long)count);

    private static void Scroll(Canvas canvas, int top, int end, long count)
    {
        if (count == 0)
        {
            return;
        }

        canvas.Stop = canvas.Row >= top && canvas.Row < end ? TextStop.None : canvas.Stop;
        if (Math.Abs(count) >= end - top)
        {
            Eraser.Rows(canvas, top, end);
        }
        else if (canvas.Columns == canvas.Grid.Columns)
        {
            canvas.Grid.Scroll(canvas.GridTop + top, canvas.GridTop + end, (int)count, canvas.Background);
            canvas.Touch(top, end - top);
        }
        else
        {
            CopyRows(canvas, top, end, (int)count);
        }
    }

    private static void CopyRows(Canvas canvas, int top, int end, int count)
    {
        for (int row = top; row < end; row++)
        {
            canvas.SplitAt(row, 0);
            canvas.SplitAt(row, canvas.Columns);
        }

        canvas.Touch(top, end - top);
        int kept = end - top - Math.Abs(count);
        for (int step = 0; step < kept; step++)
        {
            int row = count > 0 ? top + step : end - 1 - step;
            CellSpans.Copy(canvas[row + count], canvas.Edit(row, 0, canvas.Columns));
        }

        Eraser.Rows(canvas, count > 0 ? top + kept : top, count > 0 ? end : end - kept);
    }
}
