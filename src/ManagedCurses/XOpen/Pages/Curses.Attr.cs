using System.Runtime.CompilerServices;
using ManagedCurses.Drawing;

namespace ManagedCurses;

// curs_attr: the current rendition, and changing that of cells.
public static partial class Curses
{
    /// <summary>Sets the current attributes and pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int wattr_set(Window? win, chtype attrs, int pair, object? opts = null)
    {
        if (!IsLive(win) || !IsPair(pair))
        {
            return ERR;
        }

        ClassicPen.Set(win, attrs.Rendition.Face, pair);
        return OK;
    }

    /// <inheritdoc cref="wattr_set"/>
    public static int attr_set(chtype attrs, int pair, object? opts = null) => wattr_set(Root, attrs, pair, opts);

    /// <summary>Reads the current attributes and pair.</summary>
    public static int wattr_get(Window? win, out chtype attrs, out int pair, object? opts = null)
    {
        (attrs, pair) = (getattrs(win), IsLive(win) ? ClassicPen.SeparatePair(win) : 0);
        return Status(IsLive(win));
    }

    /// <inheritdoc cref="wattr_get"/>
    public static int attr_get(out chtype attrs, out int pair, object? opts = null) =>
        wattr_get(Root, out attrs, out pair, opts);

    /// <summary>Turns attributes on. A pair among them replaces the current colours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int wattr_on(Window? win, chtype attrs, object? opts = null)
    {
        if (!IsLive(win))
        {
            return ERR;
        }

        ClassicPen.TurnOn(win, attrs.Rendition.Face, attrs.Pair);
        return OK;
    }

    /// <inheritdoc cref="wattr_on"/>
    public static int attr_on(chtype attrs, object? opts = null) => wattr_on(Root, attrs, opts);

    /// <summary>Turns attributes off. Any pair among them turns the current colours off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int wattr_off(Window? win, chtype attrs, object? opts = null)
    {
        if (!IsLive(win))
        {
            return ERR;
        }

        ClassicPen.TurnOff(win, attrs.Rendition.Face, attrs.Pair);
        return OK;
    }

    /// <inheritdoc cref="wattr_off"/>
    public static int attr_off(chtype attrs, object? opts = null) => wattr_off(Root, attrs, opts);

    /// <summary>Sets the current attributes, and the pair among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int wattrset(Window? win, chtype attrs)
    {
        if (!IsLive(win))
        {
            return ERR;
        }

        ClassicPen.Set(win, attrs.Rendition);
        return OK;
    }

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
    public static int wcolor_set(Window? win, int pair, object? opts = null)
    {
        if (!IsLive(win) || (uint)pair >= Screen.Of(win).Pairs.Limit)
        {
            return ERR;
        }

        ClassicPen.SetPair(win, pair);
        return OK;
    }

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
        IsLive(win) ? new chtype(0, ClassicPen.Of(win).Attributes, ClassicPen.PairAmongAttributes(win)) : A_NORMAL;

    /// <summary>
    /// Gives n cells from the cursor on, or all to the right edge if n is -1, exactly these attributes and this pair.
    /// </summary>
    public static int wchgat(Window? win, int n, chtype attrs, int pair, object? opts = null)
    {
        if (!IsLive(win) || !IsPair(pair))
        {
            return ERR;
        }

        ClassicEdits.Restyle(win, n == -1 ? int.MaxValue : n, RenditionOf(attrs, pair));
        return OK;
    }

    /// <inheritdoc cref="wchgat"/>
    public static int chgat(int n, chtype attrs, int pair, object? opts = null) => wchgat(Root, n, attrs, pair, opts);

    /// <inheritdoc cref="wchgat"/>
    public static int mvwchgat(Window? win, int y, int x, int n, chtype attrs, int pair, object? opts = null) =>
        Moved(win, y, x) ? wchgat(win, n, attrs, pair, opts) : ERR;

    /// <inheritdoc cref="wchgat"/>
    public static int mvchgat(int y, int x, int n, chtype attrs, int pair, object? opts = null) =>
        mvwchgat(Root, y, x, n, attrs, pair, opts);
}
