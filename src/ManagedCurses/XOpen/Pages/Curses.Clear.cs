using ManagedCurses.Drawing;

namespace ManagedCurses;

// curs_clear, curs_scroll and curs_move: erasing, scrolling and moving the cursor.
public static partial class Curses
{
    /// <summary>Fills the window with its background, and moves the cursor to the top left.</summary>
    public static int werase(Window? win) => With(win, static win => win.Erase());

    /// <inheritdoc cref="werase"/>
    public static int erase() => werase(Root);

    /// <summary>Erases the window, and has its next refresh clear the terminal and paint everything.</summary>
    public static int wclear(Window? win) => clearok(win, true) == OK ? werase(win) : ERR;

    /// <inheritdoc cref="wclear"/>
    public static int clear() => wclear(Root);

    /// <summary>
    /// Erases from the cursor to the right edge. It gives ERR, and erases nothing, when text has just filled the last row.
    /// </summary>
    public static int wclrtoeol(Window? win) => Status(IsLive(win) && ClassicEdits.EraseToEndOfLine(win));

    /// <inheritdoc cref="wclrtoeol"/>
    public static int clrtoeol() => wclrtoeol(Root);

    /// <summary>Erases from the cursor to the end of the window.</summary>
    public static int wclrtobot(Window? win) => With(win, static win => win.EraseToEndOfWindow());

    /// <inheritdoc cref="wclrtobot"/>
    public static int clrtobot() => wclrtobot(Root);

    /// <summary>Moves the scrolling region up by n rows, or down if n is negative. It needs scrollok.</summary>
    public static int wscrl(Window? win, int n) => is_scrollok(win) ? With(win, n, static (win, n) => win.Scroll(n)) : ERR;

    /// <inheritdoc cref="wscrl"/>
    public static int scrl(int n) => wscrl(Root, n);

    /// <summary>Moves the scrolling region up by one row. It needs scrollok.</summary>
    public static int scroll(Window? win) => wscrl(win, 1);

    /// <summary>Moves the cursor.</summary>
    public static int wmove(Window? win, int y, int x) => Status(Moved(win, y, x));

    /// <inheritdoc cref="wmove"/>
    public static int move(int y, int x) => wmove(Root, y, x);
}
