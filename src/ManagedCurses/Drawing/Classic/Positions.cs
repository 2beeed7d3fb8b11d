using System.Runtime.CompilerServices;

namespace ManagedCurses.Drawing;

/// <summary>Positions in a window, for the middle of a call: none of this carries out a resize that is due.</summary>
internal static class Positions
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Contains(Window window, int row, int column) => window.Canvas.Contains(row, column);

    /// <summary>Moves the cursor, unless the position is outside the window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MoveCursor(Window window, int row, int column) => window.Canvas.Move(row, column);

    /// <summary>Brings a position into a window. A column past the edge wraps, and a row past the bottom is the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Row, int Column) Wrap(Window window, int row, int column)
    {
        Canvas canvas = window.Canvas;
        return ((int)Math.Min((long)row + (column / canvas.Columns), canvas.Rows - 1), column % canvas.Columns);
    }
}
