using static ManagedCurses.Curses;

namespace ManagedCurses.TestHost;

/// <summary>A program that runs for long.</summary>
internal static class SoakScenarios
{
    /// <summary>Draws a number of frames. After each fifth of them it prints the live bytes and the open descriptors.</summary>
    public static void Run(string[] options)
    {
        int frames = int.Parse(options[0], null);
        var random = new Random(1);
        var terminal = new MemoryTerminal(24, 80);
        using var screen = Screen.Open(terminal);
        var panels = new Queue<Panel>();
        for (int frame = 1; frame <= frames; frame++)
        {
            set_term(screen);
            init_pair(1 + random.Next(255), random.Next(256), random.Next(256));
            int allocated = alloc_pair(random.Next(256), random.Next(256));
            Window window = screen.CreateWindow(random.Next(3, 9), random.Next(9, 30), random.Next(-2, 24), random.Next(-2, 80));
            wbkgd(window, '.' | COLOR_PAIR(random.Next(2) == 0 ? allocated : random.Next(256)));
            window.CreateSubwindow(2, 8, 1, 1).Write(
                $"{(char)random.Next(0x4E00, 0x9000)}{(char)random.Next(0x300, 0x340)}{frame}",
                new Style { Foreground = Color.Rgb(random.Next(256), random.Next(256), 0), Link = $"file:{frame}" });
            panels.Enqueue(new Panel(window));
            if (panels.Count > 8)
            {
                panels.Dequeue().Window.Dispose();
            }

            screen.RefreshPanels();
            free_pair(allocated);
            terminal.TakeOutput();
            if (frame % 100 == 0)
            {
                terminal.Resize(random.Next(10, 50), random.Next(40, 160));
                terminal.Send("a\e[A");
                while (screen.ReadEvent(TimeSpan.Zero) is not null)
                {
                }

                OpenAndCloseAnotherScreen();
            }

            if (frame % (frames / 5) == 0)
            {
                // Counted first, since a collection would close what was leaked.
                int descriptors = new DirectoryInfo("/proc/self/fd").EnumerateFileSystemInfos().Count(IsNoAssembly);
                Report.Print($"{GC.GetTotalMemory(forceFullCollection: true)} {descriptors}");
            }
        }
    }

    // The runtime keeps each assembly open, and loads some late.
    private static bool IsNoAssembly(FileSystemInfo descriptor) =>
        descriptor.LinkTarget is { } target && !target.EndsWith(".dll", StringComparison.Ordinal);

    private static void OpenAndCloseAnotherScreen()
    {
        using var tty = new FileStream("/dev/ptmx", FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);
        Screen other = newterm("xterm-256color", tty, tty) ?? throw new IOException("The screen did not open.");
        addstr("other");
        refresh();
        endwin();
        delscreen(other);
    }
}
