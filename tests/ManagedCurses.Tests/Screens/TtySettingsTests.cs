using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Screens;

/// <summary>A program on a tty that the user, or the runtime, has set up in some other way than usual.</summary>
public sealed class TtySettingsTests
{
    [Theory]
    [InlineData("sane", "\e[27;5;67~", Signal.Interrupt)]
    [InlineData("sane", "\e[99;197u", Signal.Interrupt)]
    [InlineData("sane", "\e[1089::99;69u", Signal.Interrupt)]
    [InlineData("intr ^G", "\e[103;5u", Signal.Interrupt)]
    [InlineData("intr ^?", "\e[127u", Signal.Interrupt)]
    [InlineData("intr ^_", "\e[45:95;6u", Signal.Interrupt)]
    [InlineData("intr ^G quit ^C", "\e[27;5;99~", Signal.Quit)]
    [InlineData("quit ^]", "\e[93;133u", Signal.Quit)]
    [InlineData("raw", "\e[99;5u", Signal.Interrupt)]
    public void TheTtysSignalKeysWorkUnderBothProtocols(string settings, string key, Signal signal)
    {
        using var program = After($"stty {settings}", "Blocking");

        program.Send(key);

        Assert.Equal(signal, program.WaitForExit().Signal);
    }

    [Theory]
    [InlineData("intr ^G", "\e[99;5u", "Control+c")]
    [InlineData("intr undef", "\e[27;5;99~", "Control+c")]
    [InlineData("intr undef", "\e[32;5u", "Control+ ")]
    [InlineData("quit undef", "\e[92;5u", "Control+\\")]
    [InlineData("susp ^Y", "\e[122;5u", "Control+z")]
    [InlineData("-isig", "\e[99;5u", "Control+c")]
    [InlineData("-isig", "\u0003", "Control+c")]
    [InlineData("intr ^?", "\e[3~", "Delete")]
    [InlineData("sane", "\e[99:67;6u", "Shift, Control+C")]
    public void OtherKeysSendNoSignal(string settings, string key, string name)
    {
        using var program = After($"stty {settings}", "Blocking");

        program.Send(key);

        program.WaitFor($"<key {name}>");
    }

    [Fact]
    public void AChangedSuspendKeyStopsTheProgram()
    {
        string[] command = ["sh", "-c", """stty susp ^Y; exec "$@" """, "sh", .. PtyProcess.HostCommand("Life.Blocking")];
        using var shell = PtyProcess.InShell(command);
        shell.WaitFor("<ready");

        shell.Send("\e[121;5u");

        shell.WaitFor("Stopped");
        shell.Send("fg\n");
        shell.WaitFor("TITLE");
        shell.Send("q");
        shell.WaitFor("prompt>");
    }

    [Theory]
    [InlineData("Blocking", "rows 0 cols 0; export LINES=20 COLUMNS=60", "20x60")]
    [InlineData("Blocking", "rows 30 cols 0; export LINES=20 COLUMNS=60", "30x60")]
    [InlineData("Blocking", "rows 0 cols 0; export LINES=x COLUMNS=60", "24x60")]
    [InlineData("Blocking", "rows 0 cols 100", "24x100")]
    [InlineData("Classic", "rows 0 cols 100", "24x100")]
    [InlineData("Classic", "rows 30 cols 0; export COLUMNS=60", "30x60")]
    public void EachSideOfTheSizeFallsBackByItself(string face, string settings, string size)
    {
        using var program = After($"stty {settings}", face);

        Assert.Equal($" {size}", program.WaitFor(">"));
    }

    [Fact]
    public void AResizeEventHasNoUnknownSide()
    {
        using var pty = new Pty();
        using var screen = Open(pty, "vt220");

        pty.Resize(30, 0);
        screen.Terminal.Transport.CheckSize();

        Assert.Equal(new ResizeEvent(30, 80), screen.ReadEvent(ReadingTerminal.Patience));
    }

    [Theory]
    [InlineData("vt220", "9600 ixon", null, true)]
    [InlineData("vt220", "19200 ixon", null, true)]
    [InlineData("vt220", "38400 ixon", null, false)]
    [InlineData("vt220", "9600 -ixon", null, false)]
    [InlineData("xterm", "9600 ixon", null, false)]
    [InlineData("vt220", "9600 ixon", false, false)]
    [InlineData("xterm", "38400 -ixon", true, true)]
    public void FlowControlStaysOnASlowLineThatNeedsIt(string type, string settings, bool? option, bool isOn)
    {
        using var pty = new Pty();
        Tools.Run("stty", ["-F", pty.Path, .. settings.Split(' ')]);

        using var screen = Open(pty, type, option);

        Assert.Equal(isOn, pty.Termios.Modes.FlowControl);
    }

    [Theory]
    [InlineData("ocrnl")]
    [InlineData("onocr onlret")]
    [InlineData("olcuc")]
    [InlineData("tab3")]
    public void OutputProcessingIsForTheProgramsOwnOutputAndSparesFrames(string settings)
    {
        const string Frame = "\ra\tb\n\r\e[m";
        using var pty = new Pty();
        Tools.Run("stty", ["-F", pty.Path, .. settings.Split(' ')]);
        using var screen = Open(pty, "vt220");
        byte[] held = pty.Modes;

        screen.Terminal.Lease.Write(screen.Terminal.Encoding.GetBytes($"<{Frame}>"));

        pty.WaitFor("<");
        Assert.Equal(Frame, pty.WaitFor(">"));
        Assert.Equal(held, pty.Modes);
        Assert.Matches($@"\s{settings.Split(' ')[0].Replace("tab3", "tab0")}\s", Tools.Run("stty", "-F", pty.Path, "-a"));
    }

    [Fact]
    public void AProgramThatSetsOnlcrAgainGetsWholeLineEnds()
    {
        using var pty = new Pty();
        using var screen = Open(pty, "vt220");

        Tools.Run("stty", "-F", pty.Path, "onlcr");
        using (FileStream device = pty.OpenDevice())
        {
            device.Write("<a\n>"u8);
        }

        pty.WaitFor("<");
        Assert.Equal("a\r\n", pty.WaitFor(">"));
    }

    [Theory]
    [InlineData("""echo x | setsid -w "$@" """)]
    [InlineData("""echo x | setsid -w "$@" >"$(tty <&2)" """)]
    [InlineData("""echo x | setsid -w "$@" >/dev/null""")]
    [InlineData("""setsid -w "$@" >/dev/null 2>&1""")]
    public void WithoutAControllingTerminalAnyStandardStreamWillDo(string script)
    {
        Tools.RequireProgram("setsid");
        using var program = new PtyProcess(["sh", "-c", script + "; exit", "sh", .. PtyProcess.HostCommand("Life.Blocking")]);
        program.WaitFor("TITLE");

        program.Send("x");

        Assert.Equal(new ExitStatus(7), program.WaitForExit());
        Assert.Equal(program.OriginalModes, program.Modes);
    }

    [Theory]
    [InlineData("throw", false)]
    [InlineData("throw", true)]
    [InlineData("classic", false)]
    [InlineData("close", false)]
    [InlineData("close", true)]
    [InlineData("wait", false)]
    public void AfterConsoleHasReadTheShellStillGetsTheModesThatTheProcessStartedWith(string ending, bool takesControlC)
    {
        using var program = PtyProcess.Host("Key.AfterConsole", ending, takesControlC ? "control-c" : "");
        TypeLine(program, "one");
        program.WaitFor("<ready>");

        if (ending == "close")
        {
            program.WaitFor($"<closed {takesControlC}>");
            TypeLine(program, "two");
        }
        else if (ending == "wait")
        {
            program.Send(Signal.Terminate);
        }

        Assert.NotEqual(Signal.None, program.WaitForExit().Signal);
        Assert.Equal(program.OriginalModes, program.Modes);
        Assert.True(
            ending == "classic" || Regex.Matches(program.Output, @"\e\[\?1[hl]")[^1].Value == "\e[?1l", "The keypad is left on.");

        // Console echoes by itself, and so must find the tty's echo off.
        static void TypeLine(PtyProcess program, string line)
        {
            program.WaitUntil(() => !program.Termios.Echoes);
            program.Send(line + "\r");
            Assert.Single(Regex.Matches(program.WaitFor($"<line {line}>"), line));
        }
    }

    private static Screen Open(Pty pty, string type, bool? flowControl = null) => Screen.Open(
        ManagedCurses.Terminals.DeviceTerminal.OnDescriptors(pty.Device, pty.Device, type, handleSignals: false),
        new ScreenOptions { FlowControl = flowControl, QueryTerminal = false });

    private static PtyProcess After(string commands, string face)
    {
        string[] host = PtyProcess.HostCommand($"Life.{face}");
        var program = new PtyProcess(["sh", "-fc", $"""{commands}; exec "$@" """, "sh", .. host]);
        program.WaitFor("<ready");
        return program;
    }
}
