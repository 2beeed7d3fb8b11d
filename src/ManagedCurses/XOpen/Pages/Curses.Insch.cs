using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses;

// curs_insch, curs_ins_wch, curs_insstr, curs_ins_wstr, curs_delch and curs_deleteln: inserting and deleting.
public static partial class Curses
{
    /// <summary>Inserts a character at the cursor, which stays. The rest of the row moves right.</summary>
    public static int winsch(Window? win, chtype ch)
    {
        if (!IsLive(win))
        {
            return ERR;
        }

        ClassicEdits.Insert(win, ch.Cell);
        return OK;
    }

    /// <inheritdoc cref="winsch"/>
    public static int insch(chtype ch) => winsch(stdscr, ch);

    /// <inheritdoc cref="winsch"/>
    public static int mvwinsch(Window? win, int y, int x, chtype ch) => Moved(win, y, x) ? winsch(win, ch) : ERR;

    /// <inheritdoc cref="winsch"/>
    public static int mvinsch(int y, int x, chtype ch) => mvwinsch(stdscr, y, x, ch);

    /// <inheritdoc cref="winsch"/>
    public static int wins_wch(Window? win, Cell? wch) =>
        IsLive(win) && wch is { } cell ? InsertWide(win, cell.Pack(win.Desktop.Clusters)) : ERR;

    /// <inheritdoc cref="wins_wch"/>
    public static int ins_wch(Cell? wch) => wins_wch(stdscr, wch);

    /// <inheritdoc cref="wins_wch"/>
    public static int mvwins_wch(Window? win, int y, int x, Cell? wch) => Moved(win, y, x) ? wins_wch(win, wch) : ERR;

    /// <inheritdoc cref="wins_wch"/>
    public static int mvins_wch(int y, int x, Cell? wch) => mvwins_wch(stdscr, y, x, wch);

    /// <summary>Inserts as much of a text as fits at the cursor, which stays.</summary>
    public static int winsstr(Window? win, ReadOnlySpan<char> str)
    {
        if (!IsLive(win) || IsNull(str))
        {
            return ERR;
        }

        ClassicEdits.Insert(win, str);
        return OK;
    }

    /// <inheritdoc cref="winsstr"/>
    public static int insstr(ReadOnlySpan<char> str) => winsstr(stdscr, str);

    /// <inheritdoc cref="winsstr"/>
    public static int mvwinsstr(Window? win, int y, int x, ReadOnlySpan<char> str) => Moved(win, y, x) ? winsstr(win, str) : ERR;

    /// <inheritdoc cref="winsstr"/>
    public static int mvinsstr(int y, int x, ReadOnlySpan<char> str) => mvwinsstr(stdscr, y, x, str);

    /// <summary>Inserts at most n UTF-16 units of a text, or all of it if n is less than 1.</summary>
    public static int winsnstr(Window? win, ReadOnlySpan<char> str, int n) => winsstr(win, n < 1 ? str : FirstOf(str, n));

    /// <inheritdoc cref="winsnstr"/>
    public static int insnstr(ReadOnlySpan<char> str, int n) => winsnstr(stdscr, str, n);

    /// <inheritdoc cref="winsnstr"/>
    public static int mvwinsnstr(Window? win, int y, int x, ReadOnlySpan<char> str, int n) =>
        Moved(win, y, x) ? winsnstr(win, str, n) : ERR;

    /// <inheritdoc cref="winsnstr"/>
    public static int mvinsnstr(int y, int x, ReadOnlySpan<char> str, int n) => mvwinsnstr(stdscr, y, x, str, n);

    /// <inheritdoc cref="winsstr"/>
    public static int wins_wstr(Window? win, ReadOnlySpan<char> wstr) => winsstr(win, wstr);

    /// <inheritdoc cref="wins_wstr"/>
    public static int ins_wstr(ReadOnlySpan<char> wstr) => wins_wstr(stdscr, wstr);

    /// <inheritdoc cref="wins_wstr"/>
    public static int mvwins_wstr(Window? win, int y, int x, ReadOnlySpan<char> wstr) =>
        Moved(win, y, x) ? wins_wstr(win, wstr) : ERR;

    /// <inheritdoc cref="wins_wstr"/>
    public static int mvins_wstr(int y, int x, ReadOnlySpan<char> wstr) => mvwins_wstr(stdscr, y, x, wstr);

    /// <inheritdoc cref="winsnstr"/>
    public static int wins_nwstr(Window? win, ReadOnlySpan<char> wstr, int n) => winsnstr(win, wstr, n);

    /// <inheritdoc cref="wins_nwstr"/>
    public static int ins_nwstr(ReadOnlySpan<char> wstr, int n) => wins_nwstr(stdscr, wstr, n);

    /// <inheritdoc cref="wins_nwstr"/>
    public static int mvwins_nwstr(Window? win, int y, int x, ReadOnlySpan<char> wstr, int n) =>
        Moved(win, y, x) ? wins_nwstr(win, wstr, n) : ERR;

    /// <inheritdoc cref="wins_nwstr"/>
    public static int mvins_nwstr(int y, int x, ReadOnlySpan<char> wstr, int n) => mvwins_nwstr(stdscr, y, x, wstr, n);

    /// <summary>Deletes the character under the cursor. The rest of the row moves left.</summary>
    public static int wdelch(Window? win) => With(win, static win => win.DeleteCharacter());

    /// <inheritdoc cref="wdelch"/>
    public static int delch() => wdelch(stdscr);

    /// <inheritdoc cref="wdelch"/>
    public static int mvwdelch(Window? win, int y, int x) => Moved(win, y, x) ? wdelch(win) : ERR;

    /// <inheritdoc cref="wdelch"/>
    public static int mvdelch(int y, int x) => mvwdelch(stdscr, y, x);

    /// <summary>Inserts n rows at the cursor's row, or deletes them if n is negative.</summary>
    public static int winsdelln(Window? win, int n)
    {
        if (!IsLive(win))
        {
            return ERR;
        }

        ClassicEdits.InsertRows(win, n);
        return OK;
    }

    /// <inheritdoc cref="winsdelln"/>
    public static int insdelln(int n) => winsdelln(stdscr, n);

    /// <summary>Inserts a row at the cursor's row.</summary>
    public static int winsertln(Window? win) => winsdelln(win, 1);

    /// <inheritdoc cref="winsertln"/>
    public static int insertln() => winsertln(stdscr);

    /// <summary>Deletes the cursor's row.</summary>
    public static int wdeleteln(Window? win) => winsdelln(win, -1);

    /// <inheritdoc cref="wdeleteln"/>
    public static int deleteln() => wdeleteln(stdscr);

    internal static int InsertWide(Window win, PackedCell character)
    {
        ClassicEdits.InsertWide(win, character);
        return OK;
    }
}
