using System.Globalization;

namespace ManagedCurses.Tests.Terminals;

/// <summary>A program on a real pty, from taking the terminal to giving it back.</summary>
public sealed class TtyLifeTests
{
    private const string Scenario = "Terminal.Events";

    [Theory]
    [InlineData("q", 0)]
    [InlineData("x", 7)]
    public void ClosingOrExitingGivesTheTerminalBack(string key, int code)
    {
        using var program = Start();
        Assert.True(program.IsRaw);

        program.Send(key);

        Assert.Equal(new ExitStatus(code), program.WaitForExit());
        Assert.Equal($"<enter><ready 24x80 pid {program.Id}><key {key}><leave>", program.Output);
        Assert.Equal(program.OriginalModes, program.Modes);
    }

    [Theory]
    [InlineData("m")]
    [InlineData("t")]
    public void AnExceptionOnAnyThreadIsPrintedOnARestoredTty(string key)
    {
        using var program = Start();

        program.Send(key);

        Assert.Equal(Signal.Abort, program.WaitForExit().Signal);
        Assert.Contains("<leave>Unhandled exception. System.InvalidOperationException: thrown on purpose\r\n", program.Output);
        Assert.Equal(program.OriginalModes, program.Modes);
    }

    [Theory]
    [InlineData(Signal.Interrupt)]
    [InlineData(Signal.Quit)]
    [InlineData(Signal.Terminate)]
    [InlineData(Signal.HangUp)]
    public void ASignalEndsTheProcessAfterTheLastWholeFrame(Signal signal)
    {
        using var program = Start();
        program.Send("d");
        program.WaitFor("#][#");

        program.Send(signal);

        Assert.Equal(signal, program.WaitForExit().Signal);
        Assert.EndsWith("#]<leave>", program.Output);
        Assert.Equal(program.OriginalModes, program.Modes);
    }

    [Fact]
    public void CtrlCEndsTheProcess()
    {
        using var program = Start("async");

        program.Send("\u0003");

        Assert.Equal(Signal.Interrupt, program.WaitForExit().Signal);
        Assert.EndsWith("><leave>", program.Output);
        Assert.Equal(program.OriginalModes, program.Modes);
    }

    [Fact]
    public void StalledOutputDoesNotMakeTheProcessUnkillable()
    {
        using var program = Start();
        program.Send("d");
        program.WaitFor("#");
        program.WaitUntil(() => program.HasUncollectedOutput, collect: false);

        program.Send(Signal.Terminate);

        Assert.Equal(Signal.Terminate, program.WaitForExit(collect: false).Signal);
        Assert.Equal(program.OriginalModes, program.Modes);
    }

    [Theory]
    [InlineData("handle-early", "SIGINT", Signal.Interrupt)]
    [InlineData("handle-late", "SIGINT", Signal.Interrupt)]
    [InlineData("handle-early", "SIGTERM", Signal.Terminate)]
    [InlineData("handle-early", "SIGHUP", Signal.HangUp)]
    public void ASignalThatTheProgramHandlesLeavesTheScreenWorking(string when, string name, Signal signal)
    {
        using var program = Start(when, name);

        program.Send(signal);
        if (program.WaitFor("<handled>").Contains("<leave>"))
        {
            program.WaitFor("<enter>");
            program.WaitFor("<repaint>");
        }

        AssertReadsKeysThenGivesBack(program);
    }

    [Fact]
    public void SignalsCanBeLeftAlone()
    {
        using var program = Start("no-signals");

        program.Send(Signal.Terminate);

        Assert.Equal(Signal.Terminate, program.WaitForExit().Signal);
        Assert.DoesNotContain("<leave>", program.Output);
    }

    [Theory]
    [InlineData("blocking", "fg\n")]
    [InlineData("async", "fg\n")]
    [InlineData("blocking", "bg; fg\n")]
    public void CtrlZGivesTheShellASaneTtyAndFgRepaints(string option, string resume)
    {
        using var shell = StartFromShell(option, out _);
        for (int round = 1; round <= 2; round++)
        {
            shell.Send("\u001A");
            shell.WaitFor("<leave>");
            shell.WaitFor("prompt>");
            Assert.Equal(shell.OriginalModes, shell.Modes);

            shell.Resize(24 + round, 80);
            shell.Send(resume);
            shell.WaitFor("<enter>");
            shell.WaitFor("<repaint>");
            shell.WaitUntil(() => shell.Output.Contains($"<size {24 + round}x80>"));
            shell.Send("c");
            shell.WaitFor("<child ended>");
            shell.WaitUntil(() => shell.IsRaw);
        }

        shell.Send("q");
        shell.WaitFor("<leave>");
        shell.WaitFor("prompt>");
        Assert.Equal(shell.OriginalModes, shell.Modes);
    }

    // Console leaves its own modes on the tty, so those are the ones that are found and given back.
    [Fact]
    public void ConsoleDoesNotGetItsModesBackAfterFg()
    {
        using var shell = StartFromShell("console", out _);
        byte[] held = shell.Modes;
        shell.Send("\u001A");
        shell.WaitFor("prompt>");

        shell.Send("fg\n");
        shell.WaitFor("<repaint>");
        shell.Send("c");
        shell.WaitFor("<child ended>");

        shell.WaitUntil(() => shell.Modes.SequenceEqual(held));
        shell.Send("q");
        shell.WaitFor("prompt>");
        Assert.Equal(shell.OriginalModes, shell.Modes);
    }

    [Fact]
    public void ASuspendedProgramCanBeKilledWithoutTouchingTheTty()
    {
        using var shell = StartFromShell("blocking", out int id);
        shell.Send("\u001A");
        shell.WaitFor("prompt>");

        PtyProcess.Send(Signal.Terminate, id);
        PtyProcess.Send(Signal.Continue, id);

        shell.WaitUntil(() => HasEnded(id));
        shell.Send("echo $((6 * 7))\n");
        Assert.DoesNotContain("<enter>", shell.WaitFor("42\r\n"));
        Assert.Equal(shell.OriginalModes, shell.Modes);
    }

    [Fact]
    public void AStopWithoutWarningIsRecoveredFrom()
    {
        using var shell = StartFromShell("blocking", out int id);
        PtyProcess.Send(Signal.Stop, id);
        shell.WaitFor("prompt>");

        shell.Send("stty sane; fg\n");

        shell.WaitFor("<enter>");
        shell.WaitFor("<repaint>");
        Assert.True(shell.IsRaw);
    }

    [Theory]
    [InlineData("blocking")]
    [InlineData("async")]
    public void ABurstOfResizesEndsOnTheLastSize(string option)
    {
        using var program = Start(option);

        for (int i = 1; i <= 200; i++)
        {
            program.Resize(i, 300 - i);
        }

        program.WaitFor("<size 200x100>");
        program.Resize(5000, 60_000);
        program.WaitFor("<size 4096x4096>");
    }

    [Theory]
    [InlineData("blocking", "c")]
    [InlineData("console", "c")]
    [InlineData("blocking", "w")]
    public void TheModesAreRightAfterAChild(string option, string key)
    {
        using var program = Start(option);
        byte[] held = program.Modes;

        program.Send(key);
        program.WaitFor("<child ended>");

        program.WaitUntil(() => program.Modes.SequenceEqual(held));
        AssertReadsKeysThenGivesBack(program);
    }

    [Theory]
    [InlineData("blocking")]
    [InlineData("async")]
    public void APendingReadLeavesAnEditorItsInput(string option)
    {
        using var program = Start(option);
        program.Send("e");
        program.WaitFor("<leave><editor>");
        Assert.Equal(program.OriginalModes, program.Modes);

        program.Send("one\ntwo\n");

        program.WaitFor("<editor got one two><enter>");
        AssertReadsKeysThenGivesBack(program);
    }

    [Fact]
    public void APipeOnStandardInputIsLeftToTheProgram()
    {
        using var program = new PtyProcess(["sh", "-c", """echo listing | "$@" >/dev/null""", "sh", .. Command()]);
        program.WaitFor("<ready 24x80");

        program.Send("p");

        program.WaitFor("<piped listing>");
        AssertReadsKeysThenGivesBack(program);
    }

    [Theory]
    [InlineData("blocking")]
    [InlineData("async")]
    public void AHangUpEndsAPendingReadAndSaysSo(string option)
    {
        using var program = new PtyProcess(["sh", "-c", """trap '' HUP; exec "$@" """, "sh", .. Command(option)]);
        program.WaitFor("<ready");

        program.HangUp();

        Assert.Equal(new ExitStatus(10 + (int)InputEndReason.Disconnected), program.WaitForExit());
    }

    [Theory]
    [InlineData(null, "TERM is not set")]
    [InlineData("", "TERM is empty")]
    [InlineData("dumb", "TERM is 'dumb'")]
    public void AnUnusableTypeIsRefusedWithTheTtyAsItWas(string? type, string message)
    {
        using var program = new PtyProcess(Command(), environment: ("TERM", type));

        program.WaitForExit();

        Assert.StartsWith($"<refused {message}", program.Output);
        Assert.Equal(program.OriginalModes, program.Modes);
    }

    [Fact]
    public void HavingNoTerminalIsRefused()
    {
        Tools.RequireProgram("setsid");

        Assert.StartsWith("<refused There is no terminal", Tools.Run("setsid", ["--wait", .. Command()]));
    }

    [Theory]
    [InlineData("blocking")]
    [InlineData("async")]
    public void KeysAndALargePasteArrive(string option)
    {
        using var program = Start(option);

        program.Send($"\u0013\u0016\ea\r\u007F\b世\e[1;5A\e[200~{new string('z', 200_000)}\e[201~\e");

        program.WaitFor(
            "<key Control+s><key Control+v><key Alt+a><key Enter><key Backspace><key Backspace><key 世><key Control+Up>"
            + "<paste 200000 True><key Escape>");
    }

    private static string[] Command(params string[] options) => PtyProcess.HostCommand(Scenario, options);

    private static PtyProcess Start(params string[] options)
    {
        var program = PtyProcess.Host(Scenario, options);
        program.WaitFor("<ready");
        program.WaitFor(">");
        return program;
    }

    // Unlike bash, dash does not repair the tty after a job, so it shows what the program left.
    private static PtyProcess StartFromShell(string option, out int id)
    {
        Tools.RequireProgram("dash");
        var shell = new PtyProcess(["dash", "-i"], environment: ("PS1", "prompt>"));
        shell.WaitFor("prompt>");
        shell.Send(string.Join(' ', Command(option).Select(word => $"'{word}'")) + "\n");
        shell.WaitFor("<ready 24x80 pid ");
        id = int.Parse(shell.WaitFor(">"), CultureInfo.InvariantCulture);
        return shell;
    }

    private static bool HasEnded(int id)
    {
        try
        {
            return File.ReadAllText($"/proc/{id}/stat").Contains(") Z ");
        }
        catch (IOException)
        {
            return true;
        }
    }

    private static void AssertReadsKeysThenGivesBack(PtyProcess program)
    {
        program.Send("aq");
        program.WaitFor("<key a><key q><leave>");
        Assert.Equal(new ExitStatus(0), program.WaitForExit());
        Assert.Equal(program.OriginalModes, program.Modes);
    }
}
