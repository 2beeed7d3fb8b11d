using System.Text;
using static ManagedCurses.TerminalFeatures;

namespace ManagedCurses.Tests.Screens;

[Collection(nameof(ProcessState))]
public sealed class FeatureTests
{
    private const string Attributes = "\e[?62;22c";
    private const TerminalFeatures Usual =
        Strikethrough | Overline | Links | Title | TerminalFeatures.CursorShape | Clipboard | ModifyOtherKeys;

    [Theory]
    [InlineData(Attributes, None)]
    [InlineData("\e[?2026;2$y\e[?2027;4$y", SynchronizedOutput)]
    [InlineData("\e[?2026;0$y\e[?2027;3$y\e[?0u", GraphemeClusters | KittyKeyboard)]
    [InlineData("\eP>|WezTerm 20240203\e\\", RgbColor | UnderlineStyles | UnderlineColor)]
    [InlineData("\eP1+r524742=38\e\\\eP0+r536574756c63\e\\\eP1+r536d756c78=1b\e\\", RgbColor | UnderlineStyles)]
    public void RepliesChangeTheFeaturesAndAreNoKeys(string replies, TerminalFeatures found)
    {
        using var headless = new Headless(new ScreenOptions { ReportFeatures = true });

        List<InputEvent> events = [.. (replies + Attributes).SelectMany(character => headless.Answer($"{character}"))];

        Assert.Equal([new FeaturesEvent(Usual | found)], events);
        Assert.Equal(Usual | found, headless.Screen.Features);
    }

    [Fact]
    public void XtermJsAnswersTheQueriesAndShowsNoneOfThem()
    {
        using var headless = new Headless();

        for (byte[] round; (round = headless.Terminal.TakeOutput()).Length > 0;)
        {
            var view = XtermJs.Play(new XtermJs.Recording(4, 20, false, [round]))[0][0];

            Assert.All(view.Cells.SelectMany(row => row), cell => Assert.Equal(" ", cell.Text));
            Assert.Empty(headless.Answer(view.Replies));
        }

        Assert.Equal(Usual | SynchronizedOutput, headless.Screen.Features);
    }

    [Fact]
    public void AFeatureThatIsFoundLateImprovesWhatIsShown()
    {
        using var headless = new Headless();
        headless.Root.Write("x", new Style { Underline = UnderlineStyle.Curly });
        Assert.DoesNotContain("4:3m", headless.Refresh(), StringComparison.Ordinal);

        headless.Answer("\eP>|kitty(0.35.2)\e\\" + Attributes);

        Assert.Contains("4:3mx", headless.Refresh(), StringComparison.Ordinal);
    }

    [Fact]
    public void AProgramOverridesWhatIsDetected()
    {
        using var headless = new Headless(
            new ScreenOptions { QueryTerminal = false, EnabledFeatures = UnderlineStyles, DisabledFeatures = Links });
        headless.Root.Write("x", new Style { Underline = UnderlineStyle.Double, Link = "a:" });

        string output = headless.Refresh();

        Assert.Contains("4:2mx", output, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\e\][81]|\e\[c|\$p|\e\[>", output);
        Assert.Equal(Links, headless.Screen.DetectedFeatures & (Links | UnderlineStyles));
    }

    [Fact]
    public void WhatWasChangedIsPutBackOnSuspendingAndAtTheEnd()
    {
        const string PutBack = @"\e\[0 q\e\[23;2t\e\[<u\e\[>4m.*\e\[\?1049l";
        using var headless = new Headless();
        (headless.Screen.Title, headless.Screen.CursorShape) = ("first", CursorShape.Bar);
        (headless.Screen.Title, headless.Screen.CursorShape) = ("$<9>", CursorShape.BlinkingBlock);
        headless.TakeOutput();

        using (headless.Screen.Suspend())
        {
            Assert.Matches(PutBack, headless.TakeOutput());
        }

        Assert.Matches(@"\e\[\?1049h.*\e\[>4;2m\e\[>5u\e\[22;2t\e\]2;\$<9>\e\\\e\[1 q", headless.TakeOutput());
        headless.Screen.Dispose();
        Assert.Matches(PutBack, headless.TakeOutput());
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("1", false)]
    public void NoColorTurnsUnderlineColorsOffAndClassicScreensAskNothing(string noColor, bool isColored)
    {
        using var emulated = new Emulated(2, 10, "kitty", Encoding.UTF8, [("NO_COLOR", noColor)]);
        emulated.Screen.Root.Write("x", new Style { Underline = UnderlineStyle.Curly, UnderlineColor = Color.Red });

        string output = emulated.Refresh();

        Assert.Equal(isColored, output.Contains("\e[58:5:1m", StringComparison.Ordinal));
        Assert.DoesNotMatch(@"\e\[c|\$p|\e\[>|\eP|\e\]1", output);
    }
}
