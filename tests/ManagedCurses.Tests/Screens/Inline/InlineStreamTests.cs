namespace ManagedCurses.Tests.Screens.Inline;

/// <summary>An inline screen on a connection, whose peer may stall.</summary>
public sealed class InlineStreamTests : IDisposable
{
    private readonly ScrollbackVterm _emulator = new(rows: 6, columns: 20);
    private readonly PeerStream _peer = new() { RefusesSynchronousWrites = true };
    private readonly ManualClock _clock = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose()
    {
        _emulator.Dispose();
        _peer.Dispose();
    }

    [Fact]
    public async Task TheQueriesWaitForTheFirstRead()
    {
        await using Screen screen = await Open();
        Assert.DoesNotMatch(InlineRig.Query, _peer.TakeOutput());

        _peer.Send("a");
        await screen.ReadEventAsync(Token);
        string sent = "";
        InlineRig.WaitUntil(() => (sent += _peer.TakeOutput()).Contains("\e[c", StringComparison.Ordinal));
    }

    [Fact]
    public async Task LinesWaitForAPeerThatStalls()
    {
        await using Screen screen = await Open();
        _peer.StallAfter(3);
        foreach (string line in (string[])["one", "two", "three"])
        {
            screen.WriteAbove(line);
            _clock.Advance(20);
        }

        Assert.True(_peer.IsStalling);
        _peer.Resume();
        InlineRig.WaitUntil(() => Shown().SequenceEqual(["$ run", "one", "two", "three", "TOP", "0"]));
    }

    [Fact]
    public async Task CancelledRefreshesStillArriveWholeEvenAfterTheEndHasBegun()
    {
        Screen screen = await Open();
        _peer.StallAfter(10);
        for (int frame = 1; frame <= 3; frame++)
        {
            screen.WriteAbove($"line {frame}");
            screen.Root.Write(1, 0, $"{frame}");
            using var cancellation = new CancellationTokenSource();
            ValueTask refresh = screen.Root.RefreshAsync(cancellation.Token);
            await cancellation.CancelAsync();
            await Assert.ThrowsAnyAsync<OperationCanceledException>(refresh.AsTask);
        }

        // Unlike disposal, this has no time limit.
        Task release = screen.Terminal.Lease.ReleaseAsync(Token);
        _peer.Resume();
        await release;
        await screen.DisposeAsync();

        Assert.Equal(["$ run", "line 1", "line 2", "line 3", "TOP", "3"], Shown());
    }

    [Fact]
    public async Task AWriterThatWaitsForAStalledPeerIsFreedByTheEnd()
    {
        Screen screen = await Open();
        _peer.StallAfter(0);
        screen.WriteAbove(new string('x', 100_000));
        var writer = new Thread(() => screen.WriteAbove(new string('y', 100_000))) { IsBackground = true };
        writer.Start();
        InlineRig.WaitUntil(() => writer.ThreadState.HasFlag(ThreadState.WaitSleepJoin));

        screen.Abandon();
        InlineRig.WaitUntil(() => !writer.IsAlive);
    }

    private async Task<Screen> Open()
    {
        _emulator.Feed([.. "$ run\r\n"u8]);
        Screen screen = await Screen.OpenAsync(_peer.Terminal(), new ScreenOptions { InlineRows = 2, Clock = _clock }, Token);
        screen.Root.Write(0, 0, "TOP\n0");
        await screen.Root.RefreshAsync(Token);
        return screen;
    }

    private string[] Shown()
    {
        _emulator.Feed(_peer.TakeBytes());
        return _emulator.Look().Text;
    }
}
