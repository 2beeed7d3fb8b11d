using ManagedCurses.Terminals;

namespace ManagedCurses.Native;

// Screens, the modes of the tty, and the calls that run a function of the program's.
internal static unsafe partial class Calls
{
    private static string Version => field ??= $"ncurses 6.4.20221231 ({Curses.curses_version()})";

    public static Window? initscr()
    {
        try
        {
            return (CurrentScreen.Screen ?? OpenScreens.Open(type: null, output: null, input: null)).Root;
        }
        catch (TerminalException error)
        {
            Fail(error);
            return null;
        }
    }

    public static Screen? newterm(string? type, void* output, void* input) => newterm_sp(null, type, output, input);

    public static Screen? newterm_sp(SCREEN* sp, string? type, void* output, void* input)
    {
        try
        {
            return OpenScreens.Open(type, output, input, sp);
        }
        catch (TerminalException)
        {
            return null;
        }
    }

    public static SCREEN* new_prescr() => OpenScreens.Reserve();

    public static void delscreen(Screen? sp) => OpenScreens.Delete(sp);

    public static int ripoffline(int line, void* init) => Curses.ripoffline(line, init is null ? null : (win, columns) =>
    {
        Variables.Publish();
        return (int)C.host_call(init, Windows.PointerTo(win), columns);
    });

    public static int use_screen(Screen? scr, void* function, nint data) => function is null ? ERR : Curses.use_screen(
        scr,
        (screen, _) =>
        {
            Variables.Publish();
            return (int)C.host_call(function, OpenScreens.PointerTo(screen), data);
        },
        null);

    // It takes the pointer as it is: publishing afterwards would undo a rendition that the function has set by macro.
    public static int use_window(WINDOW* win, void* function, nint data) =>
        function is null ? ERR : Curses.use_window(Windows.Enter(win), (_, _) => (int)C.host_call(function, win, data), null);

    public static int delay_output(int ms) =>
        CurrentScreen.Screen is not null ? Curses.delay_output(ms)
        : Curses.cur_term is null ? ERR
        : SendCapability(System.Text.Encoding.ASCII.GetBytes($"$<{Math.Max(ms, 0)}/>"), 1, Putc.StandardOutput);

    public static int mcprint(byte* data, int len) =>
        data is null || len <= 0 ? ERR : Curses.mcprint(new Span<byte>(data, len), len);

    // Without a screen, these work on the tty that setupterm was given.
    public static int def_shell_mode() => CurrentScreen.Screen is not null
        ? Curses.def_shell_mode()
        : Status((Descriptions.Current?.ShellModes = ModesOfTerminal()) is not null);

    public static int def_prog_mode() => CurrentScreen.Screen is not null
        ? Curses.def_prog_mode()
        : Status((Descriptions.Current?.ProgramModes = ModesOfTerminal()) is not null);

    public static int reset_shell_mode() =>
        CurrentScreen.Screen is not null ? Curses.reset_shell_mode() : ApplyModes(Descriptions.Current?.ShellModes);

    public static int reset_prog_mode() =>
        CurrentScreen.Screen is not null ? Curses.reset_prog_mode() : ApplyModes(Descriptions.Current?.ProgramModes);

    // Programs parse the numbers to learn which ABI they have.
    public static string? curses_version() => Version;

    // Only a debugging build of ncurses traces.
    public static uint curses_trace() => 0;

    public static void exit_curses(int code) => C.host_exit(code);

    public static void exit_terminfo(int code) => C.host_exit(code);

    private static Termios? ModesOfTerminal() =>
        Descriptions.Current is { } terminal && Termios.TryRead(terminal.Descriptor, out Termios modes) ? modes : null;

    private static int ApplyModes(Termios? modes)
    {
        C.fflush(C.StandardOutput);
        return Status(modes?.ApplyTo(Descriptions.Current!.Descriptor) == true);
    }

    private static void Fail(TerminalException error)
    {
        C.fputs(error.Message + "\n", C.StandardError);
        C.host_exit(1);
    }
}
