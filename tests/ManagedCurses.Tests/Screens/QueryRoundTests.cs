using System.IO.Pipelines;
using System.Text;
using static ManagedCurses.TerminalFeatures;

namespace ManagedCurses.Tests.Screens;

/// <summary>What each terminal that calls itself xterm is asked, and what comes of it.</summary>
public sealed class QueryRoundTests
{
    private const TerminalFeatures Underlines = UnderlineStyles | UnderlineColor;
    private const TerminalFeatures Queried = RgbColor | Underlines | SynchronizedOutput | GraphemeClusters | KittyKeyboard;

    private static readonly ScreenOptions Reporting = new() { ReportFeatures = true };

    [Theory]
    [InlineData("xterm", RgbColor | LeftRightMargins)]
    [InlineData("kitty", Queried & ~GraphemeClusters)]
    [InlineData("foot", Queried)]
    [InlineData("WezTerm", (Queried & ~KittyKeyboard) | LeftRightMargins)]
    [InlineData("Ghostty", Queried | LeftRightMargins)]
    [InlineData("Alacritty", SynchronizedOutput | KittyKeyboard)]
    [InlineData("Windows Terminal", SynchronizedOutput | GraphemeClusters | LeftRightMargins)]
    [InlineData("tmux", Underlines)]
    public void ATerminalThatParsesTheQueriesIsAskedThemAll(string name, TerminalFeatures found)
    {
        using var headless = new Headless(Reporting);

        List<InputEvent> events = Converse(headless, ScriptedEmulator.All[name], out _);

        Assert.Equal(found, Assert.IsType<FeaturesEvent>(Assert.Single(events)).Features & (Queried | LeftRightMargins));
    }

    [Theory]
    [InlineData("xterm")]
    [InlineData("kitty")]
    [InlineData("Alacritty")]
    [InlineData("Windows Terminal")]
    [InlineData("tmux")]
    [InlineData("Apple's Terminal")]
    public void TheDefaultColorsAreKnownByTheTimeOfTheEvent(string name)
    {
        using var headless = new Headless(Reporting);
        Screen screen = headless.Screen;

        InputEvent first = null;
        for (string queries; first is null && (queries = headless.TakeOutput()).Length > 0;)
        {
            headless.Terminal.Send(ScriptedEmulator.All[name].RepliesTo(queries));
            first = screen.ReadEvent(TimeSpan.Zero);
        }

        Assert.IsType<FeaturesEvent>(first);
        Assert.Equal((Color.Rgb(0, 43, 54), Color.Rgb(253, 246, 227)), (screen.DefaultForeground, screen.DefaultBackground));
        Assert.False(screen.IsDark);
    }

    [Fact]
    public void AProgramThatAsksForNoEventGetsNoneAndStillLearnsTheColors()
    {
        using var headless = new Headless();

        Assert.Empty(Converse(headless, ScriptedEmulator.All["xterm"], out _));
        Assert.False(headless.Screen.IsDark);
    }

    [Theory]
    [InlineData("Apple's Terminal")]
    [InlineData("QTerminal")]
    [InlineData("VT220 imitation")]
    [InlineData("GNU screen")]
    [InlineData("PuTTY")]
    [InlineData("JetBrains")]
    [InlineData("Linux console")]
    public void ATerminalIsSentNothingThatItWouldShowOrMistake(string name)
    {
        using var headless = new Headless(Reporting);

        List<InputEvent> events = Converse(headless, ScriptedEmulator.All[name], out string output);
        headless.Screen.Dispose();

        Assert.DoesNotMatch(ScriptedEmulator.All[name].Mistakes, output + headless.TakeOutput());
        Assert.Equal(None, Assert.IsType<FeaturesEvent>(Assert.Single(events)).Features & Queried);
    }

    [Theory]
    [InlineData("foot", None, false)]
    [InlineData("foot", KittyKeyboard, true)]
    [InlineData("xterm", None, true)]
    public void ModifyOtherKeysGivesWayToKittysProtocolForGood(string name, TerminalFeatures disabled, bool staysOn)
    {
        using var headless = new Headless(new ScreenOptions { DisabledFeatures = disabled });

        Converse(headless, ScriptedEmulator.All[name], out string output);
        headless.Screen.Suspend().Dispose();

        Assert.Equal(staysOn, !output.Contains("\e[>4m", StringComparison.Ordinal));
        Assert.Equal(staysOn, headless.TakeOutput().Contains("\e[>4;2m", StringComparison.Ordinal));
    }

    [Fact]
    public void ARoundThatFallsDueDuringASuspensionIsAskedAfterIt()
    {
        using var headless = new Headless();
        headless.Terminal.Send("a\e[?62c");
        headless.Screen.ReadEvent();

        using (headless.Screen.Suspend())
        {
            headless.Answer("");
            Assert.DoesNotContain("$p", headless.TakeOutput(), StringComparison.Ordinal);
        }

        headless.Answer("");
        Assert.Contains("$p", headless.TakeOutput(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task AReadDoesNotWaitForAStalledStreamToTakeTheNextRound()
    {
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        var (input, output) = (new Pipe(), new Pipe(new PipeOptions(pauseWriterThreshold: 4096, resumeWriterThreshold: 2048)));
        var terminal = new StreamTerminal(input.Reader.AsStream(), output.Writer.AsStream(), 50, 200, "xterm");
        await using var screen = Screen.Open(terminal);
        screen.Root.Write(string.Concat(Enumerable.Repeat("ab", 4000)));
        Task frame = screen.Root.RefreshAsync(cancellation).AsTask();

        await input.Writer.WriteAsync("\e[?0u\e[?62ca"u8.ToArray(), cancellation);
        InputEvent key = await Task.Run(screen.ReadEvent, cancellation).WaitAsync(ReadingTerminal.Patience, cancellation);

        Assert.Equal(ReadingTerminal.Typed("a"), key);
        Assert.False(frame.IsCompleted);
        using var client = new StreamReader(output.Reader.AsStream(), Encoding.Latin1);
        var (received, one) = (new StringBuilder(), new char[1]);
        while (received.Length < 2 || received[^2] != '$' || received[^1] != 'p')
        {
            await client.ReadAsync(one, cancellation).AsTask().WaitAsync(ReadingTerminal.Patience, cancellation);
            received.Append(one);
        }

        Assert.EndsWith("\e[>4m\e[?2026$p", received.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("tmux", 0)]
    [InlineData("tmux", 1)]
    [InlineData("tmux", 2)]
    [InlineData("kitty", 1)]
    [InlineData("xterm", 2)]
    [InlineData("Apple's Terminal", 2)]
    public void TheRepliesOfAnyRoundAreReadBeforeTheShellGetsTheTerminal(string name, int roundsBeforeTheEnd)
    {
        using var shell = PtyProcess.InShell(PtyProcess.HostCommand("Life.Blocking"));
        string queries = shell.WaitFor("\e[c");
        for (int round = 0; round < roundsBeforeTheEnd; round++)
        {
            shell.Send(ScriptedEmulator.All[name].RepliesTo(queries + "\e[c"));
            queries = shell.WaitFor("\e[c");
        }

        // The pause lets a program that does not wait for the replies get away first.
        shell.Send("q");
        Thread.Sleep(100);
        shell.Send(ScriptedEmulator.All[name].RepliesTo(queries + "\e[c"));
        shell.WaitFor("prompt>");
        shell.Send("echo $((6 * 7))\n");

        Assert.Equal("echo $((6 * 7))\r\n", shell.WaitFor("42\r\n"));
    }

    /// <summary>Answers, a byte at a time, until nothing more is asked.</summary>
    private static List<InputEvent> Converse(Headless headless, ScriptedEmulator emulator, out string output)
    {
        List<InputEvent> events = [];
        output = "";
        for (string fresh; (fresh = headless.TakeOutput()).Length > 0; output += fresh)
        {
            events.AddRange(emulator.RepliesTo(fresh).SelectMany(character => headless.Answer($"{character}")));
        }

        return events;
    }
}
