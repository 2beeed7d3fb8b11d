using System.Text;
using ManagedCurses.XOpen;
using static ManagedCurses.Curses;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class AttributeOutputTests : IDisposable
{
    public AttributeOutputTests() => Dispose();

    public void Dispose()
    {
        set_term(null);
        set_curterm(null);
    }

    [Fact]
    public void WithNoTerminalEveryCallIsAnError() =>
        Assert.Equal(
            [ERR, ERR, ERR, ERR],
            [vidattr(A_BOLD), vid_attr(WA_BOLD, 0), vidputs(A_BOLD, c => c), vid_puts(WA_BOLD, 0, null, c => c)]);

    [Fact]
    public void SetuptermIsEnough()
    {
        SystemTerminals.RequireRecentOrNone();
        setupterm("xterm-256color", 1);

        Assert.Equal("\e(B\e[0;1;4m", Bytes(A_BOLD | A_UNDERLINE | COLOR_PAIR(1)));
    }

    [Fact]
    public void ANullPutcOrABadPairIsAnError()
    {
        setupterm("xterm-256color", 1);

        Assert.Equal(
            [ERR, ERR, ERR],
            [vidputs(A_BOLD, null), vid_puts(WA_BOLD, 0, null, null), vid_puts(WA_BOLD, -1, null, c => c)]);
    }

    [Fact]
    public void TheResultOfPutcIsIgnored()
    {
        setupterm("xterm-256color", 1);
        int count = 0;

        Assert.Equal(OK, vidputs(A_BOLD, _ => ERR + (0 * count++)));
        Assert.Equal(Bytes(A_BOLD).Length, count);
    }

    [Fact]
    public void VidattrAndVidAttrWriteTheSameBytesToStandardOutput()
    {
        setupterm("xterm-256color", 1);

        string[] command = PtyProcess.HostCommand("Attribute.Print");
        string output = Tools.Run(command[0], command[1..]);

        Assert.Equal($"{Bytes(A_BOLD)}bold{Bytes(A_ITALIC)}italic{Bytes(A_NORMAL)}", output);
    }

    [Fact]
    public void APairThatIsDefinedAgainIsSentInItsNewColours()
    {
        using var screen = new ClassicScreen(1, 1);
        Assert.Equal("\e(B\e[0m", Bytes(COLOR_PAIR(1)));
        start_color();
        Assert.EndsWith("\e[30m\e[40m", Bytes(COLOR_PAIR(1)), StringComparison.Ordinal);
        init_pair(1, COLOR_RED, COLOR_BLUE);
        Assert.EndsWith("\e[31m\e[44m", Bytes(COLOR_PAIR(1)), StringComparison.Ordinal);
        reset_color_pairs();
        Assert.EndsWith("\e[30m\e[40m", Bytes(COLOR_PAIR(1)), StringComparison.Ordinal);
    }

    [Fact]
    public void ASeparatePairMayExceed255()
    {
        using var screen = new ClassicScreen(1, 1);
        start_color();
        init_pair(300, 200, COLOR_BLUE);
        init_pair(1, COLOR_RED, COLOR_RED);
        var bytes = new StringBuilder();

        Assert.Equal(OK, vid_puts(WA_BOLD | WA_ITALIC | COLOR_PAIR(1), 300, null, c => bytes.Append((char)c).Length));

        Assert.Equal("\e(B\e[0;1m\e[3m\e[38;5;200m\e[44m", bytes.ToString());
    }

    [Theory]
    [InlineData("xterm-256color")]
    [InlineData("screen-256color")]
    [InlineData("nosgr,sgr@,use=xterm-256color,")]
    public void EachCallIsRightFromAnyEarlierState(string terminal)
    {
        using var emulated = new Emulated(1, 4, terminal);
        start_color();
        use_default_colors();
        init_pair(1, COLOR_RED, -1);
        init_pair(2, 100, COLOR_BLUE);
        (chtype Attributes, Style Shown)[] renditions =
        [
            (A_NORMAL, Colors(Color.Default, Color.Default)),
            (A_BOLD | COLOR_PAIR(1), Colors(Color.Red, Color.Default, TextAttributes.Bold)),
            (A_REVERSE | A_BLINK | COLOR_PAIR(2),
                Colors(Color.Indexed(100), Color.Blue, TextAttributes.Reverse | TextAttributes.Blink)),
            (A_UNDERLINE, Colors(Color.Default, Color.Default, TextAttributes.Underline)),
        ];

        foreach (var (attributes, shown) in renditions.Concat(renditions.Reverse()))
        {
            emulated.Terminal.Feed($"\e[H\e[1;3;4;5;7;35;46m{Bytes(attributes)}x");
            Assert.Equal(new Cell('x', shown), emulated.Terminal[0, 0]);
        }
    }

    [Fact]
    public void ARefreshThatFollowsPaintsCorrectly()
    {
        using var emulated = new Emulated(2, 8);
        addstr("a");
        emulated.Refresh();

        emulated.Terminal.Feed($"{Bytes(A_REVERSE)}\e[2;3Hown");
        addstr("b");
        emulated.Refresh();

        Assert.Equal(["ab      ", "  own   "], emulated.Terminal.Text);
        Assert.Equal(TextAttributes.None, emulated.Terminal[0, 1].Style.Attributes);
    }

    [Theory]
    [InlineData("t,sgr=<%?%p6%tb%;%?%p2%tu%;>,sgr0=[0],bold=[b],sitm=[i],ritm=[-i],", "<bu>[i]")]
    [InlineData("t,sgr0=[0],bold=[b],smul=[u],sitm=[i],ritm=[-i],", "[0][u][b][i]")]
    [InlineData("t,sgr0=[0],bold=[b],", "[0][b]")]
    [InlineData("t,rmso=[-s],rmul=[-u],smul=[u],", "[-s][-u][u]")]
    [InlineData("t,sgr0=[0],smacs=[a],rmacs=[-a],", "[0][-a]")]
    [InlineData("t,cols#80,", "")]
    public void TheBytesComeFromTheDescriptionAndWhatItLacksIsLeftOut(string source, string expected)
    {
        set_curterm(TerminalDescription.Parse(source));

        Assert.Equal(expected, Bytes(A_BOLD | A_UNDERLINE | A_ITALIC | A_BLINK));
    }

    [Theory]
    [InlineData("setaf=[f%p1%d],setab=[b%p1%d],", "[0][B][f1][b6]", "[0][op][U][B]")]
    [InlineData("setf=[f%p1%d],setb=[b%p1%d],", "[0][B][f4][b3]", "[0][op][U][B]")]
    public void ColoursComeLastAndNcvRulesAttributesOutBesideThem(string colors, string colored, string uncolored)
    {
        var description = TerminalDescription.Parse($"t,colors#8,pairs#8,ncv#2,sgr0=[0],smul=[U],bold=[B],op=[op],{colors}");
        using var screen = new ClassicScreen(1, 1, description);
        start_color();
        use_default_colors();
        init_pair(1, COLOR_RED, COLOR_CYAN);

        Assert.Equal((colored, uncolored), (Bytes(A_BOLD | A_UNDERLINE | COLOR_PAIR(1)), Bytes(A_BOLD | A_UNDERLINE)));
    }

    [Theory]
    [InlineData("", 0, "[0][b]")]
    [InlineData("", 9600, "[0]\0\0[b]")]
    [InlineData("pad=*,", 19200, "[0]****[b]")]
    [InlineData("xon,", 9600, "[0][b]")]
    public void DelaysBecomePaddingAndNeverText(string capabilities, int baudRate, string expected)
    {
        CurrentTerminal.Set(TerminalDescription.Parse($"t,{capabilities}sgr0=[0]$<2>,bold=[b],"), baudRate);

        Assert.Equal(expected, Bytes(A_BOLD));
    }

    [Fact]
    public void AnAttributeThatTakesUpCellsIsSentHereButNotInARefresh()
    {
        using var screen = new ClassicScreen(1, 4, TerminalDescription.Parse("t,xmc#1,cup=[%p1%d;%p2%d],sgr0=[0],smso=[s],"));
        attron(A_STANDOUT);
        addstr("ab");
        refresh();

        Assert.Equal("[0][s]", Bytes(A_STANDOUT));
        Assert.DoesNotContain("[s]", screen.TakeOutput(), StringComparison.Ordinal);
    }

    [Fact]
    public void PairZeroIsWhiteOnBlackOnlyUntilEndwin()
    {
        using var screen = new ClassicScreen(1, 1);
        start_color();
        Assert.Equal("\e(B\e[0m\e[37m\e[40m", Bytes(A_NORMAL));

        endwin();

        Assert.Equal("\e(B\e[0m", Bytes(A_NORMAL));
    }

    private static string Bytes(chtype attributes)
    {
        var bytes = new StringBuilder();
        Assert.Equal(OK, vidputs(attributes, c => bytes.Append((char)c).Length));
        return bytes.ToString();
    }
}
