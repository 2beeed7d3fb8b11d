using System.Runtime.CompilerServices;
using ManagedCurses.Drawing;

namespace ManagedCurses;

// curs_addch, curs_add_wch, curs_addstr and curs_addwstr: adding text at the cursor.
public static partial class Curses
{
    /// <summary>
    /// Writes a character at the cursor, which moves past it. In the last cell of a window that does not scroll, the character
    /// is written and the result is ERR.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int waddch(Window? win, chtype ch) => IsLive(win) ? Status(ClassicText.AddCode(win, ch)) : ERR;

    /// <inheritdoc cref="waddch"/>
    public static int addch(chtype ch) => waddch(Root, ch);

    /// <inheritdoc cref="waddch"/>
    public static int mvwaddch(Window? win, int y, int x, chtype ch) => Moved(win, y, x) ? waddch(win, ch) : ERR;

    /// <inheritdoc cref="waddch"/>
    public static int mvaddch(int y, int x, chtype ch) => mvwaddch(Root, y, x, ch);

    /// <summary>
    /// As <see cref="waddch"/>, for a character with combining marks. Marks alone join the character before the cursor.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int wadd_wch(Window? win, Cell? wch) =>
        IsLive(win) && wch is { } cell ? Status(ClassicText.Add(win, cell.Pack(win.Desktop.Clusters))) : ERR;

    /// <inheritdoc cref="wadd_wch"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int add_wch(Cell? wch) => wadd_wch(Root, wch);

    /// <inheritdoc cref="wadd_wch"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int mvwadd_wch(Window? win, int y, int x, Cell? wch) => Moved(win, y, x) ? wadd_wch(win, wch) : ERR;

    /// <inheritdoc cref="wadd_wch"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int mvadd_wch(int y, int x, Cell? wch) => mvwadd_wch(Root, y, x, wch);

    /// <summary>Writes a character, then refreshes.</summary>
    public static int wechochar(Window? win, chtype ch) => waddch(win, ch) == OK ? Echo(win!) : ERR;

    /// <inheritdoc cref="wechochar"/>
    public static int echochar(chtype ch) => wechochar(Root, ch);

    /// <summary>Writes a character with combining marks, then refreshes.</summary>
    public static int wecho_wchar(Window? win, Cell? wch) => wadd_wch(win, wch) == OK ? Echo(win!) : ERR;

    /// <inheritdoc cref="wecho_wchar"/>
    public static int echo_wchar(Cell? wch) => wecho_wchar(Root, wch);

    /// <summary>Writes text as <see cref="waddch"/> would, and stops with ERR where it has no room.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)] // It is large, and would use up what the JIT lets the caller inline.
    public static int waddstr(Window? win, ReadOnlySpan<char> str) =>
        IsLive(win) && !IsNull(str) ? Status(ClassicText.Add(win, str)) : ERR;

    /// <inheritdoc cref="waddstr"/>
    public static int addstr(ReadOnlySpan<char> str) => waddstr(Root, str);

    /// <inheritdoc cref="waddstr"/>
    public static int mvwaddstr(Window? win, int y, int x, ReadOnlySpan<char> str) => Moved(win, y, x) ? waddstr(win, str) : ERR;

    /// <inheritdoc cref="waddstr"/>
    public static int mvaddstr(int y, int x, ReadOnlySpan<char> str) => mvwaddstr(Root, y, x, str);

    /// <summary>Writes at most n UTF-16 units of a text, or all of it if n is negative.</summary>
    public static int waddnstr(Window? win, ReadOnlySpan<char> str, int n) => waddstr(win, FirstOf(str, n));

    /// <inheritdoc cref="waddnstr"/>
    public static int addnstr(ReadOnlySpan<char> str, int n) => waddnstr(Root, str, n);

    /// <inheritdoc cref="waddnstr"/>
    public static int mvwaddnstr(Window? win, int y, int x, ReadOnlySpan<char> str, int n) =>
        Moved(win, y, x) ? waddnstr(win, str, n) : ERR;

    /// <inheritdoc cref="waddnstr"/>
    public static int mvaddnstr(int y, int x, ReadOnlySpan<char> str, int n) => mvwaddnstr(Root, y, x, str, n);

    /// <inheritdoc cref="waddstr"/>
    public static int waddwstr(Window? win, ReadOnlySpan<char> wstr) => waddstr(win, wstr);

    /// <inheritdoc cref="waddwstr"/>
    public static int addwstr(ReadOnlySpan<char> wstr) => waddwstr(Root, wstr);

    /// <inheritdoc cref="waddwstr"/>
    public static int mvwaddwstr(Window? win, int y, int x, ReadOnlySpan<char> wstr) =>
        Moved(win, y, x) ? waddwstr(win, wstr) : ERR;

    /// <inheritdoc cref="waddwstr"/>
    public static int mvaddwstr(int y, int x, ReadOnlySpan<char> wstr) => mvwaddwstr(Root, y, x, wstr);

    /// <inheritdoc cref="waddnstr"/>
    public static int waddnwstr(Window? win, ReadOnlySpan<char> wstr, int n) => waddnstr(win, wstr, n);

    /// <inheritdoc cref="waddnwstr"/>
    public static int addnwstr(ReadOnlySpan<char> wstr, int n) => waddnwstr(Root, wstr, n);

    /// <inheritdoc cref="waddnwstr"/>
    public static int mvwaddnwstr(Window? win, int y, int x, ReadOnlySpan<char> wstr, int n) =>
        Moved(win, y, x) ? waddnwstr(win, wstr, n) : ERR;

    /// <inheritdoc cref="waddnwstr"/>
    public static int mvaddnwstr(int y, int x, ReadOnlySpan<char> wstr, int n) => mvwaddnwstr(Root, y, x, wstr, n);

    internal static int Echo(Window win)
    {
        win.Refresh();
        return OK;
    }
}
