using System.Text;
using static ManagedCurses.Curses;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class BackgroundCallTests : IDisposable
{
    private static readonly chtype Dots = '.' | A_UNDERLINE | COLOR_PAIR(1);

    private readonly ClassicScreen _screen = new(2, 6);

    public BackgroundCallTests() => start_color();

    public void Dispose() => _screen.Dispose();

    [Theory]
    [InlineData("bkgd", true)]
    [InlineData("wbkgd", true)]
    [InlineData("bkgrnd", true)]
    [InlineData("wbkgrnd", true)]
    [InlineData("bkgdset", false)]
    [InlineData("wbkgdset", false)]
    [InlineData("bkgrndset", false)]
    [InlineData("wbkgrndset", false)]
    public void EachCallSetsTheBackgroundAndSomeApplyIt(string call, bool applies)
    {
        Cell dots = CellOf(".", A_UNDERLINE, 1);

        int result = call switch
        {
            "bkgd" => bkgd(Dots),
            "wbkgd" => wbkgd(stdscr, Dots),
            "bkgrnd" => bkgrnd(dots),
            "wbkgrnd" => wbkgrnd(stdscr, dots),
            "bkgdset" => bkgdset(Dots),
            "wbkgdset" => wbkgdset(stdscr, Dots),
            "bkgrndset" => bkgrndset(dots),
            _ => wbkgrndset(stdscr, dots),
        };

        Assert.Equal(OK, result);
        Assert.Equal(Dots, getbkgd(stdscr));
        Assert.Equal((OK, dots), (getbkgrnd(out Cell read), read));
        Assert.Equal((OK, dots), (wgetbkgrnd(stdscr, out read), read));
        Assert.Equal(applies ? Dots : ' ', mvinch(1, 5));
    }

    [Fact]
    public void TheFirstBackgroundReadsAsASpace() => Assert.Equal(' ', getbkgd(stdscr));

    [Fact]
    public void GetbkgdGivesAWholeCharacterAndOnlyItsOwnPair()
    {
        attr_set(A_NORMAL, 2);
        bkgrndset(new Cell('░'));

        Assert.Equal('░', getbkgd(stdscr));
    }

    [Fact]
    public void GetbkgdGivesABackgroundThatWasInherited()
    {
        bkgdset(Dots);

        Assert.Equal([Dots, Dots], [getbkgd(derwin(stdscr, 1, 1, 0, 0)), getbkgd(dupwin(stdscr))]);
    }

    [Fact]
    public void InstrReadsAWholeRowPastAscii()
    {
        bkgrnd(new Cell('░'));

        Assert.Equal((6, "░░░░░░"), (innstr(out string text, -1), text));
    }

    [Fact]
    public void ANullWindowIsAnError()
    {
        var dot = new Cell('.');
        Assert.Equal(
            [ERR, ERR, ERR, ERR, ERR],
            [wbkgd(null, Dots), wbkgdset(null, Dots), wbkgrnd(null, dot), wbkgrndset(null, dot), wgetbkgrnd(null, out _)]);
        Assert.Equal(ERR, bkgrnd(null));
        Assert.True(getbkgd(null) == ERR);
    }

    [Fact]
    public void WithNoScreenOpenEveryCallIsAnError()
    {
        Window former = stdscr;
        delscreen(_screen.Screen);

        var dot = new Cell('.');
        Assert.Equal(
            [ERR, ERR, ERR, ERR, ERR, ERR],
            [bkgd(Dots), bkgdset(Dots), bkgrnd(dot), bkgrndset(dot), getbkgrnd(out _), wbkgd(former, Dots)]);
    }

    [Fact]
    public void EveryAddAndInsertCallCombinesWithTheBackground()
    {
        bkgdset(Dots);
        attrset(A_NORMAL);
        Func<int>[] calls =
        [
            () => addch(' '), () => addstr(" "), () => addwstr(" "), () => add_wch(new Cell(' ')), () => printw("%c", ' '),
            () => insch(' '), () => insstr(" "), () => ins_wstr(" "), () => ins_wch(new Cell(' ')),
            () => add_wchstr([new Cell(' ')]),
        ];

        Assert.All(calls, call =>
        {
            mvaddchstr(0, 0, ['x']);
            Assert.Equal(OK, call());
            Assert.Equal(Dots, mvinch(0, 0));
        });
    }

    [Fact]
    public void APairIsTheCharactersOwnElseTheCurrentOneElseTheBackgrounds()
    {
        bkgdset(COLOR_PAIR(1));
        attrset(COLOR_PAIR(2));
        addch('a' | COLOR_PAIR(3));
        addch('b');
        attrset(A_NORMAL);
        addch('c');

        Assert.Equal([3, 2, 1], Enumerable.Range(0, 3).Select(x => PAIR_NUMBER(mvinch(0, x))));
    }

    [Fact]
    public void ClearFillsWithTheBackground()
    {
        bkgdset(Dots);
        clear();

        Assert.Equal(Dots, mvinch(1, 5));
    }

    [Fact]
    public void WithSyncokApplyingTouchesTheParents()
    {
        Window child = derwin(stdscr, 1, 3, 1, 0);
        Window grandchild = derwin(child, 1, 2, 0, 0);
        Array.ForEach([stdscr, child, grandchild], window => untouchwin(window));

        wbkgd(grandchild, '#');
        Assert.False(is_wintouched(stdscr));

        syncok(grandchild, true);
        wbkgd(grandchild, Dots);
        Assert.Equal([true, false, true], [is_wintouched(child), is_linetouched(stdscr, 0), is_linetouched(stdscr, 1)]);
    }

    [Theory]
    [InlineData('\0', ' ')]
    [InlineData('\n', '#')]
    [InlineData('\u007f', '#')]
    [InlineData('é', '#')]
    [InlineData('░', '#')]
    [InlineData('世', '#')]
    [InlineData('~', '~')]
    public void ANarrowCallTakesOnlyAPrintableSingleByte(char requested, char expected)
    {
        bkgd('#');

        Assert.Equal(OK, bkgd(requested | A_BOLD | COLOR_PAIR(2)));

        Assert.Equal(expected | A_BOLD | COLOR_PAIR(2), getbkgd(stdscr));
        Assert.Equal(expected | A_BOLD | COLOR_PAIR(2), mvinch(1, 1));
    }

    [Fact]
    public void ALetterThatIsOneByteInTheScreensEncodingIsTaken()
    {
        using var latin1 = new Emulated(1, 2, encoding: Encoding.Latin1);

        bkgd('é');

        Assert.Contains("éé", latin1.Refresh(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", " ")]
    [InlineData("\t", "#")]
    [InlineData("\u0301", "#\u0301")]
    [InlineData("世", "#")]
    [InlineData("▒", "▒")]
    public void AWideCallTakesAnyCharacterOfOneColumn(string requested, string expected)
    {
        bkgd('#');

        Assert.Equal(OK, bkgrnd(CellOf(requested, A_BOLD, 2)));

        Assert.Equal(CellOf(expected, A_BOLD, 2), stdscr.Background);
        Assert.Equal(CellOf(expected, A_BOLD, 2), stdscr[1, 1]);
    }

    [Theory]
    [InlineData("xterm-256color", false)]
    [InlineData("vt100", true)]
    public void WithoutColourApplyingIgnoresThePair(string terminal, bool startsColor)
    {
        using var screen = new ClassicScreen(1, 2, terminal);
        Assert.Equal(OK, startsColor ? start_color() : OK);

        bkgd(Dots);

        Assert.Equal('.' | A_UNDERLINE, inch());
    }

    [Fact]
    public void ScreenOpenStartsColourByItself()
    {
        using Screen screen = OpenScreen(1, 2);

        wbkgd(screen.Root, Dots);

        Assert.Equal(Dots, winch(screen.Root));
    }

    [Fact]
    public void NarrowCallsPutAWideBackgroundWholeIntoBlanks()
    {
        bkgrndset(new Cell("é\u0302"));
        addstr("a b");

        AssertRows(stdscr, "aé\u0302b   ", "      ");
    }

    private static Cell CellOf(string text, chtype attributes, int pair)
    {
        Assert.Equal(OK, setcchar(out Cell cell, text, attributes, pair));
        return cell;
    }
}
