using System.Text;
using Spectre.Console;
using Spectre.Console.Rendering;
using static ManagedCurses.Tests.Support.Windows;
using SpectreColor = Spectre.Console.Color;
using SpectrePanel = Spectre.Console.Panel;
using SpectreStyle = Spectre.Console.Style;
using SpectreText = Spectre.Console.Text;

namespace ManagedCurses.Tests.Renderables;

public sealed class SpectreAreasTests
{
    private const string Family = "👨\u200D👩\u200D👧";

    public static TheoryData<string> Kinds => [.. Gallery.All.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TheTerminalShowsWhatSpectresOwnOutputShows(string kind)
    {
        const int Rows = 50;
        foreach (int columns in new[] { 61, 100 })
        {
            IRenderable renderable = Gallery.All[kind]("[red]some[/] [bold #FF0000 on grey15]世界[/] cafe\u0301 words");
            using var expected = new VirtualTerminal(Rows, columns);
            expected.Feed(OwnOutput(renderable, Rows, columns).ReplaceLineEndings("\r\n"));
            using var headless = new Headless(rows: Rows, columns: columns);
            using var actual = new VirtualTerminal(Rows, columns);

            Assert.InRange(headless.Root.Area.Draw(renderable), 1, Rows);
            actual.Feed(headless.Refresh());

            Assert.Equal(expected.Text, actual.Text);
            foreach ((int row, int column) in Enumerable.Range(0, Rows * columns).Select(cell => Math.DivRem(cell, columns)))
            {
                Style drawn = AsEmulated(headless.Root[row, column].Style);
                Assert.Equal((row, column, expected[row, column].Style), (row, column, drawn));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public async Task AtAnySizeDrawingEndsAndStaysInTheArea(string kind)
    {
        IRenderable renderable = Gallery.All[kind]($"世界 some {Family} a\eb");
        Window window = Blank(5, 50);
        void Sweep()
        {
            for (int columns = 0; columns <= 48; columns++)
            {
                Area area = window.Area.Slice(1, 1, columns % 4, columns);
                window.Area.Fill(new Cell('#'));
                Assert.Equal(columns == 0, area.Draw(renderable) == 0);
                area.Fill(new Cell('#'));
                AssertRows(window, [.. Enumerable.Repeat(new string('#', 50), 5)]);
            }
        }

        await Task.Run(Sweep, TestContext.Current.CancellationToken)
            .WaitAsync(ReadingTerminal.Patience, TestContext.Current.CancellationToken);
    }

    [Theory]
    [InlineData(0, "│ a │", 1)]
    [InlineData(2, "│ b │", 0)]
    [InlineData(-1, "┌───┐", 1)]
    [InlineData(4, ".....", 1)]
    [InlineData(int.MaxValue, ".....", 0)]
    [InlineData(int.MinValue, ".....", 1)]
    public void APaneScrollsByLines(int firstLine, string text, int row)
    {
        Window window = Filled(".......", ".......");

        Assert.Equal(4, window.Area.Inset(left: 1).Draw(new SpectrePanel("a\nb"), firstLine));

        Assert.Equal($".{text}.", window.GetText(row));
        AssertCursor(window, 0, 0);
    }

    [Theory]
    [InlineData(TerminalFeatures.GraphemeClusters, Family, $"{Family} b ")]
    [InlineData(TerminalFeatures.None, Family, "👨 b ")]
    [InlineData(TerminalFeatures.None, "👍🏽", "👍 b ")]
    [InlineData(TerminalFeatures.None, "❤\uFE0F", "❤\uFE0F  b ")]
    [InlineData(TerminalFeatures.None, "🇯🇵", "🇯🇵 b ")]
    [InlineData(TerminalFeatures.None, "☰", "☰  b ")]
    [InlineData(TerminalFeatures.None, "काम", "काम b")]
    [InlineData(TerminalFeatures.None, "काका", "काका ")]
    public void BordersLineUpWhereTheScreenMeasuresOtherwise(TerminalFeatures features, string text, string shown)
    {
        using var headless = new Headless(features, rows: 3, columns: 13);

        headless.Root.Area.Draw(new Table().AddColumns($"{text} b", "c"));

        AssertRows(headless.Root, "┌──────┬───┐ ", $"│ {shown}│ c │ ", "└──────┴───┘ ");
    }

    [Fact]
    public void BordersLineUpInAnEncodingWhoseLinesAreWide()
    {
        using var emulated = new Emulated(3, 8, encoding: CodePagesEncodingProvider.Instance.GetEncoding("euc-jp"));

        emulated.Screen.Root.Area.Draw(new SpectrePanel("世α"));

        AssertRows(emulated.Screen.Root, "┌─────┐ ", "│ 世α│ ", "└─────┘ ");
    }

    [Fact]
    public void ControlsInTextAreShownAndControlSegmentsAreDropped()
    {
        Window window = Blank(6, 16);
        Table table = new Table().AddColumn("a long head").AddRow(new SpectreText("a\e[2J\tb"));

        window.Area.Draw(new Rows(table, new ControlCode("\e[2J"), new SpectreText("\ac\u009B")));

        AssertRows(
            window,
            "┌─────────────┐ ",
            "│ a long head │ ",
            "├─────────────┤ ",
            "│ a^[[2J b    │ ",
            "└─────────────┘ ",
            "^Gc~[           ");
    }

    [Fact]
    public void AWordWithAControlIsNotLostInAPanelThatSpectreMadeTooSmall()
    {
        Window window = Blank(3, 20);

        window.Area.Draw(new SpectrePanel(new SpectreText("say \e[1mhello")));

        Assert.Contains("say ^[[1mhello", window.GetText(1));
    }

    [Fact]
    public void EveryPaletteColourKeepsItsNumberAndTheSamePartsAreRgb()
    {
        Window window = Blank(1, 1);
        Color Drawn(SpectreColor color)
        {
            window.Area.Draw(new SpectreText("a", new SpectreStyle(color)));
            return window[0, 0].Style.Foreground;
        }

        Assert.All(Enumerable.Range(0, 256), index =>
        {
            var color = SpectreColor.FromInt32(index);
            Assert.Equal(Color.Indexed(index), Drawn(color));
            Assert.Equal(Color.Rgb(color.R, color.G, color.B), Drawn(new SpectreColor(color.R, color.G, color.B)));
        });
    }

    [Fact]
    public void DefaultColoursAreTheBackgroundsAndLinksAreKept()
    {
        Window window = Blank(1, 4);
        Style background = Colors(Color.White, Color.Blue);
        window.SetBackground(new Cell(' ', background));
        string tooLong = $"https://example.org/{new string('x', 2048)}";

        window.Area.Draw(new Markup($"a[link=https://example.org]b[/][link={tooLong}]c[/][dim conceal rapidblink]d[/]"));

        Assert.Equal(
            [
                background,
                background with { Link = "https://example.org" },
                background,
                background with { Attributes = TextAttributes.Dim | TextAttributes.Invisible | TextAttributes.Blink },
            ],
            Enumerable.Range(0, 4).Select(column => window[0, column].Style));
    }

    [Fact]
    public void ARenderableThatThrowsForLackOfRoomIsGivenMoreAndClipped()
    {
        Window window = Blank(3, 8);

        Assert.Equal(3, window.Area.Draw(new Demanding(columns: 12)));

        AssertRows(window, "ab      ", "        ", "--------");
    }

    [Fact]
    public void AFaultThatRoomDoesNotCureIsThrown()
    {
        Area area = Blank(2, 8).Area;
        var tree = new Tree("root");
        TreeNode node = tree.AddNode("node");
        node.Nodes.Add(node);

        Assert.Throws<CircularTreeException>(() => area.Draw(tree));
        Assert.Throws<ArgumentNullException>(() => area.Draw((IRenderable)null));
    }

    private static Style AsEmulated(Style style) => Colors(
        style.Foreground == Color.Unset ? Color.Default : style.Foreground,
        style.Background == Color.Unset ? Color.Default : style.Background,
        style.Attributes & VirtualTerminal.Known);

    private static string OwnOutput(IRenderable renderable, int rows, int columns)
    {
        var output = new StringWriter();
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Ansi = AnsiSupport.Yes,
            ColorSystem = ColorSystemSupport.TrueColor,
            Interactive = InteractionSupport.No,
            Out = new AnsiConsoleOutput(output),
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        (console.Profile.Height, console.Profile.Width) = (rows, columns);
        (console.Profile.Capabilities.Unicode, console.Profile.Capabilities.Links) = (true, true);
        console.Write(renderable);
        return output.ToString();
    }

    private sealed class Demanding(int columns) : Renderable
    {
        protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth)
        {
            yield return new Segment($"ab\n\n{new string('-', maxWidth - columns)}");
        }
    }
}
