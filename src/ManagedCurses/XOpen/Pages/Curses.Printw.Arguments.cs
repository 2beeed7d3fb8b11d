using static ManagedCurses.XOpen.PrintArgument;

namespace ManagedCurses;

// curs_printw for two to twelve arguments, which are not boxed. The overloads differ only in their number.
public static partial class Curses
{
    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int wprintw<T1, T2>(Window? win, string? fmt, T1 a, T2 b)
        where T1 : allows ref struct where T2 : allows ref struct =>
        Print(win, fmt, [Of(ref a), Of(ref b)]);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int printw<T1, T2>(string? fmt, T1 a, T2 b)
        where T1 : allows ref struct where T2 : allows ref struct =>
        wprintw(Root, fmt, a, b);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvwprintw<T1, T2>(Window? win, int y, int x, string? fmt, T1 a, T2 b)
        where T1 : allows ref struct where T2 : allows ref struct =>
        wprintw(At(win, y, x), fmt, a, b);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvprintw<T1, T2>(int y, int x, string? fmt, T1 a, T2 b)
        where T1 : allows ref struct where T2 : allows ref struct =>
        wprintw(At(Root, y, x), fmt, a, b);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int wprintw<T1, T2, T3>(Window? win, string? fmt, T1 a, T2 b, T3 c)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct =>
        Print(win, fmt, [Of(ref a), Of(ref b), Of(ref c)]);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int printw<T1, T2, T3>(string? fmt, T1 a, T2 b, T3 c)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct =>
        wprintw(Root, fmt, a, b, c);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvwprintw<T1, T2, T3>(Window? win, int y, int x, string? fmt, T1 a, T2 b, T3 c)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct =>
        wprintw(At(win, y, x), fmt, a, b, c);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvprintw<T1, T2, T3>(int y, int x, string? fmt, T1 a, T2 b, T3 c)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct =>
        wprintw(At(Root, y, x), fmt, a, b, c);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int wprintw<T1, T2, T3, T4>(Window? win, string? fmt, T1 a, T2 b, T3 c, T4 d)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct =>
        Print(win, fmt, [Of(ref a), Of(ref b), Of(ref c), Of(ref d)]);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int printw<T1, T2, T3, T4>(string? fmt, T1 a, T2 b, T3 c, T4 d)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct =>
        wprintw(Root, fmt, a, b, c, d);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvwprintw<T1, T2, T3, T4>(Window? win, int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct =>
        wprintw(At(win, y, x), fmt, a, b, c, d);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvprintw<T1, T2, T3, T4>(int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct =>
        wprintw(At(Root, y, x), fmt, a, b, c, d);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int wprintw<T1, T2, T3, T4, T5>(Window? win, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct =>
        Print(win, fmt, [Of(ref a), Of(ref b), Of(ref c), Of(ref d), Of(ref e)]);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int printw<T1, T2, T3, T4, T5>(string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct =>
        wprintw(Root, fmt, a, b, c, d, e);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvwprintw<T1, T2, T3, T4, T5>(Window? win, int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct =>
        wprintw(At(win, y, x), fmt, a, b, c, d, e);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvprintw<T1, T2, T3, T4, T5>(int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct =>
        wprintw(At(Root, y, x), fmt, a, b, c, d, e);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int wprintw<T1, T2, T3, T4, T5, T6>(Window? win, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct =>
        Print(win, fmt, [Of(ref a), Of(ref b), Of(ref c), Of(ref d), Of(ref e), Of(ref f)]);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int printw<T1, T2, T3, T4, T5, T6>(string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct =>
        wprintw(Root, fmt, a, b, c, d, e, f);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvwprintw<T1, T2, T3, T4, T5, T6>(
        Window? win, int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct =>
        wprintw(At(win, y, x), fmt, a, b, c, d, e, f);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvprintw<T1, T2, T3, T4, T5, T6>(int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct =>
        wprintw(At(Root, y, x), fmt, a, b, c, d, e, f);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int wprintw<T1, T2, T3, T4, T5, T6, T7>(Window? win, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct =>
        Print(win, fmt, [Of(ref a), Of(ref b), Of(ref c), Of(ref d), Of(ref e), Of(ref f), Of(ref g)]);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int printw<T1, T2, T3, T4, T5, T6, T7>(string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct =>
        wprintw(Root, fmt, a, b, c, d, e, f, g);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvwprintw<T1, T2, T3, T4, T5, T6, T7>(
        Window? win, int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct =>
        wprintw(At(win, y, x), fmt, a, b, c, d, e, f, g);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvprintw<T1, T2, T3, T4, T5, T6, T7>(int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct =>
        wprintw(At(Root, y, x), fmt, a, b, c, d, e, f, g);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int wprintw<T1, T2, T3, T4, T5, T6, T7, T8>(
        Window? win, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct =>
        Print(win, fmt, [Of(ref a), Of(ref b), Of(ref c), Of(ref d), Of(ref e), Of(ref f), Of(ref g), Of(ref h)]);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int printw<T1, T2, T3, T4, T5, T6, T7, T8>(string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct =>
        wprintw(Root, fmt, a, b, c, d, e, f, g, h);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvwprintw<T1, T2, T3, T4, T5, T6, T7, T8>(
        Window? win, int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct =>
        wprintw(At(win, y, x), fmt, a, b, c, d, e, f, g, h);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvprintw<T1, T2, T3, T4, T5, T6, T7, T8>(
        int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct =>
        wprintw(At(Root, y, x), fmt, a, b, c, d, e, f, g, h);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int wprintw<T1, T2, T3, T4, T5, T6, T7, T8, T9>(
        Window? win, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct =>
        Print(win, fmt, [
            Of(ref a), Of(ref b), Of(ref c), Of(ref d), Of(ref e), Of(ref f), Of(ref g), Of(ref h), Of(ref i)]);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int printw<T1, T2, T3, T4, T5, T6, T7, T8, T9>(
        string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct =>
        wprintw(Root, fmt, a, b, c, d, e, f, g, h, i);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvwprintw<T1, T2, T3, T4, T5, T6, T7, T8, T9>(
        Window? win, int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct =>
        wprintw(At(win, y, x), fmt, a, b, c, d, e, f, g, h, i);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvprintw<T1, T2, T3, T4, T5, T6, T7, T8, T9>(
        int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct =>
        wprintw(At(Root, y, x), fmt, a, b, c, d, e, f, g, h, i);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int wprintw<T1, T2, T3, T4, T5, T6, T7, T8, T9, T10>(
        Window? win, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i, T10 j)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct where T10 : allows ref struct =>
        Print(win, fmt, [
            Of(ref a), Of(ref b), Of(ref c), Of(ref d), Of(ref e), Of(ref f), Of(ref g), Of(ref h), Of(ref i), Of(ref j)]);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int printw<T1, T2, T3, T4, T5, T6, T7, T8, T9, T10>(
        string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i, T10 j)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct where T10 : allows ref struct =>
        wprintw(Root, fmt, a, b, c, d, e, f, g, h, i, j);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvwprintw<T1, T2, T3, T4, T5, T6, T7, T8, T9, T10>(
        Window? win, int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i, T10 j)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct where T10 : allows ref struct =>
        wprintw(At(win, y, x), fmt, a, b, c, d, e, f, g, h, i, j);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvprintw<T1, T2, T3, T4, T5, T6, T7, T8, T9, T10>(
        int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i, T10 j)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct where T10 : allows ref struct =>
        wprintw(At(Root, y, x), fmt, a, b, c, d, e, f, g, h, i, j);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int wprintw<T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11>(
        Window? win, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i, T10 j, T11 k)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct where T10 : allows ref struct where T11 : allows ref struct =>
        Print(win, fmt, [
            Of(ref a), Of(ref b), Of(ref c), Of(ref d), Of(ref e), Of(ref f), Of(ref g), Of(ref h), Of(ref i), Of(ref j),
            Of(ref k)]);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int printw<T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11>(
        string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i, T10 j, T11 k)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct where T10 : allows ref struct where T11 : allows ref struct =>
        wprintw(Root, fmt, a, b, c, d, e, f, g, h, i, j, k);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvwprintw<T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11>(
        Window? win, int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i, T10 j, T11 k)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct where T10 : allows ref struct where T11 : allows ref struct =>
        wprintw(At(win, y, x), fmt, a, b, c, d, e, f, g, h, i, j, k);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvprintw<T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11>(
        int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i, T10 j, T11 k)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct where T10 : allows ref struct where T11 : allows ref struct =>
        wprintw(At(Root, y, x), fmt, a, b, c, d, e, f, g, h, i, j, k);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int wprintw<T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12>(
        Window? win, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i, T10 j, T11 k, T12 l)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct where T10 : allows ref struct where T11 : allows ref struct where T12 : allows ref struct =>
        Print(win, fmt, [
            Of(ref a), Of(ref b), Of(ref c), Of(ref d), Of(ref e), Of(ref f), Of(ref g), Of(ref h), Of(ref i), Of(ref j),
            Of(ref k), Of(ref l)]);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int printw<T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12>(
        string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i, T10 j, T11 k, T12 l)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct where T10 : allows ref struct where T11 : allows ref struct where T12 : allows ref struct =>
        wprintw(Root, fmt, a, b, c, d, e, f, g, h, i, j, k, l);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvwprintw<T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12>(
        Window? win, int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i, T10 j, T11 k, T12 l)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct where T10 : allows ref struct where T11 : allows ref struct where T12 : allows ref struct =>
        wprintw(At(win, y, x), fmt, a, b, c, d, e, f, g, h, i, j, k, l);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvprintw<T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12>(
        int y, int x, string? fmt, T1 a, T2 b, T3 c, T4 d, T5 e, T6 f, T7 g, T8 h, T9 i, T10 j, T11 k, T12 l)
        where T1 : allows ref struct where T2 : allows ref struct where T3 : allows ref struct where T4 : allows ref struct
        where T5 : allows ref struct where T6 : allows ref struct where T7 : allows ref struct where T8 : allows ref struct
        where T9 : allows ref struct where T10 : allows ref struct where T11 : allows ref struct where T12 : allows ref struct =>
        wprintw(At(Root, y, x), fmt, a, b, c, d, e, f, g, h, i, j, k, l);
}
