using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses;

// curs_addchstr and curs_add_wchstr: storing runs of cells.
public static partial class Curses
{
    /// <summary>
    /// Stores at most n characters, or all if n is negative, up to a zero character or the right edge. They are stored as they
    /// are, and the cursor stays.
    /// </summary>
    public static int waddchnstr(Window? win, ReadOnlySpan<chtype> chstr, int n) =>
        StoreCharacters(win, FirstOf(chstr, n), combines: false);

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
    public static int wadd_wchnstr(Window? win, ReadOnlySpan<Cell> wchstr, int n) =>
        StoreCharacters(win, FirstOf(wchstr, n), combines: true);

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int StoreCharacters<T>(Window? win, ReadOnlySpan<T> characters, bool combines)
        where T : struct, ICharacter
    {
        if (!IsLive(win) || IsNull(characters))
        {
            return ERR;
        }

        ClassicEdits.Store(win, characters, combines);
        return OK;
    }

    private static ReadOnlySpan<T> FirstOf<T>(ReadOnlySpan<T> items, int n) => (uint)n < (uint)items.Length ? items[..n] : items;
}
