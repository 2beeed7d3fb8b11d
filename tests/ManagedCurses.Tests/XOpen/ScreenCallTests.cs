using ManagedCurses.Tests.XOpen.Scripts;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class ScreenCallTests
{
    public static TheoryData<string> Terminals =>
    [
        "xterm-256color", "xterm-direct", "xterm", "linux", "screen",
        "vt100", "vt220", "vt52", "ansi", "wy50", "adm3a", "hp2621",
    ];

    [Theory]
    [MemberData(nameof(Terminals))]
    public void AbilitiesAgreeWithNcurses(string terminal) => ScreenScript.AssertSame(
        $"newterm 5 20 |{terminal}; has_colors; can_change_color; has_ic; has_il; termattrs; term_attrs",
        "start_color; colors; termattrs; term_attrs; baudrate");

    [Fact]
    public void ANameKnownNowhereOpensAScreenInBothFacesButFailsSetupterm()
    {
        const string Name = "xterm-ghostty-next";
        using var screen = Screen.Open(new MemoryTerminal(2, 8, Name));
        Screen classic = newterm(Name, Stream.Null, Stream.Null);
        delscreen(classic);

        Assert.Contains("ghostty", screen.Description.Name);
        Assert.Equal(screen.Description.Name, classic.Description.Name);
        Assert.Equal((ERR, 0), (setupterm(Name, 1, out int status), status));
    }

    [Fact]
    public void AWideCharacterInTheLastColumnWrapsAndOnTheLastRowIsAnError()
    {
        using var classic = new ClassicScreen(2, 3);
        addstr("abcdef");

        Assert.Equal((OK, ERR), (mvaddstr(0, 2, "世"), mvaddstr(1, 2, "界")));
        Windows.AssertRows(stdscr, "ab ", "世 ");
    }

    [Fact]
    public void ACursSetThatFailsChangesNothing()
    {
        using var classic = new ClassicScreen(5, 20, "vt100");

        Assert.Equal([Curses.ERR, Curses.ERR, 1], [Curses.curs_set(0), Curses.curs_set(0), Curses.curs_set(1)]);
    }

    [Fact]
    public void WunctrlShowsC1Controls() => Assert.Equal("~E", Curses.wunctrl(new Cell('\u0085')));

    [Theory]
    [InlineData("xterm")]
    [InlineData("linux")]
    [InlineData("screen")]
    public void CursSetAgreesWithNcurses(string terminal) => ScreenScript.AssertSame(
        $"newterm 5 20 |{terminal}; curs_set 3; curs_set -1",
        "curs_set 0; curs_set 0; curs_set 2; curs_set 1; curs_set 1; curs_set 0");

    [Theory]
    [MemberData(nameof(Terminals))]
    public void AlertsSendWhatNcursesSends(string terminal) =>
        ScreenScript.AssertSame(
            $"newterm 5 20 |{terminal}; doupdate; forget_sent; beep; sent; flash; sent; delay_output 1; sent");

    [Theory]
    [MemberData(nameof(Terminals))]
    public void McprintSendsWhatNcursesSends(string terminal) =>
        ScreenScript.AssertSame($"newterm 5 20 |{terminal}; doupdate; forget_sent; mcprint 3 |hello; sent; mcprint 0 |x; sent");

    [Theory]
    [InlineData("mvcur -1 -1 12 34")]
    [InlineData("mvcur 3 3 3 3")]
    [InlineData("mvcur 3 9 3 0")]
    [InlineData("mvcur 3 9 3 8")]
    [InlineData("mvcur 3 9 2 9")]
    [InlineData("mvcur 13 29 0 0")]
    [InlineData("mvcur -1 -1 30 15")]
    [InlineData("mvcur -1 -1 12 95")]
    public void MvcurSendsWhatNcursesSends(string call) =>
        ScreenScript.AssertSame($"newterm 24 80 |xterm; doupdate; forget_sent; {call}; sent");

    [Fact]
    public void UnctrlAgreesWithNcurses() => ScreenScript.AssertSame(
        ["newterm 5 20 |xterm", .. Enumerable.Range(0, 160).Select(code => $"unctrl {code}")]);

    [Theory]
    [InlineData("a")]
    [InlineData("ab")]
    [InlineData("\u0001")]
    [InlineData("\u007f")]
    [InlineData("é")]
    [InlineData("世")]
    [InlineData("e\u0301\u0302x")]
    [InlineData("\u0301")]
    public void CellsAreMadeAndNamedAsInNcurses(string text) =>
        ScreenScript.AssertSame($"newterm 5 20 |xterm; setcchar 34 300 |{text}; setcchar 0 -1 |{text}; wunctrl |{text}");

    [Fact]
    public void AControlCharacterTakesNoMarks() =>
        ScreenScript.AssertSame("newterm 5 20 |xterm; setcchar 0 0 |\u0001\u0301; setcchar 0 0 |\u0001a");

    [Fact]
    public void LegacyCodingLevelsAgreeWithNcurses() => ScreenScript.AssertSame(
        "use_legacy_coding 1; newterm 5 20 |xterm",
        "use_legacy_coding 1; use_legacy_coding 3; use_legacy_coding -1; use_legacy_coding 2; use_legacy_coding 0");

    [Fact]
    public void CallsWithoutAScreenAgreeWithNcurses() => ScreenScript.AssertSame(
        "start_color; has_colors; can_change_color; init_pair 1 1 1; use_default_colors",
        "alloc_pair 1 1; find_pair 1 1; free_pair 1",
        "curs_set 0; beep; flash; isendwin; doupdate; resizeterm 5 5; mvcur 0 0 1 1; slk_refresh; slk_attr");

    [Fact]
    public void ScreensKeepTheirOwnState() => ScreenScript.AssertSame(
        "newterm 3 8 |xterm-256color; start_color; init_pair 1 200 3; write 0 0 |first; wnoutrefresh; curs_set 0",
        "newterm 3 8 |linux; start_color; colors; extended_pair_content 1; write 1 0 |second; wnoutrefresh; frame",
        "set_term 0; colors; extended_pair_content 1; frame; curs_set 1; has_il; use_screen 1; colors; use_window",
        "doupdate; endwin; isendwin; set_term 1; doupdate; isendwin; frame; endwin; delscreen 1; set_term 0; colors");

    [Theory]
    [InlineData(3, 9, 3, 9)]
    [InlineData(5, 20, 8, 30)]
    public void ASizeThatTheProgramGivesOutranksAnEarlierResizeUnlessItOnlyRepeatsItsOwn(
        int givenRows, int givenColumns, int rows, int columns)
    {
        using var classic = new ClassicScreen(5, 20);
        classic.Terminal.Resize(8, 30);

        resize_term(givenRows, givenColumns);
        refresh();

        Assert.Equal((rows, columns), (LINES, COLS));
    }

    [Fact]
    public void ResizingAgreesWithNcurses() => ScreenScript.AssertSame(
        "newterm 6 10 |xterm; write 5 2 |bottom; newwin 6 4 0 0; newwin 2 10 1 0; newwin 2 2 3 3; newpad 6 10",
        "is_term_resized 6 10; is_term_resized 7 10; is_term_resized 0 0; resizeterm 0 5; resize_term 5 -1",
        "resizeterm 8 14; size; choose -1; place; cells; choose 0; place; choose 1; place; choose 2; place; choose 3; place",
        "resize_term 5 7; size; choose -1; place; cells; choose 0; place; choose 1; place; choose 2; place; choose 3; place");
}
