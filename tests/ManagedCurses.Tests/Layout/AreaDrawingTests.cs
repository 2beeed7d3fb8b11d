using System.Text;
using ManagedCurses.Terminals;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Layout;

public sealed class AreaDrawingTests
{
    [Fact]
    public void AFrameHasAPaneWrappedOutputAndAField()
    {
        using Screen screen = OpenScreen(6, 24);
        var (body, status) = screen.Root.Area.SplitRows(Length.Fill(), 1);
        var (left, right) = body.SplitColumns(10, Length.Fill());

        left.DrawBorder(title: "Jobs").Write(0, 0, "a name that is too long");
        right.WriteWrapped(StyledText.FromAnsi("\e[31mred\e[m words wrap at spaces\r\nnext"));
        new TextField { Text = "abc", Mask = '*' }.Draw(status);
        screen.Root.Refresh();

        AssertRows(
            screen,
            "┌─ Jobs ─┐red words wrap",
            "│a name t│at spaces     ",
            "│        │next          ",
            "│        │              ",
            "└────────┘              ",
            "***                     ");
    }

    [Fact]
    public void ErasingBringsBackTheBackgroundAndSplitsWideCharacters()
    {
        Window window = Filled("世界世", "abcdef", "abcdef");
        window.SetBackground(new Cell('.'), repaint: false);

        window.Area.Slice(0, 1, 2, 2).Erase();
        window.Area.Row(2).Erase();

        AssertRows(window, "....世", "a..def", "......");
    }

    [Theory]
    [InlineData("x", "axxxe")]
    [InlineData("世", "a世.e")]
    [InlineData(" ", "a...e")]
    [InlineData("", "a...e")]
    [InlineData("\e", "a\uFFFD\uFFFD\uFFFDe")]
    [InlineData("\u0301", "a \u0301 \u0301 \u0301e")]
    public void FillingTakesAnyCharacter(string character, string expected)
    {
        Window window = Filled("abcde");
        window.SetBackground(new Cell('.', Colors(default, Color.Blue)), repaint: false);

        window.Area.Inset(0, 1).Fill(new Cell(character));

        AssertRows(window, expected);
        Assert.Equal(Color.Blue, window[0, 3].Style.Background);
    }

    [Fact]
    public void RestylingKeepsWhatTheStyleLeavesUnset()
    {
        Window window = Blank(1, 7);
        var linked = new Style { Foreground = Color.Red, Attributes = TextAttributes.Bold, Link = "https://example.com/" };
        var selected = new Style { Background = Color.Blue, Underline = UnderlineStyle.Curly };
        window.Write("世a", linked);
        window.Write("界世", Colors(default, Color.Green));

        window.Area.Inset(0, 1).Restyle(selected);

        AssertRows(window, "世a界世");
        Assert.Equal(linked, window[0, 1].Style);
        Assert.Equal(linked with { Background = Color.Blue, Underline = UnderlineStyle.Curly }, window[0, 2].Style);
        Assert.Equal(selected, window[0, 4].Style);
        Assert.Equal(Colors(default, Color.Green), window[0, 5].Style);
    }

    [Theory]
    [InlineData(12, "┌─ Jobs ───┐")]
    [InlineData(10, "┌─ Jobs ─┐")]
    [InlineData(9, "┌─ Jo… ─┐")]
    [InlineData(7, "┌─────┐")]
    [InlineData(2, "┌┐")]
    [InlineData(1, "│")]
    public void ATitleGivesWayToANarrowBorder(int columns, string expected)
    {
        Window window = Blank(3, columns);

        Area inside = window.Area.DrawBorder("Jobs");

        Assert.Equal(expected, window.GetText(0));
        Assert.Equal((1, Math.Max(columns - 2, 0)), (inside.Rows, inside.Columns));
    }

    [Fact]
    public void ATitleLiesOverTheStyleOfItsBorder()
    {
        Window window = Filled("#########", "#########", "#########");

        window.Area.Inset(right: 1).DrawBorder("世", LineStyle.Rounded, Colors(Color.Red), With(TextAttributes.Bold));

        AssertRows(window, "╭─ 世 ─╮#", "│######│#", "╰──────╯#");
        Assert.Equal(Colors(Color.Red), window[0, 0].Style);
        Assert.Equal(Colors(Color.Red, attributes: TextAttributes.Bold), window[0, 3].Style);
        Assert.Equal(default, window.Style);
    }

    [Theory]
    [InlineData(LineStyle.Thin, LineStyle.Thin, "┌─┬─┐", "├─┼─┤", "└─┴─┘")]
    [InlineData(LineStyle.Rounded, LineStyle.Rounded, "╭─┬─╮", "├─┼─┤", "╰─┴─╯")]
    [InlineData(LineStyle.Thick, LineStyle.Thin, "┏━┯━┓", "┠─┼─┨", "┗━┷━┛")]
    [InlineData(LineStyle.Double, LineStyle.Thin, "╔═╤═╗", "╟─┼─╢", "╚═╧═╝")]
    [InlineData(LineStyle.Thin, LineStyle.Double, "┌─╥─┐", "╞═╬═╡", "└─╨─┘")]
    [InlineData(LineStyle.Double, LineStyle.Thick, "╔═┳═╗", "┣━╋━┫", "╚═┻═╝")]
    public void LinesJoinInAnyOrderAndStayJoined(LineStyle border, LineStyle lines, params string[] expected)
    {
        Window window = Blank(3, 5);
        window.Area.DrawBorder(border);
        for (int frame = 0; frame < 2; frame++)
        {
            window.Area.DrawVerticalLine(2, lines, join: true);
            window.Area.DrawHorizontalLine(1, lines, join: true);
            AssertRows(window, expected);
        }
    }

    [Fact]
    public void BordersThatShareAnEdgeJoinOnlyIfAsked()
    {
        Window window = Blank(3, 7);
        var (left, right) = window.Area.SplitColumns(4, Length.Fill());
        left.DrawBorder();

        right.Inset(left: -1).DrawBorder(join: true);
        AssertRows(window, "┌──┬──┐", "│  │  │", "└──┴──┘");

        right.Inset(left: -1).DrawBorder();
        window.Area.DrawHorizontalLine(1);
        AssertRows(window, "┌──┌──┐", "───────", "└──└──┘");
    }

    [Fact]
    public void LinesJoinThoseOfTheAlternateSet()
    {
        Window window = Blank(1, 3);
        window.Write("x x", With(TextAttributes.AlternateCharacterSet));

        window.Area.DrawHorizontalLine(0, join: true);

        AssertRows(window, "├─┤");
    }

    [Fact]
    public void ATerminalWithoutUnicodeGetsStandInsForJointsAndTheEllipsis()
    {
        using var sent = new MemoryStream();
        using var screen = Screen.Open(new StreamTerminal(Stream.Null, sent, TerminalSize.Given(3, 12), "vt100", Encoding.ASCII));
        screen.Root.Area.DrawBorder("Too long", LineStyle.Double);
        screen.Root.Area.DrawVerticalLine(1, join: true);

        screen.Root.Refresh();

        string output = Encoding.ASCII.GetString(sent.ToArray());
        Assert.Contains("Too l~", output);
        Assert.Contains("lw", output);
        Assert.DoesNotContain("?", output.Replace("\e[?", ""));
    }
}
