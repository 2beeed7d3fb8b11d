using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Adds text at a window's cursor as curses does. <see cref="TextFlow"/> is the object API's counterpart.</summary>
internal static class ClassicText
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Fit Add(Window window, ReadOnlySpan<char> text) =>
        window.Finish(Typesetter.Add(window.Canvas, text, window.Desktop));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Fit Add(Window window, PackedCell character) =>
        window.Finish(Typesetter.Add(window.Canvas, character, window.Desktop));

    /// <summary>Adds a character, and makes a cell of it only if the fast path refuses it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AddCode<T>(Window window, T character)
        where T : struct, IStyledCode
    {
        Canvas canvas = window.Canvas;
        Vector128<ulong> ink =
            character.HasRendition ? BackgroundRules.Layer(character.Rendition.ToVector(), canvas.Ink) : canvas.Ink;
        return AsciiRuns.TryAdd(canvas, character.Code, ink) ? window.Finish(true) : AddAsCell(window, character);
    }

    /// <summary>
    /// Takes the cursor to the start of the next row, as after a line of input. The rest of its row stays, unless it is the last
    /// one and the window is to scroll.
    /// </summary>
    public static void EndLine(Window window, bool mayScroll)
    {
        Canvas canvas = window.Canvas;
        if (mayScroll && canvas.Scrolls && canvas.Row == canvas.Rows - 1)
        {
            window.Finish(Typesetter.MoveBy(canvas, '\n'));
        }

        canvas.Move(Math.Min(canvas.Row + 1, canvas.Rows - 1), 0);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool AddAsCell<T>(Window window, T character)
        where T : struct, IStyledCode => Add(window, character.Cell) == Fit.Whole;
}
