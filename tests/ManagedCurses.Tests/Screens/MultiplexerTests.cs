using ManagedCurses.Tests.Native;

namespace ManagedCurses.Tests.Screens;

/// <summary>A program inside tmux and GNU screen, judged by what they pass on to the terminal around them.</summary>
public sealed class MultiplexerTests
{
    [Theory]
    [InlineData("tmux", "tmux-256color", true)]
    [InlineData("tmux", "xterm-256color", true)]
    [InlineData("screen", "screen-256color", false)]
    [InlineData("screen", "xterm-256color", false)]
    public void NoQueryShowsKeysArriveAndTheTerminalIsGivenBack(string multiplexer, string type, bool hasUnderlines)
    {
        Tools.RequireProgram(multiplexer);
        using var folder = new ScratchFolder();
        string log = folder.PathTo("log");
        File.WriteAllText(log, "");
        using var outer = new Watched(Start(multiplexer, type, folder, $$"""
            echo before; modes=$(stty -g)
            TERM={{type}} {{PtyProcess.Quote(PtyProcess.HostCommand("Key.Log", log))}}
            [ "$(stty -g)" = "$modes" ] && echo restored
            read line; echo "got ${#line}"; read line
            """));
        void WaitForLog(string text) =>
            outer.Process.WaitUntil(() => File.ReadAllText(log).Contains(text, StringComparison.Ordinal), what: text);

        // Under GNU screen's own name nothing is asked.
        WaitForLog(type.StartsWith("screen", StringComparison.Ordinal) ? "open" : "features");
        outer.Process.Send("a\u0005é\eOA\eOP\e[3~\r");
        WaitForLog("key a\nkey Control+e\nkey é\nkey Up\nkey F1\nkey Delete\nkey Enter\n");
        outer.Process.WaitUntil(() => outer.Text.Trim().Length == 0, what: "a blank screen");
        Assert.DoesNotContain("+q", outer.Process.Output, StringComparison.Ordinal);
        Assert.Equal(hasUnderlines, File.ReadAllText(log).Contains("UnderlineStyles", StringComparison.Ordinal));

        outer.Process.Send("b");
        outer.Process.WaitUntil(() => CountBlueCells(outer.Process) == 24 * 80, what: "blue to every edge");

        outer.Process.Send("q");
        outer.WaitToShow("restored");
        outer.Process.Send("\eOA\r");
        outer.WaitToShow("got");
        Assert.Equal(["before", "restored", "^[[A", "got 3"], outer.Text.Trim().Split('\n', StringSplitOptions.TrimEntries));
        Assert.Equal(0, CountBlueCells(outer.Process));
        outer.Process.Send("\r");
        outer.Process.WaitForExit();
    }

    private static PtyProcess Start(string multiplexer, string type, ScratchFolder folder, string script)
    {
        // xterm's description says that erasing fills with the background, which GNU screen does only if told.
        string fills = type.StartsWith("xterm", StringComparison.Ordinal) ? "on" : "off";
        string settings = folder.PathTo("settings");
        File.WriteAllText(
            settings,
            multiplexer == "tmux"
                ? "set -g status off\nset -g destroy-unattached on\n"
                : $"altscreen on\nautodetach off\ndefbce {fills}\n");
        return new PtyProcess(
            multiplexer == "tmux"
                ? ["tmux", "-u", "-f", settings, "-S", folder.PathTo("socket"), "new-session", "sh", "-c", script]
                : ["screen", "-U", "-q", "-c", settings, "sh", "-c", script],
            environment: ("SCREENDIR", folder.PathTo("sockets")));
    }

    private static int CountBlueCells(Pty pty)
    {
        using var terminal = new VirtualTerminal(24, 80);
        terminal.Feed(pty.OutputBytes);
        return Enumerable.Range(0, 24 * 80).Count(index => terminal[index / 80, index % 80].Style.Background == Color.Blue);
    }
}
