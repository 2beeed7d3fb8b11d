namespace ManagedCurses.Tests.Screens;

/// <summary>Queries and keyboard protocols on a real tty.</summary>
public sealed class NegotiationTests
{
    [Fact]
    public void RepliesNeverReachTheShellAfterAQuickExit()
    {
        using var tmux = new Tmux(
            $"{PtyProcess.Quote(PtyProcess.HostCommand("Screen.Quick"))}; echo ended; read typed; echo \"got ${{#typed}}\"");
        tmux.WaitFor("ended");

        tmux.Press("a", "Enter");

        tmux.WaitFor("exit 0");
        Assert.Equal("ended\na\ngot 1\nexit 0", tmux.Text.Trim());
    }

    [Fact]
    public void WhatIsTypedAfterTheRepliesIsLeftForTheShell()
    {
        using var shell = PtyProcess.InShell(PtyProcess.HostCommand("Screen.Quick"));
        shell.WaitFor("\e[c");

        shell.Send("\e[?2026;2$y\e[?62cecho $((6 * 7))\n");

        shell.WaitFor("42");
        Assert.DoesNotContain("not found", shell.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\e[99;5u", Signal.Interrupt)]
    [InlineData("\e[27;5;92~", Signal.Quit)]
    public void ControlKeysStillSendTheirSignals(string key, Signal signal)
    {
        using var program = PtyProcess.Host("Life.Blocking");
        program.WaitFor("\e[>5u");

        program.Send("\e[?62c" + key);

        Assert.Equal(signal, program.WaitForExit().Signal);
        program.WaitFor("\e[<u\e[>4m");
    }
}
