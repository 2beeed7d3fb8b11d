using ManagedCurses.XOpen;

namespace ManagedCurses;

// curs_getstr and curs_get_wstr: reading a line.
public static partial class Curses
{
    /// <summary>
    /// Reads a line of at most n bytes, or 2,047 if n is negative, with the erase and kill characters. Gives OK, KEY_RESIZE, or
    /// ERR after the time-out. The text is what was typed until then.
    /// </summary>
    public static int wgetnstr(Window? win, out string str, int n) => ReadLine(win, out str, n, ClassicLine.Use.Narrow);

    /// <inheritdoc cref="wgetnstr"/>
    public static int getnstr(out string str, int n) => wgetnstr(stdscr, out str, n);

    /// <inheritdoc cref="wgetnstr"/>
    public static int mvwgetnstr(Window? win, int y, int x, out string str, int n) => wgetnstr(At(win, y, x), out str, n);

    /// <inheritdoc cref="wgetnstr"/>
    public static int mvgetnstr(int y, int x, out string str, int n) => mvwgetnstr(stdscr, y, x, out str, n);

    /// <summary>As <see cref="wgetnstr"/>, with at most 2,047 bytes.</summary>
    public static int wgetstr(Window? win, out string str) => wgetnstr(win, out str, -1);

    /// <inheritdoc cref="wgetstr"/>
    public static int getstr(out string str) => wgetstr(stdscr, out str);

    /// <inheritdoc cref="wgetstr"/>
    public static int mvwgetstr(Window? win, int y, int x, out string str) => wgetstr(At(win, y, x), out str);

    /// <inheritdoc cref="wgetstr"/>
    public static int mvgetstr(int y, int x, out string str) => mvwgetstr(stdscr, y, x, out str);

    /// <summary>As <see cref="wgetnstr"/>, with n in code points.</summary>
    public static int wgetn_wstr(Window? win, out string wstr, int n) => ReadLine(win, out wstr, n, ClassicLine.Use.Wide);

    /// <inheritdoc cref="wgetn_wstr"/>
    public static int getn_wstr(out string wstr, int n) => wgetn_wstr(stdscr, out wstr, n);

    /// <inheritdoc cref="wgetn_wstr"/>
    public static int mvwgetn_wstr(Window? win, int y, int x, out string wstr, int n) => wgetn_wstr(At(win, y, x), out wstr, n);

    /// <inheritdoc cref="wgetn_wstr"/>
    public static int mvgetn_wstr(int y, int x, out string wstr, int n) => mvwgetn_wstr(stdscr, y, x, out wstr, n);

    /// <summary>As <see cref="wgetnstr"/>, with at most 2,047 code points.</summary>
    public static int wget_wstr(Window? win, out string wstr) => wgetn_wstr(win, out wstr, -1);

    /// <inheritdoc cref="wget_wstr"/>
    public static int get_wstr(out string wstr) => wget_wstr(stdscr, out wstr);

    /// <inheritdoc cref="wget_wstr"/>
    public static int mvwget_wstr(Window? win, int y, int x, out string wstr) => wget_wstr(At(win, y, x), out wstr);

    /// <inheritdoc cref="wget_wstr"/>
    public static int mvget_wstr(int y, int x, out string wstr) => mvwget_wstr(stdscr, y, x, out wstr);

    private static int ReadLine(Window? win, out string line, int limit, ClassicLine.Use use)
    {
        line = "";
        return ScreenOf(win) is { } screen ? ClassicLine.Read(screen, win!, limit, use, out line) : ERR;
    }
}
