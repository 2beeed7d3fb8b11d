using ManagedCurses.Cells;
using static ManagedCurses.Curses;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Rendering;

[Collection(nameof(ProcessState))]
public sealed class ColorOutputTests
{
    [Theory]
    [InlineData("xterm-256color", "\e[J|\e[2J")]
    [InlineData("screen-256color", "          ")]
    public void AColouredBackgroundFillsEveryRowByErasingOrWithSpaces(string terminal, string means)
    {
        using var emulated = new Emulated(3, 10, terminal);
        start_color();
        use_default_colors();
        init_pair(1, COLOR_WHITE, COLOR_BLUE);
        bkgd(COLOR_PAIR(1));

        string output = emulated.Refresh();

        Assert.All(
            Enumerable.Range(0, 30),
            cell => Assert.Equal(Color.Blue, emulated.Terminal[cell / 10, cell % 10].Style.Background));
        Assert.Contains(means.Split('|'), output.Contains);
        Assert.Equal(terminal.StartsWith("screen", StringComparison.Ordinal), output.Contains(' '));
    }

    [Fact]
    public void ABackgroundIsShownWithoutTheAttributesThatNcvRulesOut()
    {
        using var emulated = new Emulated(1, 4, "linux");
        start_color();
        use_default_colors();
        init_pair(1, COLOR_WHITE, COLOR_BLUE);
        bkgd('.' | A_UNDERLINE | A_BOLD | COLOR_PAIR(1));
        mvaddchstr(0, 0, ['u' | A_UNDERLINE]);

        emulated.Refresh();

        Assert.Equal(TextAttributes.Underline, emulated.Terminal[0, 0].Style.Attributes);
        Assert.Equal(new Cell('.', Colors(Color.White, Color.Blue, TextAttributes.Bold)), emulated.Terminal[0, 3]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ReverseThatNcvRulesOutIsShownBySwappingTheColours(bool byPair)
    {
        using var emulated = new Emulated(1, 4, "putty-256color");
        start_color();
        init_pair(1, COLOR_WHITE, COLOR_BLUE);
        stdscr.SetBackground(new Cell(' ', byPair ? COLOR_PAIR(1).Rendition.Style : Colors(Color.White, Color.Blue)));
        stdscr.Write("x ", new Style { Attributes = TextAttributes.Reverse });

        emulated.Refresh();

        Assert.Equal(Colors(Color.Blue, Color.White), emulated.Terminal[0, 0].Style);
        Assert.Equal(Color.White, emulated.Terminal[0, 1].Style.Background);
        Assert.Equal(Color.Blue, emulated.Terminal[0, 2].Style.Background);
    }

    [Fact]
    public void ADefaultColourThatIsSwappedBecomesBlackOrWhite()
    {
        using var emulated = new Emulated(1, 4, "putty-256color");
        stdscr.Write("x", Colors(Color.Red, attributes: TextAttributes.Reverse));
        stdscr.Write("y", Colors(Color.Default, Color.Blue, TextAttributes.Reverse));
        stdscr.Write("z", Colors(Color.Default, Color.Default, TextAttributes.Reverse));

        emulated.Refresh();

        Assert.Equal(Colors(Color.Black, Color.Red), emulated.Terminal[0, 0].Style);
        Assert.Equal(Colors(Color.Blue, Color.White), emulated.Terminal[0, 1].Style);
        Assert.Equal(Colors(Color.Default, Color.Default, TextAttributes.Reverse), emulated.Terminal[0, 2].Style);
    }

    [Theory]
    [InlineData("hurd")]
    [InlineData("ansi-emx")]
    [InlineData("scoansi")]
    [InlineData("decansi")]
    public void ACapabilityThatAlsoChangesTheRenditionSpoilsNoCell(string terminal)
    {
        using var emulated = new Emulated(3, 20, terminal);
        start_color();
        init_pair(1, COLOR_WHITE, COLOR_RED);
        bkgd(COLOR_PAIR(1));
        addstr("a long line of text");
        emulated.Refresh();
        mvaddstr(0, 1, "\nb");
        mvaddchstr(1, 1, ['c' | A_BLINK]);

        emulated.Refresh();

        Assert.Equal(new Cell('a', Colors(Color.White, Color.Red)), emulated.Terminal[0, 0]);
        Assert.Equal(Color.Red, emulated.Terminal[0, 9].Style.Background);
        Assert.Equal(new Cell('b', Colors(Color.White, Color.Red)), emulated.Terminal[1, 0]);
        Assert.Equal(new Cell('c', Colors(Color.White, Color.Black, TextAttributes.Blink)), emulated.Terminal[1, 1]);
    }

    [Theory]
    [InlineData(-1, -1, "Default Default")]
    [InlineData(COLOR_RED, COLOR_CYAN, "Indexed(1) Indexed(6)")]
    public void DefiningPairZeroChangesOnlyWhatItReports(int foreground, int background, string plain)
    {
        using var emulated = new Emulated(1, 4);
        start_color();
        assume_default_colors(foreground, background);
        init_pair(0, COLOR_BLACK, COLOR_GREEN);
        init_pair(1, -1, -1);
        addch('a');
        addch('b' | COLOR_PAIR(1));

        emulated.Refresh();

        Assert.Equal((OK, COLOR_BLACK, COLOR_GREEN), (pair_content(0, out int text, out int behind), text, behind));
        Assert.All([emulated.Terminal[0, 0].Style, emulated.Terminal[0, 1].Style], shown =>
            Assert.Equal(plain, $"{shown.Foreground} {shown.Background}"));
    }

    [Fact]
    public void ATerminalThatKeepsThePairsIsToldThemAndSelectsByPair()
    {
        SystemTerminals.Require();
        using var screen = new ClassicScreen(2, 6, "hpterm-color");
        const string Definition = "\e&v0a680b0c680x680y0z1I";
        start_color();
        init_pair(1, COLOR_GREEN, COLOR_YELLOW);
        addch('a' | COLOR_PAIR(1));
        addch('b');

        refresh();
        Assert.Matches($"(?s){Definition}.*\e&v1Sa[^a]*\e&v0Sb", screen.TakeOutput());

        endwin();
        refresh();
        Assert.Contains(Definition, screen.TakeOutput(), StringComparison.Ordinal);
    }

    [Fact]
    public void WhiteOnMinusOneIsWhiteOnTheTerminalsOwnBackground()
    {
        using var emulated = new Emulated(1, 2);
        start_color();
        use_default_colors();
        init_pair(1, COLOR_WHITE, -1);
        addch('x' | COLOR_PAIR(1));

        emulated.Refresh();

        Assert.Equal(Colors(Color.White, Color.Default), emulated.Terminal[0, 0].Style);
    }

    [Fact]
    public void MinusOneIsTheAssumedColour()
    {
        using var emulated = new Emulated(1, 2);
        start_color();
        init_pair(1, COLOR_RED, COLOR_RED);
        addch('x' | COLOR_PAIR(1));
        emulated.Refresh();

        assume_default_colors(COLOR_YELLOW, COLOR_BLUE);
        init_pair(1, -1, COLOR_GREEN);
        emulated.Refresh();

        Assert.Equal(Colors(Color.Yellow, Color.Green), emulated.Terminal[0, 0].Style);
        Assert.Equal(Color.Blue, emulated.Terminal[0, 1].Style.Background);
    }

    [Fact]
    public void Pair300StaysPair300()
    {
        using var emulated = new Emulated(1, 2);
        start_color();
        init_pair(300, 100, 200);
        attr_set(A_BOLD, 300);
        addch('x');

        emulated.Refresh();

        Assert.Equal((OK, 300), (attr_get(out _, out int pair), pair));
        Assert.Equal('x' | A_BOLD | COLOR_PAIR(300), mvinch(0, 0));
        Assert.Equal(Colors(Color.Indexed(100), Color.Indexed(200), TextAttributes.Bold), emulated.Terminal[0, 0].Style);
        Assert.Equal(emulated.Terminal[0, 0], emulated.Screen.Snapshot()[0, 0]);
    }

    [Fact]
    public void OnXtermDirectANumberIsRgbAndAnIndexLooksAsInThePalette()
    {
        using var screen = new ClassicScreen(1, 4, "xterm-direct");
        start_color();
        use_default_colors();
        init_pair(1, 200, COLOR_RED);
        addch('a' | COLOR_PAIR(1));
        stdscr.Write("b", Colors(Color.Indexed(200)));
        refresh();

        Assert.Contains("\e[38:2::0:0:200;41ma\e[0;38:2::255:0:215mb", screen.TakeOutput(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("xterm-256color", null, null, "Indexed(196)")]
    [InlineData("xterm-256color", "truecolor", null, "#FA0A05")]
    [InlineData("xterm-256color", "24bit", "", "#FA0A05")]
    [InlineData("xterm-256color", "yes", null, "Indexed(196)")]
    [InlineData("xterm", null, null, "Indexed(1)")]
    [InlineData("xterm", "truecolor", null, "#FA0A05")]
    [InlineData("sixteen,colors#16,use=xterm-256color,", null, null, "Indexed(9)")]
    [InlineData("kitty", null, null, "#FA0A05")]
    [InlineData("vt100", "truecolor", null, "Default")]
    [InlineData("xterm-256color", "truecolor", "1", "Default")]
    public void RgbIsReducedToWhatTheTerminalHas(string terminal, string? colorTerm, string? noColor, string expected)
    {
        using var emulated = new Emulated(1, 2, terminal, variables: [("COLORTERM", colorTerm), ("NO_COLOR", noColor)]);
        stdscr.Write("x", Colors(Color.Rgb(250, 10, 5), attributes: TextAttributes.Bold));

        emulated.Refresh();

        Style shown = emulated.Terminal[0, 0].Style;
        Assert.Equal((expected, TextAttributes.Bold), (shown.Foreground.ToString(), shown.Attributes));
        Assert.Equal(expected != "Default", has_colors());
    }

    [Fact]
    public void TheEnvironmentSaysNothingAboutAMemoryTerminal()
    {
        using var environment = new EnvironmentScope(("NO_COLOR", "1"));
        var terminal = new MemoryTerminal(1, 2);
        using var screen = Screen.Open(terminal);
        screen.Root.Write("x", Colors(Color.Red));
        screen.Root.Refresh();

        Assert.True(terminal.TakeOutput().AsSpan().IndexOf("\e[31mx"u8) >= 0);
    }

    [Fact]
    public void TheNearestOf256IsAsNearAsAnyInThePalette()
    {
        var random = new Random(1);
        IEnumerable<int> palette = Enumerable.Range(16, 240).Select(StandardPalette.RgbOf);
        foreach (int rgb in Enumerable.Range(0, 3000).Select(_ => random.Next(1 << 24)).Concat(palette))
        {
            Assert.Equal(Enumerable.Range(16, 240).Min(Distance), Distance(StandardPalette.NearestOf256(rgb)));

            double Distance(int index) => Enumerable.Range(0, 3)
                .Sum(part => Math.Pow((byte)(rgb >> (8 * part)) - (byte)(StandardPalette.RgbOf(index) >> (8 * part)), 2));
        }
    }
}
