using static ManagedCurses.Curses;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.XOpen;

/// <summary>The rows of docs/compatibility.md about windows that no other test states.</summary>
[Collection(nameof(ProcessState))]
public sealed class WindowDifferenceTests : IDisposable
{
    private readonly ClassicScreen _screen = new(2, 6);

    public void Dispose() => _screen.Dispose();

    [Fact]
    public void ALineOfAttributesAloneIsTheUsualLine()
    {
        hline(A_BOLD, 2);

        Assert.Equal(ACS_HLINE | A_BOLD, inch());
    }

    [Fact]
    public void OnlyChangedCellsAreMarked()
    {
        refresh();
        hline('-', 0);
        addchstr([0]);

        Assert.False(is_wintouched(stdscr));
    }

    [Fact]
    public void WideningAWindowKeepsItsChangesPending()
    {
        Window window = newwin(1, 3, 0, 0);
        waddstr(window, "ab");
        wresize(window, 1, 5);
        wrefresh(window);

        AssertRows(_screen.Screen, "ab    ", "      ");
    }

    [Fact]
    public void NarrowCallsReadWholeCharactersAndCountUtf16Units()
    {
        addstr("e\u0301─x");

        Assert.Equal((3, "e\u0301─"), (mvinnstr(0, 0, out string text, 3), text));
        Assert.Equal((0, ""), (innwstr(out text, 1), text));
        inchnstr(out chtype[] characters, 2);
        Assert.Equal(['e', '─'], characters);
    }

    [Fact]
    public void ACountNeverSplitsASurrogatePair()
    {
        addnstr("a😀", 2);

        AssertRows(stdscr, "a     ", "      ");
    }

    [Fact]
    public void CopywinTakesWhatThereIsOfASourceOneTooSmall()
    {
        Window source = newwin(1, 2, 0, 0);
        waddstr(source, "ab");
        bkgd('.');

        Assert.Equal(OK, copywin(source, stdscr, 0, 0, 0, 0, 1, 2, false));

        AssertRows(stdscr, "ab....", "......");
    }

    [Fact]
    public void SubwindowsMoveWithTheirParent()
    {
        addstr("abcdef");
        Window child = derwin(stdscr, 1, 3, 0, 0);
        Window grandchild = derwin(child, 1, 1, 0, 1);

        mvderwin(child, 0, 3);

        AssertRows(grandchild, "e");
    }

    [Fact]
    public void AWindowRightOfTheScreenChangesNothingOnIt()
    {
        Window window = newwin(2, 3, 0, 7);
        wbkgd(window, '#');

        Assert.Equal([OK, OK], [redrawwin(window), wrefresh(window)]);
        AssertRows(_screen.Screen, "      ", "      ");
    }

    [Fact]
    public void ADuplicateHasNoParent() => Assert.Equal(-1, getpary(dupwin(derwin(stdscr, 1, 1, 1, 1))));

    [Fact]
    public void AResizeSucceedsWhereASubwindowCannotFollow()
    {
        Window parent = newwin(1, 7, 0, 0);
        Window child = derwin(parent, 1, 6, 0, 0);

        Assert.Equal(OK, resize_term(2, 9));

        Assert.Equal((9, 6), (COLS, getmaxx(child)));
    }

    [Fact]
    public void APanelSunkIntoAnEmptyStackStays()
    {
        (Panel first, Panel second) = (new_panel(newwin(1, 1, 0, 0)), new_panel(newwin(1, 1, 0, 0)));
        hide_panel(first);
        hide_panel(second);

        bottom_panel(first);
        top_panel(second);

        Assert.Equal([first, second], [panel_above(null), panel_above(first)]);
    }

    [Fact]
    public void LineSymbolsAreTheSameOnEveryTerminal()
    {
        using var plain = new ClassicScreen(1, 1, TerminalDescription.Parse("t,cup=<%p1%d;%p2%d>,"));

        Assert.Equal('q' | A_ALTCHARSET, ACS_HLINE);
    }

    [Fact]
    public void ATerminalThatCannotSelectItsColoursCountsNone()
    {
        using var unable = new ClassicScreen(1, 1, TerminalDescription.Parse("t,colors#8,pairs#8,"));

        Assert.Equal((OK, 0), (start_color(), COLORS));
    }

    [Fact]
    public void TheCursorOfTheNextFrameStaysOnTheScreen()
    {
        wnoutrefresh(newwin(1, 1, 5, 9));
        getsyx(out int y, out int x);

        Assert.Equal((1, 5), (y, x));
    }
}
