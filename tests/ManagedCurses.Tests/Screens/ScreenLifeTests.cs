using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Screens;

/// <summary>A program in each face of the public API on a real pty, from taking the terminal to giving it back.</summary>
public sealed partial class ScreenLifeTests
{
    private const string Enter = "\e[?1049h";
    private const string Leave = "\e[?1049l";
    private const string Title = "TITLE";

    public static TheoryData<string> Faces => ["Blocking", "Async", "Classic"];

    public static TheoryData<string> ObjectFaces => ["Blocking", "Async"];

    public static MatrixTheoryData<string, Signal> EndingSignals =>
        new(["Async", "Classic"], [Signal.Interrupt, Signal.Quit, Signal.Terminate, Signal.HangUp]);

    public static MatrixTheoryData<string, string> Throwers => new(["Blocking", "Classic"], ["m", "t"]);

    [GeneratedRegex(@"\e\[\?(?<modes>[\d;]+)(?<value>[hl])|\e(?<keypad>[=>])|\e\](?<palette>4;|104)")]
    private static partial Regex Setting { get; }

    [Theory]
    [InlineData("Blocking", "q", 0)]
    [InlineData("Blocking", "x", 7)]
    [InlineData("Classic", "q", 0)]
    [InlineData("Classic", "x", 7)]
    public void ClosingOrExitingGivesEverythingBack(string face, string key, int code)
    {
        using var program = Start(face);

        program.Send(key);

        Assert.Equal(new ExitStatus(code), program.WaitForExit());
        AssertGivenBack(program);
    }

    [Theory]
    [MemberData(nameof(Throwers))]
    public void AnExceptionOnAnyThreadIsPrintedOnARestoredTerminal(string face, string key)
    {
        using var program = Start(face);

        program.Send(key);

        Assert.Equal(Signal.Abort, program.WaitForExit().Signal);
        program.WaitFor(Leave);
        program.WaitFor("Unhandled exception. System.InvalidOperationException: thrown on purpose\r\n");
        AssertGivenBack(program);
    }

    [Theory]
    [MemberData(nameof(EndingSignals))]
    public void ASignalGivesEverythingBackAndEndsTheProcess(string face, Signal signal)
    {
        using var program = Start(face);

        program.Send(signal);

        Assert.Equal(signal, program.WaitForExit().Signal);
        AssertGivenBack(program);
    }

    [Theory]
    [MemberData(nameof(Faces))]
    public void CtrlCEndsTheProcess(string face)
    {
        using var program = Start(face);

        program.Send("\u0003");

        Assert.Equal(Signal.Interrupt, program.WaitForExit().Signal);
        AssertGivenBack(program);
    }

    [Fact]
    public void CtrlCCanBeAKey()
    {
        using var program = Start("Blocking", "control-c");

        program.Send("\u0003\u001A");

        program.WaitFor("<key Control+c><key Control+z>");
    }

    [Theory]
    [InlineData("Blocking", "handle-early", "SIGINT", Signal.Interrupt)]
    [InlineData("Blocking", "handle-late", "SIGINT", Signal.Interrupt)]
    [InlineData("Async", "handle-early", "SIGTERM", Signal.Terminate)]
    [InlineData("Classic", "handle-early", "SIGHUP", Signal.HangUp)]
    [InlineData("Classic", "handle-late", "SIGINT", Signal.Interrupt)]
    public void ASignalThatTheProgramHandlesLeavesTheScreenWorking(string face, string when, string name, Signal signal)
    {
        using var program = Start(face, when, name);

        program.Send(signal);
        if (program.WaitFor("<handled>").Contains(Leave))
        {
            program.WaitFor(Title);
        }

        AssertWorksThenGivesBack(program, face);
    }

    [Fact]
    public void SignalsCanBeLeftAloneAndARefreshStillFindsTheSize()
    {
        using var program = Start("Blocking", "no-signals");
        program.Resize(10, 40);
        program.Send("r");
        program.WaitFor("<size 10x40>");

        program.Send(Signal.Terminate);

        Assert.Equal(Signal.Terminate, program.WaitForExit().Signal);
        Assert.DoesNotContain(Leave, program.Output);
    }

    [Theory]
    [InlineData("Blocking", "fg\n")]
    [InlineData("Async", "fg\n")]
    [InlineData("Classic", "fg\n")]
    [InlineData("Blocking", "bg; fg\n")]
    public void CtrlZGivesTheShellItsTerminalAndFgBringsTheScreenBack(string face, string resume)
    {
        using var shell = PtyProcess.InShell(Command(face));
        shell.WaitFor("<ready");
        foreach (int rows in (int[])[24, 30, 20])
        {
            shell.Send("\u001A");
            shell.WaitFor(Leave);
            shell.WaitFor("prompt>");
            AssertGivenBack(shell);

            shell.Resize(rows, 80);
            shell.Send(resume);
            shell.WaitFor(Enter);
            shell.WaitFor($"\e[1;{rows}r");
            shell.WaitFor(Title);
            shell.WaitUntil(() => rows == 24 || shell.Output.Contains($"<size {rows}x80>"));
            AssertHeld(shell, face);
        }

        shell.Send("q");
        shell.WaitFor("prompt>");
        AssertGivenBack(shell);
    }

    [Theory]
    [MemberData(nameof(Faces))]
    public void ABurstOfResizesEndsOnTheLastSize(string face)
    {
        using var program = Start(face);

        for (int i = 1; i <= 200; i++)
        {
            program.Resize(i, 300 - i);
        }

        program.WaitFor("<size 200x100>");
        program.Resize(5, 60_000);
        program.WaitFor("<size 5x4096>");
    }

    [Theory]
    [InlineData("Blocking", "", "24x80", "30x90")]
    [InlineData("Classic", "", "10x40", "10x40")]
    [InlineData("Classic", "no-env", "24x80", "24x80")]
    public void ExportedSizesBindOnlyTheClassicFace(string face, string option, string before, string after)
    {
        using var program = new PtyProcess(Command(face, option), environment: [("LINES", "10"), ("COLUMNS", "40")]);
        program.WaitFor($"<ready {before}>");

        program.Resize(30, 90);

        program.WaitFor($"<size {after}>");
        program.Send("q");
        program.WaitFor("\e[r");
    }

    [Theory]
    [MemberData(nameof(Faces))]
    public void AResizeSignalIsReportedEvenIfTheSizeIsTheSame(string face)
    {
        using var program = Start(face);

        program.Send(Signal.WindowChange);

        program.WaitFor("<size 24x80>");
    }

    [Theory]
    [MemberData(nameof(Faces))]
    public void AnEditorGetsTheTerminalAndItsInput(string face)
    {
        using var program = Start(face);
        program.Send("e");
        program.WaitFor("<editor>");
        AssertGivenBack(program);

        program.Send("one\ntwo\n");

        program.WaitFor("<editor got one two>");
        program.WaitFor(Title);
        AssertWorksThenGivesBack(program, face);
    }

    [Fact]
    public void CtrlCEndsOnlyTheEditorAndAfterwardsTheProgram()
    {
        using var program = Start("Blocking");
        program.Send("e");
        program.WaitFor("<editor>");

        program.Send("\u0003");
        program.WaitFor(Title);
        AssertHeld(program, "Blocking");
        program.Send("\u0003");

        Assert.Equal(Signal.Interrupt, program.WaitForExit().Signal);
        AssertGivenBack(program);
    }

    [Fact]
    public void CtrlZInAnEditorLeavesItTheTerminalAfterFg()
    {
        using var shell = PtyProcess.InShell(Command("Blocking"));
        shell.WaitFor("<ready");
        shell.Send("e");
        shell.WaitFor("<editor>");

        shell.Send("\u001A");
        shell.WaitFor("prompt>");
        shell.Send("fg\n");
        shell.WaitFor("Life.Blocking");
        shell.Send("one\ntwo\n");

        Assert.DoesNotContain(Enter, shell.WaitFor("<editor got one two>"));
        shell.WaitFor(Title);
        AssertHeld(shell, "Blocking");
    }

    [Theory]
    [MemberData(nameof(Faces))]
    public void TheModesAreRightAfterAChildThatChangedThem(string face)
    {
        using var program = Start(face);
        byte[] held = program.Modes;

        program.Send("w");
        program.WaitFor("<child ended>");

        program.WaitUntil(() => program.Modes.SequenceEqual(held));
        AssertWorksThenGivesBack(program, face);
    }

    [Fact]
    public void APipeOnStandardInputIsLeftToTheProgram()
    {
        using var program = new PtyProcess(["sh", "-c", """echo listing | "$@" >/dev/null""", "sh", .. Command("Blocking")]);
        program.WaitFor("<ready 24x80>");

        program.Send("p");

        program.WaitFor("<piped listing>");
        AssertWorksThenGivesBack(program, "Blocking");
    }

    [Theory]
    [MemberData(nameof(Faces))]
    public void AHangUpEndsAPendingRead(string face)
    {
        using var program = new PtyProcess(["sh", "-c", """trap '' HUP; exec "$@" """, "sh", .. Command(face)]);
        program.WaitFor("<ready");

        program.HangUp();

        Assert.Equal(new ExitStatus(face == "Classic" ? 10 : 10 + (int)InputEndReason.Disconnected), program.WaitForExit());
    }

    [Theory]
    [InlineData("Blocking", null, "TERM is not set")]
    [InlineData("Blocking", "", "TERM is empty")]
    [InlineData("Blocking", "dumb", "TERM is 'dumb'")]
    [InlineData("Blocking", "../x/xterm", "'../x/xterm'")]
    [InlineData("Blocking", "no-such-type", "'no-such-type'")]
    [InlineData("Blocking", "xterm-cut", "damaged")]
    [InlineData("Classic", null, "TERM is not set")]
    [InlineData("Classic", "../x/xterm", "'../x/xterm'")]
    [InlineData("Classic", "xterm-cut", "damaged")]
    public void AnUnusableTypeGivesOneMessageAndLeavesTheTtyAlone(string face, string? type, string cause)
    {
        using var database = new ScratchFolder();
        Directory.CreateDirectory(database.PathTo("x"));
        File.WriteAllBytes(database.PathTo("x/xterm-cut"), [0x1A, 0x01, 0x30]);
        using var program = new PtyProcess(Command(face), environment: [("TERM", type), ("TERMINFO", database.PathTo(""))]);

        program.WaitForExit();

        Assert.Matches($"^<refused [^\e\n]*{Regex.Escape(cause)}[^\e\n]*>$", program.Output);
        Assert.Equal(program.OriginalModes, program.Modes);
    }

    [Fact]
    public void HavingNoTerminalIsRefused()
    {
        Tools.RequireProgram("setsid");

        string said = Tools.Run("sh", ["-c", """setsid --wait "$@" </dev/null 2>&1""", "sh", .. Command("Blocking")]);

        Assert.StartsWith("<refused There is no terminal", said);
    }

    [Theory]
    [MemberData(nameof(ObjectFaces))]
    public void KeysTheMouseTheFocusAndALargePasteArrive(string face)
    {
        using var program = Start(face);

        program.Send($"\u0013\u0016\ea\r\u007F\b世\e[1;5A\e[<0;3;2M\e[O\e[200~{new string('z', 200_000)}\e[201~\e");

        program.WaitFor(
            "<key Control+s><key Control+v><key Alt+a><key Enter><key Backspace><key Backspace><key 世><key Control+Up>"
            + "<mouse Press 1,2><focus False><paste 200000 True><key Escape>");
    }

    [Fact]
    public void GetchLosesNothingOfALargePasteAndEndsOnALoneEscape()
    {
        using var program = Start("Classic");

        program.Send(new string('z', 70_000) + "\e");

        Assert.Equal(70_000, program.WaitFor("<key ^[>").Count('z'));
    }

    [Fact]
    public void GetchLeavesWhatFollowsTheLastKeyToTheShell()
    {
        using var shell = PtyProcess.InShell(Command("Classic"));
        shell.WaitFor("<ready");

        shell.Send("qecho $((6 * 7))\n");

        shell.WaitFor("42\r\n");
    }

    [Theory]
    [MemberData(nameof(Faces))]
    public void AWaitingProgramDoesNotWakeUp(string face)
    {
        using var program = Start(face);

        // Only the threads that take part in a read: the runtime has timers of its own.
        string Switches() => string.Concat(Directory.GetDirectories($"/proc/{program.Id}/task")
            .Where(task => task.EndsWith($"/{program.Id}", StringComparison.Ordinal)
                || Name(task).StartsWith("ManagedCurses", StringComparison.Ordinal))
            .SelectMany(task => File.ReadLines($"{task}/status").Where(line => line.Contains("ctxt_switches"))));

        program.WaitUntil(() => Switches() is var before && !SpinWait.SpinUntil(() => Switches() != before, 300));

        static string Name(string task)
        {
            try
            {
                return File.ReadAllText($"{task}/comm");
            }
            catch (IOException)
            {
                return "";
            }
        }
    }

    private static string[] Command(string face, params string[] options) => PtyProcess.HostCommand($"Life.{face}", options);

    private static PtyProcess Start(string face, params string[] options)
    {
        var program = new PtyProcess(Command(face, options));
        program.WaitFor("<ready 24x80>");
        AssertHeld(program, face);
        return program;
    }

    /// <summary>The terminal's settings that the output so far has left other than at first.</summary>
    private static string Changed(Pty pty)
    {
        var isSet = new SortedDictionary<string, bool>(StringComparer.Ordinal);
        foreach (GroupCollection groups in Setting.Matches(pty.Output).Select(match => match.Groups))
        {
            string name = groups["keypad"].Success ? "keypad" : groups["palette"].Success ? "palette" : groups["modes"].Value;
            foreach (string each in name.Split(';'))
            {
                isSet[each] = groups["value"].Value == "h" || groups["keypad"].Value == "=" || groups["palette"].Value == "4;";
            }
        }

        // Wrapping and the cursor are on at first.
        return string.Join(' ', isSet.Where(each => each.Value != (each.Key is "7" or "25")).Select(each => each.Key));
    }

    private static void AssertHeld(Pty pty, string face)
    {
        string expected = face == "Classic"
            ? "1 1000 1006 1049 25 keypad palette"
            : "1 1000 1002 1003 1004 1006 1049 2004 25 keypad";
        Assert.Equal(expected, Changed(pty));
        Assert.True(pty.IsRaw);
    }

    private static void AssertGivenBack(Pty pty)
    {
        Assert.Equal("", Changed(pty));
        Assert.Equal(pty.OriginalModes, pty.Modes);
    }

    private static void AssertWorksThenGivesBack(PtyProcess program, string face)
    {
        program.Send("a");
        program.WaitFor("<key a>");
        AssertHeld(program, face);
        program.Send("q");
        Assert.Equal(new ExitStatus(0), program.WaitForExit());
        AssertGivenBack(program);
    }
}
