using ManagedCurses.Tests.Drawing.Dumps;

namespace ManagedCurses.Tests.Drawing;

public sealed class DecorationTests : IDisposable
{
    private static readonly Style Curly = new() { Underline = UnderlineStyle.Curly, UnderlineColor = Color.Red, Link = "a:" };

    private readonly Headless _headless = new(Headless.Everything);

    private Window Root => _headless.Root;

    public void Dispose() => _headless.Dispose();

    [Fact]
    public void AnUnderlineIsTheSameHoweverItIsGiven()
    {
        Assert.Equal(new Style { Attributes = TextAttributes.Underline }, new Style { Underline = UnderlineStyle.Single });
        Assert.Equal(
            TextAttributes.Bold | TextAttributes.Underline, (Curly with { Attributes = TextAttributes.Bold }).Attributes);
        Assert.Equal(TextAttributes.None, (Curly with { Underline = UnderlineStyle.None }).Attributes);
    }

    [Fact]
    public void ALinkPastTheLimitIsRefused()
    {
        Assert.Equal(1024, new Style { Link = new string('é', 1024) }.Link.Length);
        Assert.Contains("2,048", Assert.Throws<ArgumentException>(() => new Style { Link = new string('é', 1025) }).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void EachPartIsTheCellsElseThePensElseTheBackgrounds()
    {
        Root.SetBackground(new Cell(' ', Curly));
        Root.Style = new Style { UnderlineColor = Color.Blue, Link = "pen:" };

        Root.Write(new Cell('x', new Style { Link = "cell:" }));
        Root.Refresh();

        Assert.Equal(Curly with { UnderlineColor = Color.Blue, Link = "cell:" }, _headless.Screen.Snapshot()[0, 0].Style);
    }

    [Fact]
    public void ANewBackgroundReplacesOnlyThePartsThatCameFromTheFormer()
    {
        Root.SetBackground(new Cell(' ', Curly));
        Root.Write("x", new Style { Link = "own:" });
        var next = new Style { Underline = UnderlineStyle.Dotted, Link = "b:" };

        Root.SetBackground(new Cell('.', next));

        Assert.Equal(new Cell('x', next with { Link = "own:" }), Root[0, 0]);
        Assert.Equal(new Cell('.', next), Root[0, 1]);
    }

    [Fact]
    public void AMillionFramesOfNewClustersLinksAndColorsLeaveTheTablesSmall()
    {
        Root.Style = Curly;
        Root.Write(1, 0, "👍🏽");
        int most = 0;
        for (int frame = 0; frame < 1_000_000; frame++)
        {
            var style =
                Curly with { Link = $"a:{frame}", UnderlineColor = Color.Rgb(frame >> 16, (frame >> 8) & 0xFF, frame & 0xFF) };
            Root.Write(0, 0, [(char)(0x4E00 + (frame / 100)), (char)(0x300 + (frame % 100))], style);
            Root.Refresh();
            _headless.Terminal.TakeOutput();
            most = Math.Max(most, Root.Canvas.Clusters.Count + Root.Canvas.Clusters.Decorations.Count);
        }

        Assert.InRange(most, 1, 1100);
        Assert.Equal((Curly, new Cell("👍🏽", Curly)), (Root.Style, Root[1, 0]));
    }

    [Theory]
    [InlineData(TerminalFeatures.GraphemeClusters)]
    [InlineData(default(TerminalFeatures))]
    public void DrawingEverNewClustersLinksAndColorsAllocatesNothing(TerminalFeatures disabled)
    {
        var options = new ScreenOptions { EnabledFeatures = Headless.Everything & ~disabled };
        using var screen = Screen.Open(new StreamTerminal(Stream.Null, Stream.Null, 4, 20, "xterm-256color"), options);
        string[] links = [.. Enumerable.Range(0, 1000).Select(number => $"https://example.com/{number}")];
        long before = 0;
        for (int frame = 0; frame < 10_000; frame++)
        {
            before = frame == 5000 ? GC.GetAllocatedBytesForCurrentThread() : before;
            var style = Curly with { Link = links[frame % 1000], UnderlineColor = Color.Rgb(0, frame >> 8, frame & 0xFF) };
            screen.Root.Write(0, 0, [(char)(0x100 + (frame / 100)), (char)(0x300 + (frame % 100)), '\u0323', 'x'], style);
            screen.Root.Refresh();
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void DrawingKnownLinksAndClustersAllocatesNothing()
    {
        using var screen = Screen.Open(
            new StreamTerminal(
                Stream.Null, Stream.Null, 4, 20, "xterm-256color"), new ScreenOptions { EnabledFeatures = Headless.Everything });
        Allocated();

        Assert.Equal(0, Allocated());

        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int column = 0; column < 10; column++)
            {
                screen.Root.Write(0, column, "👨‍👩‍👧 link", Curly);
                screen.Root.Refresh();
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Theory]
    [InlineData(TerminalFeatures.None)]
    [InlineData(TerminalFeatures.GraphemeClusters)]
    public void ADumpKeepsDecorationsAndClustersOnAnyScreen(TerminalFeatures features)
    {
        Window window = _headless.Screen.CreateWindow(2, 12);
        window.Write("👨‍👩‍👧🇯🇵❤️", Curly with { Link = "a: \\}世\e" });
        window.Write("x", new Style { Attributes = TextAttributes.Strikethrough | TextAttributes.Overline });
        window.SetBackground(new Cell('.', new Style { Underline = UnderlineStyle.Dashed, Link = "b:" }), repaint: false);
        window.Style = Curly;
        using var other = new Headless(features);

        Assert.All([window.Saved(), Dumps.Samples.TextOf("decorations.dump")], dump =>
        {
            Window loaded = other.Screen.Load(dump);
            Assert.Equal((window.Describe(), Curly), (loaded.Describe(), loaded.Style));
        });
    }
}
