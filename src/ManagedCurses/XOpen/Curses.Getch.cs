using ManagedCurses.Input;
using ManagedCurses.Screens;
using ManagedCurses.XOpen;

namespace ManagedCurses;

// curs_getch: reading keys.
public static partial class Curses
{
    /// <summary>
    /// Refreshes the window if it has changed, and reads a byte or, with keypad, a key code. Gives ERR after the time-out.
    /// </summary>
    public static int wgetch(Window? win)
    {
        if (!IsLive(win) || CurrentScreen.Screen is not { } screen)
        {
            return ERR;
        }

        if (!win.IsPad)
        {
            win.Refresh();
        }

        screen.Display.Switches.SetKeypad(win.Options.DecodesKeys);
        TimeSpan timeout = win.Options.Delay < 0 ? Timeout.InfiniteTimeSpan : TimeSpan.FromMilliseconds(win.Options.Delay);
        InputToken token = screen.Input.ReadToken(timeout, new ClassicRead(win.Options.DecodesKeys, Wide: false));
        screen.Display.FollowTerminalSize();
        return token.Kind is TokenKind.Character or TokenKind.KeyCode ? token.Code : ERR;
    }

    /// <inheritdoc cref="wgetch"/>
    public static int getch() => wgetch(stdscr);

    /// <inheritdoc cref="wgetch"/>
    public static int mvwgetch(Window? win, int y, int x) => Moved(win, y, x) ? wgetch(win) : ERR;

    /// <inheritdoc cref="wgetch"/>
    public static int mvgetch(int y, int x) => mvwgetch(stdscr, y, x);

    /// <summary>Sets whether reads in a window give key codes for function keys.</summary>
    public static int keypad(Window? win, bool bf) =>
        With(win, bf, static (win, bf) => win.Options = win.Options with { DecodesKeys = bf });

    /// <summary>Has each key arrive at once.</summary>
    public static int cbreak() =>
        Status(CurrentScreen.Screen?.Terminal is { } terminal && terminal.SetModes(terminal.Modes.WithCbreak(on: true)));

    /// <summary>Stops reads from writing what they read to the window.</summary>
    public static int noecho() => Status(CurrentScreen.Screen is not null);
}
