using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>A window's background as curses asks for it. <see cref="BackgroundRules"/> says what it does to cells.</summary>
internal static class ClassicBackground
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedCell Of(Window window) => window.Canvas.Background;

    /// <inheritdoc cref="BackgroundRules.KeepCharacter"/>
    public static PackedCell KeepCharacter(Window window, PackedCell requested) =>
        BackgroundRules.KeepCharacter(window.Canvas, requested);

    /// <summary>Sets and applies a background. Gives 0, or in the Svr4 dialect the bytes of an automatic refresh.</summary>
    public static int Apply(Window window, PackedCell background)
    {
        int written = window.SetBackground(background, repaint: true);
        return window.Desktop.Host.Dialect == Dialect.Svr4 ? written : 0;
    }

    /// <summary>Gives a window the background of another, and erases it. Its current rendition stays.</summary>
    public static void EraseLike(Window window, Window model)
    {
        window.Canvas.Background = model.Canvas.Background;
        Eraser.All(window.Canvas);
    }
}
