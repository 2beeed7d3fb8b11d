using Microsoft.Extensions.Logging;

namespace ManagedCurses.TestHost;

/// <summary>Programs that write to the console while a screen is open. The first option is the number of inline rows.</summary>
internal static class CaptureScenarios
{
    public static void Mixed(string[] options)
    {
        TextWriter kept;
        using (Screen screen = Open(options))
        {
            screen.WriteAbove("one \e[2J\tend", new Style { Foreground = Color.Blue });
            Console.WriteLine("\e[31mtwo\e[m\e[2J");
            Console.Error.Write("thr");
            Console.Error.WriteLine("ee");
            Console.ForegroundColor = ConsoleColor.DarkYellow;
            Console.WriteLine("four");
            Console.ResetColor();
            screen.WriteAbove(StyledText.FromAnsi("five\n\nsix\n"));
            if (screen.ReadEvent(TimeSpan.Zero) is InputEndedEvent)
            {
                screen.WriteAbove("ended");
            }

            screen.Root.Write(0, 0, "live");
            screen.Root.Refresh();
            Console.Write("seven");
            kept = Console.Out;
        }

        kept.WriteLine(kept == Console.Out ? " same" : " restored");
    }

    public static void Log(string[] options)
    {
        using Screen screen = Open(options);
        using ILoggerFactory loggers = LoggerFactory.Create(builder => builder.AddSimpleConsole(it => it.SingleLine = true));
        ILogger logger = loggers.CreateLogger("job");
        for (int step = 1; step <= 200; step++)
        {
            (LogLevel level, var id) = (step % 2 == 0 ? LogLevel.Warning : LogLevel.Information, new EventId(step));
            logger.Log(level, id, step, exception: null, static (number, _) => $"step {number}");
            screen.Root.Write(0, 0, $"working {step}");
            screen.Root.Refresh();
        }
    }

    /// <summary>Shows the events of its own lines on a full screen, and then ends as a key says.</summary>
    public static void Events(string[] options)
    {
        using Screen screen = Open(options);
        Console.WriteLine("\e[31mout\e[m");
        Console.Error.WriteLine("error");
        while (true)
        {
            switch (screen.ReadEvent())
            {
                case ConsoleLineEvent line:
                    screen.Root.Write($"<{line.Text} {line.Text.Runs.First().Style.Foreground} {line.IsError}>");
                    screen.Root.Refresh();
                    line.Text.Clear();
                    break;
                case KeyEvent { Text: "s" }:
                    using (screen.Suspend())
                    {
                        Console.WriteLine("lent");
                    }

                    Console.WriteLine("back");
                    break;
                case KeyEvent:
                    Console.Write("last words");
                    throw new InvalidOperationException("crash");
            }
        }
    }

    /// <summary>A thread logs through the writer of the first screen, while the terminal changes hands again and again.</summary>
    public static void Handovers(string[] options)
    {
        (TextWriter original, TextWriter kept, bool isDone) = (Console.Out, null, false);
        using (Open(options))
        {
            kept = Console.Out;
            kept.WriteLine("title \e]0;that never ends");
            kept.WriteLine("next");
        }

        using var isOpen = new ManualResetEventSlim();
        Task logger = Task.Run(() =>
        {
            isOpen.Wait();
            for (int line = 0; line < 1500; line++)
            {
                kept.WriteLine($"line {line}");
                Thread.Sleep(line % 8 == 0 ? 1 : 0);
            }
        });
        Task rival = Task.Run(() =>
        {
            while (!Volatile.Read(ref isDone))
            {
                original.Write("\e[m");
                Thread.Sleep(1);
            }
        });
        using (Screen screen = Open(options))
        {
            for (isOpen.Set(); !logger.IsCompleted;)
            {
                screen.Root.Refresh();
                Console.Out.Flush();
                using (screen.Suspend())
                {
                    Console.Write("\e[m");
                }
            }
        }

        Volatile.Write(ref isDone, true);
        rival.Wait();
    }

    /// <summary>Writes far more than fits in its memory, and only then reads the events.</summary>
    public static void Flood(string[] options)
    {
        (int events, string mark) = (0, "");
        using (Screen screen = Open(options))
        {
            string padding = new('.', 1024);
            for (int piece = 0; piece < 50_000; piece++)
            {
                Console.Write(padding);
            }

            for (int line = 0; line < 50_000; line++)
            {
                Console.WriteLine($"{line}");
            }

            for (; screen.ReadEvent(TimeSpan.Zero) is { } input; events += input is ConsoleLineEvent ? 1 : 0)
            {
                mark = input is ConsoleLineEvent line ? line.Text.ToString() : mark;
            }
        }

        Console.WriteLine($"{events} events, then {mark}");
    }

    private static Screen Open(string[] options) =>
        Screen.Open(new ScreenOptions
        {
            InlineRows = int.Parse(options[0], provider: null),
            CaptureConsole = true,
            EraseOnExit = options.Contains("erase"),
        });
}
