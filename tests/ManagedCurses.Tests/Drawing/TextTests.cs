using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Drawing;

public sealed class TextTests
{
    [Theory]
    [InlineData("abcdef", true, "abc", "def")]
    [InlineData("abcdefg", false, "abc", "def")]
    [InlineData("ab世", true, "ab ", "世 ")]
    [InlineData("abcde世", false, "abc", "de ")]
    [InlineData("abcdef\u0301", true, "abc", "def\u0301")]
    [InlineData("abc\u0301d", true, "abc\u0301", "d  ")]
    [InlineData("a\nb\nc", false, "a  ", "b  ")]
    [InlineData("ab\bX\rY", true, "YX ", "   ")]
    [InlineData("\e\u007f\u0085", true, "^[^", "?~E")]
    [InlineData("😀\0", true, "😀^", "@  ")]
    public void TextWrapsAndTellsWhetherItFitted(string text, bool fits, string first, string second)
    {
        var window = Blank(2, 3);

        Assert.Equal(fits, window.Write(text));

        AssertRows(window, first, second);
    }

    [Fact]
    public void ALoneSurrogateIsShownAsAReplacementCharacter()
    {
        var window = Blank(1, 4);
        window.Write("a\ud800b");
        window.Insert("\udc00");

        AssertRows(window, "a\ufffdb\ufffd");
    }

    [Fact]
    public void AWideCharacterThatWrapsAtTheBottomScrollsOnce()
    {
        var window = Blank(3, 3);
        window.AutoScroll = true;

        window.Write(2, 0, "本日");

        AssertRows(window, "   ", "本 ", "日 ");
    }

    [Fact]
    public void BelowTheScrollingRegionTheCursorStaysInTheWindow()
    {
        var window = Blank(3, 2);
        window.ScrollRegion = ..2;

        window.Write(2, 1, "éa\nb");

        AssertCursor(window, 2, 1);
    }

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(0, 3)]
    [InlineData(int.MaxValue, int.MinValue)]
    public void DrawingThatStartsOutsideIsFalseAndChangesNothing(int row, int column)
    {
        var window = Filled("abc");

        Assert.DoesNotContain(true, new[]
        {
            window.Move(row, column), window.Write(row, column, "x"), window.Write(row, column, new Cell('x')),
            window.DrawHorizontalLine(row, column, 2), window.DrawVerticalLine(row, column, 2),
            window.Restyle(row, column, 2, default),
        });
        AssertRows(window, "abc");
        AssertCursor(window, 0, 0);
    }

    [Theory]
    [InlineData("write", 1, ".x界c")]
    [InlineData("write", 2, "世x.c")]
    [InlineData("wide", 1, ".日.c")]
    [InlineData("insert", 1, ".x.界")]
    [InlineData("insert wide", 0, "日世.")]
    [InlineData("delete", 0, "界c..")]
    [InlineData("delete", 3, "世c..")]
    [InlineData("erase", 3, "世...")]
    [InlineData("line", 1, ".──.c")]
    [InlineData("subwindow", 1, "....c")]
    [InlineData("resize", 3, "世.")]
    public void CuttingAWideCharacterLeavesBackgroundInItsOtherHalf(string operation, int column, string expected)
    {
        var window = Filled("世界c");
        window.SetBackground(new Cell('.'));
        window.Move(0, column);

        Action cut = operation switch
        {
            "write" => () => window.Write("x"),
            "wide" => () => window.Write("日"),
            "insert" => () => window.Insert("x"),
            "insert wide" => () => window.Insert("日"),
            "delete" => window.DeleteCharacter,
            "erase" => window.EraseToEndOfLine,
            "line" => () => window.DrawHorizontalLine(0, column, 2),
            "subwindow" => window.CreateSubwindow(1, 2, 0, column).Erase,
            _ => () => window.Resize(1, column),
        };
        cut();

        AssertRows(window, expected);
    }

    [Fact]
    public void RestylingHalfAWideCharacterRestylesAllOfIt()
    {
        var window = Filled("世界");

        window.Restyle(0, 1, 1, With(TextAttributes.Bold));

        Assert.Equal([new Cell('世', With(TextAttributes.Bold)), new Cell('界')], [window[0, 0], window[0, 2]]);
    }

    [Fact]
    public void AWindowsEdgeCutsAWideCharacterBelowIt()
    {
        var screen = OpenScreen(1, 6);
        screen.Root.Write("世界日");
        screen.Root.Stage();
        var window = screen.CreateWindow(1, 2, 0, 1);
        window.Write("ab");
        window.Refresh();

        AssertRows(screen, " ab 日");
    }

    [Fact]
    public void AVariationSelectorJoinsItsBaseWhetherAddedOrInserted()
    {
        var window = Blank(3, 3);
        window.Write(0, 0, "\u2764\ufe0f");
        window.Move(1, 0);
        window.Insert("\u2764\ufe0fx");
        window.Write(2, 0, "\u2764");
        window.Insert("\ufe0f");

        AssertRows(window, "\u2764\ufe0f  ", "\u2764\ufe0fx ", "\u2764\ufe0f  ");
    }

    [Fact]
    public void AMarkAddedLaterIsShown()
    {
        var screen = OpenScreen(1, 3);
        screen.Root.Write("世");
        screen.Root.Refresh();

        screen.Root.Write(new Cell("\u0301\u0302"));
        screen.Root.Refresh();

        AssertRows(screen, "世\u0301\u0302 ");
    }

    [Fact]
    public void MarksPast32CodePointsAreDropped()
    {
        var window = Blank(1, 3);

        window.Write($"a{new string('\u0301', 100)}b");

        AssertRows(window, $"a{new string('\u0301', 31)}b ");
    }

    [Fact]
    public void AClusterThatComesBackAfterItWasReclaimedIsStillItself()
    {
        Window window = Blank(1, 4);
        for (int count = 0; count < 5000; count++)
        {
            string text = $"{(char)(0x100 + (count % 700 / 100))}{(char)(0x300 + (count % 100))}";

            window.Write(0, 0, text);

            Assert.Equal(text, window[0, 0].Text);
        }
    }

    [Fact]
    public void ClustersThatNoCellHoldsAreReclaimed()
    {
        var screen = OpenScreen(2, 4);
        screen.Root.SetBackground(new Cell("b\u0301"), repaint: false);
        screen.Root.Write(1, 0, "k\u0302");

        for (int count = 0; count < 20_000; count++)
        {
            screen.Root.Write(0, 0, $"{(char)('一' + count)}\u0303");
        }

        screen.Root.EraseToEndOfLine();
        AssertRows(screen.Root, $"{(char)('一' + 19_999)}\u0303b\u0301b\u0301", "k\u0302   ");
        Assert.InRange(screen.Desktop.Clusters.Count, 3, 1000);
    }
}
