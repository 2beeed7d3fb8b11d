using ManagedCurses.XOpen;

namespace ManagedCurses;

// curs_scanw: reading a line and converting it.
public static partial class Curses
{
    /// <summary>Reads a line as <see cref="wgetstr"/> does, and converts it by a format of C's scanf.</summary>
    /// <param name="win">The window to read in.</param>
    /// <param name="fmt">The format. The type of a result gives its size, and %n is refused.</param>
    /// <param name="results">
    /// One element for each conversion. It gets a value of the type that it holds, or if it is null a long, double or string.
    /// </param>
    /// <returns>The number of results assigned, or ERR if there is no line or the format does not match the results.</returns>
    public static int wscanw(Window? win, string? fmt, object?[]? results) =>
        results is null ? ERR : Scan(win, fmt, [.. results.Select(result => result?.GetType() ?? typeof(object))], results);

    /// <inheritdoc cref="wscanw(Window, string, object[])"/>
    public static int scanw(string? fmt, object?[]? results) => wscanw(stdscr, fmt, results);

    /// <inheritdoc cref="wscanw(Window, string, object[])"/>
    public static int mvwscanw(Window? win, int y, int x, string? fmt, object?[]? results) => wscanw(At(win, y, x), fmt, results);

    /// <inheritdoc cref="wscanw(Window, string, object[])"/>
    public static int mvscanw(int y, int x, string? fmt, object?[]? results) => mvwscanw(stdscr, y, x, fmt, results);

    /// <summary>
    /// Reads a line as <see cref="wgetstr"/> does, and converts it by a format of C's scanf into numbers, strings, chars or
    /// runes. Gives the number of results assigned, or ERR. The others get their type's default.
    /// </summary>
    public static int wscanw<T1>(Window? win, string? fmt, out T1? a)
    {
        object?[] results = new object?[1];
        int count = Scan(win, fmt, [typeof(T1)], results);
        a = As<T1>(results[0]);
        return count;
    }

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int scanw<T1>(string? fmt, out T1? a) => wscanw(stdscr, fmt, out a);

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int mvwscanw<T1>(Window? win, int y, int x, string? fmt, out T1? a) => wscanw(At(win, y, x), fmt, out a);

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int mvscanw<T1>(int y, int x, string? fmt, out T1? a) => mvwscanw(stdscr, y, x, fmt, out a);

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int wscanw<T1, T2>(Window? win, string? fmt, out T1? a, out T2? b)
    {
        object?[] results = new object?[2];
        int count = Scan(win, fmt, [typeof(T1), typeof(T2)], results);
        (a, b) = (As<T1>(results[0]), As<T2>(results[1]));
        return count;
    }

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int scanw<T1, T2>(string? fmt, out T1? a, out T2? b) => wscanw(stdscr, fmt, out a, out b);

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int mvwscanw<T1, T2>(Window? win, int y, int x, string? fmt, out T1? a, out T2? b) =>
        wscanw(At(win, y, x), fmt, out a, out b);

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int mvscanw<T1, T2>(int y, int x, string? fmt, out T1? a, out T2? b) =>
        mvwscanw(stdscr, y, x, fmt, out a, out b);

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int wscanw<T1, T2, T3>(Window? win, string? fmt, out T1? a, out T2? b, out T3? c)
    {
        object?[] results = new object?[3];
        int count = Scan(win, fmt, [typeof(T1), typeof(T2), typeof(T3)], results);
        (a, b, c) = (As<T1>(results[0]), As<T2>(results[1]), As<T3>(results[2]));
        return count;
    }

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int scanw<T1, T2, T3>(string? fmt, out T1? a, out T2? b, out T3? c) => wscanw(stdscr, fmt, out a, out b, out c);

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int mvwscanw<T1, T2, T3>(Window? win, int y, int x, string? fmt, out T1? a, out T2? b, out T3? c) =>
        wscanw(At(win, y, x), fmt, out a, out b, out c);

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int mvscanw<T1, T2, T3>(int y, int x, string? fmt, out T1? a, out T2? b, out T3? c) =>
        mvwscanw(stdscr, y, x, fmt, out a, out b, out c);

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int wscanw<T1, T2, T3, T4>(Window? win, string? fmt, out T1? a, out T2? b, out T3? c, out T4? d)
    {
        object?[] results = new object?[4];
        int count = Scan(win, fmt, [typeof(T1), typeof(T2), typeof(T3), typeof(T4)], results);
        (a, b, c, d) = (As<T1>(results[0]), As<T2>(results[1]), As<T3>(results[2]), As<T4>(results[3]));
        return count;
    }

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int scanw<T1, T2, T3, T4>(string? fmt, out T1? a, out T2? b, out T3? c, out T4? d) =>
        wscanw(stdscr, fmt, out a, out b, out c, out d);

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int mvwscanw<T1, T2, T3, T4>(
        Window? win, int y, int x, string? fmt, out T1? a, out T2? b, out T3? c, out T4? d) =>
        wscanw(At(win, y, x), fmt, out a, out b, out c, out d);

    /// <inheritdoc cref="wscanw{T1}(Window, string, out T1)"/>
    public static int mvscanw<T1, T2, T3, T4>(int y, int x, string? fmt, out T1? a, out T2? b, out T3? c, out T4? d) =>
        mvwscanw(stdscr, y, x, fmt, out a, out b, out c, out d);

    private static int Scan(Window? win, string? format, ReadOnlySpan<Type> targets, Span<object?> results) =>
        wgetstr(win, out string line) == ERR ? ERR : ScanFormat.Scan(line, format, targets, results);

    private static T? As<T>(object? result) => result is T value ? value : default;
}
