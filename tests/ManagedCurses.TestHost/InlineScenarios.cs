using ManagedCurses.Terminals;

namespace ManagedCurses.TestHost;

/// <summary>Programs with an inline screen. Their lines start with "line", and their live rows with "LIVE".</summary>
internal static class InlineScenarios
{
    private const int Rows = 3;
    private const int Interrupt = 2;
    private const int Terminate = 15;

    /// <summary>Reads keys under two long rows. A letter prints a line, and some then end or stop the program at once.</summary>
    public static void Prompt(string[] options)
    {
        using Screen screen = Open(options);
        int count = 0;
        Draw(screen, count);
        for (InputEvent input; (input = screen.ReadEvent()) is not InputEndedEvent; Draw(screen, count))
        {
            if (input is KeyEvent key)
            {
                screen.WriteAbove($"line {++count}");
                if (!Obey(key.Text))
                {
                    return;
                }
            }
        }
    }

    /// <summary>Never reads. It draws and prints until the file that its first option names is there.</summary>
    public static void Progress(string[] options)
    {
        using Screen screen = Open(options);
        int count = 0;
        for (int frame = 0; !File.Exists(options[0]); frame++)
        {
            if (frame % 5 == 0)
            {
                screen.WriteAbove($"line {++count}{(count % 4 == 0 ? " " + new string('x', 90) : "")}");
            }

            Draw(screen, frame);
            Thread.Sleep(20);
        }

        screen.WriteAbove($"total {count}");
    }

    private static Screen Open(string[] options) => Screen.Open(new ScreenOptions
    {
        InlineRows = Rows,
        EraseOnExit = options.Contains("erase"),
        QueryTerminal = !options.Contains("silent"),
        Mouse = options.Contains("mouse") ? MouseTracking.Buttons : MouseTracking.None,
    });

    private static void Draw(Screen screen, int number)
    {
        Window root = screen.Root;
        root.Erase();
        for (int row = 0; row < Rows - 1; row++)
        {
            root.Write(row, 0, $"LIVE{row} ".PadRight(root.Columns - 1, '#') + "|", new Style { Background = Color.Blue });
        }

        root.Write(Rows - 1, 0, $"LIVE{Rows - 1} {number}>");
        root.Refresh();
    }

    // The signals come while the key's line still waits to be printed.
    private static bool Obey(string key)
    {
        if (key switch { "i" => Interrupt, "t" => Terminate, "z" => UnixAbi.Current.SIGTSTP, _ => 0 } is > 0 and int signal)
        {
            _ = Libc.Kill(Environment.ProcessId, signal);
        }

        return key == "x" ? throw new InvalidOperationException("On purpose.") : key != "q";
    }
}
