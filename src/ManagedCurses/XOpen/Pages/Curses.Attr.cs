using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses;

// curs_attr: the current rendition, and changing that of cells.
public static partial class Curses
{
    /// <summary>Sets the current attributes and pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int wattr_set(Window? win, chtype attrs, int pair, object? opts = null) =>
        IsLive(win) && IsPair(pair) ? SetPen(win, attrs.Rendition.Face, default, PackedColors.OfPair(pair)) : ERR;

    /// <inheritdoc cref="wattr_set"/>
    public static int attr_set(chtype attrs, int pair, object? opts = null) => wattr_set(Root, attrs, pair, opts);

    /// <summary>Reads the current attributes and pair.</summary>
    public static int wattr_get(Window? win, out chtype attrs, out int pair, object? opts = null)
    {
        (attrs, pair) = (getattrs(win), IsLive(win) ? win.Canvas.SeparateColors.Pair : 0);
        return Status(IsLive(win));
    }

    /// <inheritdoc cref="wattr_get"/>
    public static int attr_get(out chtype attrs, out int pair, object? opts = null) =>
        wattr_get(Root, out attrs, out pair, opts);

    /// <summary>Turns attributes on. A pair among them replaces the current colours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int wattr_on(Window? win, chtype attrs, object? opts = null) =>
        IsLive(win) ? Turn(win.Canvas, win.Canvas.Pen.Face | attrs.Rendition.Face, attrs, attrs.Rendition.Colors) : ERR;

    /// <inheritdoc cref="wattr_on"/>
    public static int attr_on(chtype attrs, object? opts = null) => wattr_on(Root, attrs, opts);

    /// <summary>Turns attributes off. Any pair among them turns the current colours off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int wattr_off(Window? win, chtype attrs, object? opts = null) =>
        IsLive(win) ? Turn(win.Canvas, win.Canvas.Pen.Face & ~attrs.Rendition.Face, attrs, default) : ERR;

    /// <inheritdoc cref="wattr_off"/>
    public static int attr_off(chtype attrs, object? opts = null) => wattr_off(Root, attrs, opts);

    /// <summary>Sets the current attributes, and the pair among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int wattrset(Window? win, chtype attrs) =>
        IsLive(win) ? Turn(win.Canvas, attrs.Rendition.Face, A_COLOR, attrs.Rendition.Colors) : ERR;

    /// <inheritdoc cref="wattrset"/>
    public static int attrset(chtype attrs) => wattrset(Root, attrs);

    /// <inheritdoc cref="wattr_on"/>
    public static int wattron(Window? win, chtype attrs) => wattr_on(win, attrs);

    /// <inheritdoc cref="wattron"/>
    public static int attron(chtype attrs) => wattron(Root, attrs);

    /// <inheritdoc cref="wattr_off"/>
    public static int wattroff(Window? win, chtype attrs) => wattr_off(win, attrs);

    /// <inheritdoc cref="wattroff"/>
    public static int attroff(chtype attrs) => wattroff(Root, attrs);

    /// <summary>Sets the current pair.</summary>
    public static int wcolor_set(Window? win, int pair, object? opts = null) =>
        IsLive(win) && (uint)pair < Screen.Of(win).Pairs.Limit
            ? SetPen(win, win.Canvas.Pen.Face, win.Canvas.AttributeColors, PackedColors.OfPair(pair))
            : ERR;

    /// <inheritdoc cref="wcolor_set"/>
    public static int color_set(int pair, object? opts = null) => wcolor_set(Root, pair, opts);

    /// <summary>Makes standout the only current attribute.</summary>
    public static int wstandout(Window? win) => wattrset(win, A_STANDOUT);

    /// <inheritdoc cref="wstandout"/>
    public static int standout() => wstandout(Root);

    /// <summary>Turns every attribute, and the pair, off.</summary>
    public static int wstandend(Window? win) => wattrset(win, A_NORMAL);

    /// <inheritdoc cref="wstandend"/>
    public static int standend() => wstandend(Root);

    /// <summary>The current attributes, with any pair that was set among them, or A_NORMAL for no window.</summary>
    public static chtype getattrs(Window? win) =>
        IsLive(win) ? new chtype(0, win.Canvas.Pen.Attributes, win.Canvas.AttributeColors.Pair) : A_NORMAL;

    /// <summary>
    /// Gives n cells from the cursor on, or all to the right edge if n is -1, exactly these attributes and this pair.
    /// </summary>
    public static int wchgat(Window? win, int n, chtype attrs, int pair, object? opts = null)
    {
        if (!IsLive(win) || !IsPair(pair))
        {
            return ERR;
        }

        int count = n == -1 ? int.MaxValue : n;
        CellArrays.Restyle(win.Canvas, win.CursorRow, win.CursorColumn, count, RenditionOf(attrs, pair), kept: 0);
        return win.Finish(OK);
    }

    /// <inheritdoc cref="wchgat"/>
    public static int chgat(int n, chtype attrs, int pair, object? opts = null) => wchgat(Root, n, attrs, pair, opts);

    /// <inheritdoc cref="wchgat"/>
    public static int mvwchgat(Window? win, int y, int x, int n, chtype attrs, int pair, object? opts = null) =>
        Moved(win, y, x) ? wchgat(win, n, attrs, pair, opts) : ERR;

    /// <inheritdoc cref="wchgat"/>
    public static int mvchgat(int y, int x, int n, chtype attrs, int pair, object? opts = null) =>
        mvwchgat(Root, y, x, n, attrs, pair, opts);

    // The colours change only if a pair was named.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Turn(Canvas canvas, ulong attributes, chtype named, PackedColors colors)
    {
        if (named.Pair == 0)
        {
            canvas.Pen = canvas.Pen with { Face = attributes };
        }
        else
        {
            canvas.SetPen(new PackedCell(attributes, colors));
        }

        return OK;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SetPen(Window win, ulong attributes, PackedColors attributeColors, PackedColors separateColors)
    {
        win.Canvas.SetPen(attributes, attributeColors, separateColors);
        return OK;
    }
}
