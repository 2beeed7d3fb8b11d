using System.Text;
using static ManagedCurses.Tests.Support.ReadingTerminal;

namespace ManagedCurses.Tests.Screens;

/// <summary>What a peer gets by sending without end.</summary>
public sealed class FloodTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task FocusReportsDuringALineAreDroppedOrMerged(bool areAskedFor)
    {
        using var peer = new PeerStream();
        await using Screen screen = await Screen.OpenAsync(peer.Terminal(), new() { Focus = areAskedFor }, Cancellation);
        peer.Send(string.Concat(Enumerable.Repeat("\e[I", 50_000)) + "\e[Oabcdefghijk\rz");

        Assert.Equal("abcdefgh", await screen.ReadLineAsync(screen.Root, maxLength: 8, Cancellation));

        if (areAskedFor)
        {
            Assert.Equal(new FocusEvent(false), await screen.ReadEventAsync(Cancellation));
        }

        Assert.Equal(Typed("z"), await screen.ReadEventAsync(Cancellation));
    }

    [Fact]
    public async Task ResizesDuringALineAreMergedAndPostedEventsAreAllKept()
    {
        var terminal = new MemoryTerminal(4, 20);
        await using var screen = Screen.Open(terminal);
        Task<string> line = screen.ReadLineAsync(screen.Root, cancellationToken: Cancellation);
        for (int count = 1; count <= 50; count++)
        {
            int writes = terminal.WriteCount;
            terminal.Resize(4, 20 + count);
            Assert.True(SpinWait.SpinUntil(() => terminal.WriteCount > writes, Patience));
        }

        screen.Post(new Tick(1));
        screen.Post(new Tick(2));
        terminal.Send("abc\r");
        await line;

        Assert.Equal<InputEvent>(
            [new ResizeEvent(4, 70), new Tick(1), new Tick(2), null],
            [.. Enumerable.Range(0, 4).Select(_ => screen.ReadEvent(TimeSpan.Zero))]);
    }

    [Theory]
    [InlineData("\e[I")]
    [InlineData("key ")]
    [InlineData("\e]0;a string without end")]
    public async Task APeerWhoseInputNeverPausesDoesNotKeepTheThread(string noise)
    {
        var terminal = new StreamTerminal(new EndlessStream(noise), Stream.Null, 4, 20, "xterm");
        await using Screen screen = await Screen.OpenAsync(terminal, cancellationToken: Cancellation);
        using var stop = new CancellationTokenSource(Patience);

        Task reading = ReadAll();

        Assert.False(reading.IsCompleted);
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => reading);

        async Task ReadAll()
        {
            while (true)
            {
                await screen.ReadEventAsync(stop.Token);
            }
        }
    }

    [Fact]
    public async Task InputThatBreaksOffGivesTheSameEventsToAsynchronousReads()
    {
        string[] parts = ["", "\e", "\e[", "\e[1", "\e[1;", "\eO", "\e[<3", "\e]0;", "\eP", "\e[?6", "a"];
        await Task.WhenAll(parts.SelectMany(first => parts.Select(second => Compare(first + second))));

        static async Task Compare(string input)
        {
            using var memory = new Headless();
            using var peer = new PeerStream();
            await using Screen screen = await Screen.OpenAsync(peer.Terminal(), cancellationToken: Cancellation);
            memory.Terminal.Send(input);
            peer.Send(input);

            Assert.Equal(await ReadUntilSilence(memory.Screen), await ReadUntilSilence(screen));
        }

        // The time-out is longer than any silence that the decoder waits for.
        static async Task<List<InputEvent>> ReadUntilSilence(Screen screen)
        {
            List<InputEvent> events = [];
            while (await screen.Input.ReadEventAsync(TimeSpan.FromSeconds(1.5), Cancellation) is { } next)
            {
                events.Add(next);
            }

            return events;
        }
    }

    private sealed record Tick(int Number) : InputEvent;

    private sealed class EndlessStream(string noise) : MemoryStream
    {
        private readonly byte[] _noise = Encoding.UTF8.GetBytes(noise);

        public override bool CanSeek => false;

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            _noise.CopyTo(buffer);
            return new(_noise.Length);
        }
    }
}
