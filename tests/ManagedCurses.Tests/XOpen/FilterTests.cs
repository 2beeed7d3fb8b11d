using ManagedCurses.Tests.XOpen.Scripts;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class FilterTests
{
    [Fact]
    public void FilterGivesOneLineUntilNofilter() => ScreenScript.AssertSame(
        "filter; newterm 5 10 |xterm; size; place; write 0 0 |too long for it; wnoutrefresh; frame; newwin 0 0 0 0; place",
        "newterm 5 10 |vt100; size; nofilter; newterm 5 10 |linux; size");

    [Fact]
    public void TheDescriptionHasOneLineToo()
    {
        filter();
        using var classic = new ClassicScreen(5, 20);
        nofilter();

        Assert.Equal((1, 20), (tigetnum("lines"), tigetnum("cols")));
    }

    [Theory]
    [InlineData("xterm-256color")]
    [InlineData("tmux-256color")]
    [InlineData("vt100")]
    [InlineData("linux")]
    public void TheRestOfTheTerminalIsLeftAlone(string terminal)
    {
        filter();
        using var classic = new ClassicScreen(5, 20, terminal);
        nofilter();

        addstr("the whole first line");
        refresh();
        clear();
        scrollok(stdscr, true);
        addstr("scrolled\nanswer: 42");
        refresh();
        endwin();
        mvinsstr(0, 0, "> ");
        refresh();
        endwin();

        Assert.Equal(
            "one\ntwo\n> answer: 42\nfour\nfive\n",
            ShowInTmux($"one\ntwo\nthree\nfour\nfive\u001b[3;3H{classic.TakeOutput()}"));
    }

    private static string ShowInTmux(string output)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.PathTo("output"), output + "\u001b]2;shown\u001b\\");
        using var tmux = new Tmux($"cat '{folder.PathTo("output")}'; read line", rows: 5, columns: 20);
        tmux.WaitUntil(() => tmux.Query("#{pane_title}") == "shown");
        return tmux.Text;
    }
}
