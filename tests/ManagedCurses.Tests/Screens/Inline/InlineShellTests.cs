using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Screens.Inline;

/// <summary>A program with an inline screen, started from a shell on a real pty. libvterm shows what it prints.</summary>
public sealed class InlineShellTests : IDisposable
{
    private const string Prompt = "prompt>";

    private readonly ScrollbackVterm _emulator = new(rows: 24, columns: 80);
    private PtyProcess _shell;
    private int _fed;

    public void Dispose()
    {
        _shell?.Dispose();
        _emulator.Dispose();
    }

    [Theory]
    [InlineData("q", 0, "")]
    [InlineData("q", 0, "erase")]
    [InlineData("i", 130, "")]
    [InlineData("t", 143, "erase")]
    [InlineData("x", 134, "")]
    public void EveryEndLeavesTheLinesAndAFreshRow(string key, int status, string option)
    {
        Start("Inline.Prompt", "silent", option);
        WaitFor("LIVE2 0>");
        _shell.Send("a" + key);
        WaitForPrompt();

        string[] rows = Rows();
        Assert.Equal(["line 1", "line 2", .. option == "erase" ? (string[])[] : ["LIVE0", "LIVE1", "LIVE2"]], OfProgram());
        Assert.DoesNotContain(rows, row => row.Contains(Prompt, StringComparison.Ordinal) && row.Contains('#'));
        Assert.Equal(_shell.OriginalModes, _shell.Modes);
        Assert.True(_emulator.Screen.ShowsCursor);
        _shell.Send("echo status $?\n");
        WaitFor($"status {status}");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AStoppedProgramLosesNoLineAndGoesOnUnderTheShells(bool visitsBackground)
    {
        Start("Inline.Prompt", "silent");
        WaitFor("LIVE2 0>");
        _shell.Send("z");
        WaitForPrompt();
        Assert.Equal(["line 1", "LIVE0", "LIVE1", "LIVE2"], OfProgram());
        if (visitsBackground)
        {
            // It stops again when it wants the terminal.
            using var folder = new ScratchFolder();
            string jobs = folder.PathTo("jobs");
            _shell.Send($"bg >/dev/null; until jobs >{jobs}; grep -q tty {jobs}; do :; done; echo again\n");
            WaitFor("again");
        }

        _shell.Send("fg >/dev/null\n");
        WaitUntil(() => Rows()[^1] == "LIVE2 1>");
        _shell.Send("q");
        WaitForPrompt();

        Assert.Equal(["line 1", "LIVE0", "LIVE1", "LIVE2", "line 2", "LIVE0", "LIVE1", "LIVE2"], OfProgram());
        Assert.Contains(Prompt + "fg >/dev/null", Rows());
    }

    [Fact]
    public void NoAnswerReachesTheShell()
    {
        string program = PtyProcess.Quote(PtyProcess.HostCommand("Inline.Prompt", "mouse"));
        using var tmux = new Tmux($"{program}; echo ended; read typed; echo \"got ${{#typed}}\"");
        tmux.WaitFor("LIVE2 0>");
        tmux.Press("a");
        tmux.WaitFor("LIVE2 1>");

        // The frame for the first key ends in a question, and the second key is there before the answer.
        tmux.Press("a", "q");
        tmux.WaitFor("ended");
        tmux.Press("b", "Enter");

        tmux.WaitFor("exit 0");
        Assert.EndsWith("LIVE2 2>\nended\nb\ngot 1\nexit 0", tmux.Text.Trim(), StringComparison.Ordinal);
    }

    [Fact]
    public void WhatIsTypedAheadStaysForTheShell()
    {
        using var folder = new ScratchFolder();
        Start("Inline.Progress", folder.PathTo("stop"));
        WaitFor("line 1");
        _shell.Send("echo $((6 * 7))\n");
        int lines = OfProgram().Length;
        WaitUntil(() => OfProgram().Length > lines);
        File.WriteAllText(folder.PathTo("stop"), "");

        WaitFor(Prompt + "42");
        Assert.DoesNotMatch(InlineRig.Query, _shell.Output);
    }

    private void Start(string scenario, params string[] options) =>
        _shell = PtyProcess.InShell(PtyProcess.HostCommand(scenario, options));

    private string[] Rows() => _emulator.Look().Text;

    private string[] OfProgram() =>
    [
        .. Rows().Select(row => Regex.Match(row, @"^(line \d+$|LIVE\d)").Value).Where(start => start != ""),
    ];

    private void WaitFor(string row) => WaitUntil(() => Rows().Contains(row));

    private void WaitForPrompt() => WaitUntil(() => Rows()[^1] == Prompt);

    private void WaitUntil(Func<bool> condition) => _shell.WaitUntil(() =>
    {
        byte[] output = _shell.OutputBytes;
        _emulator.Feed(output[_fed..]);
        _fed = output.Length;
        return condition();
    });
}
