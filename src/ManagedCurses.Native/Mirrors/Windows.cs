using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses.Native.Mirrors;

/// <summary>Keeps each WINDOW in step with its <see cref="Window"/>.</summary>
internal static unsafe class Windows
{
    private static MirrorPool<Window> Pool => field ??= new(sizeof(WINDOW));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WINDOW* PointerTo(Window? window) =>
        window is null ? null : window.Mirror != 0 || window.IsDisposed ? (WINDOW*)window.Mirror : Add(window);

    /// <summary>The window for a call, with any rendition and cursor that C has set since the last one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Window? Enter(WINDOW* mirror)
    {
        Window? window = MirrorPool<Window>.At(mirror);
        if (window is null)
        {
            return null;
        }

        UsePen(mirror, window, mirror->_attrs, mirror->_color);
        if (mirror->HasMoved)
        {
            mirror->HasMoved = false;
            window.Canvas.Move(mirror->_cury, mirror->_curx);
        }

        return window;
    }

    /// <summary>Enters a window, and those whose cursors follow its own.</summary>
    public static void EnterWithAncestors(Window? window)
    {
        for (; window is not null; window = window.Parent)
        {
            Enter(PointerTo(window));
        }
    }

    /// <summary>Gives the engine a rendition in the form of _attrs and _color, unless it has that already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void UsePen(WINDOW* mirror, Window window, uint attributes, int color)
    {
        if (attributes != mirror->KnownAttributes || color != mirror->KnownColor)
        {
            TakeUpPen(mirror, window.Canvas, attributes, color);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PublishCursor(WINDOW* mirror, Window? window)
    {
        if (window is not null)
        {
            Canvas canvas = window.Canvas;
            mirror->_cury = (short)canvas.Row;
            mirror->_curx = (short)canvas.Column;
        }
    }

    /// <summary>Publishes the cursor, and with immedok what the refresh has changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PublishDrawing(WINDOW* mirror, Window? window)
    {
        PublishCursor(mirror, window);
        if (window is { AutoRefresh: true })
        {
            PublishAutoRefresh(mirror, window);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PublishPen(WINDOW* mirror, Window? window)
    {
        if (window is { Canvas: var canvas })
        {
            mirror->KnownAttributes = mirror->_attrs = Characters.Rendition(canvas.Pen with { Colors = canvas.AttributeColors });
            mirror->KnownColor = mirror->_color = canvas.SeparateColors.Pair;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PublishRefresh(WINDOW* mirror, Window? window)
    {
        if (window is not null)
        {
            PublishCursor(mirror, window);
            (mirror->_clear, mirror->_leaveok) = (window.ClearsScreen, !window.PlacesCursor);
        }
    }

    public static void PublishBackground(WINDOW* mirror, Window? window)
    {
        if (window is { Canvas: var canvas })
        {
            PublishDrawing(mirror, window);
            PublishPen(mirror, window);
            mirror->_bkgd = Characters.BackgroundOf(canvas);
            cchar_t.Store(canvas.Background, canvas.Clusters, &mirror->_bkgrnd);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PublishOptions(WINDOW* mirror, Window? window)
    {
        if (window is { Canvas: var canvas, Options: var options })
        {
            (mirror->_clear, mirror->_leaveok) = (window.ClearsScreen, !window.PlacesCursor);
            (mirror->_scroll, mirror->_immed, mirror->_sync) = (canvas.Scrolls, window.AutoRefresh, window.SyncsUp);
            (mirror->_idlok, mirror->_idcok) = (options.MayShiftLines, options.MayShiftCharacters);
            (mirror->_notimeout, mirror->_use_keypad) = (options.WaitsForWholeKeys, options.DecodesKeys);
            (mirror->_regtop, mirror->_regbottom) = ((short)canvas.ScrollTop, (short)(canvas.ScrollEnd - 1));
            mirror->_delay = options.Delay;
            mirror->TakesRuns = !(window.AutoRefresh | window.SyncsUp) && mirror->FreeRows > 0;
        }
    }

    public static void PublishPlace(WINDOW* mirror, Window? window)
    {
        if (window is { Canvas: var canvas })
        {
            // A window that has been resized by another's call may have a move that it was too late to take up.
            if (mirror->HasMoved)
            {
                mirror->HasMoved = false;
                canvas.Move(Math.Min(mirror->_cury, canvas.Rows - 1), Math.Min(mirror->_curx, canvas.Columns - 1));
            }

            PublishRefresh(mirror, window);
            (mirror->_maxy, mirror->_maxx) = ((short)(canvas.Rows - 1), (short)(canvas.Columns - 1));
            bool isFrame = window == window.Desktop.Next || window == window.Desktop.Shown;
            (mirror->FreeRows, mirror->FreeColumns) = (isFrame ? 0 : canvas.Rows, canvas.Columns);
            (mirror->_begy, mirror->_begx) = ((short)window.ScreenTop, (short)window.ScreenLeft);
            (mirror->_regtop, mirror->_regbottom) = ((short)canvas.ScrollTop, (short)(canvas.ScrollEnd - 1));
            Rect inParent = canvas.Parent is null ? new(Curses.ERR, Curses.ERR, 0, 0) : Subwindows.AreaInParent(canvas);
            (mirror->_pary, mirror->_parx, mirror->_yoffset) = (inParent.Top, inParent.Left, (short)window.RowOffset);
        }
    }

    public static void Publish(WINDOW* mirror, Window? window)
    {
        if (window is { IsDisposed: false })
        {
            PublishPlace(mirror, window);
            PublishBackground(mirror, window);
            PublishOptions(mirror, window);
            mirror->_flags = (short)((window.Parent is null ? 0 : WINDOW.IsSubwindow) | (window.IsPad ? WINDOW.IsPad : 0));
            mirror->_parent = PointerTo(window.Parent);
        }
    }

    /// <summary>Publishes the places, sizes and cursors of a window and of the subwindows inside it.</summary>
    public static void PublishWithSubwindows(WINDOW* mirror, Window? window)
    {
        PublishPlace(mirror, window);
        for (LinkedListNode<Window>? child = window?.Children.First; child is not null; child = child.Next)
        {
            PublishWithSubwindows(PointerTo(child.Value), child.Value);
        }
    }

    /// <summary>Publishes what a menu or form changes by drawing in a window.</summary>
    public static void PublishWithAncestors(Window? window)
    {
        // The call may have been given a window that it did not enter.
        for (; window is { IsDisposed: false }; window = window.Parent)
        {
            PublishDrawing(PointerTo(window), Enter(PointerTo(window)));
        }
    }

    public static void PublishAllPlaces(Desktop desktop)
    {
        foreach (Window window in desktop.Windows)
        {
            PublishPlace((WINDOW*)window.Mirror, window.Mirror == 0 ? null : window);
        }
    }

    public static void Remove(Window window)
    {
        if (window.Mirror != 0)
        {
            ((WINDOW*)window.Mirror)->FreeRows = 0;
            Pool.Release((void*)window.Mirror);
            window.Mirror = 0;
        }
    }

    private static WINDOW* Add(Window window)
    {
        window.Mirror = (nint)Pool.Bind(window);
        Publish((WINDOW*)window.Mirror, window);
        return (WINDOW*)window.Mirror;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void PublishAutoRefresh(WINDOW* mirror, Window window)
    {
        PublishRefresh(mirror, window);
        Variables.PublishFrames();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void TakeUpPen(WINDOW* mirror, Canvas canvas, uint attributes, int color)
    {
        // _attrs has only the low byte of a larger pair, which stays for as long as that byte does.
        int pair = Characters.PairOf(attributes);
        bool keepsPair = pair != 0 && pair == Characters.PairOf(mirror->KnownAttributes);
        (mirror->KnownAttributes, mirror->KnownColor) = (attributes, color);
        canvas.SetPen(
            Characters.RenditionOf(attributes, 0).Face,
            keepsPair ? canvas.AttributeColors : PackedColors.OfPair(pair),
            PackedColors.OfPair(color & PackedColors.MaxPair));
    }
}
