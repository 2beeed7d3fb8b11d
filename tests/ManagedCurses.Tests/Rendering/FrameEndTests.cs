using static ManagedCurses.Curses;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Rendering;

/// <summary>What a screen leaves for others that write to its terminal, and what it expects of them.</summary>
[Collection(nameof(ProcessState))]
public sealed class FrameEndTests
{
    [Theory]
    [InlineData("xterm-256color", "text")]
    [InlineData("xterm-256color", "background")]
    [InlineData("xterm-256color", "vidattr")]
    [InlineData("kitty", "ornate")]
    [InlineData("screen-256color", "background")]
    [InlineData("vt100", "text")]
    public void AFrameEndsInTheNormalRendition(string terminal, string last)
    {
        using var emulated = new Emulated(2, 8, terminal);
        Style loud = Colors(Color.Red, Color.Blue, TextAttributes.Reverse | TextAttributes.Bold);
        emulated.Refresh();
        switch (last)
        {
            case "background":
                stdscr.SetBackground(new Cell(' ', Colors(Color.White, Color.Blue)));
                break;
            case "vidattr":
                vidputs(A_BOLD, value => value);
                emulated.Terminal.Feed("\e[1m");
                break;
            default:
                stdscr.Write("x", last == "text" ? loud : loud with { Underline = UnderlineStyle.Curly });
                break;
        }

        emulated.Refresh();
        emulated.Terminal.Feed("\e[2;1Hq");

        Assert.Equal(new Cell('q', Colors(Color.Default, Color.Default)), emulated.Terminal[1, 0]);
    }

    [Fact]
    public void AFrameEndsOutsideTheAlternateSetAndInTheColoursOfPairZero()
    {
        using var emulated = new Emulated(2, 8, encoding: System.Text.Encoding.Latin1);
        start_color();
        init_pair(1, COLOR_RED, COLOR_BLUE);
        addch(ACS_HLINE | COLOR_PAIR(1));

        emulated.Refresh();
        emulated.Terminal.Feed("q");

        Assert.Equal(new Cell('q', Colors(Color.White, Color.Black)), emulated.Terminal[0, 1]);
    }

    [Theory]
    [InlineData(true, "    ")]
    [InlineData(false, "last")]
    public void EndwinClearsTheLastRowOnceColoursAreStarted(bool startsColor, string lastRow)
    {
        using var emulated = new Emulated(2, 4, "linux");
        Assert.Equal(OK, startsColor ? start_color() : OK);
        addstr("keeplast");
        emulated.Refresh();

        endwin();
        emulated.Show();

        Assert.Equal(["keep", lastRow], emulated.Terminal.Text);
    }

    [Fact]
    public void TputsLeavesTheCursorWhereTheProgramPutIt()
    {
        using var emulated = new Emulated(3, 8);
        addstr("ab");
        emulated.Refresh();

        tputs("\e[3;5H", 1, value => value);
        emulated.Terminal.Feed("\e[3;5H");
        emulated.Refresh();

        Assert.Equal((2, 4), emulated.Terminal.Cursor);
    }
}
