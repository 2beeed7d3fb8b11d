using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Reads a window back from its cursor on, as far as the right edge.</summary>
internal static class CellReader
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedCell AtCursor(Window window) => window.Canvas.Read(window.CursorRow, window.CursorColumn);

    /// <summary>A cell for each of at most a number of columns. They last until the window is next read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<PackedCell> Columns(Window window, int most) =>
        window.Canvas.Read(window.CursorRow, window.CursorColumn, most);

    /// <summary>The whole characters that fit in a number of UTF-16 units.</summary>
    public static string Text(Window window, int most) =>
        CellArrays.ReadText(window.Canvas, window.CursorRow, window.CursorColumn, most, asShown: false);

    /// <summary>The characters in at most a number of columns, with each wide one once.</summary>
    public static Cell[] Characters(Window window, int most)
    {
        ReadOnlySpan<PackedCell> cells = Columns(window, most);
        int count = 0;
        for (int index = 0; index < cells.Length; index++)
        {
            count += StartsCharacter(cells, index) ? 1 : 0;
        }

        var characters = new Cell[count];
        for (int index = cells.Length - 1; index >= 0; index--)
        {
            if (StartsCharacter(cells, index))
            {
                characters[--count] = window.Desktop.Clusters.Unpack(cells[index]);
            }
        }

        return characters;
    }

    /// <summary>Whether a character is read at one of <see cref="Columns"/>. A cursor on a right half reads all of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StartsCharacter(ReadOnlySpan<PackedCell> cells, int index) => !cells[index].IsRightHalf || index == 0;
}
