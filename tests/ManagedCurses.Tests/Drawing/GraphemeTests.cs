using CsCheck;

namespace ManagedCurses.Tests.Drawing;

public sealed class GraphemeTests
{
    private const string Family = "👨‍👩‍👧";

    [Theory]
    [InlineData(Family, 6)]
    [InlineData("👍🏽", 4)]
    [InlineData("🇯🇵", 2)]
    [InlineData("❤️", 1)]
    [InlineData("1️⃣", 1)]
    public void AClusterIsOneWideCellOnlyWhereTheTerminalMeasuresSo(string cluster, int byCodePoint)
    {
        using var old = new Headless();
        using var modern = new Headless(TerminalFeatures.GraphemeClusters);

        old.Root.Write(cluster);
        modern.Root.Write(cluster);
        modern.Root.Move(1, 0);
        modern.Root.Insert(cluster);
        modern.Root.Move(2, 0);
        Assert.All(cluster.EnumerateRunes(), rune => modern.Root.Write(new Cell(rune)));

        Assert.Equal((byCodePoint, byCodePoint), (old.Root.CursorColumn, old.Screen.MeasureText(cluster)));
        Assert.Equal(2, modern.Screen.MeasureText(cluster));
        Assert.All([0, 1, 2], row =>
            Assert.Equal([cluster, cluster, " "], Enumerable.Range(0, 3).Select(column => modern.Root[row, column].Text)));
    }

    [Theory]
    [InlineData(TerminalFeatures.None)]
    [InlineData(TerminalFeatures.GraphemeClusters)]
    public void TextTakesTheColumnsThatWereMeasured(TerminalFeatures features) =>
        Gen.OneOf("a", "1", " ", "\t", "\e", "世", "👨", "\u200d", "🏽", "🇯", "❤", "\ufe0f", "\u0301", "क", "\u093e", "\ud800")
            .Array[0, 12].Select(pieces => string.Concat(pieces)).Check(text =>
            {
                using var headless = new Headless(features, columns: 120);

                headless.Root.Write(text);

                Assert.Equal(headless.Root.CursorColumn, headless.Screen.MeasureText(text));
            }, count: 1000);

    [Theory]
    [InlineData(TerminalFeatures.None, 6, "a")]
    [InlineData(TerminalFeatures.None, 7, "a" + Family)]
    [InlineData(TerminalFeatures.GraphemeClusters, 2, "a")]
    [InlineData(TerminalFeatures.GraphemeClusters, 4, "a" + Family + "b")]
    [InlineData(TerminalFeatures.GraphemeClusters, -1, "")]
    public void TruncatingKeepsClustersWhole(TerminalFeatures features, int columns, string expected)
    {
        using var headless = new Headless(features);

        Assert.Equal(expected, headless.Screen.TruncateText($"a{Family}bc", columns).ToString());
    }

    [Fact]
    public void ALateReplyChangesTheRuleForNewTextOnly()
    {
        using var headless = new Headless();
        headless.Root.Write(0, 0, Family + "|");
        headless.Refresh();

        headless.Answer("\e[?2027;2$y\e[?62c");
        headless.Root.Write(1, 0, Family + "|");

        Assert.Equal(("|", "|"), (headless.Root[0, 6].Text, headless.Root[1, 2].Text));
        Assert.Matches($@"^\e\[\?2027h(?s:.)*{Family}", headless.Refresh());
        headless.Screen.Dispose();
        Assert.Contains("\e[?2027l", headless.TakeOutput(), StringComparison.Ordinal);
    }

    [Fact]
    public void ATerminalWithoutClustersGetsWhatFitsOfAClusterCell()
    {
        using var headless = new Headless();

        headless.Root.Write(new Cell(Family));

        Assert.Equal(2, headless.Root.CursorColumn);
        Assert.Matches("👨\u200d\e", headless.Refresh());
    }

    [Fact]
    public void BackspaceInALineErasesAWholeCluster()
    {
        using var headless = new Headless(TerminalFeatures.GraphemeClusters);
        headless.Terminal.Send($"🇯🇵{Family}\x7f!\r");

        Assert.Equal("🇯🇵!", headless.Screen.ReadLine(headless.Root));
        Assert.Equal("🇯🇵!", headless.Root.GetText(0).TrimEnd());
    }
}
