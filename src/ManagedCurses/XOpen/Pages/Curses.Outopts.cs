using ManagedCurses.Drawing;

namespace ManagedCurses;

// curs_outopts and curs_opaque: the settings of a window.
public static partial class Curses
{
    /// <summary>
    /// Sets whether the window's next refresh clears the terminal and paints everything. With curscr, any next refresh does.
    /// </summary>
    public static int clearok(Window? win, bool bf) => With(win, bf, static (win, bf) => win.ClearsScreen = bf);

    /// <summary>Sets whether a refresh leaves the terminal's cursor wherever painting ends.</summary>
    public static int leaveok(Window? win, bool bf) => With(win, bf, static (win, bf) => win.PlacesCursor = !bf);

    /// <summary>Sets whether text that passes the bottom of the scrolling region scrolls it.</summary>
    public static int scrollok(Window? win, bool bf) => With(win, bf, static (win, bf) => win.AutoScroll = bf);

    /// <summary>Sets whether every change refreshes the window at once.</summary>
    public static void immedok(Window? win, bool bf) => With(win, bf, static (win, bf) => win.AutoRefresh = bf);

    /// <summary>
    /// Sets whether refreshes may use the terminal's insert and delete line. Scrolling regions are used either way.
    /// </summary>
    public static int idlok(Window? win, bool bf) =>
        With(win, bf, static (win, bf) =>
        {
            win.Desktop.MayShiftLines = bf;
            win.Options = win.Options with { MayShiftLines = bf };
        });

    /// <summary>Sets whether refreshes may use the terminal's insert and delete character, as they do at first.</summary>
    public static void idcok(Window? win, bool bf) =>
        With(win, bf, static (win, bf) =>
        {
            win.Desktop.MayShiftCharacters = bf;
            win.Options = win.Options with { MayShiftCharacters = bf };
        });

    /// <summary>Sets the first and last row of the scrolling region, which has at least two.</summary>
    public static int wsetscrreg(Window? win, int top, int bot) =>
        Status(IsLive(win) && Scroller.SetRegion(win, top, bot));

    /// <inheritdoc cref="wsetscrreg"/>
    public static int setscrreg(int top, int bot) => wsetscrreg(stdscr, top, bot);

    /// <summary>Reads the first and last row of the scrolling region.</summary>
    public static int wgetscrreg(Window? win, out int top, out int bottom)
    {
        (top, bottom) = IsLive(win) ? Scroller.RegionOf(win) : (ERR, ERR);
        return Status(IsLive(win));
    }

    /// <summary>The setting of clearok.</summary>
    public static bool is_cleared(Window? win) => IsLive(win) && win.ClearsScreen;

    /// <summary>The setting of idcok.</summary>
    public static bool is_idcok(Window? win) => IsLive(win) && win.Options.MayShiftCharacters;

    /// <summary>The setting of idlok.</summary>
    public static bool is_idlok(Window? win) => IsLive(win) && win.Options.MayShiftLines;

    /// <summary>The setting of immedok.</summary>
    public static bool is_immedok(Window? win) => IsLive(win) && win.AutoRefresh;

    /// <summary>The setting of keypad.</summary>
    public static bool is_keypad(Window? win) => IsLive(win) && win.Options.DecodesKeys;

    /// <summary>The setting of leaveok.</summary>
    public static bool is_leaveok(Window? win) => IsLive(win) && !win.PlacesCursor;

    /// <summary>The setting of nodelay.</summary>
    public static bool is_nodelay(Window? win) => IsLive(win) && win.Options.Delay == 0;

    /// <summary>The setting of notimeout.</summary>
    public static bool is_notimeout(Window? win) => IsLive(win) && win.Options.WaitsForWholeKeys;

    /// <summary>The setting of scrollok.</summary>
    public static bool is_scrollok(Window? win) => IsLive(win) && win.AutoScroll;

    /// <summary>The setting of syncok.</summary>
    public static bool is_syncok(Window? win) => IsLive(win) && win.SyncsUp;

    /// <summary>Whether a window is a pad.</summary>
    public static bool is_pad(Window? win) => IsLive(win) && win.IsPad;

    /// <summary>Whether a window is a subwindow.</summary>
    public static bool is_subwin(Window? win) => wgetparent(win) is not null;

    /// <summary>The parent of a subwindow, or null.</summary>
    public static Window? wgetparent(Window? win) => IsLive(win) ? win.Parent : null;

    /// <summary>The setting of wtimeout.</summary>
    public static int wgetdelay(Window? win) => IsLive(win) ? win.Options.Delay : 0;
}
