using ProcessMonitor;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Samples;

public sealed class MonitorTests : IDisposable
{
    private static readonly Job[] Jobs =
    [
        .. Enumerable.Range(1, 40).Select(id =>
            new Job(id, id == 7 ? "世界 \e[2J and a long name" : $"job{id}", id % 10, 100 - id, default, DateTime.UnixEpoch)),
    ];

    private readonly Headless _headless = new(rows: 12, columns: 60);
    private readonly Dashboard _dashboard = new("make");

    public MonitorTests()
    {
        string output = string.Concat(Enumerable.Range(1, 9).Select(line => $"\e[32mok\e[m {line}\r\n"));
        _dashboard.Follow(new StringReader(output)).Wait();
        Send(new JobsEvent(Jobs));
    }

    private string[] Rows => _headless.Screen.Snapshot().ToString().Split('\n');

    private string Selected => Rows
        .Where((_, row) => row > 1 && _headless.Root[row, 1].Style.Attributes == TextAttributes.Reverse).Single()[1..8].Trim();

    public void Dispose() => _headless.Dispose();

    [Fact]
    public void ThePanesShowTheBusiestProcessesAndTheEndOfTheOutput()
    {
        Send(Type("7"));

        AssertRows(
            _headless.Screen,
            "┌─ 3 processes ────────────────────────┬─ Details ─────────┐",
            "│    PID   CPU%     MB Name            │ job17             │",
            "│     17      7     83 job17           │ Process 17 has    │",
            "│     27      7     73 job27           │ run since         │",
            "│     37      7     63 job37           │ 01/01/1970 00:00. │",
            "│                                      │ It has used 0.0 s │",
            "├─ make ───────────────────────────────┴───────────────────┤",
            "│ok 7                                                      │",
            "│ok 8                                                      │",
            "│ok 9                                                      │",
            "└──────────────────────────────────────────────────────────┘",
            "7                                                           ");
        Assert.Equal(Color.Green, _headless.Root[7, 1].Style.Foreground);
    }

    [Fact]
    public void KeysAndTheMouseSelectSortAndScroll()
    {
        Assert.Equal("9", Selected);
        Send(new KeyEvent(Key.Down), new KeyEvent(Key.PageDown));
        Assert.Equal("18", Selected);
        Send(new MouseEvent(1, 5, MouseAction.Press));
        Assert.Equal("18", Selected);
        Send(new MouseEvent(3, 5, MouseAction.WheelDown));
        Assert.Equal("21", Selected);
        Send(new MouseEvent(2, 5, MouseAction.Press));
        Assert.Equal("18", Selected);
        Send(new KeyEvent(Key.Tab), new KeyEvent(Key.Down));
        Assert.Equal("28", Selected);

        Send(new MouseEvent(8, 5, MouseAction.WheelUp), new KeyEvent(Key.Up, KeyModifiers.Shift));
        Assert.StartsWith("│ok 3 ", Rows[7]);
        Assert.Equal("28", Selected);
        Assert.False(_dashboard.Handle(new KeyEvent(Key.Escape)));
    }

    [Fact]
    public void TheBusiestProcessStaysInViewUntilTheUserChoosesOne()
    {
        Send(new JobsEvent([.. Jobs.Select(job => job with { Load = job.Id })]));
        Assert.Equal("40", Selected);

        Send(new MouseEvent(2, 5, MouseAction.Press), new JobsEvent(Jobs));
        Assert.Equal("40", Selected);
    }

    [Fact]
    public async Task OutputThatIsScrolledBackStaysWhileMoreComes()
    {
        Send(new KeyEvent(Key.Up, KeyModifiers.Shift));
        await _dashboard.Follow(new StringReader("ok 10\nok 11\n"));
        Send(new JobsEvent(Jobs));
        Assert.StartsWith("│ok 6 ", Rows[7]);

        Send(new KeyEvent(Key.PageDown, KeyModifiers.Shift));
        await _dashboard.Follow(new StringReader("ok 12\n"));
        Send(new JobsEvent(Jobs));
        Assert.StartsWith("│ok 12 ", Rows[9]);
    }

    [Fact]
    public void EverySizeIsDrawnAndShownAsItWasDrawn()
    {
        for (int rows = 1; rows <= 30; rows++)
        {
            for (int columns = 1; columns <= 100; columns++)
            {
                _headless.Terminal.Resize(rows, columns);
                _headless.Screen.ReadEvent();
                Send(new MouseEvent(rows / 2, columns / 2, columns % 2 == 0 ? MouseAction.Press : MouseAction.WheelDown));
                using var terminal = new VirtualTerminal(rows, Math.Max(columns, 2));

                terminal.Feed(_headless.Terminal.TakeOutput());

                string[] drawn = [.. Enumerable.Range(0, rows).Select(row => _headless.Root.GetText(row).TrimEnd())];
                Assert.Equal(drawn, terminal.Text.Select(row => row.TrimEnd()));
                Assert.StartsWith("Type to filter"[..Math.Min(columns - 1, 4)], drawn[^1]);
                Assert.True(rows < 3 || columns < 2 || (drawn[0][0], drawn[^2][0]) == ('┌', '└'), $"{rows}x{columns}");
            }
        }
    }

    [Fact]
    public void TheProgramFindsItselfAndShowsACommandsColours()
    {
        string monitor = Repository.AssemblyOf("samples/Monitor", "Monitor");
        using var tmux = new Tmux($"dotnet '{monitor}' \"printf '\\033[2J\\033[31m%s\\n' red >&2; sleep 600\"");
        tmux.WaitFor("│red ");
        Assert.Contains("\e[31mred", tmux.StyledText);

        tmux.Press("DOTNET");
        tmux.WaitFor("│ dotnet ");
        tmux.Press("Escape");
        tmux.WaitFor("exit 0");
    }

    [Fact]
    public void ASyntaxErrorInTheCommandIsShownInThePane()
    {
        using var tmux = new Tmux($"dotnet '{Repository.AssemblyOf("samples/Monitor", "Monitor")}' 'echo )'");

        tmux.WaitFor("│sh: ");
    }

    private static KeyEvent Type(string text) => new(Key.Character, Text: text);

    private void Send(params InputEvent[] inputs)
    {
        foreach (InputEvent input in inputs)
        {
            Assert.True(_dashboard.Handle(input));
            _dashboard.Draw(_headless.Root.Area);
            _headless.Root.Refresh();
        }
    }
}
