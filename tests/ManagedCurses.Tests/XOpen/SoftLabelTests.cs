using ManagedCurses.Tests.XOpen.Scripts;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class SoftLabelTests
{
    private const string WithLabels =
        @"labelled|with labels of its own, nlab#8, lw#4, lh#2, pln=<%p1%d:%p2%s>, smln=<on>, use=vt100,";

    private static readonly string[] Texts =
        ["", "a", "ab", "  Quit ", "a b c", "a long label", "世界", "a世界世界", "e\u0301x", "a\tb", "\u001b[2J", "abcd\u0301efghi"];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void RandomCallsGiveTheCellsOfNcurses(int format)
    {
        for (int seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);
            string terminal = random.GetItems(["xterm-256color", "linux", "vt100"], 1)[0];
            ScreenScript.AssertSame(
            [
                $"slk_init {format}; newterm 5 {random.Next(71, 110)} |{terminal}; size; slk_attr",
                .. Enumerable.Range(0, 40).Select(_ => RandomCall(random)),
            ]);
        }
    }

    [Fact]
    public void LabelsAreAskedForOnceAndForOneScreen() => ScreenScript.AssertSame(
        "slk_init 4; slk_init -1; slk_init 3; slk_init 0; newterm 6 80 |xterm; size; slk_set 12 0 |abcde\u0301f; slk_label 12",
        "newterm 6 80 |xterm; size; slk_set 1 0 |x; slk_label 1; slk_clear; slk_restore; slk_touch; slk_attron 1 0; slk_color 0");

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void LabelsFollowTheScreensSize(int format) => ScreenScript.AssertSame(
        $"slk_init {format}; newterm 5 80 |xterm; slk_set 1 0 |one; slk_set 8 2 |eight; slk_refresh",
        "resizeterm 7 100; size; touchwin; wnoutrefresh; frame; resizeterm 4 75; size; touchwin; wnoutrefresh; frame");

    [Fact]
    public void ClearedLabelsLeaveTheBackgroundOfStdscr() => ScreenScript.AssertSame(
        "slk_init 0; newterm 3 80 |xterm; start_color; slk_set 2 1 |two; slk_refresh; background 2 3 |.",
        "slk_clear; frame; slk_restore; frame");

    // ncurses goes on reporting the pair of slk_color, though it paints with the new one.
    [Fact]
    public void SlkAttrReportsThePairThatIsPainted()
    {
        slk_init(0);
        using var classic = new ClassicScreen(3, 80);
        start_color();
        slk_color(5);

        slk_attrset(A_BOLD | COLOR_PAIR(2));
        slk_noutrefresh();

        Assert.Equal(A_BOLD | COLOR_PAIR(2), slk_attr());
        Assert.Equal(' ' | slk_attr(), mvwinch(newscr, 2, 0));
    }

    [Fact]
    public void LabelsPastTheEdgeOfANarrowScreenAreCutOff()
    {
        slk_init(3);
        using var classic = new ClassicScreen(3, 13);
        for (int label = 1; label <= 12; label++)
        {
            slk_set(label, $"key{label}", 0);
        }

        slk_refresh();

        Assert.Equal("             \nF1────F2────F\nkey1  key2  k", classic.Screen.Snapshot().ToString());
    }

    [Fact]
    public void LabelsFollowTheTerminalWhenItIsResized()
    {
        slk_init(1);
        using var classic = new ClassicScreen(3, 80);
        slk_set(8, "last", 2);
        slk_refresh();

        classic.Terminal.Resize(5, 90);
        refresh();

        Assert.Equal(
            [.. Enumerable.Repeat(new string(' ', 90), 4), "last".PadLeft(90)],
            classic.Screen.Snapshot().ToString().Split('\n'));
    }

    [Fact]
    public void ATerminalsOwnLabelsAreUsedAndTakeNoLine()
    {
        slk_init(0);
        using var classic = new ClassicScreen(5, 80, TerminalDescription.Parse(WithLabels + " rmln=<off>,"));
        slk_refresh();
        classic.TakeOutput();

        slk_set(2, "Help", 1);
        slk_set(3, "$<9/>\u001b[2J", 0);
        slk_noutrefresh();

        Assert.Equal(5, LINES);
        Assert.Equal("<2:  Help  ><3:$?9/>   ><on>", classic.TakeOutput());
        slk_clear();
        Assert.StartsWith("<off>", classic.TakeOutput());
        slk_restore();
        Assert.Contains("<1:        ><2:  Help  >", classic.TakeOutput());
    }

    [Fact]
    public void OwnLabelsThatCannotBeHiddenAreBlanked()
    {
        slk_init(0);
        using var classic = new ClassicScreen(5, 80, TerminalDescription.Parse(WithLabels));
        slk_set(1, "Help", 0);
        slk_refresh();
        classic.TakeOutput();

        slk_clear();

        Assert.StartsWith("<1:        ><2:        >", classic.TakeOutput());
    }

    [Fact]
    public void TwelveLabelsAreDrawnOnTheScreenOfAnyTerminal()
    {
        slk_init(2);
        using var classic = new ClassicScreen(5, 80, TerminalDescription.Parse(WithLabels));
        slk_set(1, "Help", 0);
        slk_refresh();

        Assert.Equal(4, LINES);
        Assert.StartsWith("Help ", classic.Screen.Snapshot().GetText(4));
    }

    private static string RandomCall(Random random) => random.Next(20) switch
    {
        0 => "start_color",
        1 => $"slk_attron {random.Next(64)} {random.Next(3)}; slk_attr",
        2 => $"slk_attroff {random.Next(64)} {random.Next(3)}; slk_attr",
        3 => $"slk_attroff 0 1; slk_attrset {random.Next(64)} {random.Next(3)}; slk_attr",
        4 => $"slk_attr_set {random.Next(64)} {random.Next(-1, 70)}; slk_attr",
        5 => $"slk_color {random.Next(-1, 70)}; slk_attr",
        6 => $"extended_slk_color {random.Next(-1, 70)}; slk_attr",
        7 => "slk_clear; frame",
        8 or 9 => "slk_restore; frame",
        10 => "slk_touch",
        11 => $"slk_label {random.Next(14)}",
        12 or 13 => "slk_noutrefresh; frame",
        14 => "slk_refresh; frame",
        _ => $"{(random.Next(2) == 0 ? "slk_set" : "slk_wset")} {random.Next(14)} {random.Next(-1, 4)} "
            + $"|{random.GetItems(Texts, 1)[0]}",
    };
}
