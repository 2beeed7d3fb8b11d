namespace ManagedCurses.Tests.Screens.Inline;

/// <summary>An inline screen's cursor, questions, mouse and prompts.</summary>
public sealed class InlineInputTests : IDisposable
{
    private readonly ScrollbackVterm _emulator = new(rows: 8, columns: 20);

    public void Dispose() => _emulator.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AProgramThatNeverReadsAsksNothing(bool showsCursor)
    {
        using InlineRig rig = Open(new() { InlineRows = 2 });
        rig.Screen.Root.Write(1, 0, "LIVE");
        if (showsCursor)
        {
            rig.Screen.CursorVisibility = CursorVisibility.Normal;
        }

        rig.Screen.WriteAbove("line");
        string sent = rig.Refresh();
        Scrollback shown = _emulator.Look();
        rig.Screen.Dispose();

        Assert.DoesNotMatch(InlineRig.Query, sent + rig.Show());
        Assert.Equal(showsCursor ? (true, 2, 4) : (false, 1, 0), (shown.ShowsCursor, shown.CursorRow, shown.CursorColumn));
    }

    [Fact]
    public void ACursorThatTheProgramHidesNeverShows()
    {
        using InlineRig rig = Open(new() { InlineRows = 2 });
        rig.Screen.CursorVisibility = CursorVisibility.Hidden;
        rig.Refresh();
        rig.Read();

        Assert.DoesNotContain("[?25h", rig.Log, StringComparison.Ordinal);
    }

    [Fact]
    public void MouseRowsCountFromTheScreensTopWhereverLinesHaveMovedIt()
    {
        _emulator.Feed([.. "\n\n"u8]);
        using InlineRig rig = Open(new() { InlineRows = 2, Mouse = MouseTracking.Buttons });
        rig.Refresh();
        rig.Read();
        Assert.Equal([null, null, 0, 1, null, null, null, null], ClickEachRow());

        rig.Screen.WriteAbove("one");
        rig.Wait(20);
        Assert.Equal([null, null, null, 0, 1, null, null, null], ClickEachRow());

        rig.Screen.WriteAbove("1\n2\n3\n4\n5\n6\n7");
        rig.Refresh();
        Assert.Equal([null, null, null, null, null, null, 0, 1], ClickEachRow());

        int?[] ClickEachRow() =>
            [.. Enumerable.Range(1, 8).Select(row => rig.Read($"\e[<0;3;{row}M").OfType<MouseEvent>().SingleOrDefault()?.Row)];
    }

    [Fact]
    public void APositionOnTheFirstRowIsNoKeyButF3StillIs()
    {
        // With five columns the answer is just what Control+F3 sends.
        _emulator.Reset(rows: 8, columns: 5);
        var options = new ScreenOptions { InlineRows = 1, Mouse = MouseTracking.Buttons };
        using var rig = new InlineRig(_emulator, new MemoryTerminal(8, 5), options);
        rig.Refresh();

        Assert.Empty(rig.Read());
        Assert.Contains("[1;5R", rig.Log, StringComparison.Ordinal);
        KeyEvent key = Assert.IsType<KeyEvent>(Assert.Single(rig.Read("\e[1;5R")));
        Assert.Equal((Key.F3, KeyModifiers.Control), (key.Key, key.Modifiers));
    }

    [Fact]
    public async Task LinesAppearByThemselvesWhileReadLineWaits()
    {
        var terminal = new MemoryTerminal(8, 20);
        using var screen = Screen.Open(terminal, new ScreenOptions { InlineRows = 2 });
        screen.Root.Write(0, 0, "STATUS");
        screen.Root.Write(1, 0, "name: ");
        Task<string> reading = Task.Factory.StartNew(
            () => screen.ReadLine(screen.Root), TestContext.Current.CancellationToken, TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        terminal.Send("ab");
        WaitToShow("STATUS", "name: ab");

        screen.WriteAbove("news");
        WaitToShow("news", "STATUS", "name: ab");
        Assert.Equal((2, 8), _emulator.Screen.Cursor);

        terminal.Send("c\r");
        Assert.Equal("abc", await reading);

        void WaitToShow(params string[] rows) => InlineRig.WaitUntil(() =>
        {
            terminal.Send(_emulator.Feed(terminal.TakeOutput()));
            return _emulator.Look().Text.SequenceEqual(rows) && _emulator.Screen.ShowsCursor;
        });
    }

    [Fact]
    public void ATextFieldHasTheCursor()
    {
        _emulator.Feed([.. "$ run\r\n"u8]);
        using InlineRig rig = Open(new() { InlineRows = 1 });
        var field = new TextField();
        rig.Read("世界x\e[D").ForEach(input => field.Handle(input));
        field.Draw(rig.Screen.Root.Area);
        rig.Screen.WriteAbove("line");
        rig.Refresh();

        Assert.Equal(["$ run", "line", "世界x"], _emulator.Look().Text);
        Assert.Equal((true, (2, 4)), (_emulator.Screen.ShowsCursor, _emulator.Screen.Cursor));
    }

    private InlineRig Open(ScreenOptions options) => new(_emulator, new MemoryTerminal(8, 20), options);
}
