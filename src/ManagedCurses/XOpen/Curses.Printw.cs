using ManagedCurses.XOpen;

namespace ManagedCurses;

// curs_printw: adding formatted text at the cursor.
public static partial class Curses
{
    /// <summary>
    /// Writes text made by a format of C's printf. One that does not match its arguments, or has %n, writes nothing and gives
    /// ERR.
    /// </summary>
    public static int wprintw(Window? win, string? fmt, params ReadOnlySpan<object?> args) =>
        PrintFormat.TryFormat(fmt, args, out string text) ? waddstr(win, text) : ERR;

    /// <inheritdoc cref="wprintw"/>
    public static int printw(string? fmt, params ReadOnlySpan<object?> args) => wprintw(stdscr, fmt, args);

    /// <inheritdoc cref="wprintw"/>
    public static int mvwprintw(Window? win, int y, int x, string? fmt, params ReadOnlySpan<object?> args) =>
        Moved(win, y, x) ? wprintw(win, fmt, args) : ERR;

    /// <inheritdoc cref="wprintw"/>
    public static int mvprintw(int y, int x, string? fmt, params ReadOnlySpan<object?> args) =>
        mvwprintw(stdscr, y, x, fmt, args);
}
