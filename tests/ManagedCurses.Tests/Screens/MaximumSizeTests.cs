namespace ManagedCurses.Tests.Screens;

public sealed class MaximumSizeTests
{
    private static readonly ScreenOptions Capped = new() { MaximumRows = 10, MaximumColumns = 40 };

    [Fact]
    public void APeerThatClaimsTheLargestSizeGetsTheMaximum()
    {
        Screen.Open(new MemoryTerminal(24, 80), Capped).Dispose();
        long before = GC.GetAllocatedBytesForCurrentThread();
        using var headless = new Headless(Capped, rows: 4096, columns: 4096);
        headless.Refresh();
        Assert.Equal((10, 40), (headless.Screen.Rows, headless.Root.Columns));

        headless.Terminal.Resize(5, 4096);

        Assert.Equal([new ResizeEvent(5, 40)], headless.Answer(""));
        Assert.Equal((5, 40), (headless.Screen.Rows, headless.Root.Columns));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4097)]
    public void AMaximumOutOfRangeIsRefused(int cells)
    {
        Assert.Throws<ArgumentOutOfRangeException>("MaximumRows", () => new ScreenOptions { MaximumRows = cells });
        Assert.Throws<ArgumentOutOfRangeException>("MaximumColumns", () => new ScreenOptions { MaximumColumns = cells });
    }

    [Theory]
    [InlineData("xterm-256color", 14, 50)]
    [InlineData("xterm-256color", 10, 50)]
    [InlineData("xterm-256color", 14, 40)]
    [InlineData("linux", 14, 50)]
    [InlineData("ansi", 14, 50)]
    public void ALargerTerminalShowsTheScreenAndNothingBeyondIt(string name, int rows, int columns)
    {
        using var headless = new Headless(Capped, name, rows, columns);
        using var emulator = new VirtualTerminal(rows, columns);
        var random = new Random(1);
        Window root = headless.Root;
        root.SetBackground(new Cell(' ', new Style { Background = Color.Blue }));
        for (int frame = 0; frame < 300; frame++)
        {
            Edit(root, random);
            emulator.Feed(headless.Refresh());

            string[] shown = headless.Screen.Snapshot().ToString().Split('\n');
            Assert.Equal(Enumerable.Range(0, rows).Select(row => (row < 10 ? shown[row] : "").PadRight(columns)), emulator.Text);
            Assert.Equal(Color.Blue, emulator[9, 39].Style.Background);
            Assert.Equal(Color.Default, emulator[rows - 1, columns - 1].Style.Background);
        }
    }

    [Fact]
    public void BeyondTheScreenOnlyDragsAndReleasesAreReported()
    {
        using var headless = new Headless(Capped with { Mouse = MouseTracking.Motion }, rows: 100, columns: 300);

        var events = headless.Answer("\e[<0;41;1M\e[<64;1;11M\e[<35;99;99M\e[<0;40;10M\e[<32;41;10M\e[<0;41;10m");

        Assert.Equal(
            [MouseAction.Press, MouseAction.Drag, MouseAction.Release], events.Select(next => ((MouseEvent)next).Action));
    }

    [Fact]
    public void TheRegionIsSetAgainWhenOnlyTheTerminalIsResized()
    {
        using var headless = new Headless(Capped, rows: 20, columns: 40);
        headless.Refresh();

        headless.Terminal.Resize(30, 40);

        Assert.Contains("\e[1;10r", headless.Refresh(), StringComparison.Ordinal);
    }

    private static void Edit(Window root, Random random)
    {
        root.Move(random.Next(root.Rows), random.Next(10));
        string text = random.GetString("abcdefgh", 90);
        switch (random.Next(7))
        {
            case 0:
                root.Insert(text.AsSpan(0, 2));
                break;
            case 1:
                root.DeleteCharacter();
                break;
            case 2:
                root.InsertLines();
                break;
            case 3:
                root.Move(0, 0);
                root.DeleteLines();
                break;
            default:
                root.Write(text);
                break;
        }
    }
}
