using ManagedCurses.Tests.XOpen.Scripts;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class RippedLineTests
{
    [Theory]
    [InlineData("ripoffline 1", 1)]
    [InlineData("ripoffline -1", 1)]
    [InlineData("ripoffline 1; ripoffline -1; ripoffline 2; ripoffline 0; ripoffline -5", 5)]
    [InlineData("ripoffline -1; slk_init 3; ripoffline -1; ripoffline 1; ripoffline 1; ripoffline 1", 4)]
    [InlineData("ripoffline 1; ripoffline 1; ripoffline 1; ripoffline 1; ripoffline 1; slk_init 0", 5)]
    public void LinesLieWhereNcursesPutsThem(string requests, int count)
    {
        IEnumerable<int> lines = Enumerable.Range(0, count);
        string draw = string.Join("; ", lines.Select(line => $"choose {line}; place; write 0 0 |{line}; touchwin; wnoutrefresh"))
            + "; slk_noutrefresh; choose -1; place; write 0 0 |stdscr; touchwin; wnoutrefresh; size; getsyx; frame";
        ScreenScript.AssertSame(requests, "newterm 12 80 |xterm", draw, "resizeterm 15 90", draw, "resizeterm 10 75", draw);
    }

    [Fact]
    public void ACallbackFindsTheScreenOpen()
    {
        (bool HasRoot, int Lines) seen = default;
        ripoffline(1, (_, _) => (seen = (stdscr is not null, LINES)).Lines);

        using var classic = new ClassicScreen(5, 20);

        Assert.Equal((true, 4), seen);
    }

    [Fact]
    public void TheCapabilitiesGiveTheWholeSizeAndFollowAResize()
    {
        ripoffline(1, (_, _) => OK);
        using var classic = new ClassicScreen(5, 20);

        resizeterm(10, 30);
        Assert.Equal((9, 10, 30), (LINES, tigetnum("lines"), tigetnum("cols")));

        classic.Terminal.Resize(7, 12);
        Assert.Equal((KEY_RESIZE, KEY_RESIZE), (getch(), getch()));
        Assert.Equal((7, 12, 7, 12), (tigetnum("lines"), tigetnum("cols"), tgetnum("li"), tgetnum("co")));
    }

    [Fact]
    public void WindowsPadsAndPanelsCountRowsFromBelowTheLines()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            ScreenScript.AssertSame(
            [
                "ripoffline 1; ripoffline 1; ripoffline -1; newterm 10 12 |xterm; newwin 0 0 1 1; place",
                .. Enumerable.Range(0, 8).Select(step => random.Next(4) switch
                {
                    0 => $"newwin 2 4 {random.Next(8)} {random.Next(8)}; write 0 0 |w{step}; wnoutrefresh; "
                        + $"wenclose {random.Next(10)} 5",
                    1 => $"newwin 2 4 0 0; write 0 0 |m{step}; mvwin {random.Next(11)} 3; place; "
                        + $"mvwin {random.Next(8)} 3; wnoutrefresh",
                    2 => $"newpad 12 9; write 1 1 |p{step}; pnoutrefresh 0 0 {random.Next(4)} 2 {random.Next(4, 12)} 8",
                    _ => $"newwin 3 5 {random.Next(5)} 2; derwin 1 4 1 1; write 0 0 |d{step}; place; wnoutrefresh",
                } + "; getsyx; frame"),
                "newwin 2 4 1 1; write 0 0 |low; new_panel; newwin 2 4 1 2; write 1 0 |top; new_panel",
                "update_panels; getsyx; frame",
            ]);
        }
    }

    [Fact]
    public void AScreenWithNoLineLeftDoesNotOpen()
    {
        using var script = new ScreenScript();
        string[] calls = ["ripoffline 1", "ripoffline -1", "newterm 2 10 |xterm"];

        Assert.EndsWith("= -1\n", script.OnNcurses(calls));
        Assert.EndsWith("= -1\n", script.Here(calls));
    }

    [Fact]
    public void LinesKeepTheirHeightThroughAnySize()
    {
        List<Window> lines = [];
        ripoffline(1, Keep);
        ripoffline(-1, Keep);
        slk_init(3);
        using var classic = new ClassicScreen(5, 20);
        waddstr(lines[1], "status");

        foreach (int rows in (int[])[9, 4, 2, 1, 7])
        {
            Assert.Equal(OK, resizeterm(rows, 20));
            Assert.Equal(OK, refresh());
        }

        Assert.Equal([1, 1, 3], [lines[0].Rows, lines[1].Rows, stdscr.Rows]);
        Assert.Equal(0, stdscr.Top);
        Assert.StartsWith("status", classic.Screen.Snapshot().GetText(6));

        int Keep(Window line, int columns)
        {
            lines.Add(line);
            return OK;
        }
    }
}
