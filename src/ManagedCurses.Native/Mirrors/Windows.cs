using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses.Native.Mirrors;

/// <summary>Keeps each WINDOW in step with its <see cref="Window"/>.</summary>
internal static unsafe class Windows
{
    private static readonly MirrorTable<Window> Table = new(sizeof(WINDOW));

    public static WINDOW* PointerTo(Window? window)
    {
        var mirror = (WINDOW*)Table.Find(window);
        if (mirror is null && window is { IsDisposed: false })
        {
            mirror = (WINDOW*)Table.Add(window);
            Publish(mirror, window);
        }

        return mirror;
    }

    /// <summary>The window for a call, with any rendition that a macro has set since the last one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Window? Enter(WINDOW* mirror)
    {
        Window? window = MirrorTable<Window>.At(mirror);
        if (window is not null && ((mirror->_attrs ^ mirror->KnownAttributes) | (uint)(mirror->_color ^ mirror->KnownColor)) != 0)
        {
            (mirror->KnownAttributes, mirror->KnownColor) = (mirror->_attrs, mirror->_color);
            PackedCell rendition = Characters.WithCode(mirror->_attrs, 0).Rendition;
            window.Canvas.SetPen(rendition.Face, rendition.Colors, PackedColors.OfPair(mirror->_color & PackedColors.MaxPair));
        }

        return window;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PublishCursor(WINDOW* mirror, Window? window)
    {
        if (window is not null)
        {
            (mirror->_cury, mirror->_curx) = ((short)window.Canvas.Row, (short)window.Canvas.Column);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PublishPen(WINDOW* mirror, Window? window)
    {
        if (window is { Canvas: var canvas })
        {
            mirror->KnownAttributes = mirror->_attrs = Characters.Rendition(canvas.Pen.Attributes, canvas.AttributeColors.Pair);
            mirror->KnownColor = mirror->_color = canvas.SeparateColors.Pair;
        }
    }

    public static void PublishRefresh(WINDOW* mirror, Window? window)
    {
        if (window is not null)
        {
            PublishCursor(mirror, window);
            (mirror->_clear, mirror->_leaveok) = (window.ClearsScreen, !window.PlacesCursor);
        }
    }

    public static void Publish(WINDOW* mirror, Window? window)
    {
        if (window is not { IsDisposed: false, Options: var options })
        {
            return;
        }

        PublishPlace(mirror, window);
        PublishRefresh(mirror, window);
        PublishPen(mirror, window);
        mirror->_flags = (short)((window.Parent is null ? 0 : WINDOW.IsSubwindow) | (window.IsPad ? WINDOW.IsPad : 0));
        mirror->_bkgd = Characters.BackgroundOf(window);
        mirror->_bkgrnd = cchar_t.From(window.Background);
        (mirror->_scroll, mirror->_immed, mirror->_sync) = (window.AutoScroll, window.AutoRefresh, window.SyncsUp);
        (mirror->_idlok, mirror->_idcok) = (options.MayShiftLines, options.MayShiftCharacters);
        (mirror->_notimeout, mirror->_use_keypad, mirror->_delay) =
            (options.WaitsForWholeKeys, options.DecodesKeys, options.Delay);
        mirror->_parent = PointerTo(window.Parent);
    }

    /// <summary>Publishes the places, sizes and cursors of a window, its ancestors and all their subwindows.</summary>
    public static void PublishFamily(Window? window)
    {
        while (window?.Parent is { } parent)
        {
            window = parent;
        }

        PublishWithSubwindows(window);
    }

    public static void PublishAllPlaces()
    {
        foreach (Window window in Table.Objects)
        {
            PublishPlace((WINDOW*)Table.Find(window), window);
        }
    }

    public static void Remove(Window? window) => Table.Remove(window);

    public static void RemoveDisposed() => Table.RemoveAll(static window => window.IsDisposed);

    private static void PublishWithSubwindows(Window? window)
    {
        if (window is { IsDisposed: false })
        {
            PublishPlace(PointerTo(window), window);
            foreach (Window child in window.Children)
            {
                PublishWithSubwindows(child);
            }
        }
    }

    private static void PublishPlace(WINDOW* mirror, Window window)
    {
        Canvas canvas = window.Canvas;
        PublishCursor(mirror, window);
        (mirror->_maxy, mirror->_maxx) = ((short)(canvas.Rows - 1), (short)(canvas.Columns - 1));
        (mirror->_begy, mirror->_begx, mirror->_yoffset) =
            ((short)window.ScreenTop, (short)window.ScreenLeft, (short)window.RowOffset);
        (mirror->_regtop, mirror->_regbottom) = ((short)canvas.ScrollTop, (short)(canvas.ScrollEnd - 1));
        (mirror->_pary, mirror->_parx) = (Curses.getpary(window), Curses.getparx(window));
    }
}
