using System.IO.Pipelines;
using System.Text;
using Scaling;
using static ManagedCurses.Curses;

namespace ManagedCurses.TestHost;

/// <summary>Programs that go up to a limit and far past it, and print what came of that. They run with a small heap.</summary>
internal static class LimitScenarios
{
    private const int Mebibyte = 1 << 20;

    public static void LargeJobsRun(string[] options)
    {
        foreach ((string name, int size, Action<int> run) in LargeJobs.All)
        {
            run(size);
            Console.WriteLine(name);
        }
    }

    public static void Windows(string[] options)
    {
        using Screen screen = Open();
        (int rows, int columns) = (int.Parse(options[0], null), int.Parse(options[1], null));
        Console.WriteLine(Outcome(() => screen.CreatePad(rows, columns).Write(rows - 1, columns - 1, "x")));
    }

    public static void ClassicWindows(string[] options)
    {
        using Screen screen = Open();
        set_term(screen);
        (int rows, int columns) = (int.Parse(options[0], null), int.Parse(options[1], null));
        Window kept = newwin(1, 4, 0, 0);
        waddstr(kept, "abc");
        Console.Write($"{newwin(rows, columns, 0, 0) is null} {newpad(rows, columns) is null} ");
        Console.WriteLine($"{wresize(kept, rows, columns)} {kept.GetText(0)}");
    }

    public static void Nesting(string[] options)
    {
        using Screen screen = Open();
        (Window window, int depth) = (screen.Root, 0);
        for (; derwin(window, 0, 0, 0, 0) is { } inner; depth++)
        {
            window = inner;
        }

        Console.WriteLine($"{depth} {Outcome(() => window.CreateSubwindow(1, 1, 0, 0))}");
    }

    public static void ReportedSize(string[] options)
    {
        using var screen = Screen.Open();
        screen.Root.Refresh();
        Report.Say($"{screen.Rows}x{screen.Columns}");
    }

    public static void Cluster(string[] options)
    {
        using Screen screen = Open();
        screen.Root.Write("e");
        string marks = new('\u0301', Mebibyte);
        for (int round = 0; round < 40; round++)
        {
            screen.Root.Write(marks);
        }

        screen.Root.Write("x");
        Console.WriteLine($"{screen.Root[0, 0].Text.Length} {screen.Root[0, 1].Text}");
    }

    /// <summary>Shows more links of the greatest length, one after another, than the heap could keep.</summary>
    public static void Links(string[] options)
    {
        var terminal = new MemoryTerminal(24, 80);
        using var screen = Screen.Open(terminal, new ScreenOptions { EnabledFeatures = TerminalFeatures.Links });
        for (int number = 0; number < 30_000; number++)
        {
            screen.Root.Write(0, 0, "x", new Style { Link = $"{number}".PadLeft(2048, 'a') });
            screen.Root.Refresh();
            terminal.TakeOutput();
        }

        Console.WriteLine($"{screen.Root[0, 0].Style.Link.TrimStart('a')} {Outcome(() => new Style { Link = new('a', 2049) })}");
    }

    public static void Entry(string[] options)
    {
        Environment.SetEnvironmentVariable("TERMINFO", options[0]);
        Console.WriteLine(Outcome(() => TerminalDescription.Load("huge")));
    }

    public static void Expansion(string[] options)
    {
        string Padded(int kibibytes) => string.Concat(Enumerable.Repeat("%p1%1024d", kibibytes));
        Console.WriteLine($"{tparm(Padded(64), 1)?.Length} {tparm(Padded(65), 1) is null} {tparm(Padded(200_000), 1) is null}");
    }

    /// <summary>Sends 128 MiB of a text between a start and an end, and then the key "k".</summary>
    public static void Flood(string[] options)
    {
        var pipe = new Pipe();
        Task.Run(async () =>
        {
            byte[] filling = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(options[1], 1024)));
            await pipe.Writer.WriteAsync(Encoding.UTF8.GetBytes(options[0]));
            for (int sent = 0; sent < 128 * Mebibyte; sent += filling.Length)
            {
                await pipe.Writer.WriteAsync(filling);
            }

            await pipe.Writer.WriteAsync(Encoding.UTF8.GetBytes(options[2] + "k"));
            await pipe.Writer.CompleteAsync();
        });

        var terminal = new StreamTerminal(pipe.Reader.AsStream(), Stream.Null, 24, 80, "xterm-256color");
        using var screen = Screen.Open(terminal, new ScreenOptions { EscapeDelay = TimeSpan.FromHours(1) });
        (long pasted, bool piecesAreSound) = (0, true);
        InputEvent input;
        while ((input = screen.ReadEvent()) is PasteEvent paste)
        {
            int size = Encoding.UTF8.GetByteCount(paste.Text);
            pasted += size;
            piecesAreSound &= size <= Mebibyte && !paste.Text.Contains('\uFFFD');
        }

        Console.WriteLine($"{pasted} {piecesAreSound} {Report.Describe(input)}");
    }

    private static Screen Open() => Screen.Open(new MemoryTerminal(24, 80));

    private static string Outcome(Func<object> attempt)
    {
        try
        {
            return $"{attempt()}";
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException or TerminalException)
        {
            return error.Message;
        }
    }
}
