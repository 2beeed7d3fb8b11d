using ManagedCurses.Text;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Text;

public sealed class WrappingTests
{
    [Theory]
    [InlineData(9, "one two three four", "one two|three|four")]
    [InlineData(7, "one two three", "one two|three")]
    [InlineData(3, "one     two  \nend", "one|two|end")]
    [InlineData(4, "a lengthiness b", "a|leng|thin|ess|b")]
    [InlineData(8, "  ab cd ef gh", "  ab cd|ef gh")]
    [InlineData(6, "    indent", "indent")]
    [InlineData(2, "        ab", "ab")]
    [InlineData(2, "        \nab", "|ab")]
    [InlineData(9, "a\nb\r\nc\rd\u0085e\u2028f\u2029g\fh", "a|b|c|d|e|f|g|h")]
    [InlineData(9, "\n\na\n\n", "||a|")]
    [InlineData(2, "ab\ncd\r\n", "ab|cd")]
    [InlineData(12, "a\tb\tc", "a       b|c")]
    [InlineData(5, "日本語の端末", "日本|語の|端末")]
    [InlineData(6, "これは。次「です」", "これ|は。次|「で|す」")]
    [InlineData(6, "ab 日本word", "ab 日|本word")]
    [InlineData(6, "ab 10\u00A0kg", "ab|10\u00A0kg")]
    [InlineData(6, "long\u200Bword", "long\u200B|word")]
    [InlineData(3, "abe\u0301\u0302c", "abe\u0301\u0302|c")]
    [InlineData(3, "🇯🇵🇫🇷", "🇯🇵|🇫🇷")]
    [InlineData(5, "ab👩\u200D🚀", "ab|👩\u200D🚀")]
    [InlineData(1, "a世 b", "a||b")]
    [InlineData(4, "abc\e[2J", "abc|^[[2|J")]
    public void TextBreaksWhereAReaderExpects(int columns, string text, string expected)
    {
        Window window = Blank(10, columns);

        int lines = window.Area.WriteWrapped(text);

        Assert.Equal(expected.Split('|'), Enumerable.Range(0, lines).Select(row => window.GetText(row).TrimEnd(' ')));
        Assert.Equal(lines, window.Area.MeasureWrapped(text).Rows);
        Assert.Equal(window.Area.MeasureWrapped(text), window.Area.MeasureWrapped(new StyledText(text)));
    }

    // Reading to the end of the text for each line would take hours.
    [Fact]
    public void LinesOfOnlyMarksAreReadOnce()
    {
        string text = string.Concat(Enumerable.Repeat("\u0301\u2028", 1_000_000));

        Assert.Equal((1_000_000, 0), Blank(1, 3).Area.MeasureWrapped(text));
    }

    [Theory]
    [InlineData(TerminalFeatures.None, 2, 4)]
    [InlineData(TerminalFeatures.GraphemeClusters, 1, 5)]
    public void WidthsAreTheScreens(TerminalFeatures features, int rows, int columns)
    {
        using var headless = new Headless(features, columns: 5);

        Assert.Equal((rows, columns), headless.Root.Area.MeasureWrapped("👩\u200D🚀 👩\u200D🚀"));
    }

    [Theory]
    [InlineData(0, "0  ", "1  ")]
    [InlineData(47, "47 ", "48 ")]
    [InlineData(99, "99 ", "   ")]
    [InlineData(-1, "   ", "0  ")]
    [InlineData(int.MaxValue, "   ", "   ")]
    [InlineData(int.MinValue, "   ", "   ")]
    public void APaneStartsAtAnyLineAndIsToldHowManyThereAre(int firstLine, params string[] expected)
    {
        string text = string.Join('\n', Enumerable.Range(0, 100));
        (Window plain, Window styled) = (Blank(2, 3), Blank(2, 3));

        Assert.Equal(100, plain.Area.WriteWrapped(text, firstLine));
        Assert.Equal(100, styled.Area.WriteWrapped(new StyledText(text), firstLine));

        AssertRows(plain, expected);
        AssertRows(styled, expected);
    }

    [Fact]
    public void LinesAreAlignedAndKeepTheirStyles()
    {
        Window window = Blank(2, 7);

        window.Area.WriteWrapped(new StyledText("ab ").Append("cd   efg", Colors(Color.Red)), alignment: Alignment.Right);

        AssertRows(window, "  ab cd", "    efg");
        Assert.Equal([default, Color.Red, Color.Red], [Ink(0, 3), Ink(0, 5), Ink(1, 4)]);

        Color Ink(int row, int column) => window[row, column].Style.Foreground;
    }

    [Fact]
    public void AnAreaWithNoRowsStillCountsLines()
    {
        Area area = Blank(1, 3).Area;

        Assert.Equal(2, area.Row(1).WriteWrapped("ab cd"));
        Assert.Equal(0, area.Inset(0, 2).WriteWrapped("ab cd"));
        Assert.Equal((0, 0), area.MeasureWrapped(""));
    }

    [Theory]
    [InlineData(TerminalFeatures.None)]
    [InlineData(TerminalFeatures.GraphemeClusters)]
    public void LinesFitAndLoseOnlySpacesAndLineEnds(TerminalFeatures features)
    {
        using var headless = new Headless(features);
        var random = new Random(17);
        for (int step = 0; step < 3 * Effort.Scripts; step++)
        {
            string text = RandomText.Any(random, 40);
            var breaker = new LineBreaker(headless.Root.Desktop.Ruler, random.Next(1, 20));
            for (int index = 0; index < text.Length;)
            {
                WrappedLine line = breaker.LineAt(text, index);
                int columns = breaker.Ruler.Fit(text.AsSpan(line.Start..line.End), int.MaxValue).Columns;

                Assert.InRange(line.Next, index + 1, text.Length);
                Assert.Equal(Math.Min(columns, breaker.Columns), line.Columns);
                Assert.True(columns <= breaker.Columns || SpacingClustersIn(text.AsSpan(line.Start..line.End)) == 1);
                Assert.Matches(@"^[ \t\u3000]*(\r\n|[\r\n\u2028])?\z", text[index..line.Start] + text[line.End..line.Next]);
                index = line.Next;
            }

            int SpacingClustersIn(ReadOnlySpan<char> line) =>
                line.IsEmpty ? 0 : SpacingClustersIn(line[breaker.Ruler.Next(line, 0, out int width)..]) + Math.Sign(width);
        }
    }

    [Fact]
    public void TextThatChangesBetweenFramesWrapsAsIfItWereNew()
    {
        using var headless = new Headless(rows: 3, columns: 12);
        using var other = new Headless(TerminalFeatures.GraphemeClusters, rows: 3, columns: 12);
        (var text, var random, Area area) = (new StyledText(), new Random(18), headless.Root.Area);
        for (int step = 0; step < 3 * Effort.Scripts; step++)
        {
            _ = random.Next(150) switch
            {
                0 => text.Clear(),
                < 20 => text.AppendAnsi(new string('\b', random.Next(60))),
                _ => text.Append(RandomText.Any(random, 8)),
            };
            area = random.Next(30) > 0
                ? area
                : (random.Next(2) == 0 ? headless : other).Root.Area.Inset(right: random.Next(2) * 9);
            int first = area.MeasureWrapped(text.ToString()).Rows - random.Next(20);

            Assert.Equal(Show(() => area.WriteWrapped(text.ToString(), first)), Show(() => area.WriteWrapped(text, first)));
            Assert.Equal(area.MeasureWrapped(text.ToString()), area.MeasureWrapped(text));
        }

        string Show(Func<int> write)
        {
            area.Erase();
            return $"{write()}: {string.Join('|', Enumerable.Range(0, area.Rows).Select(area.Window.GetText))}";
        }
    }

    [Fact]
    public void ScreensOnManyThreadsDrawOneText()
    {
        var text = new StyledText(string.Join(' ', Enumerable.Range(1000, 300)));

        Parallel.For(1, 5, perLine =>
        {
            Window window = Blank(1, 5 * perLine);
            for (int frame = 0; frame < 300; frame++)
            {
                Assert.Equal(300 / perLine, window.Area.WriteWrapped(text, firstLine: 60));
                Assert.StartsWith($"{1000 + (60 * perLine)}", window.GetText(0));
            }
        });
    }
}
