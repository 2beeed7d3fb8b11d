using ManagedCurses.Drawing;

namespace ManagedCurses;

// curs_getyx and curs_legacy: the cursor, place and size of a window. Each is ERR for no window.
public static partial class Curses
{
    /// <summary>The cursor's row.</summary>
    public static int getcury(Window? win) => IsLive(win) ? win.CursorRow : ERR;

    /// <summary>The cursor's column.</summary>
    public static int getcurx(Window? win) => IsLive(win) ? win.CursorColumn : ERR;

    /// <summary>Reads <see cref="getcury"/> and <see cref="getcurx"/>.</summary>
    public static void getyx(Window? win, out int y, out int x) => (y, x) = (getcury(win), getcurx(win));

    /// <summary>The screen row at which a window starts.</summary>
    public static int getbegy(Window? win) => IsLive(win) ? win.Top : ERR;

    /// <summary>The screen column at which a window starts.</summary>
    public static int getbegx(Window? win) => IsLive(win) ? win.Left : ERR;

    /// <summary>Reads <see cref="getbegy"/> and <see cref="getbegx"/>.</summary>
    public static void getbegyx(Window? win, out int y, out int x) => (y, x) = (getbegy(win), getbegx(win));

    /// <summary>The number of rows.</summary>
    public static int getmaxy(Window? win) => IsLive(win) ? win.Rows : ERR;

    /// <summary>The number of columns.</summary>
    public static int getmaxx(Window? win) => IsLive(win) ? win.Columns : ERR;

    /// <summary>Reads <see cref="getmaxy"/> and <see cref="getmaxx"/>.</summary>
    public static void getmaxyx(Window? win, out int y, out int x) => (y, x) = (getmaxy(win), getmaxx(win));

    /// <summary>The row of its parent at which a subwindow starts.</summary>
    public static int getpary(Window? win) => is_subwin(win) ? Subwindows.AreaInParent(win!).Top : ERR;

    /// <summary>The column of its parent at which a subwindow starts.</summary>
    public static int getparx(Window? win) => is_subwin(win) ? Subwindows.AreaInParent(win!).Left : ERR;

    /// <summary>Reads <see cref="getpary"/> and <see cref="getparx"/>.</summary>
    public static void getparyx(Window? win, out int y, out int x) => (y, x) = (getpary(win), getparx(win));

    /// <summary>Reads the cursor of the next frame, or -1 and -1 under leaveok.</summary>
    public static void getsyx(out int y, out int x) => getyx(is_leaveok(newscr) ? null : newscr, out y, out x);

    /// <summary>Sets the cursor of the next frame, or with -1 and -1 sets leaveok.</summary>
    public static void setsyx(int y, int x)
    {
        leaveok(newscr, y == -1 && x == -1);
        wmove(newscr, y, x);
    }

    /// <summary>Whether a position on the screen is in a window.</summary>
    public static bool wenclose(Window? win, int y, int x) =>
        IsLive(win) && Positions.Contains(win, y - win.RowOffset - win.Top, x - win.Left);
}
