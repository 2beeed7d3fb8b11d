using System.Runtime.InteropServices;
using static ManagedCurses.Curses;

namespace ManagedCurses.TestHost;

/// <summary>Programs that are judged by what the terminal shows.</summary>
internal static class ScreenScenarios
{
    /// <summary>Shows a frame and ends, without ever reading.</summary>
    public static void Quick(string[] options)
    {
        using var screen = Screen.Open();
        screen.Root.Refresh();
    }

    /// <summary>
    /// Draws without pause while another thread reads. After a key it saves its last frame in a file, and waits.
    /// </summary>
    public static void Threads(string[] options)
    {
        using var screen = Screen.Open(new ScreenOptions { Mouse = MouseTracking.Buttons });
        screen.CursorVisibility = CursorVisibility.Hidden;
        Task reading = Task.Run(async () =>
        {
            while (await screen.ReadEventAsync() is not (KeyEvent { Text: "s" } or InputEndedEvent))
            {
            }
        });

        Window root = screen.Root;
        root.AutoScroll = true;
        for (int line = 0; !reading.IsCompleted; line++)
        {
            // Ever new clusters keep the table of them changing under a repaint.
            string cluster = $"{(char)('a' + (line % 26))}{(char)(0x300 + (line / 26 % 32))}";
            root.Write($"\nline {line} of {screen.Rows}x{screen.Columns} 世界 {cluster}");
            root.Refresh();
        }

        reading.Wait();
        root.Write($"\nstopped at {screen.Rows}x{screen.Columns}");
        root.Refresh();
        File.WriteAllText(options[0] + ".new", screen.Snapshot().ToString());
        File.Move(options[0] + ".new", options[0]);
        while (screen.ReadEvent() is ResizeEvent)
        {
        }
    }

    /// <summary>
    /// Opens, draws, reads keys up to "q" and closes, in each face. It prints the Windows console's modes at each stage.
    /// </summary>
    public static void Smoke(string[] options)
    {
        string before = ConsoleModes();
        string during;
        using (var screen = Screen.Open())
        {
            during = ConsoleModes();
            screen.Root.Write($"ready {screen.Rows}x{screen.Columns} ");
            screen.Root.Refresh();
            while (screen.ReadEventAsync().AsTask().Result is var next and not (KeyEvent { Text: "q" } or InputEndedEvent))
            {
                screen.Root.Write($"<{Report.Describe(next)}>");
                screen.Root.Refresh();
            }
        }

        string between = ConsoleModes();
        initscr();
        addstr("name? ");
        getstr(out string name);
        endwin();
        bool restored = between == before && ConsoleModes() == before;
        Console.WriteLine(
            $"{RuntimeInformation.ProcessArchitecture} got {name}; modes {before}, held {during}, restored {restored}");
    }

    public static void Putp(string[] options)
    {
        setupterm(null, 1, out _);
        putp(tigetstr("bold"));
        putp("é$<5>\n");
        putp(tparm(tigetstr("cup"), 2, 3));
    }

    private static string ConsoleModes() => OperatingSystem.IsWindows() ? $"{ModeOf(-10):x}/{ModeOf(-11):x}" : "-";

    private static uint ModeOf(int standardHandle) =>
        GetConsoleMode(GetStdHandle(standardHandle), out uint mode) ? mode : throw new IOException("There is no console.");

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32")]
    private static extern bool GetConsoleMode(nint handle, out uint mode);
}
