using ManagedCurses.Terminals;
using ManagedCurses.Terminfo;
using ManagedCurses.XOpen;

namespace ManagedCurses;

// curs_inopts: how input is treated.
public static partial class Curses
{
    /// <summary>
    /// The milliseconds that a lone Esc waits for the rest of a key string. A screen starts with the variable ESCDELAY, else
    /// with the last value set, else with 1,000. A negative value is ignored.
    /// </summary>
    public static int ESCDELAY
    {
        get => CurrentScreen.Screen is { } screen
            ? (int)(screen.Input.EscapeDelay.Ticks / TimeSpan.TicksPerMillisecond)
            : ClassicInput.DefaultEscapeDelay;
        set => set_escdelay(value);
    }

    /// <summary>Sets <see cref="ESCDELAY"/>.</summary>
    public static int set_escdelay(int ms)
    {
        if (ms < 0)
        {
            return ERR;
        }

        ClassicInput.DefaultEscapeDelay = ms;
        CurrentScreen.Screen?.Input.EscapeDelay = TimeSpan.FromMilliseconds(ms);
        return OK;
    }

    /// <summary>Reads <see cref="ESCDELAY"/>.</summary>
    public static int get_escdelay() => ESCDELAY;

    /// <summary>Has each key arrive at once, as it does at first. Ctrl-C and its kin send their signals.</summary>
    public static int cbreak() => SetDiscipline(static modes => modes.WithCbreak(on: true));

    /// <summary>Has keys arrive only once their line is complete.</summary>
    public static int nocbreak() => SetDiscipline(static modes => modes.WithCbreak(on: false));

    /// <summary>Has each key arrive at once, also those that would send a signal or stop output.</summary>
    public static int raw() => SetDiscipline(static modes => modes.WithRaw(on: true));

    /// <summary>Goes back to whole lines, signals and flow control.</summary>
    public static int noraw() => SetDiscipline(static modes => modes.WithRaw(on: false));

    /// <summary>As <see cref="cbreak"/>, and a read gives ERR after 1 to 255 tenths of a second, in any window.</summary>
    public static int halfdelay(int tenths)
    {
        if (tenths is < 1 or > byte.MaxValue)
        {
            return ERR;
        }

        cbreak();
        return Status((CurrentScreen.State?.Input.HalfDelay = 100 * tenths) is not null);
    }

    /// <summary>Has reads write what they read to the window, as they do at first.</summary>
    public static int echo() => SetEcho(true);

    /// <summary>Stops reads from writing what they read to the window.</summary>
    public static int noecho() => SetEcho(false);

    /// <summary>Has Return read as a newline, as it does at first.</summary>
    public static int nl() => SetReturnIsNewline(true);

    /// <summary>Has Return read as a carriage return.</summary>
    public static int nonl() => SetReturnIsNewline(false);

    /// <summary>Sets whether Ctrl-C and its kin throw away the tty's queues. The window is ignored.</summary>
    public static int intrflush(Window? win, bool bf) => bf
        ? ApplyModes(static modes => modes with { FlushOnInterrupt = true })
        : ApplyModes(static modes => modes with { FlushOnInterrupt = false });

    /// <summary>As <see cref="intrflush"/> with true.</summary>
    public static void qiflush() => intrflush(null, true);

    /// <summary>As <see cref="intrflush"/> with false.</summary>
    public static void noqiflush() => intrflush(null, false);

    /// <summary>
    /// Sets whether getch keeps the eighth bit, and turns the terminal's meta mode on or off. The window is ignored.
    /// </summary>
    public static int meta(Window? win, bool bf)
    {
        if (CurrentScreen.Screen is not { } screen)
        {
            return ERR;
        }

        if (screen.Terminal.Modes.Current.EightBit != bf)
        {
            screen.Terminal.Modes.Set(screen.Terminal.Modes.Current with { EightBit = bf });
        }

        if (screen.Description.Text(bf ? StringCapability.MetaOn : StringCapability.MetaOff) is { } text)
        {
            screen.Control.SendNow(text.Bytes);
        }

        return OK;
    }

    /// <summary>Sets whether reads in a window give key codes for function keys.</summary>
    public static int keypad(Window? win, bool bf) => With(win, bf, static (win, bf) =>
    {
        win.Options = win.Options with { DecodesKeys = bf };
        Screen.Of(win).Control.SetKeypad(bf);
    });

    /// <summary>Sets whether a read in a window gives ERR at once when there is no input.</summary>
    public static int nodelay(Window? win, bool bf) => SetDelay(win, bf ? 0 : -1);

    /// <summary>Sets the milliseconds that a read in a window waits. With a negative number it waits for ever.</summary>
    public static void wtimeout(Window? win, int delay) => SetDelay(win, delay);

    /// <inheritdoc cref="wtimeout"/>
    public static void timeout(int delay) => wtimeout(stdscr, delay);

    /// <summary>Sets whether the start of a key string waits for the rest for ever, in place of ESCDELAY.</summary>
    public static int notimeout(Window? win, bool bf) =>
        With(win, bf, static (win, bf) => win.Options = win.Options with { WaitsForWholeKeys = bf });

    /// <summary>Accepts a descriptor to check for input. As in ncurses, a refresh is completed whatever has been typed.</summary>
    public static int typeahead(int fd) => Status(CurrentScreen.Screen is not null);

    private static int SetDelay(Window? win, int delay)
    {
        if (!IsLive(win))
        {
            return ERR;
        }

        win.Options = win.Options with { Delay = delay };
        return OK;
    }

    private static int SetEcho(bool on) => Status((CurrentScreen.State?.Input.Echoes = on) is not null);

    private static int SetReturnIsNewline(bool on)
    {
        CurrentScreen.Screen?.Terminal.Modes.SetReturnIsNewline(on);
        return Status(CurrentScreen.Screen is not null);
    }

    private static int SetModes(Func<TerminalModes, TerminalModes> change) =>
        Status(CurrentScreen.Screen?.Terminal is { } terminal && terminal.Modes.Set(change(terminal.Modes.Current)));

    private static int SetDiscipline(Func<TerminalModes, TerminalModes> change)
    {
        CurrentScreen.State?.Input.HalfDelay = null;
        return ApplyModes(change);
    }

    private static int ApplyModes(Func<TerminalModes, TerminalModes> change) => SetModes(change) == ERR ? ERR : ApplyIfEnded();

    // As in ncurses, modes that read keys at once reach the tty even after endwin: nmon reads then, before it refreshes. Line
    // modes wait for a refresh, because programs set them on their way out, and the shell would be left without echo.
    private static int ApplyIfEnded() =>
        isendwin() && !CurrentScreen.Screen!.Terminal.Modes.Current.LineBuffered ? reset_prog_mode() : OK;
}
