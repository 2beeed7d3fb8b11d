using ManagedCurses.Terminals;
using static ManagedCurses.TerminalFeatures;
using static ManagedCurses.Tests.Support.ReadingTerminal;

namespace ManagedCurses.Tests.Screens;

/// <summary>A frame can break off at any byte, and what follows it assumes nothing.</summary>
public sealed class CancelledFrameTests
{
    private const int Rows = 12;
    private const int Columns = 30;

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("xterm-256color", false)]
    [InlineData("xterm-256color", true)]
    [InlineData("vt100", false)]
    [InlineData("vt100", true)]
    [InlineData("linux", false)]
    public async Task WhatFollowsIsRightWhereverTheFrameWasCut(string name, bool endsScreen)
    {
        bool sawRegion = false;
        for (int cut = 0; ; cut++)
        {
            using var peer = new PeerStream();
            using var emulator = new VirtualTerminal(Rows, Columns);
            var options = new ScreenOptions { EnabledFeatures = name.StartsWith('x') ? Links | SynchronizedOutput : None };
            await using Screen screen = await Screen.OpenAsync(peer.Terminal(Rows, Columns, name), options, Cancellation);
            screen.Desktop.MayShiftLines = false;
            await Draw(screen, first: 0, Cancellation);
            emulator.Feed(peer.TakeBytes());
            screen.Title = "a title";
            if (!await TryCut(peer, cut, token => Draw(screen, first: 2, token)))
            {
                break;
            }

            byte[] part = peer.TakeBytes();
            sawRegion |= part.AsSpan().EndsWith("\e[3;9r"u8);
            emulator.Feed(part);
            await (endsScreen ? screen.DisposeAsync() : Draw(screen, first: 3, Cancellation));
            emulator.Feed(peer.TakeBytes());
            if (!endsScreen)
            {
                Assert.Equal(screen.Snapshot().ToString().Split('\n'), emulator.Text);
            }

            // With a region, insert mode or no wrapping left on, this would not scroll out the whole screen.
            emulator.Feed("\e[H" + new string('#', 2 * Rows * Columns));
            Assert.All(emulator.Text, row => Assert.Equal(new string('#', Columns), row));
            Assert.Equal(new Style { Foreground = Color.Default, Background = Color.Default }, emulator[0, 0].Style);
        }

        Assert.True(sawRegion);
    }

    [Fact]
    public async Task ASwitchInACutFrameIsSentAgainAndSynchronizedOutputEnds()
    {
        using var peer = new PeerStream();
        await using Screen screen = await Screen.OpenAsync(peer.Terminal(), cancellationToken: Cancellation);
        screen.CursorVisibility = CursorVisibility.Hidden;
        await screen.UpdateAsync(Cancellation);
        (screen.CursorVisibility, screen.Title) = (CursorVisibility.Normal, "new");
        Assert.True(await TryCut(peer, 0, screen.UpdateAsync));
        Assert.True(await TryCut(peer, 0, screen.UpdateAsync));
        peer.TakeBytes();

        await screen.UpdateAsync(Cancellation);

        Assert.Matches(@"^\x18 \e\\.*\e\[\?2026l.*\e\[\?25h\e\[23;2t\e\[22;2t\e]2;new", peer.TakeOutput());
        await screen.UpdateAsync(Cancellation);
        await screen.DisposeAsync();
        Assert.DoesNotContain('\x18', peer.TakeOutput());
    }

    [Fact]
    public async Task TheRepairSavesTheFormerTitleBeforeItSetsTheNewOne()
    {
        using var peer = new PeerStream();
        await using Screen screen = await Screen.OpenAsync(peer.Terminal(), cancellationToken: Cancellation);
        screen.Title = "A";
        await screen.UpdateAsync(Cancellation);
        screen.Title = "B";
        Assert.True(await TryCut(peer, 0, screen.UpdateAsync));
        (screen.Title, screen.Title) = (null, "C");
        Assert.True(await TryCut(peer, 0, screen.UpdateAsync));
        peer.TakeBytes();

        await screen.UpdateAsync(Cancellation);

        Assert.Contains("\e[23;2t\e[22;2t\e]2;C", peer.TakeOutput(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task AWriteThatIgnoresItsTokenIsGivenUpAndKeepsItsBytes()
    {
        using var peer = new PeerStream { IgnoresCancellation = true };
        await using Screen screen = await Screen.OpenAsync(peer.Terminal(), cancellationToken: Cancellation);
        screen.Root.Write("first");
        peer.StallAfter(0);
        using var giveUp = new CancellationTokenSource();
        Task first = screen.Root.RefreshAsync(giveUp.Token).AsTask();
        await giveUp.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => first.WaitAsync(Patience, Cancellation));

        screen.Root.Write(0, 0, "later");
        Task second = screen.Root.RefreshAsync(Cancellation).AsTask();
        peer.Resume();
        await second;

        Assert.Matches("first.*later", peer.TakeOutput());
    }

    [Fact]
    public async Task ATtyThatHasStoppedReadingBlocksNeitherRefreshNorReadNorDispose()
    {
        using var pty = new Pty(200, 400);
        var screen = Screen.Open(
            DeviceTerminal.OnDescriptors(pty.Device, pty.Device, "xterm-256color", handleSignals: false),
            new ScreenOptions { QueryTerminal = false });
        screen.Root.Write(string.Concat(Enumerable.Repeat("é世a", 19_000)));
        using var giveUp = new CancellationTokenSource();

        Task disposal = await Task.Run(
            async () =>
            {
                Task frame = screen.Root.RefreshAsync(giveUp.Token).AsTask();
                pty.WaitUntil(() => pty.HasUncollectedOutput, collect: false);
                await giveUp.CancelAsync();
                await Assert.ThrowsAnyAsync<OperationCanceledException>(() => frame);
                pty.Send("k");
                Assert.Equal(Typed("k"), await screen.ReadEventAsync(Cancellation));
                return screen.DisposeAsync().AsTask();
            },
            Cancellation).WaitAsync(Patience, Cancellation);

        // Longer than a stream is given: the user's own terminal must be restored however late it resumes.
        await Task.Delay(TimeSpan.FromSeconds(2.5), Cancellation);
        Assert.False(disposal.IsCompleted);
        pty.WaitFor("\e[?1049l");
        await disposal;
        Assert.Equal(pty.OriginalModes, pty.Modes);
    }

    /// <summary>Returns false if the frame ended before the cut.</summary>
    private static async Task<bool> TryCut(PeerStream peer, int cut, Func<CancellationToken, ValueTask> refresh)
    {
        using var giveUp = new CancellationTokenSource();
        peer.StallAfter(cut);
        Task frame = refresh(giveUp.Token).AsTask();
        bool isCut = !frame.IsCompleted;
        if (isCut)
        {
            await giveUp.CancelAsync();
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => frame);
            Assert.True(SpinWait.SpinUntil(() => !peer.IsStalling, Patience));
        }

        peer.Resume();
        return isCut;
    }

    // Rows 2 to 8 scroll, between rows that stay.
    private static ValueTask Draw(Screen screen, int first, CancellationToken cancellation)
    {
        for (int row = 0; row < Rows; row++)
        {
            int line = row is >= 2 and <= 8 ? first + row : 20 + row;
            var style = new Style { Foreground = Color.Red, Attributes = TextAttributes.Bold, Link = "https://example.org/" };
            screen.Root.Write(row, 0, $"{line,2}é{new string((char)('A' + line), Columns - 3)}", line == 10 ? style : default);
        }

        return screen.Root.RefreshAsync(cancellation);
    }
}
