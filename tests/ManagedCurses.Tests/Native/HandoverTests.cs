using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Native;

/// <summary>The terminal passing between curses and the shell or a signal handler, beside ncurses.</summary>
public sealed class HandoverTests : IDisposable
{
    private readonly CLibrary _library = new();

    private static string Program => NativeProgram.Build("handover");

    public void Dispose() => _library.Dispose();

    [Fact]
    public void AfterEndwinTheCursorIsInTheFirstColumn()
    {
        (string ours, string theirs) = RunOnBoth([Program, "prompt"]);

        Assert.Equal("$nfinished", RowsOf(theirs)[0]);
        Assert.Equal("$nfinished", RowsOf(ours)[0]);
    }

    [Theory]
    [InlineData("-1", "-1", "last")]
    [InlineData("2", "-1", "last")]
    [InlineData("-1", "4", "last")]
    [InlineData("2", "4", "")]
    public void EndwinKeepsTheLastRowWhilePlainTextHasADefaultColour(string foreground, string background, string expected)
    {
        (string ours, string theirs) = RunOnBoth(["env", "TERM=linux", Program, "last-row", foreground, background]);

        Assert.Equal(expected, RowsOf(theirs)[^1]);
        Assert.Equal(expected, RowsOf(ours)[^1]);
    }

    [Fact]
    public void ModesThatAreSetAfterEndwinReachTheTtyAsOnNcurses()
    {
        (string ours, string theirs) = RunOnBoth([Program, "modes"]);

        Assert.Contains("<cbreak() echo 0 lines 0 signals 1>", ours);
        Assert.Equal(Reports(theirs), Reports(ours));

        static string[] Reports(string output) => [.. Regex.Matches(output, "<[^>]*>").Select(match => match.Value)];
    }

    [Theory]
    [InlineData("nocbreak")]
    [InlineData("noraw")]
    public void LineModesAfterEndwinLeaveTheShellItsEchoWhereNcursesTakesIt(string call)
    {
        (string ours, string theirs) = RunOnBoth([Program, "line-modes"]);

        Assert.Contains($"<{call}() echo 0 lines 1", theirs);
        Assert.Contains($"<{call}() echo 1 lines 1", ours);
    }

    [Fact]
    public void GetchDoesNotRefreshAgainAfterAHandler()
    {
        (string ours, string theirs) = RunOnBoth([Program, "handler"], program =>
        {
            program.WaitFor("ready");
            program.WaitUntil(() => File.ReadAllText($"/proc/{program.Id}/stat").Contains(") S "));
            program.Send(Signal.Interrupt);
            program.WaitFor("<handled>");
            program.Send("a");
        });

        Assert.Matches("<read>.*unstaged", theirs);
        Assert.Matches("<read>.*unstaged", ours);
    }

    [Fact]
    public void MvcurMovesAtOnceWhereNcursesWaitsForStdio()
    {
        (string ours, string theirs) = RunOnBoth([Program, "mvcur"]);

        Assert.EndsWith("\e[12;34H", theirs);
        Assert.Contains("\e[12;34H<moved>", ours);
    }

    [Fact]
    public void TheKeypadComesBackWithTheScreenWhereNcursesWaitsForGetch()
    {
        const string KeypadOnReturn = @"<away>.*\e\[\?1h.*<back>";

        (string ours, string theirs) = RunOnBoth([Program, "keypad"]);

        Assert.Contains("<back>", theirs);
        Assert.DoesNotMatch(KeypadOnReturn, theirs);
        Assert.Matches(KeypadOnReturn, ours);
    }

    [Fact]
    public void AfterSuspensionTheStagedFrameShowsAtTheNewSize()
    {
        string theirs = SuspendAndEnlarge([Program, "staged"]);
        string ours = SuspendAndEnlarge([.. _library.Launcher, Program, "staged"]);

        Assert.Matches("fg(?s:.*)2Jstaged(?!drawn).*<back at 30x100>", theirs);
        Assert.Matches("fg(?s:.*)2Jstaged(?!drawn).*<back at 30x100>", ours);
        _library.AssertLoaded();
    }

    [Fact]
    public void ASuspensionAfterEndwinLeavesTheTerminalReleasedWhereNcursesTakesIt()
    {
        Assert.Contains("isendwin 0>", SuspendAndEnlarge([Program, "released"]));
        Assert.Contains("isendwin 1>", SuspendAndEnlarge([.. _library.Launcher, Program, "released"]));
        _library.AssertLoaded();
    }

    [Fact]
    public void ASizeThatIsExportedLaterDoesNotCutTheScreenAsInNcurses()
    {
        (string ours, string theirs) = RunOnBoth([Program, "stale-size"]);

        Assert.Contains("<10>", theirs);
        Assert.Contains("<24>", ours);
    }

    private static string SuspendAndEnlarge(string[] command)
    {
        using PtyProcess shell = PtyProcess.InShell(command);
        shell.WaitFor("Stopped");
        shell.Resize(30, 100);
        shell.Send("fg\n");
        shell.WaitUntil(() => Regex.IsMatch(shell.Output, "<back.*>"));
        return shell.Output;
    }

    private static string Run(string[] command, Action<PtyProcess> play)
    {
        using var program = new PtyProcess(command);
        play?.Invoke(program);
        Assert.Equal(default, program.WaitForExit());
        return program.Output;
    }

    private static string[] RowsOf(string output)
    {
        using var terminal = new VirtualTerminal(24, 80);
        terminal.Feed(output);
        return [.. terminal.Text.Select(row => row.TrimEnd())];
    }

    private (string Ours, string Theirs) RunOnBoth(string[] command, Action<PtyProcess> play = null)
    {
        string ours = Run([.. _library.Launcher, .. command], play);
        _library.AssertLoaded();
        return (ours, Run(command, play));
    }
}
