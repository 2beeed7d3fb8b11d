namespace ManagedCurses.Tests.Native;

/// <summary>Mouse and focus reports, for a C program that has asked for them in some way and for one that has not.</summary>
public sealed class ReportTests
{
    private const string Press = "\e[<0;3;2M";
    private const string Focus = "\e[I";

    public static MatrixTheoryData<string, string> Askers => new(["putp", "printf", "early", "write"], ["keypad", "plain"]);

    [Theory]
    [MemberData(nameof(Askers))]
    public void AProgramThatTurnsThemOnItselfGetsWhatNcursesGives(string how, string reading) =>
        AssertAsOnNcurses(how, reading, Press + Focus);

    [Theory]
    [InlineData("keypad")]
    [InlineData("plain")]
    public void SoDoesOneThatCallsMousemask(string reading) => AssertAsOnNcurses("mousemask", reading, Press);

    [Theory]
    [InlineData("none", "keypad")]
    [InlineData("none", "plain")]
    [InlineData("none", "line")]
    [InlineData("printf", "line")]
    public void TheyAreDroppedOtherwiseAndInALine(string how, string reading)
    {
        using var program = new Watched(StartOnOurs(NativeProgram.Build("reports"), how, reading));
        program.WaitToShow("ready:");

        program.Process.Send($"a{Press}b{Focus}c" + (reading == "line" ? "\r" : "q"));

        program.WaitToShow(":done");
        Assert.Equal("ready:abc:done", program.Text.Trim());
    }

    [Fact]
    public void WhatPythonPrintsCountsAsAsking()
    {
        const string Script = """
            import curses
            print("\033[?1000;1006h", end="", flush=True)
            screen = curses.initscr()
            screen.addstr("ready:")
            while screen.getch() != ord("q"): pass
            """;
        Tools.RequireProgram("python3");
        using var program = new Watched(StartOnOurs("/usr/bin/python3", "-Bc", Script));
        program.WaitToShow("ready:");

        program.Process.Send(Press);

        program.WaitToShow("^[[<0;3;2M");
        AssertOurs(program);
    }

    [Fact]
    public void AProgramMayAskAfterAReportWasDropped()
    {
        const string Script = """
            import curses, select
            screen = curses.initscr()
            screen.addstr("ready:")
            screen.refresh()
            select.select([0], [], [])
            screen.nodelay(True)
            screen.addstr(f"{screen.getch()}:")
            screen.nodelay(False)
            print("\033[?1000;1006h", end="", flush=True)
            while screen.getch() != ord("q"): pass
            """;
        Tools.RequireProgram("python3");
        using var program = new Watched(StartOnOurs("/usr/bin/python3", "-Bc", Script));
        program.WaitToShow("ready:");
        program.Process.Send(Press);
        program.WaitToShow("ready:-1:");

        program.Process.Send(Press);

        program.WaitToShow("^[[<0;3;2M");
    }

    private static void AssertAsOnNcurses(string how, string reading, string reports)
    {
        string[] command = [NativeProgram.Build("reports"), how, reading];
        using var theirs = new Watched(new PtyProcess(command));
        using var ours = new Watched(StartOnOurs(command));
        foreach (Watched program in (Watched[])[theirs, ours])
        {
            program.WaitToShow("ready:");
            program.Process.Send($"a{reports}bq");
            program.WaitToShow(":done");
        }

        Assert.Equal(theirs.Text, ours.Text);
        AssertOurs(ours);
    }

    // Without the loader's log, which would count as the program's own output.
    private static PtyProcess StartOnOurs(params string[] command) =>
        new(command, environment: ("LD_LIBRARY_PATH", CLibrary.Folder));

    private static void AssertOurs(Watched program) =>
        Assert.Contains(CLibrary.Folder, File.ReadAllText($"/proc/{program.Process.Id}/maps"), StringComparison.Ordinal);
}
