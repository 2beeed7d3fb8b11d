using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using static ManagedCurses.Curses;
using static ManagedCurses.TestHost.Report;

namespace ManagedCurses.TestHost;

/// <summary>One program in each face of the public API. It turns everything on, reports its input, and obeys some keys.</summary>
internal static class LifeScenarios
{
    private const string Title = "TITLE";
    private const string Editor =
        """printf '<editor>'; read first; read second; printf '<editor got %s %s>' "$first" "$second" """;

    public static void Blocking(string[] options) => RunObject(options, screen => screen.ReadEvent());

    public static void Async(string[] options) => RunObject(options, screen => screen.ReadEventAsync().AsTask().Result);

    public static void Classic(string[] options)
    {
        using var early = Handle(options, "handle-early");
        use_env(!options.Contains("no-env"));
        if (!Opens(() => initscr()))
        {
            return;
        }

        using var late = Handle(options, "handle-late");
        noecho();
        keypad(stdscr, true);
        curs_set(0);
        mousemask(ALL_MOUSE_EVENTS, null);
        start_color();
        init_color(COLOR_RED, 500, 0, 0);
        addstr(Title);
        refresh();
        Say($"ready {LINES}x{COLS}");
        int key;
        while ((key = getch()) is not (ERR or 'q'))
        {
            Say(key == KEY_RESIZE ? $"size {LINES}x{COLS}" : $"key {keyname(key)}");
            if (key == 'e')
            {
                endwin();
                Shell(Editor);
                refresh();
            }

            RunCommand(keyname(key));
        }

        endwin();
        Environment.ExitCode = key == ERR ? 10 : 0;
    }

    private static void RunObject(string[] options, Func<Screen, InputEvent> read)
    {
        using var early = Handle(options, "handle-early");
        Screen screen = null;
        var settings = new ScreenOptions
        {
            Mouse = MouseTracking.Motion,
            Focus = true,
            HandleSignals = !options.Contains("no-signals"),
            TreatControlCAsInput = options.Contains("control-c"),
        };
        if (!Opens(() => screen = Screen.Open(settings)))
        {
            return;
        }

        using var late = Handle(options, "handle-late");
        screen.CursorVisibility = CursorVisibility.Hidden;
        screen.Root.Write(Title);
        screen.Root.Refresh();
        Say($"ready {screen.Rows}x{screen.Columns}");
        InputEvent next;
        while ((next = read(screen)) is not (InputEndedEvent or KeyEvent { Text: "q" }))
        {
            Say(next is ResizeEvent ? $"size {screen.Rows}x{screen.Columns}" : Describe(next));
            string command = (next as KeyEvent)?.Text;
            if (command == "e")
            {
                // On another thread, so that a read is pending while the editor has the terminal.
                new Thread(() =>
                {
                    using (screen.Suspend())
                    {
                        Shell(Editor);
                    }
                }).Start();
            }
            else if (command == "r")
            {
                screen.Root.Refresh();
            }

            RunCommand(command);
        }

        // No using: an exception must find the screen still open.
        screen.Dispose();
        Environment.ExitCode = next is InputEndedEvent end ? 10 + (int)end.Reason : 0;
    }

    private static bool Opens(Action open)
    {
        try
        {
            open();
            return true;
        }
        catch (TerminalException error)
        {
            Say($"refused {error.Message}");
            return false;
        }
    }

    private static void RunCommand(string command)
    {
        switch (command)
        {
            case "x":
                Environment.Exit(7);
                break;
            case "m":
                throw new InvalidOperationException("thrown on purpose");
            case "t":
                new Thread(() => throw new InvalidOperationException("thrown on purpose")).Start();
                break;
            case "w":
                Shell("stty sane");
                Say("child ended");
                break;
            case "p":
                using (var pipe = new StreamReader(new FileStream(new SafeFileHandle(0, ownsHandle: false), FileAccess.Read)))
                {
                    Say($"piped {pipe.ReadLine()}");
                }

                break;
        }
    }

    private static PosixSignalRegistration Handle(string[] options, string when) => !options.Contains(when)
        ? null
        : PosixSignalRegistration.Create(Enum.Parse<PosixSignal>(options[^1]), signal =>
        {
            signal.Cancel = true;
            Say("handled");
        });
}
