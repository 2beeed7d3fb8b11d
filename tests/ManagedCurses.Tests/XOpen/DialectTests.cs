using static ManagedCurses.Curses;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class DialectTests : IDisposable
{
    private static readonly chtype Former = '#' | A_DIM | COLOR_PAIR(3);
    private static readonly chtype Dots = '.' | A_UNDERLINE | COLOR_PAIR(1);

    private readonly ClassicScreen _screen = new(3, 6);

    public DialectTests() => start_color();

    public static TheoryData<Dialect> Dialects => [Dialect.Ncurses, Dialect.Svr4, Dialect.XOpen];

    public void Dispose() => _screen.Dispose();

    [Theory]
    [InlineData(null, Dialect.Ncurses)]
    [InlineData("ncurses", Dialect.Ncurses)]
    [InlineData("svr4", Dialect.Svr4)]
    [InlineData("SVr4", Dialect.Svr4)]
    [InlineData("XOPEN", Dialect.XOpen)]
    [InlineData("bsd", Dialect.Ncurses)]
    public void TheFirstDialectComesFromTheEnvironment(string? value, Dialect expected)
    {
        using var environment = new EnvironmentScope(("CURSES_DIALECT", value));

        Assert.Equal(expected, OpenScreen(1, 1).Dialect);
    }

    [Fact]
    public void FromAPlainBackground()
    {
        chtype one = A_UNDERLINE | COLOR_PAIR(1);

        AssertApplied(' ', ' ', ncurses: '.' | one, svr4: '.' | one, xopen: '.' | one);
        AssertApplied(' ', 'x' | A_BOLD, ncurses: 'x' | A_BOLD | one, svr4: 'x' | one, xopen: 'x' | one);
        AssertApplied(' ', ' ' | A_REVERSE, ncurses: ' ' | A_REVERSE | one, svr4: '.' | one, xopen: '.' | one);
        chtype kept = 'y' | A_BOLD | A_UNDERLINE | COLOR_PAIR(2);
        AssertApplied(' ', 'y' | A_BOLD | COLOR_PAIR(2), ncurses: kept, svr4: kept, xopen: 'y' | one);
    }

    [Fact]
    public void NcursesReplacesTheCharacterOnlyOfACellThatEqualsTheFormerBackground()
    {
        AssertApplied(Former, Former, ncurses: Dots, svr4: Dots, xopen: Dots);
        AssertApplied(Former, Former | A_BOLD,
            ncurses: '#' | A_BOLD | A_UNDERLINE | COLOR_PAIR(1), svr4: Dots | A_BOLD, xopen: Dots);
        AssertApplied(Former, '#' | A_DIM | COLOR_PAIR(2),
            ncurses: '#' | A_UNDERLINE | COLOR_PAIR(2), svr4: '.' | A_UNDERLINE | COLOR_PAIR(2), xopen: Dots);
    }

    [Theory]
    [InlineData(0, true, 1, false, 1)]
    [InlineData(3, true, 1, true, 1)]
    [InlineData(2, true, 2, true, 2)]
    public void ACellsPairDecidesWhetherItsAttributesAreSwappedOrReplaced(
        int pair, bool ncursesSwaps, int ncursesPair, bool svr4Swaps, int svr4Pair)
    {
        static chtype Text(bool swaps, int pair) => 'x' | A_UNDERLINE | (swaps ? A_BOLD : A_NORMAL) | COLOR_PAIR(pair);

        AssertApplied(Former, 'x' | A_BOLD | A_DIM | COLOR_PAIR(pair),
            Text(ncursesSwaps, ncursesPair), Text(svr4Swaps, svr4Pair), Text(false, 1));
    }

    [Fact]
    public void NcursesDoesNothingForTheSameBackgroundAgain()
    {
        chtype applied = 'x' | A_UNDERLINE | COLOR_PAIR(1);

        AssertApplied(Dots, 'x' | A_BOLD, ncurses: 'x' | A_BOLD, svr4: applied, xopen: applied);
    }

    [Theory]
    [MemberData(nameof(Dialects))]
    public void OnlyNcursesResetsTheCurrentRendition(Dialect dialect)
    {
        _screen.Screen.Dialect = dialect;
        bkgdset(Former);
        attron(A_BOLD);

        bkgd(Dots);

        Assert.Equal((dialect == Dialect.Ncurses ? A_NORMAL : A_BOLD) | A_UNDERLINE | COLOR_PAIR(1), getattrs(stdscr));
    }

    [Theory]
    [MemberData(nameof(Dialects))]
    public void WithImmedokSvr4ReturnsWhatTheRefreshWrote(Dialect dialect)
    {
        _screen.Screen.Dialect = dialect;
        Assert.Equal(OK, bkgd(Former));
        immedok(stdscr, true);
        _screen.TakeOutput();

        int result = bkgd(Dots);

        AssertRows(_screen.Screen, "......", "......", "......");
        Assert.Equal(dialect == Dialect.Svr4 ? _screen.TakeOutput().Length : OK, result);
    }

    [Theory]
    [MemberData(nameof(Dialects))]
    public void ABorderSurvivesAChangeOfBackground(Dialect dialect)
    {
        _screen.Screen.Dialect = dialect;
        bkgd('q');
        box(stdscr, 0, 0);

        bkgd(ACS_CKBOARD);
        bkgd(Dots);

        AssertRows(stdscr, "┌────┐", "│....│", "└────┘");
    }

    [Theory]
    [MemberData(nameof(Dialects))]
    public void TextStaysUnderANewCheckerboardAndWhatIsWrittenOnItIsSymbols(Dialect dialect)
    {
        _screen.Screen.Dialect = dialect;
        addstr("an");

        bkgd(ACS_CKBOARD);
        mvaddstr(1, 0, "q x");

        AssertRows(stdscr, "an▒▒▒▒", "─▒│▒▒▒", "▒▒▒▒▒▒");
    }

    [Fact]
    public void TheCurrentRenditionMovesTheBackgroundToTheAlternateSet()
    {
        bkgdset('.');
        attron(A_ALTCHARSET);
        addstr("q q");

        Assert.StartsWith("─↓─", stdscr.GetText(0), StringComparison.Ordinal);
    }

    [Fact]
    public void ABackgroundPassesTheAlternateSetToEveryKindOfWriting()
    {
        bkgdset(ACS_HLINE);
        attrset(A_NORMAL);
        addstr("l ");
        addch('k');
        add_wch(new Cell('x'));
        insstr("j");
        insch('m');
        stdscr.Write(1, 0, "t", new Style { Attributes = TextAttributes.Bold });

        AssertRows(stdscr, "┌─┐│└┘", "├     ", "      ");
    }

    [Fact]
    public void RestylingOnALineBackgroundKeepsText()
    {
        addstr("lq");
        bkgdset(ACS_HLINE);

        stdscr.Restyle(0, 0, 2, new Style { Attributes = TextAttributes.Bold });

        Assert.StartsWith("lq", stdscr.GetText(0), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, 0, 2)]
    [InlineData(1, 0, 0)]
    [InlineData(0, 3, 3)]
    public void TheCurrentPairOutlivesBkgdOnlyIfNeitherBackgroundHasOne(int former, int next, int expected)
    {
        bkgdset(COLOR_PAIR(former));
        color_set(2);

        bkgd('.' | COLOR_PAIR(next));
        addch('x');

        Assert.Equal('x' | COLOR_PAIR(expected), mvinch(0, 0));
    }

    private void AssertApplied(chtype former, chtype cell, chtype ncurses, chtype svr4, chtype xopen) =>
        Assert.Equal([ncurses, svr4, xopen], Enum.GetValues<Dialect>().Select(dialect =>
        {
            _screen.Screen.Dialect = dialect;
            bkgdset(former);
            mvaddchstr(0, 0, [cell]);
            bkgd(Dots);
            return mvinch(0, 0);
        }));
}
