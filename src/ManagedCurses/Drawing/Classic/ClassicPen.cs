using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>How curses reads and changes a window's current rendition.</summary>
/// <remarks>
/// A pair may be given among the attributes or apart from them, and programs can tell which: see
/// <see cref="Canvas.AttributeColors"/>.
/// </remarks>
internal static class ClassicPen
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedCell Of(Window window) => window.Canvas.Pen;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PairAmongAttributes(Window window) => window.Canvas.AttributeColors.Pair;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SeparatePair(Window window) => window.Canvas.SeparateColors.Pair;

    /// <summary>Sets the attributes, and the colours among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set(Window window, PackedCell rendition) => window.Canvas.SetPen(rendition);

    /// <summary>Sets the attributes, and a pair apart from them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set(Window window, ulong attributes, int pair) =>
        window.Canvas.SetPen(attributes, default, PackedColors.OfPair(pair));

    /// <summary>Sets the pair apart from the attributes, which stay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetPair(Window window, int pair)
    {
        Canvas canvas = window.Canvas;
        canvas.SetPen(canvas.Pen.Face, canvas.AttributeColors, PackedColors.OfPair(pair));
    }

    /// <summary>Turns attributes on. A pair other than 0 replaces the colours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void TurnOn(Window window, ulong attributes, int pair) =>
        Change(window.Canvas, window.Canvas.Pen.Face | attributes, changesColors: pair != 0, PackedColors.OfPair(pair));

    /// <summary>Turns attributes off. Any pair other than 0 turns the colours off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void TurnOff(Window window, ulong attributes, int pair) =>
        Change(window.Canvas, window.Canvas.Pen.Face & ~attributes, changesColors: pair != 0, default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Change(Canvas canvas, ulong attributes, bool changesColors, PackedColors colors)
    {
        if (changesColors)
        {
            canvas.SetPen(new PackedCell(attributes, colors));
        }
        else
        {
            canvas.Pen = canvas.Pen with { Face = attributes };
        }
    }
}
