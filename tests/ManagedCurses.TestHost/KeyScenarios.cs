using static ManagedCurses.TestHost.Report;

namespace ManagedCurses.TestHost;

/// <summary>Programs for real terminals, which show their input and what they have detected.</summary>
internal static class KeyScenarios
{
    /// <summary>
    /// Appends each event to the file that the first option names, until "q". The screen stays blank until the key "b", which
    /// paints it blue. The first frame waits for as long as a file of that name with ".hold" exists.
    /// </summary>
    public static void Log(string[] options)
    {
        using var screen = Screen.Open(new ScreenOptions { Mouse = MouseTracking.Buttons, ReportFeatures = true });
        screen.CursorVisibility = CursorVisibility.Hidden;
        Append("open");

        // The first frame wipes what the opening queries have printed. Nothing wipes what the later ones print.
        while (File.Exists(options[0] + ".hold"))
        {
            Thread.Sleep(50);
        }

        screen.Root.Refresh();
        while (screen.ReadEvent() is var next and not (InputEndedEvent or KeyEvent { Text: "q" }))
        {
            if (next is KeyEvent { Text: "b" })
            {
                screen.Root.SetBackground(new Cell(' ', new Style { Background = Color.Blue }));
                screen.Root.Write(0, 0, "blue");
                screen.Root.Refresh();
            }

            Append(next is FeaturesEvent found ? $"features {found.Features}" : Describe(next));
        }

        void Append(string line) => File.AppendAllText(options[0], line + "\n");
    }

    /// <summary>Prints what the terminal has told of its colours, at the first event.</summary>
    public static void Colors(string[] options)
    {
        using var screen = Screen.Open(new ScreenOptions { ReportFeatures = true });
        InputEvent first = screen.ReadEvent();
        screen.Dispose();
        Print($"{first.GetType().Name}: {screen.DefaultForeground} on {screen.DefaultBackground}, dark {screen.IsDark}");
    }

    /// <summary>Reads a line through Console before a screen opens, and then ends as the options say.</summary>
    public static void AfterConsole(string[] options)
    {
        if (options.Contains("control-c"))
        {
            Console.TreatControlCAsInput = true;
        }

        Say($"line {Console.ReadLine()}");
        Screen screen = options[0] == "classic" ? Curses.newterm(null, null, null) : Screen.Open();
        Say("ready");
        if (options[0] == "wait")
        {
            screen.ReadEvent();
        }
        else if (options[0] == "close")
        {
            screen.Dispose();
            Say($"closed {Console.TreatControlCAsInput}");
            Say($"line {Console.ReadLine()}");
        }

        throw new InvalidOperationException("thrown on purpose");
    }
}
