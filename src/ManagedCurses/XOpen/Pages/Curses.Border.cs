using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses;

// curs_border and curs_border_set: borders and lines. A zero or null character stands for the usual line.
public static partial class Curses
{
    /// <summary>
    /// Draws a border in the window's outermost cells: its left, right, top and bottom sides, then its four corners.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int wborder(
        Window? win, chtype ls, chtype rs, chtype ts, chtype bs, chtype tl, chtype tr, chtype bl, chtype br) =>
        !IsLive(win) ? ERR
        : (ls | rs | ts | bs | tl | tr | bl | br) == 0 ? UsualBorder(win)
        : NarrowBorder(win, [ls, rs, ts, bs, tl, tr, bl, br]);

    /// <inheritdoc cref="wborder"/>
    public static int border(chtype ls, chtype rs, chtype ts, chtype bs, chtype tl, chtype tr, chtype bl, chtype br) =>
        wborder(stdscr, ls, rs, ts, bs, tl, tr, bl, br);

    /// <inheritdoc cref="wborder"/>
    public static int wborder_set(Window? win, Cell? ls, Cell? rs, Cell? ts, Cell? bs, Cell? tl, Cell? tr, Cell? bl, Cell? br) =>
        IsLive(win)
            ? WideBorder(win, [
                Part(win, ls), Part(win, rs), Part(win, ts), Part(win, bs),
                Part(win, tl), Part(win, tr), Part(win, bl), Part(win, br)])
            : ERR;

    /// <inheritdoc cref="wborder_set"/>
    public static int border_set(Cell? ls, Cell? rs, Cell? ts, Cell? bs, Cell? tl, Cell? tr, Cell? bl, Cell? br) =>
        wborder_set(stdscr, ls, rs, ts, bs, tl, tr, bl, br);

    /// <summary>Draws a border with the usual corners.</summary>
    public static int box(Window? win, chtype verch, chtype horch) => wborder(win, verch, verch, horch, horch, 0, 0, 0, 0);

    /// <inheritdoc cref="box"/>
    public static int box_set(Window? win, Cell? verch, Cell? horch) =>
        wborder_set(win, verch, verch, horch, horch, null, null, null, null);

    /// <summary>Draws a line of at most n columns to the right of the cursor, which stays.</summary>
    public static int whline(Window? win, chtype ch, int n) =>
        IsLive(win) ? Across(win, ClassicLines.OrSymbol(ch.Cell, LineDrawer.Part.Top), n) : ERR;

    /// <inheritdoc cref="whline"/>
    public static int hline(chtype ch, int n) => whline(stdscr, ch, n);

    /// <inheritdoc cref="whline"/>
    public static int mvwhline(Window? win, int y, int x, chtype ch, int n) => Moved(win, y, x) ? whline(win, ch, n) : ERR;

    /// <inheritdoc cref="whline"/>
    public static int mvhline(int y, int x, chtype ch, int n) => mvwhline(stdscr, y, x, ch, n);

    /// <summary>Draws a line of at most n rows down from the cursor, which stays.</summary>
    public static int wvline(Window? win, chtype ch, int n) =>
        IsLive(win) ? Down(win, ClassicLines.OrSymbol(ch.Cell, LineDrawer.Part.Left), n) : ERR;

    /// <inheritdoc cref="wvline"/>
    public static int vline(chtype ch, int n) => wvline(stdscr, ch, n);

    /// <inheritdoc cref="wvline"/>
    public static int mvwvline(Window? win, int y, int x, chtype ch, int n) => Moved(win, y, x) ? wvline(win, ch, n) : ERR;

    /// <inheritdoc cref="wvline"/>
    public static int mvvline(int y, int x, chtype ch, int n) => mvwvline(stdscr, y, x, ch, n);

    /// <inheritdoc cref="whline"/>
    public static int whline_set(Window? win, Cell? wch, int n) =>
        IsLive(win) ? Across(win, Part(win, wch), n) : ERR;

    /// <inheritdoc cref="whline_set"/>
    public static int hline_set(Cell? wch, int n) => whline_set(stdscr, wch, n);

    /// <inheritdoc cref="whline_set"/>
    public static int mvwhline_set(Window? win, int y, int x, Cell? wch, int n) =>
        Moved(win, y, x) ? whline_set(win, wch, n) : ERR;

    /// <inheritdoc cref="whline_set"/>
    public static int mvhline_set(int y, int x, Cell? wch, int n) => mvwhline_set(stdscr, y, x, wch, n);

    /// <inheritdoc cref="wvline"/>
    public static int wvline_set(Window? win, Cell? wch, int n) =>
        IsLive(win) ? Down(win, Part(win, wch), n) : ERR;

    /// <inheritdoc cref="wvline_set"/>
    public static int vline_set(Cell? wch, int n) => wvline_set(stdscr, wch, n);

    /// <inheritdoc cref="wvline_set"/>
    public static int mvwvline_set(Window? win, int y, int x, Cell? wch, int n) =>
        Moved(win, y, x) ? wvline_set(win, wch, n) : ERR;

    /// <inheritdoc cref="wvline_set"/>
    public static int mvvline_set(int y, int x, Cell? wch, int n) => mvwvline_set(stdscr, y, x, wch, n);

    internal static int UsualBorder(Window win)
    {
        ClassicLines.Border(win);
        return OK;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int WideBorder(Window win, Span<PackedCell> parts)
    {
        ClassicLines.WideBorder(win, parts);
        return OK;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int Across(Window win, PackedCell line, int n)
    {
        ClassicLines.Horizontal(win, line, n);
        return OK;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int Down(Window win, PackedCell line, int n)
    {
        ClassicLines.Vertical(win, line, n);
        return OK;
    }

    private static PackedCell Part(Window win, in Cell? wch) => wch is { } cell ? cell.Pack(win.Desktop.Clusters) : default;

    private static int NarrowBorder(Window win, ReadOnlySpan<chtype> characters)
    {
        Span<PackedCell> parts = [default, default, default, default, default, default, default, default];
        for (int index = 0; index < parts.Length; index++)
        {
            parts[index] = ClassicLines.OrSymbol(characters[index].Cell, (LineDrawer.Part)index);
        }

        ClassicLines.Border(win, parts);
        return OK;
    }
}
