using System.Globalization;

namespace ManagedCurses.Tests.Terminals;

/// <summary>A terminal without a screen on a real pty, where the order of frames, enter bytes and leave bytes shows.</summary>
public sealed class TtyLifeTests
{
    private const string Scenario = "Terminal.Events";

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

    private static string[] Command(params string[] options) => PtyProcess.HostCommand(Scenario, options);

    private static PtyProcess Start(params string[] options)
    {
        var program = PtyProcess.Host(Scenario, options);
        program.WaitFor("<ready");
        program.WaitFor(">");
        return program;
    }

    private static PtyProcess StartFromShell(string option, out int id)
    {
        var shell = PtyProcess.InShell(Command(option));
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
