using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Screens;

public sealed class ConsoleCaptureTests : IDisposable
{
    private const string PlainLines = "one ^[[2J\tend\n\e[31mtwo\e[m\e[2J\nthree\nfour\nfive\n\nsix\nended\nseven same\n";

    private static readonly string Host =
        $"dotnet '{Repository.AssemblyOf("tests/ManagedCurses.TestHost", "ManagedCurses.TestHost")}'";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void BothStreamsGoAboveAnInlineScreenInOrderAndInColour()
    {
        using var tmux = new Tmux($"echo before; {Host} Capture.Mixed 1");

        tmux.WaitFor("exit 0");

        Assert.Equal(
            ["before", "one ^[[2J       end", "two", "three", "four", "five", "", "six", "seven", "live", " restored", "exit 0"],
            History(tmux));
        Assert.Matches("\e\\[34mone.*\e\\[31mtwo\e\\[39mthree\e\\[33mfour\e\\[39mfive", tmux.StyledText.Replace("\n", ""));
    }

    [Fact]
    public void AStreamThatIsRedirectedIsLeftAlone()
    {
        using var tmux = new Tmux($"{Host} Capture.Mixed 1 > '{_folder.PathTo("out")}'");

        tmux.WaitFor("exit 0");

        Assert.Equal("one ^[[2J       end\nthree\nfive\n\nsix\nlive\nexit 0", tmux.Text.TrimEnd());
        Assert.Equal("\e[31mtwo\e[m\e[2J\nfour\nseven same\n", File.ReadAllText(_folder.PathTo("out")));
    }

    [Theory]
    [InlineData("setsid --wait")]
    [InlineData("TERM=dumb")]
    [InlineData("TERM=")]
    public void WithNoUsableTerminalLinesArePlainTextAmongTheProgramsOwn(string prefix)
    {
        using var tmux = new Tmux($"{prefix} {Host} Capture.Mixed 1 < /dev/null > '{_folder.PathTo("out")}' 2>&1");

        tmux.WaitFor("exit 0");

        Assert.Equal(PlainLines, File.ReadAllText(_folder.PathTo("out")));
        Assert.Equal("exit 0", tmux.Text.TrimEnd());
    }

    [Fact]
    public void AConsoleLoggersLinesComeOnceEachWithTheirColours()
    {
        using var tmux = new Tmux($"{Host} Capture.Log 2", rows: 8);

        tmux.WaitFor("exit 0");

        IEnumerable<string> lines =
            Enumerable.Range(1, 200).Select(step => $"{(step % 2 == 0 ? "warn" : "info")}: job[{step}] step {step}");
        Assert.Equal([.. lines, "working 200", "", "exit 0"], History(tmux));
        Assert.Matches("\e\\[32m(\e\\[40m)?info", tmux.StyledText);
    }

    [Fact]
    public void OnAFullScreenLinesAreEventsAndArePrintedOnceBeforeACrash()
    {
        using var tmux = new Tmux($"ulimit -c 0; echo before; {Host} Capture.Events 0");
        tmux.WaitFor("<error Unset True>");
        Assert.Equal("<out Indexed(1) False><error Unset True>", tmux.Text.TrimEnd());

        tmux.Press("s");
        tmux.WaitFor("<back Unset False>");
        tmux.Press("x");
        tmux.WaitFor("exit 134");

        Assert.Equal(["before", "out", "error", "lent", "back", "last words"], History(tmux)[..6]);
        Assert.StartsWith("Unhandled exception", History(tmux)[6]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void ALoggerOfAnEarlierScreenLosesNoLineWhileTheTerminalChangesHands(int rows)
    {
        using var tmux = new Tmux($"{Host} Capture.Handovers {rows} erase");

        tmux.WaitFor("exit 0");

        Assert.Equal(["title", "next", .. Enumerable.Range(0, 1500).Select(line => $"line {line}"), "exit 0"], History(tmux));
    }

    [Fact]
    public void AFloodBehindAFullScreenIsCutAndMarked()
    {
        (string name, string value) = CappedHost.Cap(64);
        string log = _folder.PathTo("log");
        using var tmux = new Tmux($"read go; {name}={value} {Host} Capture.Flood 0");
        tmux.Run("pipe-pane", $"cat > '{log}'");
        tmux.Press("Enter");

        tmux.WaitUntil(() => File.Exists(log) && File.ReadAllText(log).Contains("exit ", StringComparison.Ordinal));

        // The dots make 781 lines of 64 Ki characters, and the first number ends the rest.
        const int Written = 781 + 50_000;
        string output = File.ReadAllText(log);
        Match printed = Regex.Match(output, @"\[([\d,]+) lines of output cut\][^\n]*\n((?:\d+\r+\n)+)");
        Match read = Regex.Match(output, @"(\d+) events, then \[([\d,]+) lines of output cut\]\r\nexit 0");
        Assert.InRange(Number(printed, 1), 782, Written - 10_000);
        Assert.Equal(Written, Number(printed, 1) + printed.Groups[2].Value.Count('\n'));
        Assert.Equal(Written, Number(read, 1) - 1 + Number(read, 2));
        Assert.EndsWith("49999", printed.Value.TrimEnd());

        static int Number(Match match, int group) => int.Parse(match.Groups[group].Value.Replace(",", ""), provider: null);
    }

    private static string[] History(Tmux tmux) => tmux.Run("capture-pane", "-p", "-S", "-").TrimEnd().Split('\n');
}
