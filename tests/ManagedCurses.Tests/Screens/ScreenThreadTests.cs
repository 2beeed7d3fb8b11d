namespace ManagedCurses.Tests.Screens;

/// <summary>One thread draws while another waits for input, and no two draw at once.</summary>
public sealed class ScreenThreadTests
{
    [Fact]
    public void DrawingGoesOnThroughResizesAndCtrlZAndEndsOnTheRightPicture()
    {
        Tools.RequireProgram("dash");
        using var folder = new ScratchFolder();
        using var shell = new Tmux("TERM=tmux-256color PS1='prompt>' dash -i");
        string saved = folder.PathTo("frame");
        shell.WaitFor("prompt>");
        shell.Press(PtyProcess.Quote(PtyProcess.HostCommand("Screen.Threads", saved)), "Enter");
        for (int round = 0; round < 6; round++)
        {
            shell.WaitUntil(() => shell.Switches == "1011" && shell.Text.Contains("世界"));
            shell.Resize(10 + round, 70 - round);
            shell.Press("C-z");
            shell.WaitUntil(() => shell.Switches == "0100" && shell.Text.TrimEnd().EndsWith('>'));
            shell.Resize(30 - round, 50 + round);
            shell.Press("fg", "Enter");
        }

        // tmux passes a resize on to the tty late when they come quickly.
        shell.WaitFor("of 25x55");
        shell.Press("s");
        shell.WaitUntil(() => File.Exists(saved));

        string frame = string.Join('\n', File.ReadLines(saved).Select(row => row.TrimEnd()));
        Assert.EndsWith("stopped at 25x55", frame);
        shell.WaitUntil(() => shell.Text.TrimEnd() == frame);
        shell.Press("C-z");
        shell.WaitFor("prompt>");
        shell.Press("fg", "Enter");
        shell.WaitUntil(() => shell.Text.TrimEnd() == frame);
    }

    [Fact]
    public async Task ARefreshThatMeetsAnotherThreadsNamesTheRule()
    {
        using var peer = new PeerStream();
        using var screen = Screen.Open(peer.Terminal());
        peer.StallAfter(0);
        Task first = Task.Run(screen.Root.Refresh, TestContext.Current.CancellationToken);
        Assert.True(SpinWait.SpinUntil(() => peer.IsStalling, ReadingTerminal.Patience));

        Assert.All(
            (Action[])[screen.Root.Refresh, screen.Root.Stage, screen.Update, screen.StagePanels],
            call => Assert.Contains("one thread at a time", Assert.Throws<InvalidOperationException>(call).Message));

        peer.Resume();
        await first;
        screen.Root.Write("fine");
        screen.Root.Refresh();
        Assert.EndsWith("fine", peer.TakeOutput(), StringComparison.Ordinal);
    }

    [Fact]
    public void ALenientGuardNamesTheRuleOnlyForAFailureAfterACollision()
    {
        var guard = new ManagedCurses.Drawing.DrawingGuard();
        Func<int[], int> fail = static cells => cells[0];
        Assert.Throws<IndexOutOfRangeException>(() => guard.Run([], fail));

        Assert.Equal(1, guard.Run(guard, static same => same.Run(1, static one => one)));

        var named = Assert.Throws<InvalidOperationException>(() => guard.Run([], fail));
        Assert.IsType<IndexOutOfRangeException>(named.InnerException);
    }

    [Fact]
    public async Task ResizesReadOnOneThreadNeverBreakDrawingOnAnother()
    {
        var terminal = new MemoryTerminal(24, 80);
        using var screen = Screen.Open(terminal);
        Task reading = Task.Run(
            () =>
            {
                for (int i = 0; i < 20_000; i++)
                {
                    terminal.Resize(1 + (i % 23), 1 + (i % 61));
                    Assert.IsType<ResizeEvent>(screen.ReadEvent());
                }

                terminal.Resize(2, 6);
            },
            TestContext.Current.CancellationToken);

        Window root = screen.Root;
        while (!reading.IsCompleted)
        {
            root.DrawBorder();
            root.Write(root.Rows - 1, root.Columns - 3, "世界x");
            root.DrawHorizontalLine(5, 5, 70);
            root.Restyle(9, 9, 60, new Style { Foreground = Color.Red });
            root.InsertLines();
            root.CopyTo(root, 1, 1);
            root.Duplicate().Dispose();
            root.Refresh();
            terminal.TakeOutput();
        }

        await reading;
        root.Stage();
        root.Erase();
        root.Write(0, 0, "done");
        root.Refresh();
        Assert.Equal("done  \n      ", screen.Snapshot().ToString());
    }
}
