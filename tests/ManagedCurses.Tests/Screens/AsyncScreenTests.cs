using System.Net.WebSockets;
using static ManagedCurses.Tests.Support.ReadingTerminal;

namespace ManagedCurses.Tests.Screens;

/// <summary>Opening a screen on a stream, and what may block on it.</summary>
public sealed class AsyncScreenTests : IDisposable
{
    private const string ConfirmClusters = "\e[?62c\e[?2027;2$y\e[?62c\e[?62c";

    private readonly PeerStream _peer = new() { RefusesSynchronousWrites = true };

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => _peer.Dispose();

    [Fact]
    public async Task AFailedOpenFreesTheTerminalForOpenAsync()
    {
        StreamTerminal terminal = _peer.Terminal();
        Assert.Contains("Synchronous", Assert.Throws<InvalidOperationException>(() => Screen.Open(terminal)).Message);
        Assert.Equal("", _peer.TakeOutput());

        await using Screen screen = await Screen.OpenAsync(terminal, cancellationToken: Cancellation);
        screen.Root.Write("hello");
        await screen.Root.RefreshAsync(Cancellation);

        using var emulator = new VirtualTerminal(6, 20);
        emulator.Feed(_peer.TakeBytes());
        Assert.Equal("hello", emulator.Text[0].TrimEnd());
        await Assert.ThrowsAsync<InvalidOperationException>(async () => await Screen.OpenAsync(terminal, null, Cancellation));
        _peer.Send("a");
        Assert.Equal(Typed("a"), await screen.ReadEventAsync(Cancellation));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task ACancelledOpenFreesTheTerminal(bool ignoresCancellation)
    {
        using var peer = new PeerStream { IgnoresCancellation = ignoresCancellation };
        StreamTerminal terminal = peer.Terminal();
        peer.StallAfter(3);
        using var giveUp = new CancellationTokenSource();
        Task opening = Screen.OpenAsync(terminal, cancellationToken: giveUp.Token).AsTask();

        await giveUp.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => opening.WaitAsync(Patience, Cancellation));
        peer.Resume();
        await using Screen screen = await Screen.OpenAsync(terminal, cancellationToken: Cancellation);
        Assert.EndsWith("\e[c", peer.TakeOutput(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task BothWaysOfOpeningSendTheSameBytes()
    {
        var options = new ScreenOptions { Mouse = MouseTracking.Motion, Focus = true };
        var memory = new MemoryTerminal(6, 20);
        Screen.Open(memory, options).Dispose();

        await (await Screen.OpenAsync(_peer.Terminal(), options, Cancellation)).DisposeAsync();

        Assert.Equal(memory.TakeOutput(), _peer.TakeBytes());
    }

    [Fact]
    public async Task PropertiesAndTheBellGoWithTheNextFrameInOneWrite()
    {
        await using Screen screen = await OpenAndShow();
        int writes = _peer.WriteCount;

        screen.Title = "title";
        screen.CursorVisibility = CursorVisibility.Hidden;
        screen.CursorShape = CursorShape.Bar;
        screen.CopyToClipboard("abc");
        screen.Beep();
        screen.Root.Write("x");

        Assert.Equal((writes, CursorVisibility.Hidden), (_peer.WriteCount, screen.CursorVisibility));
        await screen.Root.RefreshAsync(Cancellation);
        Assert.Equal("\e[22;2t\e]2;title\e\\\e[?25l\e[6 q\e]52;c;YWJj\e\\\ax", _peer.TakeOutput());
        Assert.Equal(writes + 1, _peer.WriteCount);
        await screen.DisposeAsync();
        Assert.Matches(@"\e\[0 q\e\[\?25h\e\[23;2t", _peer.TakeOutput());
    }

    [Fact]
    public async Task OnlyTheLastOfWhatWaitsIsSent()
    {
        await using Screen screen = await OpenAndShow();
        for (int count = 0; count < 1000; count++)
        {
            (screen.Title, screen.CursorVisibility) = (null, CursorVisibility.Hidden);
            (screen.Title, screen.CursorVisibility) = ($"{count}", CursorVisibility.Normal);
            screen.Beep();
        }

        await screen.UpdateAsync(Cancellation);

        Assert.Equal("\e[22;2t\e]2;999\e\\\a", _peer.TakeOutput());
    }

    [Fact]
    public async Task TheEndSendsAWaitingCopyAndUndoesNothingThatWasNotSent()
    {
        Screen screen = await OpenAndShow();
        screen.Title = "never shown";
        screen.CopyToClipboard("abc");

        await screen.DisposeAsync();

        string output = _peer.TakeOutput();
        Assert.StartsWith("\e]52;c;YWJj", output, StringComparison.Ordinal);
        Assert.DoesNotContain("2t", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task TheBlockingCallsWorkThroughAsynchronousWrites()
    {
        Screen screen = await OpenAndShow();
        _peer.Send("typed\r");

        Assert.Equal("typed", screen.ReadLine(screen.Root));
        using (screen.Suspend())
        {
            Assert.Contains("\e[?1049l", _peer.TakeOutput(), StringComparison.Ordinal);
            screen.Beep();
            screen.Update();
        }

        screen.Update();
        Assert.Matches("\e\\[\\?1049h.*typed.*\a", _peer.TakeOutput());
        screen.Dispose();
        Assert.Contains("\e[?1049l", _peer.TakeOutput(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task NoGetterWritesWhenTheTerminalHasConfirmedClusters()
    {
        _peer.RefusesSynchronousWrites = false;
        await using var screen = Screen.Open(_peer.Terminal(), new ScreenOptions { ReportFeatures = true });
        _peer.RefusesSynchronousWrites = true;
        _peer.Send(ConfirmClusters);
        Assert.IsType<FeaturesEvent>(await screen.ReadEventAsync(Cancellation));
        _peer.TakeBytes();

        Assert.Equal((6, 20, 2), (screen.Rows, screen.Root.Columns, screen.MeasureText("👩‍🚀")));

        Assert.Equal("", _peer.TakeOutput());
        await screen.Root.RefreshAsync(Cancellation);
        Assert.StartsWith("\e[?2027h", _peer.TakeOutput(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task RepliesDoNotResizeAScreenBeforeItsEventIsRead()
    {
        StreamTerminal terminal = _peer.Terminal();
        await using Screen screen = await Screen.OpenAsync(terminal, new ScreenOptions { ReportFeatures = true }, Cancellation);
        _peer.Send(ConfirmClusters);
        Assert.IsType<FeaturesEvent>(await screen.ReadEventAsync(Cancellation));

        terminal.Resize(9, 30);

        Assert.Equal(6, screen.Rows);
        Assert.Equal(new ResizeEvent(9, 30), await screen.ReadEventAsync(Cancellation));
        Assert.Equal(9, screen.Rows);
    }

    [Fact]
    public async Task AStalledFrameHoldsUpNeitherRepliesNorKeysNorProperties()
    {
        await using Screen screen = await OpenAndShow();
        _peer.StallAfter(0);
        screen.Root.Write("x");
        Task frame = screen.Root.RefreshAsync(Cancellation).AsTask();

        _peer.Send("\e[?0u" + ConfirmClusters + "a");
        Assert.Equal(Typed("a"), await screen.ReadEventAsync(Cancellation));
        screen.Title = $"{screen.Rows} rows";

        Assert.False(frame.IsCompleted);
        _peer.Resume();
        await frame;
        await screen.UpdateAsync(Cancellation);
        Assert.Contains("6 rows", _peer.TakeOutput(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(typeof(WebSocketException))]
    [InlineData(typeof(InvalidOperationException))]
    [InlineData(typeof(TaskCanceledException))]
    public async Task AnyFailureOfTheStreamEndsTheInput(Type failure)
    {
        await using Screen screen = await OpenAndShow();
        _peer.Failure = (Exception)Activator.CreateInstance(failure);

        screen.Root.Write("x");
        await screen.Root.RefreshAsync(Cancellation);

        Assert.Equal(new InputEndedEvent(InputEndReason.Disconnected, _peer.Failure), await screen.ReadEventAsync(Cancellation));
    }

    private async Task<Screen> OpenAndShow()
    {
        Screen screen = await Screen.OpenAsync(
            _peer.Terminal(), new ScreenOptions { EnabledFeatures = TerminalFeatures.Clipboard }, Cancellation);
        await screen.Root.RefreshAsync(Cancellation);
        _peer.TakeBytes();
        return screen;
    }
}
