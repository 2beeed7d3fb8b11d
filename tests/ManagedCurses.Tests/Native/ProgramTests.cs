using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Native;

public sealed class ProgramTests : IDisposable
{
    private const string Down = "\eOB";
    private const string PageDown = "\e[6~";

    private readonly ScratchFolder _folder = new();

    public ProgramTests() =>
        File.WriteAllLines(
            Document, Enumerable.Range(1, 100).Select(line => $"line {line}:\tcafé 日本語 e\u0301 {new string('x', line % 50)}"));

    private string Document => _folder.PathTo("text");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void PythonsOwnTestsPassAsOnNcurses()
    {
        string[] command = ["/usr/bin/python3", "-m", "test", "-v", "-u", "curses", "test_curses"];
        Tools.Require(
            File.Exists(command[0])
                && Directory.GetDirectories("/usr/lib", "python3.*").Any(each => File.Exists($"{each}/test/test_curses.py")),
            "Python's test suite");
        using var library = new CLibrary();
        using PtyProcess ours = library.Start(command), theirs = new(command);

        Assert.Equal(default, ours.WaitForExit());
        theirs.WaitForExit();
        Assert.Matches(@"^\d\d+ OK", Verdict(ours));
        Assert.Equal(Verdict(theirs), Verdict(ours));
        library.AssertLoaded();

        static string Verdict(PtyProcess run) => Regex.Match(run.Output, @"Ran (\d+) tests in \S+\s+([^\r\n]*)").Result("$1 $2");
    }

    [Fact]
    public void NanoShowsTheSameCells()
    {
        using var nano = new SideBySide("nano", "--ignorercfiles", "--linenumbers", Document);
        nano.Type("", shows: "Read 100 lines");
        nano.Type(Down + Down + "naïve 字", shows: "naïve 字line 3");
        nano.Type(PageDown, shows: "line 30:");
        nano.Type("\x17line 77\r", shows: "line 77:");
        nano.Type("\x07", shows: "Main nano help text");
        nano.Type("\x18", shows: "line 77:");
        nano.Do(process => process.Resize(20, 60), shows: "line 77:");
        nano.Type("\x18", shows: "Save modified buffer?");
        nano.Quit("n");
    }

    [Fact]
    public void DialogShowsTheSameCells()
    {
        using var dialog = new SideBySide(
            "dialog", "--title", "Größe", "--checklist", "Choose", "12", "40", "4", "a", "Apple", "off", "b", "日本", "off",
            "--and-widget", "--inputbox", "Name?", "8", "30",
            "--and-widget", "--textbox", Document, "15", "60");
        dialog.Type("", shows: "Apple");
        dialog.Type(Down + " ", shows: "[*] b");
        dialog.Type("\r", shows: "Name?");
        dialog.Type("Zoë", shows: "Zoë");
        dialog.Type("\r", shows: "line 9:");
        dialog.Type(PageDown, shows: "line 15:");
        dialog.Quit("\r");
    }

    [Fact]
    public void LessShowsTheSameCells()
    {
        using var less = new SideBySide("less", Document);
        less.Type("", shows: "line 23:");
        less.Type(PageDown, shows: "line 46:");
        less.Type("/line 7\r", shows: "line 70:");
        less.Type("G", shows: "(END)");
        less.Quit("q");
    }

    [Fact]
    public void VimShowsTheSameCells()
    {
        using var vim = new SideBySide("vim.tiny", "-u", "NONE", "-N", "-n", Document);
        vim.Type("", shows: "line 23:");
        vim.Type("Gdd", shows: "line 99:");
        vim.Quit(":q!\r");
    }

    [Fact]
    public void BashEditsALineTheSame()
    {
        using var bash = new SideBySide("bash", "--norc", "+o", "history");
        bash.Type("", shows: "bash-");
        bash.Type("echo $((6*7))\e[D\e[D0\r", shows: "420");
        bash.Quit("exit\r");
    }

    [Theory]
    [InlineData("htop", "F10Quit", "q")]
    [InlineData("top", "%CPU", "q")]
    [InlineData("watch -n 60 echo watched", "Every 60.0s", "\x03")]
    public void AMonitorStartsDrawsAndQuits(string command, string shows, string quit)
    {
        Tools.RequireProgram(command.Split(' ')[0]);
        using var library = new CLibrary();
        using var program = new Watched(library.Start([$"HOME={_folder.PathTo(".")}", .. command.Split(' ')]));
        program.WaitToShow(shows);

        program.Process.Send(quit);

        Assert.Equal(default, program.Process.WaitForExit());
        Assert.Equal(program.Process.OriginalModes, program.Process.Modes);
        library.AssertLoaded();
    }

    [Theory]
    [InlineData("clear")]
    [InlineData("tput cols")]
    [InlineData("tput longname")]
    [InlineData("tput cup 3 4")]
    [InlineData("tput setaf 100 bold")]
    [InlineData("tput Ms c text")]
    [InlineData("tput -T xterm-direct colors")]
    [InlineData("tabs -4")]
    public void TheToolsOfNcursesPrintTheSame(string words)
    {
        string[] command = words.Split(' ');
        Tools.RequireProgram(command[0]);
        using var library = new CLibrary();
        using PtyProcess ours = library.Start(command), theirs = new(command);

        Assert.Equal(theirs.WaitForExit(), ours.WaitForExit());
        Assert.Equal(theirs.Output, ours.Output);
        library.AssertLoaded();
    }
}
