using System.Text;

namespace ManagedCurses.Tests.Screens;

public sealed class ScreenInputTests : IDisposable
{
    private const string Left = "\e[D";
    private const string Backspace = "\u007F";

    private readonly MemoryTerminal _terminal = new(2, 8);
    private readonly Screen _screen;

    public ScreenInputTests() => _screen = Screen.Open(_terminal);

    public void Dispose() => _screen.Dispose();

    [Theory]
    [InlineData("ab世", "ab世", "> ab世  |        ")]
    [InlineData($"{Backspace}ab世{Backspace}", "ab", "> ab    |        ")]
    [InlineData($"e\u0301a\u0301{Backspace}", "e\u0301", "> e\u0301     |        ")]
    [InlineData($"\u0301a{Left}{Backspace}", "a", "> a     |        ")]
    [InlineData($"ac{Left}b\e[H_\e[F!", "_abc!", "> _abc! |        ")]
    [InlineData($"abcd{Left}{Left}{Left}\e[3~\e[C\u000B", "ac", "> ac    |        ")]
    [InlineData("ab cd \u0017x", "ab x", "> ab x  |        ")]
    [InlineData($"abc{Left}\u0015", "c", "> c     |        ")]
    [InlineData("abcde世f", "abcde世f", "> abcde |世f     ")]
    [InlineData("abcde世f\u0001\u0004", "bcde世f", "> bcde世|f       ")]
    [InlineData("0123456789abcdef\u0001x", "0123456789abc", "> 012345|6789abc ")]
    [InlineData("\e[200~a\r\nb\e[201~\ex\eOP", "a b", "> a b   |        ")]
    [InlineData("\e[200~\e[m\e[201~", "\e[m", "> ^[[m  |        ")]
    public void ALineIsEditedInItsWindow(string keys, string line, string rows)
    {
        _screen.Root.Write("> ");
        _terminal.Send(keys + "\r");

        Assert.Equal(line, _screen.ReadLine(_screen.Root));
        Assert.Equal(rows, _screen.Snapshot().ToString().Replace('\n', '|'));
    }

    [Fact]
    public void ALineInAWindowThatScrollsIsBoundOnlyByItsLimit()
    {
        _screen.Root.AutoScroll = true;
        _terminal.Send(new string('x', 40) + Backspace + "y\u0001\u0004\u0005z\r");

        Assert.Equal(new string('x', 28) + "yz", _screen.ReadLine(_screen.Root, maxLength: 30));
        Assert.EndsWith("xyz", _screen.Snapshot().ToString().TrimEnd());
    }

    [Fact]
    public async Task WhatComesDuringALineIsKeptAndTheLineFollowsAResize()
    {
        _terminal.Send("abcdefghij");
        Task<string> line = _screen.ReadLineAsync(_screen.Root, cancellationToken: TestContext.Current.CancellationToken);

        _terminal.Resize(3, 6);
        _screen.Post(new Tick());
        _terminal.Send("k\rz");

        Assert.Equal("abcdefghijk", await line);
        Assert.Equal("abcdef\nghijk \n      ", _screen.Snapshot().ToString());
        Assert.Equal(
            [new ResizeEvent(3, 6), new Tick(), Typed("z")], [_screen.ReadEvent(), _screen.ReadEvent(), _screen.ReadEvent()]);
    }

    [Fact]
    public void EscapeAndTheEndOfInputGiveNoLineAndALoopCannotSpin()
    {
        _terminal.Send("a\e");
        Assert.Null(_screen.ReadLine(_screen.Root));

        _terminal.EndInput();
        Assert.Null(_screen.ReadLine(_screen.Root));
        Assert.Throws<TerminalException>(() => _screen.ReadLine(_screen.Root));
        Assert.IsType<InputEndedEvent>(_screen.ReadEvent());
    }

    [Fact]
    public async Task ACancelledLineLeavesTheScreenUsable()
    {
        using var cancellation = new CancellationTokenSource();
        Task<string> line = _screen.ReadLineAsync(_screen.Root, cancellationToken: cancellation.Token);

        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => line);
        _terminal.Send("a");
        Assert.Equal(Typed("a"), _screen.ReadEvent());
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        using var other = Screen.Open(new MemoryTerminal(2, 8));

        Assert.Throws<ArgumentException>(() => _screen.ReadLine(other.Root));
        Assert.Throws<ArgumentOutOfRangeException>(() => _screen.ReadLine(_screen.Root, -1));
        Assert.Throws<ArgumentNullException>(() => _screen.Post(null));
        Assert.Throws<ArgumentOutOfRangeException>(() => new ScreenOptions { EscapeDelay = TimeSpan.FromSeconds(-1) });
        Assert.Throws<ArgumentOutOfRangeException>(() => new ScreenOptions { Mouse = (MouseTracking)9 });
    }

    [Fact]
    public async Task APostedEventWakesAPendingRead()
    {
        ValueTask<InputEvent> read = _screen.ReadEventAsync(TestContext.Current.CancellationToken);
        Assert.False(read.IsCompleted);

        _screen.Post(new Tick());

        Assert.Equal(new Tick(), await read);
    }

    [Fact]
    public void AMessageCarriesTheVeryObjectThatWasPosted()
    {
        object value = new();

        _screen.Post(new MessageEvent(value));

        Assert.Same(value, Assert.IsType<MessageEvent>(_screen.ReadEvent()).Value);
    }

    [Fact]
    public void ALoneEscapeWaits50MillisecondsByDefault()
    {
        var terminal = new MemoryTerminal(2, 8);
        using var screen = Screen.Open(terminal);

        terminal.Send("\e");

        Assert.Equal(new KeyEvent(Key.Escape), screen.ReadEvent());
        Assert.Equal(TimeSpan.FromMilliseconds(50), screen.Input.EscapeDelay);
    }

    [Fact]
    public void TheEscapeDelayIsTheOneAskedFor()
    {
        var terminal = new MemoryTerminal(2, 8);
        using var screen = Screen.Open(terminal, new ScreenOptions { EscapeDelay = TimeSpan.FromHours(1) });

        terminal.Send("\e");
        Assert.Null(screen.ReadEvent(TimeSpan.FromMilliseconds(150)));
        terminal.Send("OA");

        Assert.Equal(new KeyEvent(Key.Up), screen.ReadEvent());
    }

    [Fact]
    public void OnlyPasteIsOnByDefaultAndAPoorTerminalIsAskedForNothing()
    {
        var everything = new ScreenOptions { Mouse = MouseTracking.Motion, Focus = true };

        Assert.Matches(@"\?2004h", Opening("xterm", null));
        Assert.DoesNotMatch(@"\?100\dh", Opening("xterm", null));
        Assert.DoesNotMatch(@"\?2004", Opening("xterm", new ScreenOptions { Paste = false }));
        Assert.DoesNotMatch(@"\?[12]00\d", Opening("vt100", everything));

        static string Opening(string type, ScreenOptions options)
        {
            var terminal = new MemoryTerminal(2, 8, type);
            Screen.Open(terminal, options).Dispose();
            return Encoding.UTF8.GetString(terminal.TakeOutput());
        }
    }

    [Fact]
    public void ASuspendedScreenSendsAndReadsNothingAndComesBackWithItsLastFrame()
    {
        IDisposable suspension = _screen.Suspend();
        _terminal.TakeOutput();
        _terminal.Send("a");
        _screen.Root.Write("drawn");
        _screen.Root.Refresh();
        Assert.Null(_screen.ReadEvent(TimeSpan.Zero));
        Assert.Empty(_terminal.TakeOutput());

        suspension.Dispose();
        suspension.Dispose();

        Assert.Contains("drawn", Encoding.UTF8.GetString(_terminal.TakeOutput()));
        Assert.Equal(Typed("a"), _screen.ReadEvent(TimeSpan.Zero));
    }

    private static KeyEvent Typed(string text) => new(Key.Character, Text: text);

    private sealed record Tick : InputEvent;
}
