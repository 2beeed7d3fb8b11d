using CsCheck;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Drawing;

public sealed class TextFlowTests
{
    private static readonly Style Bold = With(TextAttributes.Bold);

    public static TheoryData<string> Ways => ["text", "letter", "styled", "linked", "cell", "wide", "tab", "newline"];

    [Theory]
    [MemberData(nameof(Ways))]
    public void NothingMoreFitsInAFullWindow(string way)
    {
        Window window = Blank(1, 5);
        Assert.True(window.Write("ready"));

        Assert.False(way switch
        {
            "text" => window.Write("XY"),
            "letter" => window.Write("X"),
            "styled" => window.Write("X", Bold),
            "linked" => window.Write("X", new Style { Link = "https://example.org" }),
            "cell" => window.Write(new Cell('X')),
            "wide" => window.Write("世"),
            "tab" => window.Write("\t"),
            _ => window.Write("\r\nX"),
        });

        Assert.False(window.Write("Z"));
        Assert.True(window.Write(""));
        AssertRows(window, "ready");
    }

    [Fact]
    public void TextThatFilledTheWindowOutlastsErasingAndALineReadAfterIt()
    {
        using var headless = new Headless(rows: 1, columns: 5);
        headless.Root.Write("Name:");
        headless.Terminal.Send("x\r");

        headless.Root.EraseToEndOfLine();
        headless.Root.EraseToEndOfWindow();

        Assert.Equal("", headless.Screen.ReadLine(headless.Root));
        AssertRows(headless.Root, "Name:");
    }

    [Fact]
    public void AMarkStillJoinsTheLastCell()
    {
        Window window = Blank(1, 4);
        window.Write("cafe");

        Assert.True(window.Write("\u0301"));
        Assert.True(window.Write(new Cell("\u0323")));

        AssertRows(window, "cafe\u0301\u0323");
    }

    [Theory]
    [InlineData("move", "abX", "")]
    [InlineData("return", "Xbc", "")]
    [InlineData("delete", "abX", "")]
    [InlineData("backspace", "abX", "")]
    [InlineData("scroll", "  X", "")]
    [InlineData("autoscroll", "X  ", "")]
    [InlineData("widen", "abcX ", "")]
    [InlineData("heighten", "abc", "X  ")]
    public void AFullWindowTakesTextAgainWhenThereIsRoom(string change, string first, string second)
    {
        Window window = OpenScreen(5, 9).CreateWindow(1, 3);
        window.Write("abc");
        Action makeRoom = change switch
        {
            "move" => () => window.Move(0, 2),
            "return" => () => window.Write("\r"),
            "delete" => window.DeleteCharacter,
            "backspace" => () => window.Write("\b \b"),
            "scroll" => () => window.Scroll(),
            "autoscroll" => () => window.AutoScroll = true,
            "widen" => () => window.Resize(1, 5),
            _ => () => window.Resize(2, 3),
        };

        makeRoom();

        Assert.True(window.Write("X"));
        AssertRows(window, second.Length == 0 ? [first] : [first, second]);
    }

    [Fact]
    public void TextOnTheLastRowBelowTheScrollingRegionDoesNotWrapOverItself()
    {
        Window window = Blank(3, 4);
        (window.ScrollRegion, window.AutoScroll) = (..^1, true);
        window.Write("log");

        Assert.False(window.Write(2, 0, "status"));

        AssertRows(window, "log ", "    ", "stat");
        Assert.Equal((0..2, true), (window.ScrollRegion, window.AutoScroll));
    }

    [Fact]
    public void ErasingToTheEndOfTheLastRowWorksAfterAWrap()
    {
        Window window = Filled("xxx", "xxx");
        window.Write("abcd");

        window.EraseToEndOfLine();

        AssertRows(window, "abc", "d  ");
    }

    [Theory]
    [InlineData("one\r\ntwo")]
    [InlineData("one\r\r\ntwo")]
    [InlineData("one\r|\ntwo")]
    [InlineData("one|\r|\n|two")]
    public void CrLfIsOneLineEnd(string pieces)
    {
        Window window = Filled("xxxxx", "xxxxx");

        Assert.All(pieces.Split('|'), piece => Assert.True(window.Write(piece)));

        AssertRows(window, "one  ", "twoxx");
    }

    [Fact]
    public void CrLfIsOneLineEndAsCellsAndWhenInserted()
    {
        Window written = Blank(2, 4), inserted = Blank(2, 4);

        Assert.All("ab\r\nc", character => written.Write(new Cell(character)));
        inserted.Insert("ab\r\nc");

        AssertRows(written, "ab  ", "c   ");
        AssertRows(inserted, "ab  ", "c   ");
    }

    [Theory]
    [InlineData("\nc", "ab  ", "c   ")]
    [InlineData("c", "cab ", "    ")]
    [InlineData("", "ab  ", "    ")]
    public void AnyNumberOfReturnsIsInsertedAsOne(string after, string first, string second)
    {
        Window window = Blank(2, 4);

        window.Insert($"ab{new string('\r', 1_000_000)}{after}");

        AssertRows(window, first, second);
    }

    [Fact]
    public void AReturnAloneStillGoesBackOverTheRow()
    {
        Window window = Blank(2, 5);

        window.Write("100%\r9%\nx");

        AssertRows(window, "9%   ", "x    ");
    }

    [Fact]
    public void TextInAnyPiecesWithAnyLineEndsShowsAsItDoesWhole() =>
        Gen.Select(Gen.String[Gen.Char["abc 世\u0301\t\n||"], 0, 30], Gen.Int[1, 3], Gen.Int[2, 6], Gen.Bool).Check(
            (text, rows, columns, scrolls) =>
            {
                Window whole = Blank(rows, columns), pieces = Blank(rows, columns);
                whole.AutoScroll = pieces.AutoScroll = scrolls;

                bool fits = whole.Write(text.Replace("|", "", StringComparison.Ordinal));
                string[] parts = text.Replace("|\n", "\r|\n", StringComparison.Ordinal)
                    .Replace("b\n", "b\r\n", StringComparison.Ordinal).Split('|');

                Assert.Equal(fits, parts.All(part => pieces.Write(part)));
                AssertRows(pieces, [.. Enumerable.Range(0, rows).Select(whole.GetText)]);
            },
            count: 5000);

    [Fact]
    public void ALengthBelowZeroDoesNotFit()
    {
        Window window = Filled("a");

        Assert.False(window.DrawHorizontalLine(0, 1, window.Columns - 2));
        Assert.False(window.DrawHorizontalLine(0, 0, int.MinValue));
        Assert.False(window.DrawVerticalLine(0, 0, window.Rows - 2));
        Assert.False(window.Restyle(0, 0, window.Columns - 2, Bold));

        Assert.Equal(new Cell('a'), window[0, 0]);
    }
}
