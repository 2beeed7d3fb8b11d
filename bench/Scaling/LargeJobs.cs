using ManagedCurses;

namespace Scaling;

/// <summary>Jobs whose cost should be in proportion to their size. Each throws if it ends on the wrong picture.</summary>
internal static class LargeJobs
{
    public static readonly (string Name, int Size, Action<int> Run)[] All =
    [
        ("Write a line", 100_000, n => WriteLine(new string('a', n))),
        ("Write a line of wide characters and marks", 100_000, n => WriteLine(Repeat("世界e\u0301a", n / 5))),
        ("Write a character with endless marks", 100_000, n => WriteLine("e" + new string('\u0301', n))),
        ("Insert a line", 100_000, n => InsertLine(new string('a', n))),
        ("Insert a line of tabs and controls", 100_000, n => InsertLine(Repeat("a\t\u0001b", n / 4))),
        ("Wrap words", 10_000_000, n => Wrap("some words", n)),
        ("Wrap one word", 10_000_000, n => Wrap("a", n)),
        ("Wrap wide characters and marks", 10_000_000, n => Wrap("世界。e\u0301", n)),
        ("Wrap flags", 10_000_000, n => Wrap("🇯🇵", n)),
        ("Wrap a character with endless marks", 10_000_000, n => Wrap("\u0301", n)),
        ("Read coloured output in pieces, and show its end after each", 10_000_000, FollowOutput),
        ("Print lines above an inline screen", 1_000_000, PrintAbove),
        ("Type a line", 100_000, TypeLine),
        ("Fill a pad and page through it", 30_000, n => FillPad(n, pad => pad)),
        ("Fill a subpad and page through it", 30_000, n => FillPad(n, pad => pad.CreateSubwindow(n, 80, 0, 0))),
        ("Copy, duplicate, resize and save a pad", 30_000, CopyPad),
        ("Make, show and dispose windows", 10_000, n => ManyWindows(n, screen => screen.CreateWindow(2, 10))),
        ("Make, show and dispose subwindows", 10_000, n => ManyWindows(n, screen => screen.Root.CreateSubwindow(2, 10, 0, 0))),
        ("Nest subwindows, and draw in the last", 1_000, Nest),
        ("Stack, raise, move and dispose panels", 1_000, ManyPanels),
    ];

    private static Screen Open() => Screen.Open(new MemoryTerminal(24, 80));

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static void WriteLine(string text)
    {
        using Screen screen = Open();
        screen.Root.AutoScroll = true;
        screen.Root.Write(text);
        screen.Root.Write("\nend");
        screen.Root.Refresh();
        Expect(screen, screen.Root.CursorRow, "end");
    }

    private static void InsertLine(string text)
    {
        using Screen screen = Open();
        Window pad = screen.CreatePad(1, text.Length / 4);
        pad.Insert(text);
        pad.Refresh();
        Expect(screen, 0, "a");
    }

    private static void Wrap(string unit, int length)
    {
        using Screen screen = Open();
        (var text, string piece) = (new StyledText("e"), Repeat(unit, 1000));
        while (text.Length < length)
        {
            text.Append(piece);
        }

        ShowEnd(screen, text.Append("\nend"));
        Expect(screen, 23, "end");
    }

    private static void FollowOutput(int length)
    {
        using Screen screen = Open();
        (var text, string piece) = (new StyledText(), Repeat("\e[1;32mpassed\e[m a test with a long name\r\n", 50));
        for (int read = 0; read < length; read += piece.Length)
        {
            ShowEnd(screen, text.AppendAnsi(piece));
        }

        Expect(screen, 23, "passed a test");
    }

    private static void ShowEnd(Screen screen, StyledText text)
    {
        Area area = screen.Root.Area;
        area.Erase();
        area.WriteWrapped(text, firstLine: area.MeasureWrapped(text).Rows - area.Rows);
        screen.Root.Refresh();
    }

    private static void PrintAbove(int count)
    {
        var nowhere = new StreamTerminal(Stream.Null, Stream.Null, 24, 80, "xterm-256color");
        using var screen = Screen.Open(nowhere, new ScreenOptions { InlineRows = 2 });
        for (int line = 0; line < count; line++)
        {
            screen.WriteAbove("a line of a log, about forty columns long");
        }

        screen.Root.Write("end");
        screen.Root.Refresh();
        Expect(screen, 0, "end");
    }

    private static void TypeLine(int length)
    {
        var terminal = new MemoryTerminal(24, 80);
        using var screen = Screen.Open(terminal);
        screen.Root.AutoScroll = true;
        terminal.Send(new string('a', length) + "\r");
        screen.Root.Write(0, 0, $"{screen.ReadLine(screen.Root, length)?.Length}");
        screen.Root.Refresh();
        Expect(screen, 0, $"{length}");
    }

    private static void FillPad(int rows, Func<Window, Window> choose)
    {
        using Screen screen = Open();
        Window pad = choose(screen.CreatePad(rows, 80));
        for (int row = 0; row < rows; row++)
        {
            pad.Write(row, 0, $"row {row}");
        }

        for (int row = 0; row < rows; row += 20)
        {
            pad.SetViewport(row, 0, rows: 20, columns: 80);
            pad.Refresh();
        }

        Expect(screen, 19, $"row {rows - 1}");
    }

    private static void CopyPad(int rows)
    {
        using Screen screen = Open();
        Window pad = screen.CreatePad(rows, 20);
        pad.Write(rows - 2, 0, "last");
        Window copy = pad.Duplicate();
        copy.CopyTo(pad, row: 1);
        pad.Resize(rows, 21);
        var file = new MemoryStream();
        pad.Save(file);
        file.Position = 0;
        Window loaded = screen.LoadWindow(file);
        loaded.SetViewport(rows - 1, 0, rows: 1, columns: 20);
        loaded.Refresh();
        Expect(screen, 0, "last");
    }

    private static void ManyWindows(int count, Func<Screen, Window> create)
    {
        using Screen screen = Open();
        Window[] windows = [.. Enumerable.Range(0, count).Select(_ => create(screen))];
        foreach ((int index, Window window) in windows.Index())
        {
            // Each has a cluster of its own, which the screen must keep track of.
            window.Write(1, 0, $"{(char)('\u4E00' + index)}\u0301");
            window.Write(0, 0, $"{index}");
            window.Stage();
        }

        screen.Update();
        Array.ForEach(windows, window => window.Dispose());
        Expect(screen, 0, $"{count - 1}");
    }

    private static void Nest(int depth)
    {
        using Screen screen = Open();
        Window window = screen.Root;
        for (int level = 0; level < depth; level++)
        {
            window = window.CreateSubwindow(24, 80, 0, 0);
        }

        window.Write("deep");
        window.Refresh();
        screen.Root.Resize(10, 40);
        screen.Root.Dispose();
        Expect(screen, 0, "deep");
    }

    private static void ManyPanels(int count)
    {
        using Screen screen = Open();
        Panel[] panels =
            [.. Enumerable.Range(0, count).Select(index => new Panel(screen.CreateWindow(5, 20, index % 19, index % 60)))];
        screen.RefreshPanels();
        foreach ((int index, Panel panel) in panels.Index().Reverse())
        {
            panel.Window.Write($"panel {index}.");
            panel.Window.Reposition(0, 0);
            panel.BringToFront();
        }

        screen.RefreshPanels();
        Expect(screen, 0, "panel 0.");
        Array.ForEach(panels[..^1], panel => panel.Window.Dispose());
        screen.RefreshPanels();
        Expect(screen, 0, $"panel {count - 1}.");
    }

    private static void Expect(Screen screen, int row, string start)
    {
        if (screen.Snapshot().GetText(row) is var text && !text.StartsWith(start, StringComparison.Ordinal))
        {
            throw new InvalidOperationException($"Row {row} should start with '{start}', and is '{text}'.");
        }
    }
}
