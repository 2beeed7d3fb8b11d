using System.Diagnostics;
using ManagedCurses.Input;
using ManagedCurses.Screens;
using static ManagedCurses.Tests.Support.ReadingTerminal;

namespace ManagedCurses.Tests.Screens;

public sealed class InputReaderTests : IDisposable
{
    private static readonly ClassicRead Getch = new(Keypad: true, Wide: false);

    private readonly MemoryTerminal _terminal = new(24, 80);
    private readonly ReadingTerminal _held;

    public InputReaderTests() => _held = new ReadingTerminal(_terminal);

    private InputReader Reader => _held.Reader;

    public void Dispose() => _held.Dispose();

    [Fact]
    public async Task AReadTimesOutWithNull()
    {
        var timeout = TimeSpan.FromMilliseconds(20);
        var clock = Stopwatch.StartNew();

        Assert.Null(Reader.ReadEvent(TimeSpan.Zero));
        Assert.Null(Reader.ReadEvent(timeout));
        Assert.Null(await Reader.ReadEventAsync(timeout, TestContext.Current.CancellationToken));
        Assert.True(clock.Elapsed >= 2 * timeout);
        Assert.Throws<ArgumentOutOfRangeException>("timeout", () => Reader.ReadEvent(TimeSpan.FromSeconds(-2)));
    }

    [Fact]
    public void ALoneEscapeArrivesAfterTheDelay()
    {
        _terminal.Send("\e");
        var clock = Stopwatch.StartNew();

        Assert.Equal(new KeyEvent(Key.Escape), Reader.ReadEvent(TimeSpan.MaxValue));
        Assert.True(clock.Elapsed >= TimeSpan.FromMilliseconds(50));
    }

    [Fact]
    public void TheEscapeDelayRunsOnAcrossPolls()
    {
        _terminal.Send("\e");

        Assert.True(SpinWait.SpinUntil(() => Reader.ReadEvent(TimeSpan.Zero) is KeyEvent { Key: Key.Escape }, Patience));
    }

    [Fact]
    public async Task CancellationInsideASequenceLosesNoByte()
    {
        Reader.EscapeDelay = Timeout.InfiniteTimeSpan;
        using var cancellation = new CancellationTokenSource();
        _terminal.Send("\e[1;");
        var pending = Reader.ReadEventAsync(Timeout.InfiniteTimeSpan, cancellation.Token).AsTask();

        cancellation.Cancel();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => pending);
        _terminal.Send("5A");

        Assert.Equal(new KeyEvent(Key.Up, KeyModifiers.Control), _held.Read());
    }

    [Fact]
    public async Task CancellationRacingWithKeysLosesNone()
    {
        for (int i = 0; i < 2000; i++)
        {
            using var cancellation = new CancellationTokenSource();
            string text = char.ConvertFromUtf32(0x4E00 + i);
            var pending = Reader.ReadEventAsync(Patience, cancellation.Token).AsTask();
            Parallel.Invoke(cancellation.Cancel, () => _terminal.Send(text));
            await Task.WhenAny(pending);

            Assert.Equal(Typed(text), pending.IsCanceled ? _held.Read() : await pending);
        }
    }

    [Fact]
    public async Task APostedEventWakesTheOnePendingRead()
    {
        var pending = _held.ReadAsync();
        Assert.Throws<InvalidOperationException>(_held.Read);

        Reader.Post(new Tick(1));

        Assert.Equal(new Tick(1), await pending);
    }

    [Fact]
    public void PostedEventsAndKeysTakeTurns()
    {
        _terminal.Send("ab");
        Reader.Post(new Tick(1));
        Reader.Post(new Tick(2));

        Assert.Equal(
            [new Tick(1), Typed("a"), new Tick(2), Typed("b")], [_held.Read(), _held.Read(), _held.Read(), _held.Read()]);
    }

    [Fact]
    public void ResizesAreCoalesced()
    {
        _terminal.Resize(10, 10);
        _terminal.Resize(30, 90);

        Assert.Equal(new ResizeEvent(30, 90), _held.Read());
        Assert.Null(Reader.ReadEvent(TimeSpan.Zero));
    }

    [Fact]
    public void LostContentsAreRepaintedOnceWithoutAnEvent()
    {
        _terminal.Lease.Interrupt();
        _terminal.Lease.Resume();

        Assert.Null(Reader.ReadEvent(TimeSpan.Zero));
        Assert.Null(Reader.ReadEvent(TimeSpan.Zero));
        Assert.Equal(1, _held.Repaints);
    }

    [Fact]
    public void TheEndIsReportedOnceAndThenThrown()
    {
        _terminal.Send("\e[200~half");
        _terminal.EndInput();

        Assert.Equal([new PasteEvent("half"), new InputEndedEvent(InputEndReason.EndOfInput)], [_held.Read(), _held.Read()]);
        Assert.Contains("EndOfInput", Assert.Throws<TerminalException>(_held.Read).Message);
        Assert.Equal(TokenKind.End, Reader.ReadToken(Patience, Getch).Kind);
    }

    [Fact]
    public void ALargePasteComesWholeInPiecesOfAMebibyteAtMost()
    {
        string text = string.Concat(Enumerable.Repeat("世界😀\e[A\r", 300_000));
        _terminal.Send($"\e[200~{text}\e[201~a");

        var pieces = new List<PasteEvent>();
        while (pieces is not [.., { IsFinal: true }])
        {
            pieces.Add(Assert.IsType<PasteEvent>(Reader.ReadEvent(TimeSpan.Zero)));
        }

        Assert.Equal(text, string.Concat(pieces.Select(piece => piece.Text)));
        Assert.All(pieces[..^1], piece => Assert.InRange(_terminal.Encoding.GetByteCount(piece.Text), (1 << 20) - 3, 1 << 20));
        Assert.Equal(Typed("a"), _held.Read());
    }

    [Fact]
    public void GetchSeesPushedBackTokensThenResizesThenKeys()
    {
        _terminal.Send([.. "\eOA\r"u8, 0xE1]);
        _terminal.Resize(5, 5);
        Reader.PushBack(InputToken.Of(KeyCode.Home));
        Reader.PushBack(InputToken.Of(KeyCode.End));

        Assert.Equal(
            [Curses.KEY_END, Curses.KEY_HOME, Curses.KEY_RESIZE, Curses.KEY_UP, '\r', 0xE1],
            Enumerable.Range(0, 6).Select(_ => Reader.ReadToken(TimeSpan.Zero, Getch).Code));
        Assert.Equal(TokenKind.None, Reader.ReadToken(TimeSpan.Zero, Getch).Kind);
    }

    [Fact]
    public void GetchWithoutDelayStillWaitsOutAnEscape()
    {
        _terminal.Send("\eO");

        Assert.Equal(['\e', 'O'], [Reader.ReadToken(TimeSpan.Zero, Getch).Code, Reader.ReadToken(TimeSpan.Zero, Getch).Code]);
    }

    [Fact]
    public void AReleasedTerminalIsReadOnlyOnRequest()
    {
        _terminal.Lease.Release();
        _terminal.Send("a");
        Assert.Null(Reader.ReadEvent(TimeSpan.Zero));

        _terminal.Lease.ReadsWhileReleased = true;
        Assert.Equal(Typed("a"), _held.Read());
    }

    private sealed record Tick(int Number) : InputEvent;
}
