using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Layout;

public sealed class AreaWriteTests
{
    private static readonly Style Red = Colors(Color.Red);
    private static readonly Style Bold = With(TextAttributes.Bold);

    private readonly Window _window = Filled("##########");

    private Area Middle => _window.Area.Inset(0, 2);

    [Theory]
    [InlineData(0, "abc", "##abc#####", 3)]
    [InlineData(0, "abcdefghi", "##abcdef##", 6)]
    [InlineData(4, "abc", "######ab##", 2)]
    [InlineData(6, "abc", "##########", 0)]
    [InlineData(-2, "abcd", "##cd######", 4)]
    [InlineData(-9, "abcd", "##########", 4)]
    [InlineData(int.MinValue, "ab", "##########", 2)]
    [InlineData(int.MaxValue, "ab", "##########", 0)]
    [InlineData(0, "", "##########", 0)]
    [InlineData(1, "世界世", "###世界 ##", 5)]
    [InlineData(-1, "世界", "## 界#####", 4)]
    [InlineData(0, "abcdef\u0301g", "##abcdef\u0301##", 6)]
    [InlineData(0, "abcde🇯🇵", "##abcde ##", 6)]
    [InlineData(-1, "🇯🇵a", "## a######", 3)]
    [InlineData(0, "abc👩\u200D🚀", "##abc   ##", 6)]
    [InlineData(0, "a\nb\e", "##a^Jb^[##", 6)]
    [InlineData(0, "abcde\r", "##abcde ##", 6)]
    [InlineData(-4, "a\tbc", "##    bc##", 10)]
    [InlineData(0, "\uFEFF\u0301ab", "##ab######", 2)]
    public void ALineIsClippedAndLeavesNoHalfCharacter(int column, string text, string expected, int columns)
    {
        // The second time, the fast paths know the characters.
        for (int time = 0; time < 2; time++)
        {
            Assert.Equal(columns, Middle.Write(0, column, text));
            AssertRows(_window, expected);
        }
    }

    [Theory]
    [InlineData(0, "abc", Alignment.Center, false, "###abc####", 3)]
    [InlineData(0, "世界", Alignment.Right, false, "####世界##", 4)]
    [InlineData(2, "ab", Alignment.Center, true, "#####ab###", 2)]
    [InlineData(0, "abcdefg", Alignment.Right, false, "##abcdef##", 6)]
    [InlineData(0, "abcdef", Alignment.Left, true, "##abcdef##", 6)]
    [InlineData(0, "abcdefg", Alignment.Right, true, "##abcde…##", 6)]
    [InlineData(0, "世界世界", Alignment.Left, true, "##世界…###", 5)]
    [InlineData(5, "ab", Alignment.Left, true, "#######…##", 1)]
    [InlineData(-2, "abcdefghi", Alignment.Left, true, "##cdefg…##", 8)]
    public void ALineIsAlignedOrShortenedInItsRoom(
        int column, string text, Alignment alignment, bool ellipsis, string expected, int columns)
    {
        Assert.Equal(columns, Middle.Write(0, column, text, alignment: alignment, ellipsis: ellipsis));
        AssertRows(_window, expected);
    }

    [Fact]
    public void TheLastCellIsWrittenAndNothingScrollsOrMoves()
    {
        Window window = Filled("ab", "cd");
        window.AutoScroll = true;
        window.Move(0, 1);

        window.Area.Write(1, 0, "xyz");
        window.Area.Write(0, 0, "é\n");

        AssertRows(window, "é ", "xy");
        AssertCursor(window, 0, 1);
    }

    [Fact]
    public void MeasuringCountsWhatWritingWouldTake()
    {
        Assert.Equal(13, Middle.Measure("世\te\u0301\n\b"));
        Assert.Equal(3, Middle.Measure(new StyledText("世e").Append("\u0301", Red)));
    }

    [Fact]
    public void AnInterpolatedStringIsWrittenLikeAnyText()
    {
        Assert.Equal(4, Middle.Write(0, 0, $"{4.25:F2}", Red, Alignment.Right));
        AssertRows(_window, "####4.25##");
        Assert.Equal(Red, _window[0, 4].Style);
    }

    [Fact]
    public void TheBackgroundCombinesAsInAWindow()
    {
        Window window = Blank(2, 6);
        window.SetBackground(new Cell('.', Colors(Color.White, Color.Blue, TextAttributes.Dim)));
        window.Style = Bold;

        window.Area.Write(0, 0, "a b");
        window.Area.Write(0, 3, "c 世", Red);
        window.Write(1, 0, "a b");
        window.Write("c  ", Red);

        AssertRows(window, "a.bc..", "a.bc..");
        Assert.All(Enumerable.Range(0, 6), column => Assert.Equal(window[1, column], window[0, column]));
        Assert.Equal(Bold, window.Style);
    }

    // As with a Cell, a space with a style of its own is no plain blank.
    [Fact]
    public void OnlyThePlainSpacesOfStyledTextShowTheBackgroundsCharacter()
    {
        Window window = Blank(2, 12);
        window.SetBackground(new Cell('.'));

        window.Area.Write(0, 0, new StyledText("a b").Append(" c\td ", Red).Append(" e"), Bold);
        window.Area.Row(1).DrawBorder("a b", titleStyle: Bold);

        AssertRows(window, "a.b c   d .e", "── a b ─────");
    }

    [Fact]
    public void StyledTextLiesOverTheStyleOfTheCall()
    {
        var link = new Style { Link = "https://example.com/" };
        StyledText text = new StyledText("a", Red).Append("b", Bold).Append("e", link).Append("\u0301fghi", Red);

        Middle.Write(0, 0, text, Colors(Color.Green) with { Underline = UnderlineStyle.Curly }, ellipsis: true);

        AssertRows(_window, "##abe\u0301fg…##");
        Style[] expected = [Red, Colors(Color.Green, default, TextAttributes.Bold), link with { Foreground = Color.Green }, Red];
        Assert.Equal(
            expected.Select(style => style with { Underline = UnderlineStyle.Curly }),
            [_window[0, 2].Style, _window[0, 3].Style, _window[0, 4].Style, _window[0, 7].Style]);
    }

    // Each link is a new decoration, so the table reclaims its numbers several times during the call.
    [Fact]
    public void ThePenAndTheStyleOfTheCallOutliveManyLinks()
    {
        Window window = Blank(1, 1200);
        var (pen, style) = (new Style { Link = "pen" }, new Style { UnderlineColor = Color.Red });
        var text = new StyledText();
        for (int index = 0; index < 1200; index++)
        {
            text.Append("x", new Style { Link = $"{index}" });
        }

        window.Style = pen;
        window.Area.Write(0, 0, text, style);

        Assert.Equal(pen, window.Style);
        Assert.All(Enumerable.Range(0, 1200), index => Assert.Equal(style with { Link = $"{index}" }, window[0, index].Style));
    }

    [Fact]
    public void ChangesReachTheParentAndRefreshAsTheWindowAsks()
    {
        using Screen screen = OpenScreen(1, 8);
        screen.Root.Refresh();

        screen.Root.CreateSubwindow(1, 4, 0, 2).Area.Write(0, 0, "abcdef");
        screen.Root.Refresh();
        AssertRows(screen, "  abcd  ");

        screen.Root.AutoRefresh = true;
        screen.Root.Area.Write(0, 0, "x");
        AssertRows(screen, "x abcd  ");
    }

    [Theory]
    [InlineData("ab", " ab 世")]
    [InlineData("éé", " éé 世")]
    [InlineData("é世", " é  世")]
    public void WideCharactersOfTheParentThatASubwindowCutsAreBlanked(string text, string expected)
    {
        using Screen screen = OpenScreen(1, 6);
        screen.Root.Write("世世世");
        screen.Root.Refresh();
        Area area = screen.Root.CreateSubwindow(1, 2, 0, 1).Area;

        area.Write(0, 0, "x");
        area.Write(0, 0, text);
        screen.Root.Refresh();

        AssertRows(screen, expected);
    }

    [Fact]
    public void ADisposedWindowIsAMistake()
    {
        Area area = _window.CreateSubwindow(1, 4, 0, 0).Area;
        area.Window.Dispose();

        Assert.Throws<ObjectDisposedException>(() => area.Write(0, 0, "a"));
        Assert.Throws<ObjectDisposedException>(area.Erase);
        Assert.Throws<ObjectDisposedException>(() => area.Window.Area);
    }
}
