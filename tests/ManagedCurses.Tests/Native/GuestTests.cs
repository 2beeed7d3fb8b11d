using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Native;

public sealed class GuestTests : IDisposable
{
    private readonly CLibrary _library = new();

    private static string Guest => NativeProgram.Build("guest");

    public void Dispose() => _library.Dispose();

    [Fact]
    public void HandlersAndThreadsAreThoseThatNcursesLeaves()
    {
        using var theirs = new PtyProcess([Guest, "handlers"]);
        theirs.WaitForExit();

        string[] ours = Reports(RunToEnd("handlers"));

        Assert.Equal(Reports(theirs.Output), ours);
        Assert.Equal(2, ours.Length);
    }

    [Fact]
    public void AResizeGivesTheKeyAndNewSizes()
    {
        using var program = new SideBySide(Guest, "keys");
        program.Type("", shows: "ready");
        program.Type("\eOA", shows: "KEY_UP 24x80 80");
        program.Do(process => process.Resize(20, 60), shows: "KEY_RESIZE 20x60 60");
        program.Quit("q");
    }

    [Theory]
    [InlineData(Signal.Interrupt)]
    [InlineData(Signal.Terminate)]
    public void AnEndingSignalGivesTheTerminalBack(Signal signal)
    {
        using var program = new SideBySide(Guest, "keys");
        program.Type("", shows: "ready");
        program.End(process => process.Send(signal));
    }

    [Fact]
    public void AfterSuspensionTheScreenComesBackWhole()
    {
        using var shell = new Watched(PtyProcess.InShell([.. _library.Launcher, Guest, "keys"]));
        shell.WaitToShow("ready");
        shell.Process.Send("\x1a");
        shell.Process.WaitFor("prompt>");
        Assert.Equal(shell.Process.OriginalModes, shell.Process.Modes);
        Assert.DoesNotContain("ready", shell.Text);

        shell.Process.Send("fg\n");
        shell.WaitToShow("ready");
        shell.Process.Send("\eOB");
        shell.WaitToShow("KEY_DOWN");
        _library.AssertLoaded();
    }

    [Fact]
    public void AHandlerInterruptsGetchUnlessItRestartsCalls()
    {
        using var program = new SideBySide(Guest, "interruptions");
        program.Type("", shows: "key -1, EINTR.");
        program.Type("a", shows: "Then 97.");
    }

    [Fact]
    public void AHandlerMayCallCursesInTheMiddleOfACall()
    {
        using var program = new Watched(_library.Start(Guest, "busy"));
        program.WaitToShow("survived");

        program.Process.Send(Signal.Interrupt);

        Assert.Equal(new ExitStatus(7), program.Process.WaitForExit());
        Assert.Equal(program.Process.OriginalModes, program.Process.Modes);
        Assert.DoesNotContain("survived", program.Text);
        _library.AssertLoaded();
    }

    [Fact]
    public void ATimerDoesNotKeepAHandlerFromGivingTheTerminalBack()
    {
        using var program = new Watched(_library.Start(Guest, "stalled"));
        program.WaitToShow("stalled");

        program.Process.Send("\n");

        Assert.Equal(new ExitStatus(7), program.Process.WaitForExit());
        Assert.DoesNotContain("stalled", program.Text);
    }

    [Fact]
    public void AHandlerMayLeaveGetchByLongjmp()
    {
        using var program = new Watched(_library.Start(Guest, "jumps"));
        for (int jumps = 0; jumps < 3; jumps++)
        {
            program.WaitToShow($"{jumps} jumps");
            program.Process.WaitUntil(() => File.ReadAllText($"/proc/{program.Process.Id}/stat").Contains(") S "));
            program.Process.Send(Signal.Interrupt);
        }

        program.WaitToShow("3 jumps");
        program.Process.Send("a");
        program.WaitToShow("3 jumps, key a");
        _library.AssertLoaded();
    }

    [Fact]
    public void ErrnoSurvivesEndwin() => Assert.Contains("<kept>: No space left on device", RunToEnd("error"));

    [Fact]
    public void PrintfAndSystemShowAsOnNcurses()
    {
        using var program = new SideBySide(Guest, "stdio");
        program.Type("", shows: "held");
        program.Type("a", shows: "released");
        program.Type("\n", shows: "curses");
        program.Quit("a");
    }

    [Fact]
    public void OutputKeepsItsOrderWithStdio() =>
        Assert.Matches("(?s)first.*second.*third.*\e\\[0?;?1m.*fourth.*\e\\[\\?1049l", RunToEnd("order"));

    [Fact]
    public void NoQueryIsSentAndNoKeyboardProtocolTurnedOn() =>
        Assert.DoesNotMatch(@"\e\[([>=?][0-9;]*[ucq]|0?c|6n|[?0-9]*\$p)|\e[P\]]", RunToEnd("order"));

    [Fact]
    public void ChildrenOfForkGoOnDrawingAndCollectingGarbage() => Assert.Contains("great-grandchild", RunToEnd("forks"));

    [Fact]
    public void InvalidTextAndDeletedWindowsDoNoHarm() => Assert.EndsWith("<-1 -1 -1>", RunToEnd("garbage"));

    [Fact]
    public void AnUnknownTerminalEndsInitscrWithAMessage()
    {
        using PtyProcess program = _library.Start("TERM=no-such-terminal", Guest, "keys");

        Assert.Equal(new ExitStatus(1), program.WaitForExit());
        Assert.StartsWith("Error opening terminal: ", program.Output);
        _library.AssertLoaded();
    }

    [Theory]
    [InlineData("TERMINFO", ".terminfo")]
    [InlineData("TERMINFO_DIRS", ".terminfo")]
    [InlineData("HOME", "")]
    public void AProgramWithBorrowedPrivilegesIgnoresTheUsersDatabase(string variable, string subfolder)
    {
        using var folder = new ScratchFolder();
        (string source, string program) = (folder.PathTo("entry"), folder.PathTo("guest"));
        File.WriteAllText(source, "only-mine|a test,\n\tcols#80,\n");
        Tools.Run("tic", "-o", folder.PathTo(".terminfo/."), source);

        // The loader of such a program ignores LD_LIBRARY_PATH.
        Tools.Run("cc", "-D_GNU_SOURCE", "-DNCURSES_WIDECHAR=1", Repository.PathTo("tests/oracles/guest.c"), "-o", program,
            CLibrary.File, $"-Wl,-rpath,{CLibrary.Folder}");
        string[] command = [$"{variable}={folder.PathTo($"./{subfolder}")}", program, "lookup"];
        Assert.Matches("^<0 .*ManagedCurses", Tools.Run("env", command));

        // Root may give a file to any group, and other users to one of their others.
        string[] groups = Tools.Run("id", "-G").Split((char[])[' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
        string group = Environment.IsPrivilegedProcess ? "65534" : groups.ElementAtOrDefault(1);
        Tools.Require(group is not null, "root, or a second group, to make a set-gid program");
        Tools.Run("chgrp", group, program);
        Tools.Run("chmod", "g+s", program);

        Assert.Matches("^<-1 .*ManagedCurses", Tools.Run("env", command));
    }

    private static string[] Reports(string output) => [.. Regex.Matches(output, "<[a-z]+:.*>").Select(match => match.Value)];

    private string RunToEnd(string scenario)
    {
        using PtyProcess program = _library.Start(Guest, scenario);
        Assert.Equal(default, program.WaitForExit());
        _library.AssertLoaded();
        return program.Output;
    }
}
