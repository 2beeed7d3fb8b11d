using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses;

// curs_inch, curs_in_wch, curs_instr, curs_inwstr, curs_inchstr and curs_in_wchstr: reading a window back.
public static partial class Curses
{
    /// <summary>The cell under the cursor, without its combining marks, or ERR.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static chtype winch(Window? win) =>
        IsLive(win) ? chtype.From(CellReader.AtCursor(win), win.Desktop.Clusters) : ERR;

    /// <inheritdoc cref="winch"/>
    public static chtype inch() => winch(Root);

    /// <inheritdoc cref="winch"/>
    public static chtype mvwinch(Window? win, int y, int x) => Moved(win, y, x) ? winch(win) : ERR;

    /// <inheritdoc cref="winch"/>
    public static chtype mvinch(int y, int x) => mvwinch(Root, y, x);

    /// <summary>Reads the cell under the cursor.</summary>
    public static int win_wch(Window? win, out Cell wcval)
    {
        wcval = IsLive(win) ? win[win.CursorRow, win.CursorColumn] : default;
        return Status(IsLive(win));
    }

    /// <inheritdoc cref="win_wch"/>
    public static int in_wch(out Cell wcval) => win_wch(Root, out wcval);

    /// <inheritdoc cref="win_wch"/>
    public static int mvwin_wch(Window? win, int y, int x, out Cell wcval) => win_wch(Moved(win, y, x) ? win : null, out wcval);

    /// <inheritdoc cref="win_wch"/>
    public static int mvin_wch(int y, int x, out Cell wcval) => mvwin_wch(Root, y, x, out wcval);

    /// <summary>
    /// Reads the text from the cursor to the right edge, at most n UTF-16 units of it unless n is negative, and returns its
    /// length.
    /// </summary>
    public static int winnstr(Window? win, out string str, int n)
    {
        str = IsLive(win) ? CellReader.Text(win, LimitOf(n)) : "";
        return IsLive(win) ? str.Length : ERR;
    }

    /// <inheritdoc cref="winnstr"/>
    public static int innstr(out string str, int n) => winnstr(Root, out str, n);

    /// <inheritdoc cref="winnstr"/>
    public static int mvwinnstr(Window? win, int y, int x, out string str, int n) =>
        winnstr(Moved(win, y, x) ? win : null, out str, n);

    /// <inheritdoc cref="winnstr"/>
    public static int mvinnstr(int y, int x, out string str, int n) => mvwinnstr(Root, y, x, out str, n);

    /// <summary>Reads the text from the cursor to the right edge, and returns its length.</summary>
    public static int winstr(Window? win, out string str) => winnstr(win, out str, -1);

    /// <inheritdoc cref="winstr"/>
    public static int instr(out string str) => winstr(Root, out str);

    /// <inheritdoc cref="winstr"/>
    public static int mvwinstr(Window? win, int y, int x, out string str) => winstr(Moved(win, y, x) ? win : null, out str);

    /// <inheritdoc cref="winstr"/>
    public static int mvinstr(int y, int x, out string str) => mvwinstr(Root, y, x, out str);

    /// <summary>Reads at most n UTF-16 units of the text from the cursor to the right edge, and returns its length.</summary>
    public static int winnwstr(Window? win, out string wstr, int n) => winnstr(win, out wstr, Math.Max(n, 0));

    /// <inheritdoc cref="winnwstr"/>
    public static int innwstr(out string wstr, int n) => winnwstr(Root, out wstr, n);

    /// <inheritdoc cref="winnwstr"/>
    public static int mvwinnwstr(Window? win, int y, int x, out string wstr, int n) =>
        winnwstr(Moved(win, y, x) ? win : null, out wstr, n);

    /// <inheritdoc cref="winnwstr"/>
    public static int mvinnwstr(int y, int x, out string wstr, int n) => mvwinnwstr(Root, y, x, out wstr, n);

    /// <summary>Reads the text from the cursor to the right edge.</summary>
    public static int winwstr(Window? win, out string wstr) => Status(winstr(win, out wstr) != ERR);

    /// <inheritdoc cref="winwstr"/>
    public static int inwstr(out string wstr) => winwstr(Root, out wstr);

    /// <inheritdoc cref="winwstr"/>
    public static int mvwinwstr(Window? win, int y, int x, out string wstr) => winwstr(Moved(win, y, x) ? win : null, out wstr);

    /// <inheritdoc cref="winwstr"/>
    public static int mvinwstr(int y, int x, out string wstr) => mvwinwstr(Root, y, x, out wstr);

    /// <summary>
    /// Reads the columns from the cursor to the right edge, at most n unless n is negative, and returns how many.
    /// </summary>
    public static int winchnstr(Window? win, out chtype[] chstr, int n)
    {
        ReadOnlySpan<PackedCell> cells = IsLive(win) ? CellReader.Columns(win, LimitOf(n)) : [];
        chstr = new chtype[cells.Length];
        for (int index = 0; index < cells.Length; index++)
        {
            chstr[index] = chtype.From(cells[index], win!.Desktop.Clusters);
        }

        return IsLive(win) ? chstr.Length : ERR;
    }

    /// <inheritdoc cref="winchnstr"/>
    public static int inchnstr(out chtype[] chstr, int n) => winchnstr(Root, out chstr, n);

    /// <inheritdoc cref="winchnstr"/>
    public static int mvwinchnstr(Window? win, int y, int x, out chtype[] chstr, int n) =>
        winchnstr(Moved(win, y, x) ? win : null, out chstr, n);

    /// <inheritdoc cref="winchnstr"/>
    public static int mvinchnstr(int y, int x, out chtype[] chstr, int n) => mvwinchnstr(Root, y, x, out chstr, n);

    /// <summary>Reads the columns from the cursor to the right edge, and returns how many.</summary>
    public static int winchstr(Window? win, out chtype[] chstr) => winchnstr(win, out chstr, -1);

    /// <inheritdoc cref="winchstr"/>
    public static int inchstr(out chtype[] chstr) => winchstr(Root, out chstr);

    /// <inheritdoc cref="winchstr"/>
    public static int mvwinchstr(Window? win, int y, int x, out chtype[] chstr) =>
        winchstr(Moved(win, y, x) ? win : null, out chstr);

    /// <inheritdoc cref="winchstr"/>
    public static int mvinchstr(int y, int x, out chtype[] chstr) => mvwinchstr(Root, y, x, out chstr);

    /// <summary>
    /// Reads the characters in the columns from the cursor to the right edge, or in n columns unless n is negative.
    /// </summary>
    public static int win_wchnstr(Window? win, out Cell[] wchstr, int n)
    {
        wchstr = IsLive(win) ? CellReader.Characters(win, LimitOf(n)) : [];
        return Status(IsLive(win));
    }

    /// <inheritdoc cref="win_wchnstr"/>
    public static int in_wchnstr(out Cell[] wchstr, int n) => win_wchnstr(Root, out wchstr, n);

    /// <inheritdoc cref="win_wchnstr"/>
    public static int mvwin_wchnstr(Window? win, int y, int x, out Cell[] wchstr, int n) =>
        win_wchnstr(Moved(win, y, x) ? win : null, out wchstr, n);

    /// <inheritdoc cref="win_wchnstr"/>
    public static int mvin_wchnstr(int y, int x, out Cell[] wchstr, int n) => mvwin_wchnstr(Root, y, x, out wchstr, n);

    /// <summary>Reads the characters from the cursor to the right edge.</summary>
    public static int win_wchstr(Window? win, out Cell[] wchstr) => win_wchnstr(win, out wchstr, -1);

    /// <inheritdoc cref="win_wchstr"/>
    public static int in_wchstr(out Cell[] wchstr) => win_wchstr(Root, out wchstr);

    /// <inheritdoc cref="win_wchstr"/>
    public static int mvwin_wchstr(Window? win, int y, int x, out Cell[] wchstr) =>
        win_wchstr(Moved(win, y, x) ? win : null, out wchstr);

    /// <inheritdoc cref="win_wchstr"/>
    public static int mvin_wchstr(int y, int x, out Cell[] wchstr) => mvwin_wchstr(Root, y, x, out wchstr);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LimitOf(int n) => n < 0 ? int.MaxValue : n;
}
