using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>The lines and borders of curses, in which a part with no character stands for the usual line.</summary>
/// <remarks>For the narrow calls that is a symbol of the alternate set, and for the wide ones Unicode's thin line.</remarks>
internal static class ClassicLines
{
    // ACS_VLINE and the rest, in the order of LineDrawer.Part.
    private const string Symbols = "xxqqlkmj";

    /// <summary>A part of a narrow call, or if it has no character the usual symbol in its rendition.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedCell OrSymbol(PackedCell given, LineDrawer.Part part) =>
        given.Code == 0 ? given with { Face = given.Face | PackedCell.AlternateSet | Symbols[(int)part] } : given;

    /// <summary>Draws a border of the usual symbols.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Border(Window window)
    {
        LineDrawer.Border(window.Canvas, Symbols, new PackedCell(0, TextAttributes.AlternateCharacterSet));
        window.Finish();
    }

    /// <summary>Draws a border of parts that all have characters, in the order of <see cref="LineDrawer.Part"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Border(Window window, ReadOnlySpan<PackedCell> parts)
    {
        LineDrawer.Border(window.Canvas, parts);
        window.Finish();
    }

    /// <summary>Draws the border of a wide call, and first fills in the parts that have no character.</summary>
    public static void WideBorder(Window window, Span<PackedCell> parts)
    {
        string usual = LineDrawer.PartsOf(LineStyle.Thin);
        for (int index = 0; index < parts.Length; index++)
        {
            parts[index] = OrLine(parts[index], usual[index]);
        }

        Border(window, parts);
    }

    /// <summary>Draws to the right of the cursor over at most a number of columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Horizontal(Window window, PackedCell line, int length)
    {
        LineDrawer.Horizontal(window.Canvas, window.CursorRow, window.CursorColumn, OrLine(line, '─'), length);
        window.Finish();
    }

    /// <summary>Draws down from the cursor over at most a number of rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Vertical(Window window, PackedCell line, int length)
    {
        LineDrawer.Vertical(window.Canvas, window.CursorRow, window.CursorColumn, OrLine(line, '│'), length);
        window.Finish();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PackedCell OrLine(PackedCell given, char usual) => given.Code == 0 ? given.WithCode(usual) : given;
}
