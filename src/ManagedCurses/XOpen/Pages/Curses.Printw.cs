using System.Buffers;
using System.Runtime.CompilerServices;
using ManagedCurses.Drawing;
using ManagedCurses.XOpen;

namespace ManagedCurses;

// curs_printw: adding formatted text at the cursor.
//
// The generic overloads spare the boxing, and must not change what any call means without them:
//
// - A lone argument that converts to a span of objects is the whole list. So the overloads for one take only simple values.
//   They take them by "in", which hides them from a dynamic call: that would choose them first, and then check the constraint.
// - A lone span of characters goes to those with a low priority. C# 12 ignores priorities, but cannot leave out their params.
// - An overload that is not generic would make null ambiguous in C# 12, and "var print = printw" an error.
public static partial class Curses
{
    /// <summary>
    /// Writes text made by a format of C's printf. One that does not match its arguments, or has %n, writes nothing and gives
    /// ERR.
    /// </summary>
    /// <remarks>
    /// %s takes a string, a StringBuilder, or an array or span of characters up to its first NUL. A call with up to twelve
    /// arguments does not box its numbers.
    /// </remarks>
    public static int wprintw(Window? win, string? fmt, params ReadOnlySpan<object?> args) => Print(win, fmt, [], args);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int printw(string? fmt, params ReadOnlySpan<object?> args) => wprintw(Root, fmt, args);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvwprintw(Window? win, int y, int x, string? fmt, params ReadOnlySpan<object?> args) =>
        Moved(win, y, x) ? wprintw(win, fmt, args) : ERR;

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvprintw(int y, int x, string? fmt, params ReadOnlySpan<object?> args) =>
        mvwprintw(Root, y, x, fmt, args);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int wprintw<T1>(Window? win, string? fmt, in T1 a)
        where T1 : unmanaged, IComparable => Print(win, fmt, [PrintArgument.Of(ref Unsafe.AsRef(in a))]);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int printw<T1>(string? fmt, in T1 a)
        where T1 : unmanaged, IComparable => wprintw(Root, fmt, a);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvwprintw<T1>(Window? win, int y, int x, string? fmt, in T1 a)
        where T1 : unmanaged, IComparable => wprintw(At(win, y, x), fmt, a);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    public static int mvprintw<T1>(int y, int x, string? fmt, in T1 a)
        where T1 : unmanaged, IComparable => wprintw(At(Root, y, x), fmt, a);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    [OverloadResolutionPriority(-1)]
    public static int wprintw<T1>(Window? win, string? fmt, T1 a, params ReadOnlySpan<object?> args)
        where T1 : allows ref struct => Print(win, fmt, [PrintArgument.Of(ref a)], args);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    [OverloadResolutionPriority(-1)]
    public static int printw<T1>(string? fmt, T1 a, params ReadOnlySpan<object?> args)
        where T1 : allows ref struct => Print(Root, fmt, [PrintArgument.Of(ref a)], args);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    [OverloadResolutionPriority(-1)]
    public static int mvwprintw<T1>(Window? win, int y, int x, string? fmt, T1 a, params ReadOnlySpan<object?> args)
        where T1 : allows ref struct => Print(At(win, y, x), fmt, [PrintArgument.Of(ref a)], args);

    /// <inheritdoc cref="wprintw(Window, string, ReadOnlySpan{object})"/>
    [OverloadResolutionPriority(-1)]
    public static int mvprintw<T1>(int y, int x, string? fmt, T1 a, params ReadOnlySpan<object?> args)
        where T1 : allows ref struct => Print(At(Root, y, x), fmt, [PrintArgument.Of(ref a)], args);

    private static int Print(Window? win, string? format, ReadOnlySpan<PrintArgument> first, ReadOnlySpan<object?> boxed)
    {
        const int Few = 8;
        int count = first.Length + boxed.Length;
        var few = default(InlineArray8<PrintArgument>);
        PrintArgument[]? many = count > Few ? ArrayPool<PrintArgument>.Shared.Rent(count) : null;
        Span<PrintArgument> all = many is null ? few : many;
        for (int i = 0; i < count; i++)
        {
            all[i] = i < first.Length ? first[i] : PrintArgument.From(boxed[i - first.Length]);
        }

        int result = Print(win, format, all[..count]);
        if (many is not null)
        {
            ArrayPool<PrintArgument>.Shared.Return(many, clearArray: true);
        }

        return result;
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Print(Window? win, string? format, ReadOnlySpan<PrintArgument> arguments)
    {
        TextBuffer.Create(out var text);
        int result = win is not null && PrintFormat.TryAppend(ref text, format, arguments) ? waddstr(win, text.Text) : ERR;
        text.Release();
        return result;
    }
}
