using ManagedCurses.Drawing;

namespace ManagedCurses;

// curs_addchstr and curs_add_wchstr: storing runs of cells.
public static partial class Curses
{
    /// <summary>
    /// Stores at most n characters, or all if n is negative, up to a zero character or the right edge. They are stored as they
    /// are, and the cursor stays.
    /// </summary>
    public static int waddchnstr(Window? win, ReadOnlySpan<chtype> chstr, int n)
    {
        if (!IsLive(win) || IsNull(chstr))
        {
            return ERR;
        }

        int column = win.Canvas.Column;
        foreach (chtype ch in FirstOf(chstr, n))
        {
            if (ch.Code == 0 || !CellArrays.Store(win.Canvas, win.Canvas.Row, ref column, ch.Cell))
            {
                break;
            }
        }

        return win.Finish(OK);
    }

    /// <inheritdoc cref="waddchnstr"/>
    public static int addchnstr(ReadOnlySpan<chtype> chstr, int n) => waddchnstr(stdscr, chstr, n);

    /// <inheritdoc cref="waddchnstr"/>
    public static int mvwaddchnstr(Window? win, int y, int x, ReadOnlySpan<chtype> chstr, int n) =>
        Moved(win, y, x) ? waddchnstr(win, chstr, n) : ERR;

    /// <inheritdoc cref="waddchnstr"/>
    public static int mvaddchnstr(int y, int x, ReadOnlySpan<chtype> chstr, int n) => mvwaddchnstr(stdscr, y, x, chstr, n);

    /// <inheritdoc cref="waddchnstr"/>
    public static int waddchstr(Window? win, ReadOnlySpan<chtype> chstr) => waddchnstr(win, chstr, -1);

    /// <inheritdoc cref="waddchstr"/>
    public static int addchstr(ReadOnlySpan<chtype> chstr) => waddchstr(stdscr, chstr);

    /// <inheritdoc cref="waddchstr"/>
    public static int mvwaddchstr(Window? win, int y, int x, ReadOnlySpan<chtype> chstr) =>
        Moved(win, y, x) ? waddchstr(win, chstr) : ERR;

    /// <inheritdoc cref="waddchstr"/>
    public static int mvaddchstr(int y, int x, ReadOnlySpan<chtype> chstr) => mvwaddchstr(stdscr, y, x, chstr);

    /// <summary>As <see cref="waddchnstr"/>, but the cells are combined with the current rendition and the background.</summary>
    public static int wadd_wchnstr(Window? win, ReadOnlySpan<Cell> wchstr, int n)
    {
        if (!IsLive(win) || IsNull(wchstr))
        {
            return ERR;
        }

        Canvas canvas = win.Canvas;
        int column = canvas.Column;
        foreach (Cell cell in FirstOf(wchstr, n))
        {
            if (cell.CodePoint == 0
                || !CellArrays.Store(canvas, canvas.Row, ref column, BackgroundRules.Combine(canvas, canvas.Clusters.Pack(cell))))
            {
                break;
            }
        }

        return win.Finish(OK);
    }

    /// <inheritdoc cref="wadd_wchnstr"/>
    public static int add_wchnstr(ReadOnlySpan<Cell> wchstr, int n) => wadd_wchnstr(stdscr, wchstr, n);

    /// <inheritdoc cref="wadd_wchnstr"/>
    public static int mvwadd_wchnstr(Window? win, int y, int x, ReadOnlySpan<Cell> wchstr, int n) =>
        Moved(win, y, x) ? wadd_wchnstr(win, wchstr, n) : ERR;

    /// <inheritdoc cref="wadd_wchnstr"/>
    public static int mvadd_wchnstr(int y, int x, ReadOnlySpan<Cell> wchstr, int n) => mvwadd_wchnstr(stdscr, y, x, wchstr, n);

    /// <inheritdoc cref="wadd_wchnstr"/>
    public static int wadd_wchstr(Window? win, ReadOnlySpan<Cell> wchstr) => wadd_wchnstr(win, wchstr, -1);

    /// <inheritdoc cref="wadd_wchstr"/>
    public static int add_wchstr(ReadOnlySpan<Cell> wchstr) => wadd_wchstr(stdscr, wchstr);

    /// <inheritdoc cref="wadd_wchstr"/>
    public static int mvwadd_wchstr(Window? win, int y, int x, ReadOnlySpan<Cell> wchstr) =>
        Moved(win, y, x) ? wadd_wchstr(win, wchstr) : ERR;

    /// <inheritdoc cref="wadd_wchstr"/>
    public static int mvadd_wchstr(int y, int x, ReadOnlySpan<Cell> wchstr) => mvwadd_wchstr(stdscr, y, x, wchstr);

    private static ReadOnlySpan<T> FirstOf<T>(ReadOnlySpan<T> items, int n) => (uint)n < (uint)items.Length ? items[..n] : items;
}
