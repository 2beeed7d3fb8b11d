using System.Text;
using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Screens.Inline;

/// <summary>What an inline screen sends, and when.</summary>
public sealed partial class InlineOutputTests : IDisposable
{
    private readonly ScrollbackVterm _emulator = new(rows: 6, columns: 20);

    public void Dispose() => _emulator.Dispose();

    [Theory]
    [InlineData("xterm-256color")]
    [InlineData("xterm-kitty")]
    [InlineData("tmux-256color")]
    [InlineData("screen")]
    [InlineData("linux")]
    [InlineData("vt100")]
    public void EveryTypeGetsOnlyRelativeMoves(string name)
    {
        _emulator.Feed([.. "$ run\r\n"u8]);
        using InlineRig rig = Open(rows: 4, name);
        string sent = "";
        for (int first = 0; first < 4; first++)
        {
            // On a full screen these rows would be scrolled.
            for (int row = 0; row < 4; row++)
            {
                rig.Screen.Root.Write(row, 0, new string((char)('A' + first + row), row < 3 ? 20 : 15));
            }

            sent += rig.Refresh();
            rig.Read();
        }

        rig.Screen.WriteAbove("line");
        rig.Screen.Invalidate();
        sent += rig.Refresh();
        rig.Screen.Suspend().Dispose();
        rig.Screen.Root.Erase();
        rig.Screen.InlineRows = 2;
        rig.Screen.Root.Write(1, 0, "end");
        sent += rig.Refresh();
        rig.Screen.Dispose();
        sent += rig.Show();

        Assert.DoesNotMatch(AbsoluteCommand(), sent);
        Assert.Equal(
            ["$ run", "line", new('D', 20), new('E', 20), new('F', 20), new('G', 15), "", "end"], _emulator.Look().Text);
    }

    [Fact]
    public void AnUnchangedFrameSendsNothingAndASmallChangeLittleInOneWrite()
    {
        using InlineRig rig = Open(rows: 3);
        rig.Screen.Root.Write(1, 0, "working 1/50");
        rig.Refresh();
        int writes = rig.Terminal.WriteCount;
        Assert.Equal("", rig.Refresh() + rig.Wait(1000));

        rig.Screen.Root.Write(1, 8, "2");
        Assert.Equal("\e[?7l\eD\e[9G2\e[?7h\r\e[A", rig.Refresh().Replace("\e[8C", "\e[9G"));
        Assert.Equal(writes + 1, rig.Terminal.WriteCount);
    }

    [Fact]
    public void LinesGoOutInOneWriteWithTheFrame()
    {
        using InlineRig rig = Open(rows: 1);
        rig.Refresh();
        int writes = rig.Terminal.WriteCount;
        rig.Screen.WriteAbove("one");
        rig.Screen.WriteAbove("two\nthree");
        rig.Screen.Root.Write(0, 0, "LIVE");
        rig.Refresh();
        rig.Wait(1000);

        Assert.Equal(writes + 1, rig.Terminal.WriteCount);
        Assert.Equal(["one", "two", "three", "LIVE"], _emulator.Look().Text);
    }

    [Fact]
    public void ALinesStyleEndsWithIt()
    {
        _emulator.Feed([.. "\n\n\n\n\n"u8]);
        using InlineRig rig = Open(rows: 1);
        rig.Screen.WriteAbove("blue", new Style { Background = Color.Blue });
        rig.Refresh();

        Assert.Equal(
            [(4, 0), (4, 1), (4, 2), (4, 3)],
            Enumerable.Range(0, 6 * 20).Select(index => Math.DivRem(index, 20))
                .Where(place => _emulator.Screen[place.Quotient, place.Remainder].Style.Background == Color.Blue));
    }

    [Theory]
    [InlineData("xterm-256color", false)]
    [InlineData("xterm-256color", true)]
    [InlineData("tmux-256color", true)]
    public void ASteadyFrameAllocatesNothing(string name, bool writesAbove)
    {
        using InlineRig rig = Open(rows: 3, name);
        rig.Read();
        StyledText styled = new StyledText("世界 ", new Style { Foreground = Color.Red }).Append("e\u0301");
        Allocated();
        Allocated();
        Assert.Equal(0, Allocated());

        long Allocated()
        {
            rig.Terminal.TakeOutput();
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int frame = 0; frame < 100; frame++)
            {
                if (writesAbove)
                {
                    rig.Screen.WriteAbove("a line");
                    rig.Screen.WriteAbove(styled);
                }

                rig.Screen.Root.Erase();
                rig.Screen.Root.Write(1, 0, "##########".AsSpan(frame % 10));
                rig.Screen.Root.Refresh();
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Fact]
    public void ABurstFromSeveralThreadsLosesNoLineAndRepaintsSeldom()
    {
        const int Threads = 4, Each = 25_000;
        using InlineRig rig = Open(rows: 2);
        rig.Screen.Root.Write(0, 0, "LIVE");
        rig.Refresh();
        Thread[] writers = [.. Enumerable.Range(0, Threads).Select(thread => new Thread(() =>
        {
            for (int index = 0; index < Each; index++)
            {
                rig.Screen.WriteAbove($"{thread} {index}");
            }
        }))];
        Array.ForEach(writers, writer => writer.Start());
        Array.ForEach(writers, writer => writer.Join());
        rig.Screen.Dispose();

        Assert.InRange(Regex.Count(rig.Show(), "LIVE"), 2, 100);
        string[] shown = _emulator.Look().Text;
        Assert.Equal((Threads * Each, "LIVE"), (shown.Length - 1, shown[^1]));
        Assert.All(Enumerable.Range(0, Threads), thread => Assert.Equal(
            Enumerable.Range(0, Each).Select(index => $"{thread} {index}"), shown.Where(line => line[0] == '0' + thread)));
    }

    [Fact]
    public void AnotherEncodingGetsItsOwnBytes()
    {
        using var emulator = new ScrollbackVterm(rows: 6, columns: 20, isUtf8: false);
        var terminal = new MemoryTerminal(6, 20, "xterm-256color", Encoding.Latin1);
        using var rig = new InlineRig(emulator, terminal, new ScreenOptions { InlineRows = 2 });
        rig.Screen.Root.DrawBorder();
        rig.Screen.WriteAbove("café ─q 世\u009B!");
        string sent = rig.Refresh();

        Assert.Contains("café", sent, StringComparison.Ordinal);
        Assert.DoesNotContain(sent, unit => unit is >= '\x80' and < '\xA0');
        string[] shown = emulator.Look().Text;
        Assert.Matches(@"^caf. ─q \?+ *~\[!$", shown[0]);
        Assert.Equal([$"┌{new('─', 18)}┐", $"└{new('─', 18)}┘"], shown[1..]);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 5)]
    [InlineData(5, 1)]
    public void TheSmallestTerminalsLoseNothing(int rows, int columns)
    {
        using var tmux = new ScrollbackTmux();
        tmux.Reset(rows, columns);
        using var rig = new InlineRig(tmux, new MemoryTerminal(rows, columns, "tmux-256color"), new() { InlineRows = 3 });
        rig.Screen.Root.Write(0, 0, "L");
        rig.Refresh();
        rig.Read();
        rig.Screen.WriteAbove("one");
        rig.Screen.WriteAbove("two");
        rig.Refresh();
        rig.Screen.Dispose();
        rig.Show();

        Scrollback shown = tmux.Look();
        string[] lines = shown.LinesIn(shown.CursorRow);

        // With one column every erasure in the top row starts in the corner, and tmux then keeps the screen in its history.
        Assert.Equal(
            ["one", "two", "L", .. Enumerable.Repeat("", Math.Min(rows, 3) - 1)],
            columns > 1 ? lines : lines.SkipWhile(line => line is "" or "L"));
    }

    [Fact]
    public void RowsThatWereCutArePaintedAgainEvenIfTheSizeIsBackAsItWas()
    {
        using InlineRig rig = Open(rows: 1);
        rig.Screen.Root.Write(0, 0, "a rather long row");
        rig.Refresh();
        foreach (int columns in (int[])[5, 20])
        {
            _emulator.Resize(6, columns);
            rig.Terminal.Resize(6, columns);
        }

        rig.Wait(20);
        Assert.Equal(["a rather long row"], _emulator.Look().Text);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void SuspendingLeavesAFreshRowAndKeepsLinesUntilTheReturn(bool erases)
    {
        using var rig = new InlineRig(_emulator, new MemoryTerminal(6, 20), new() { InlineRows = 1, EraseOnExit = erases });
        rig.Screen.Root.Write(0, 0, "LIVE");
        rig.Refresh();
        rig.Screen.WriteAbove("before");
        using (rig.Screen.Suspend())
        {
            rig.Show();
            Assert.True(_emulator.Look().ShowsCursor);
            rig.Screen.WriteAbove("meanwhile");
            Assert.Equal("", rig.Wait(1000) + rig.Refresh());
            _emulator.Feed([.. "child"u8]);
        }

        rig.Show();
        Assert.Equal(["before", .. erases ? (string[])[] : ["LIVE"], "child", "meanwhile", "LIVE"], _emulator.Look().Text);
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new ScreenOptions { InlineRows = -1 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new ScreenOptions { InlineRows = 4097 });
        using InlineRig rig = Open(rows: 4096);
        Assert.Equal((4096, 6), (rig.Screen.InlineRows, rig.Screen.Root.Rows));
        Assert.Throws<ArgumentOutOfRangeException>(() => rig.Screen.InlineRows = 0);
        Assert.Throws<ArgumentOutOfRangeException>(() => rig.Screen.InlineRows = 4097);
        Assert.Throws<ArgumentNullException>(() => rig.Screen.WriteAbove((StyledText)null));
        rig.Screen.Dispose();
        Assert.Throws<ObjectDisposedException>(() => rig.Screen.InlineRows = 1);

        using var full = new Headless();
        Assert.Equal(0, full.Screen.InlineRows);
        Assert.Throws<InvalidOperationException>(() => full.Screen.InlineRows = 1);
        Assert.Throws<InvalidOperationException>(() => full.Screen.WriteAbove("line"));
    }

    // The alternate screen, a reset, a clear, a region, a move to a row, and a scroll or deletion of rows.
    [GeneratedRegex(@"\e(c|\[(\?(1049|1047|47)[hl]|[123]J|[\d;]*[HfdrSTM]))")]
    private static partial Regex AbsoluteCommand();

    private InlineRig Open(int rows, string name = "xterm-256color") =>
        new(_emulator, new MemoryTerminal(6, 20, name), new ScreenOptions { InlineRows = rows });
}
