using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Input;
using ManagedCurses.Terminals;
using ManagedCurses.XOpen;

namespace ManagedCurses;

// curs_initscr, curs_variables, resizeterm and curs_threads: screens.
public static partial class Curses
{
    /// <summary>The window that covers the current screen, or null when there is none.</summary>
    public static Window? stdscr
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CurrentScreen.Root is { IsDisposed: false } root ? root : null;
    }

    /// <summary>What the terminal shows.</summary>
    public static Window? curscr => CurrentScreen.Screen?.Desktop.Shown;

    /// <summary>The next frame.</summary>
    public static Window? newscr => CurrentScreen.Screen?.Desktop.Next;

    /// <summary>The rows of the current screen, less those ripped off.</summary>
    public static int LINES
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CurrentScreen.Screen?.Rows ?? 0;
    }

    /// <summary>The columns of the current screen.</summary>
    public static int COLS
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CurrentScreen.Screen?.Columns ?? 0;
    }

    /// <summary>The distance between tab stops. A value below 1 is ignored.</summary>
    public static int TABSIZE
    {
        get => CurrentScreen.Screen?.Desktop.TabSize ?? CurrentScreen.TabSize;
        set => set_tabsize(value);
    }

    /// <summary>Sets the distance between tab stops, for the current screen and those to come.</summary>
    public static int set_tabsize(int size)
    {
        if (size < 1)
        {
            return ERR;
        }

        CurrentScreen.TabSize = Math.Min(size, CellGrid.MaxSide);
        CurrentScreen.Screen?.Desktop.TabSize = CurrentScreen.TabSize;
        return OK;
    }

    /// <summary>Opens a screen on standard input and output, unless one is current, and gives stdscr.</summary>
    /// <exception cref="TerminalException">TERM is not set, or its description is unknown or damaged.</exception>
    public static Window initscr() => (CurrentScreen.Screen ?? ScreenOpener.Open(type: null, output: null, input: null)).Root;

    /// <summary>
    /// Opens a screen and makes it current, or gives null. A null type is TERM, and null streams are the standard ones. The
    /// streams stay the caller's.
    /// </summary>
    public static Screen? newterm(string? type, Stream? outfd, Stream? infd)
    {
        try
        {
            return outfd is { CanWrite: false } || infd is { CanRead: false } ? null : ScreenOpener.Open(type, outfd, infd);
        }
        catch (TerminalException)
        {
            return null;
        }
    }

    /// <summary>Makes a screen current, also one of the object API, and gives the former one.</summary>
    public static Screen? set_term(Screen? screen)
    {
        Screen? former = CurrentScreen.Screen;
        CurrentScreen.Select(screen is { IsDisposed: false } ? screen : null);
        return former;
    }

    /// <summary>Gives the terminal back, until the next refresh. On files and pipes it does so too, and gives ERR.</summary>
    public static int endwin()
    {
        Terminal? terminal = CurrentScreen.Screen?.Terminal;
        terminal?.Lease.Release();
        return Status(terminal is { Modes.Exist: true });
    }

    /// <summary>Whether endwin was called, and no refresh since.</summary>
    public static bool isendwin() => CurrentScreen.Screen is { Terminal.Lease.IsHeld: false };

    /// <summary>Frees a screen and its windows, and gives its terminal back if endwin has not.</summary>
    public static void delscreen(Screen? sp)
    {
        if (sp is null)
        {
            return;
        }

        if (sp == CurrentScreen.Screen)
        {
            CurrentScreen.Select(null);
        }

        del_curterm(sp.Description);
        sp.Dispose();
    }

    /// <summary>Changes the size of the screen and of the windows that span it, from 1 to 4,096 each way.</summary>
    public static int resize_term(int lines, int columns) =>
        lines is > 0 and <= TerminalSize.Limit && columns is > 0 and <= TerminalSize.Limit
            ? OnScreen(screen => screen.Follower.SetSize(new TerminalSize(lines, columns)))
            : ERR;

    /// <summary>As <see cref="resize_term"/>, and the next read gives KEY_RESIZE.</summary>
    public static int resizeterm(int lines, int columns) =>
        resize_term(lines, columns) == OK ? OnScreen(static screen => screen.Input.PushBack(InputToken.Of(KeyCode.Resize))) : ERR;

    /// <summary>Whether resize_term would change the size.</summary>
    public static bool is_term_resized(int lines, int columns) =>
        lines > 0 && columns > 0 && newscr is { } frame && (lines, columns) != (frame.Rows, frame.Columns);

    private static Lock SharedUse { get; } = new();

    /// <summary>Calls a function with a screen current, while no other thread is in use_screen or use_window.</summary>
    public static int use_screen(Screen? scr, Func<Screen, object?, int>? func, object? data)
    {
        if (scr is not { IsDisposed: false } || func is null)
        {
            return ERR;
        }

        lock (SharedUse)
        {
            Screen? former = set_term(scr);
            try
            {
                return func(scr, data);
            }
            finally
            {
                set_term(former);
            }
        }
    }

    /// <summary>Calls a function on a window, while no other thread is in use_screen or use_window.</summary>
    public static int use_window(Window? win, Func<Window, object?, int>? func, object? data)
    {
        lock (SharedUse)
        {
            return IsLive(win) && func is not null ? func(win, data) : ERR;
        }
    }
}
