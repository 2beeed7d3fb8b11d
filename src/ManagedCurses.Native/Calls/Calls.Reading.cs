namespace ManagedCurses.Native;

// Reading a window back. As in ncurses, a count does not include the terminator that follows.
internal static unsafe partial class Calls
{
    // As in ncurses, a character past one byte spills into the pair, and programs take it from there.
    public static uint winch(Window? win) =>
        Curses.winch(win) is var cell && cell != ERR && (Locale.IsUtf8 || Locale.IsLegacyMultibyte)
            ? (Characters.ToC(cell) & ~Characters.CharacterMask) | (uint)cell.Code : Characters.ToC(cell);

    public static int win_wch(Window? win, cchar_t* wcval) => Store(Curses.win_wch(win, out Cell cell), cell, wcval);

    public static int wgetbkgrnd(Window? win, cchar_t* wch) => Store(Curses.wgetbkgrnd(win, out Cell cell), cell, wch);

    public static int winstr(Window? win, byte* str) => winnstr(win, str, -1);

    public static int winnstr(Window? win, byte* str, int n) =>
        str is null || Curses.winstr(win, out string text) == ERR ? ERR : Locale.Encode(text, str, LimitOf(n));

    public static int winwstr(Window? win, int* wstr) => Status(winnwstr(win, wstr, int.MaxValue) != ERR);

    public static int winnwstr(Window? win, int* wstr, int n)
    {
        if (wstr is null || Curses.winstr(win, out string row) == ERR)
        {
            return ERR;
        }

        // The engine counts UTF-16 units, and keeps a character and its marks together.
        Curses.winnwstr(win, out string text, row.EnumerateRunes().Take(n).Sum(rune => rune.Utf16SequenceLength));
        int count = WideStrings.Store(text, wstr, n);
        wstr[count] = 0;
        return count;
    }

    public static int winchstr(Window? win, uint* chstr) => winchnstr(win, chstr, -1);

    public static int winchnstr(Window? win, uint* chstr, int n)
    {
        if (chstr is null || Curses.winchnstr(win, out chtype[] cells, n) == ERR)
        {
            return ERR;
        }

        foreach (chtype cell in cells)
        {
            *chstr++ = Characters.ToC(cell);
        }

        *chstr = 0;
        return cells.Length;
    }

    public static int win_wchstr(Window? win, cchar_t* wchstr) => win_wchnstr(win, wchstr, -1);

    public static int win_wchnstr(Window? win, cchar_t* wchstr, int n)
    {
        if (wchstr is null || Curses.win_wchnstr(win, out Cell[] cells, n) == ERR)
        {
            return ERR;
        }

        foreach (Cell cell in cells)
        {
            *wchstr++ = cchar_t.From(cell);
        }

        *wchstr = default;
        return OK;
    }

    private static int Store(int result, Cell cell, cchar_t* target)
    {
        Optional.Store(result == OK ? target : null, cchar_t.From(cell));
        return target is null ? ERR : result;
    }
}
