using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.XOpen;

namespace ManagedCurses;

/// <summary>The X/Open Curses API, with C's names, argument order and results.</summary>
/// <remarks>
/// A call gives <see cref="ERR"/>, null or false for a null or deleted window, a bad position or a screen that is not open, and
/// does not throw. A call whose name starts with <c>w</c> takes a window, one with <c>mv</c> first moves the cursor, and the
/// others work on <see cref="stdscr"/>. The API is for one thread at a time.
/// </remarks>
public static partial class Curses
{
    /// <summary>The result of a call that succeeded.</summary>
    public const int OK = 0;

    /// <summary>The result of a call that failed.</summary>
    public const int ERR = -1;

    /// <summary>C's true.</summary>
    public const bool TRUE = true;

    /// <summary>C's false.</summary>
    public const bool FALSE = false;

    // stdscr without its test for a deleted window, for the frequent calls, which make that test themselves.
    private static Window? Root
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CurrentScreen.Root;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsLive([NotNullWhen(true)] Window? win) => win is { IsDisposed: false };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Moved([NotNullWhen(true)] Window? win, int y, int x) =>
        IsLive(win) && Positions.MoveCursor(win, y, x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Status(bool succeeded) => succeeded ? OK : ERR;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Status(Fit fit) => fit == Fit.Whole ? OK : ERR;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int With(Window? win, Action<Window> action)
    {
        if (!IsLive(win))
        {
            return ERR;
        }

        action(win);
        return OK;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int With<T>(Window? win, T argument, Action<Window, T> action)
    {
        if (!IsLive(win))
        {
            return ERR;
        }

        action(win, argument);
        return OK;
    }

    private static int OnScreen(Action<Screen> action)
    {
        if (CurrentScreen.Screen is not { } screen)
        {
            return ERR;
        }

        action(screen);
        return OK;
    }

    /// <summary>Whether a span came from a null string or array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsNull<T>(ReadOnlySpan<T> span) => Unsafe.IsNullRef(in MemoryMarshal.GetReference(span));

    /// <summary>The first n units of a text, without half a surrogate pair, or all of it if n is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<char> FirstOf(ReadOnlySpan<char> text, int n) =>
        (uint)n >= (uint)text.Length ? text : text[..(n > 0 && char.IsSurrogatePair(text[n - 1], text[n]) ? n - 1 : n)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPair(int pair) => (uint)pair <= PackedColors.MaxPair;

    /// <summary>Attributes with a separate pair, which replaces any that they hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PackedCell RenditionOf(chtype attrs, int pair) =>
        new(attrs.Bits & PackedCell.AttributeMask, PackedColors.OfPair(pair));
}
