using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Fills parts of a window with its background.</summary>
internal static class Eraser
{
    public static void All(Canvas canvas)
    {
        Rows(canvas, 0, canvas.Rows);
        canvas.Move(0, 0);
    }

    /// <summary>
    /// Erases from the cursor to the right edge. Text that has just filled the last row stays, and the result is false.
    /// </summary>
    public static bool ToEndOfLine(Canvas canvas)
    {
        canvas.HasWrapped &= canvas.Row == canvas.Rows - 1;
        if (canvas.HasWrapped || canvas.Column == canvas.Columns)
        {
            return false;
        }

        canvas.Stop = TextStop.None;
        From(canvas, canvas.Row, canvas.Column);
        return true;
    }

    public static void ToEndOfWindow(Canvas canvas)
    {
        canvas.Stop = TextStop.None;
        From(canvas, canvas.Row, canvas.Column);
        Rows(canvas, canvas.Row + 1, canvas.Rows);
    }

    [MethodImpl(MethodImplOptions.NoInlining)] // Its loop would use up what the JIT lets a program's own method inline.
    public static void Rows(Canvas canvas, int top, int end)
    {
        if (canvas.Columns == canvas.Grid.Columns)
        {
            canvas.Grid.FillRows(canvas.GridTop + top, canvas.GridTop + end, canvas.Background);
            canvas.Touch(top, end - top);
            return;
        }

        for (int row = top; row < end; row++)
        {
            From(canvas, row, 0);
        }
    }

    private static void From(Canvas canvas, int row, int column)
    {
        if (!canvas.EndsWithGrid)
        {
            CellSpans.Fill(canvas.Overwrite(row, column, canvas.Columns - column), canvas.Background);
            return;
        }

        if (canvas.GridLeft + column > 0)
        {
            canvas.SplitAt(row, column);
        }

        canvas.Grid.FillToEnd(canvas.GridTop + row, canvas.GridLeft + column, canvas.Background);
        canvas.Dirty.Mark(row, column, canvas.Columns);
    }
}
