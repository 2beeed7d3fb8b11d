using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using ManagedCurses.Terminfo;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.Rendering;

[Collection(nameof(ProcessState))]
public sealed class RefreshTests
{
    [Fact]
    public void AFrameIsOneWriteOfWhatChangedAndAnUnchangedFrameIsNone()
    {
        using var screen = new ClassicScreen(5, 20);
        Window popup = newwin(1, 5, 3, 3);
        DrawPage("one");
        refresh();
        screen.TakeOutput();
        int writes = screen.Terminal.WriteCount;

        DrawPage("one");
        refresh();
        Assert.Equal(writes, screen.Terminal.WriteCount);

        DrawPage("ore");
        wnoutrefresh(stdscr);
        waddstr(popup, "pop");
        wnoutrefresh(popup);
        Assert.Equal(writes, screen.Terminal.WriteCount);
        doupdate();
        Assert.Equal((writes + 1, "\b\br\e[4;4Hpop"), (screen.Terminal.WriteCount, screen.TakeOutput()));

        static void DrawPage(string word)
        {
            erase();
            mvaddstr(0, 0, "A title");
            mvaddstr(1, 10, word);
        }
    }

    [Fact]
    public void AMovedSubwindowOfNewscrCopiesItsRowsOnce()
    {
        using var emulated = new Emulated(5, 4);
        addstr("a\nb\nc\nd\ne");
        emulated.Refresh();
        Window view = derwin(newscr, 4, 4, 0, 0);
        mvderwin(view, 1, 0);

        wrefresh(view);
        emulated.Show();

        Assert.Equal(["b   ", "c   ", "d   ", "e   ", "e   "], emulated.Terminal.Text);
    }

    [Fact]
    public void AChangeThatWasUntouchedInNewscrIsShownOnceItIsTouched()
    {
        using var emulated = new Emulated(2, 10);
        addstr("abcdefgh");
        emulated.Refresh();
        mvaddstr(0, 3, "     ");
        wnoutrefresh(stdscr);
        untouchwin(newscr);
        mvaddch(0, 2, ' ');
        emulated.Refresh();

        touchwin(newscr);
        doupdate();
        emulated.Show();

        Assert.Equal("ab        ", emulated.Terminal.Text[0]);
    }

    [Theory]
    [InlineData(0, "x ")]
    [InlineData(1, " x")]
    public void PaintingOverHalfOfAWideCharacterBlanksTheOtherHalfInCurscr(int column, string expected)
    {
        using var emulated = new Emulated(2, 4);
        addstr("世");
        emulated.Refresh();
        mvaddstr(0, 0, "ab");
        wnoutrefresh(stdscr);
        untouchwin(newscr);

        mvaddch(0, column, 'x');
        emulated.Refresh();

        Assert.Equal(expected, $"{(char)mvwinch(curscr, 0, 0)}{(char)mvwinch(curscr, 0, 1)}");
    }

    [Fact]
    public void AChangeThatIsMarkedOnHalfAWideCharacterShowsAllOfIt()
    {
        using var emulated = new Emulated(1, 6);
        addstr("世ab界");
        refresh();
        Window cover = newwin(1, 6, 0, 0);
        waddstr(cover, "-----");
        wrefresh(cover);

        wsyncup(derwin(stdscr, 1, 4, 0, 1));
        emulated.Refresh();

        Assert.Equal(["世ab界"], emulated.Terminal.Text);
    }

    [Fact]
    public void AFrameAfterVidputsDoesNotCountOnTheFormerRendition()
    {
        using var emulated = new Emulated(1, 8);
        foreach (string word in new[] { "ab", "cd", "ef" })
        {
            stdscr.Write(0, 0, word, Windows.With(TextAttributes.Bold));
            stdscr.Write(word);
            emulated.Refresh();

            Assert.Equal(TextAttributes.Bold, emulated.Terminal[0, 0].Style.Attributes);
            vidputs(A_REVERSE, value =>
            {
                emulated.Terminal.Feed([(byte)value]);
                return value;
            });
        }
    }

    // The terminal cannot erase to the background, so a scroll wipes out blanks that were right.
    [Fact]
    public void NoScrollIsMadeThatAnotherWouldUndo()
    {
        using var emulated = new Emulated(5, 30, "vt100");
        bkgd(A_REVERSE);
        mvaddstr(0, 0, new string('a', 25));
        mvaddstr(3, 0, "one\ntwo");
        emulated.Refresh();

        erase();
        mvaddstr(3, 0, "six\nten");

        Assert.DoesNotMatch(@"\e\[\d+;\d+r", emulated.Refresh());
        Assert.Equal(["", "", "", "six", "ten"], emulated.Terminal.Text.Select(row => row.TrimEnd()));
    }

    [Fact]
    public void ImmedokShowsEachChangeAtOnce()
    {
        using var emulated = new Emulated(1, 3);
        immedok(stdscr, true);

        Assert.Equal(ERR, addstr("abc"));
        emulated.Show();

        Assert.Equal(["abc"], emulated.Terminal.Text);
    }

    [Theory]
    [InlineData("window")]
    [InlineData("curscr")]
    [InlineData("wrefresh")]
    [InlineData("redrawwin")]
    [InlineData("Invalidate")]
    public void AScreenThatWasScribbledOnCanBeRepainted(string means)
    {
        using var emulated = new Emulated(2, 6);
        addstr("text");
        emulated.Refresh();
        emulated.Terminal.Feed("\e7\e[H######\r\n###\e8");
        Assert.Equal("", emulated.Refresh());

        Action repaint = means switch
        {
            "window" => () => clearok(stdscr, true),
            "curscr" => () => clearok(curscr, true),
            "wrefresh" => () => wrefresh(curscr),
            "redrawwin" => () => redrawwin(stdscr),
            _ => emulated.Screen.Invalidate,
        };
        repaint();
        emulated.Refresh();

        Assert.Equal(["text  ", "      "], emulated.Terminal.Text);
        Assert.Equal("", emulated.Refresh());
    }

    [Theory]
    [InlineData(false, 2, 5)]
    [InlineData(true, 0, 1)]
    public void LeaveokLeavesTheCursorWherePaintingEnds(bool leaves, int row, int column)
    {
        using var emulated = new Emulated(3, 8);
        leaveok(stdscr, leaves);
        addch('x');
        move(2, 5);

        emulated.Refresh();

        Assert.Equal((row, column), emulated.Terminal.Cursor);
    }

    // A terminal without xenl scrolls as soon as the corner is written. libvterm does not, so the bytes are checked too.
    [Theory]
    [InlineData("xterm-256color", "def")]
    [InlineData("t,xenl@,use=xterm-256color,", "de\e[?7lf\e[?7h")]
    [InlineData("t,xenl@,rmam@,use=xterm-256color,", "de\bf\b\e[@e")]
    [InlineData("t,xenl@,rmam@,ich@,use=xterm-256color,", "de\bf\b\e[4h \e[4l\be")]
    public void TheBottomRightCellIsPaintedAndNothingScrolls(string terminal, string lastRow)
    {
        using var emulated = new Emulated(2, 3, terminal);
        addstr("abcdef");

        Assert.Contains(lastRow, emulated.Refresh(), StringComparison.Ordinal);
        Assert.Equal(["abc", "def"], emulated.Terminal.Text);
    }

    [Fact]
    public void ATerminalThatCannotPaintTheCornerGoesWithoutIt()
    {
        using var emulated = new Emulated(2, 3, "t,xenl@,rmam@,ich@,smir@,use=xterm-256color,");
        addstr("abcdef");

        Assert.DoesNotContain("def", emulated.Refresh(), StringComparison.Ordinal);
        Assert.Equal(["abc", "de "], emulated.Terminal.Text);
    }

    [Theory]
    [InlineData("xterm-256color", false)]
    [InlineData("kitty", true)]
    public void RepIsUsedOnlyWhereTheTerminalIsKnownToHaveIt(string terminal, bool repeats)
    {
        using var emulated = new Emulated(2, 40, terminal);
        hline('=', 30);

        Assert.Equal(repeats, emulated.Refresh().Contains("\e[29b", StringComparison.Ordinal));
        Assert.Equal(new string('=', 30).PadRight(40), emulated.Terminal.Text[0]);
    }

    [Theory]
    [InlineData("putty", true, "┌─┐")]
    [InlineData("xterm", false, "\e(0lqk")]
    [InlineData("vt100", false, "\u000elqk")]
    [InlineData("t,acsc@,use=xterm,", false, "+-+")]
    public void ABoxIsUnicodeOrTheTerminalsOwnLinesOrAscii(string terminal, bool isUtf8, string top)
    {
        using var emulated = new Emulated(4, 4, terminal, isUtf8 ? null : Encoding.ASCII);
        Window window = newwin(3, 3, 0, 0);
        box(window, 0, 0);
        wrefresh(window);

        Assert.Contains(top, Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(emulated.Show())), StringComparison.Ordinal);
        Assert.Equal(top == "+-+" ? "| | " : "│ │ ", emulated.Terminal.Text[1]);
    }

    [Fact]
    public void WhatTheEncodingLacksKeepsItsColumns()
    {
        using var emulated = new Emulated(1, 8, encoding: Encoding.ASCII);
        addstr("a世é\u0302b");

        emulated.Refresh();

        Assert.Equal(["a???b   "], emulated.Terminal.Text);
    }

    [Fact]
    public void NoTextReachesTheTerminalAsAControl()
    {
        Gen<char> unit = Gen.OneOf(Gen.Char['\0', '\u00a1'], Gen.Char["\e[]P\\\a\u009b\u009d\u0301\ud800\udc00世"]);
        Gen.Select(Gen.String[unit, 1, 12], Gen.Int[0, 7], Gen.Bool).Check(
            (text, call, isAlternate) =>
            {
                using var screen = new ClassicScreen(2, 30, TerminalDescription.Parse("t,cup=<%p1%d;%p2%d>,sgr0=<>,"));
                attrset(isAlternate ? A_ALTCHARSET : A_NORMAL);
                _ = call switch
                {
                    0 => addstr(text),
                    1 => insstr(text),
                    2 => addchstr([.. text.Select(character => character | getattrs(stdscr))]),
                    3 => add_wchstr([.. text.Select(character => new Cell(character))]),
                    4 => text.Sum(character => addch(character | getattrs(stdscr))),
                    5 => hline(text[0], 3) + addstr("\u0301"),
                    6 => bkgrnd(new Cell(text[0])),
                    _ => box(stdscr, text[0], text[^1]),
                };
                refresh();

                string output = new UTF8Encoding(false, throwOnInvalidBytes: true).GetString(screen.Terminal.TakeOutput());
                Assert.DoesNotContain(output, char.IsControl);
            },
            count: 3000);
    }

    [Fact]
    public void AScrolledLogCostsLittleMoreThanItsNewLine()
    {
        using var emulated = new Emulated(20, 40);
        string output = "";
        for (int first = 0; first < 2; first++)
        {
            erase();
            mvaddstr(0, 0, "title");
            for (int row = 1; row < 20; row++)
            {
                mvprintw(row, 0, "%08x says hello", (first + row) * 2654435761L & 0xFFFFFFFF);
            }

            output = emulated.Refresh();
        }

        Assert.Single(Regex.Matches(output, "hello"));
        Assert.Equal(emulated.Screen.Snapshot().ToString().Split('\n'), emulated.Terminal.Text);
    }

    [Fact]
    public void EveryTerminalThatCanAddressItsCursorOpensAndRefreshes()
    {
        int opened = 0;
        foreach (string name in SystemTerminals.Names)
        {
            if (TerminalDescription.Load(name).GetString("cup") is null)
            {
                continue;
            }

            // Without npc a delay is no pause, and the test does not wait.
            TerminalDescription description = TerminalDescription.Load(name)
                .With(table => table.Flags[(int)BooleanCapability.NoPadChar] = false);
            using var screen = new ClassicScreen(6, 20, description);
            var scene = new RandomScene(screen.Screen, opened++, hasWideText: true, hasRgb: true);
            for (int frame = 0; frame < 6; frame++)
            {
                scene.DrawFrame();
            }

            Assert.NotEmpty(screen.Terminal.TakeOutput());
        }

        Assert.True(opened > 1500, $"Only {opened} were opened.");
    }
}
