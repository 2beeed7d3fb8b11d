namespace ManagedCurses.Tests.Screens;

/// <summary>The terminal's default colours. <see cref="QueryRoundTests"/> has which terminals are asked for them.</summary>
[Collection(nameof(ProcessState))]
public sealed class DefaultColorTests
{
    private const string WhiteBackground = "\e]11;rgb:ffff/ffff/ffff\e\\";
    private const string BlackBackground = "\e]11;rgb:0000/0000/0000\e\\";
    private const string Attributes = "\e[?62c";

    [Theory]
    [InlineData("rgb:1e1e/2020/ABAB\e\\", "#1E20AB")]
    [InlineData("rgb:ff00/8000/0100\a", "#FF8001")]
    [InlineData("rgb:fff/808/000\a", "#FF8000")]
    [InlineData("rgb:1e/20/ab\e\\", "#1E20AB")]
    [InlineData("rgb:f/8/0\a", "#FF8800")]
    [InlineData("rgb:f/80/1234\a", "#FF8012")]
    [InlineData("rgb:0/0/0\a", "#000000")]
    [InlineData("rgba:1e1e/2020/abab/cccc\e\\", "#1E20AB")]
    public void EveryFormOfReplyIsReadWhereverItIsCut(string reply, string expected)
    {
        string replies = $"\e]10;{reply}\e]11;{reply}";
        for (int cut = 0; cut < replies.Length; cut++)
        {
            using Headless headless = InLastRound();

            Assert.Empty(headless.Answer(replies[..cut]));
            Assert.Equal([ReadingTerminal.Typed("a")], headless.Answer(replies[cut..] + Attributes + "a"));

            Assert.Equal((expected, expected), ($"{headless.Screen.DefaultForeground}", $"{headless.Screen.DefaultBackground}"));
        }
    }

    [Theory]
    [InlineData("\e]11;\a")]
    [InlineData("\e]11\a")]
    [InlineData("\e]11;?\e\\")]
    [InlineData("\e]11;white\a")]
    [InlineData("\e]11;rgb:\a")]
    [InlineData("\e]11;rgb://\a")]
    [InlineData("\e]11;rgb:0/0\a")]
    [InlineData("\e]11;rgb:0/0/0/0\a")]
    [InlineData("\e]11;rgba:0/0/0\a")]
    [InlineData("\e]11;rgb:00000/0/0\a")]
    [InlineData("\e]11;rgb:0/g/0\a")]
    [InlineData("\e]11;rgb:0/-1/0\a")]
    [InlineData("\e]11;rgb:0/ 1/é\a")]
    [InlineData("\e]110;rgb:0/0/0\a")]
    [InlineData("\e]12;rgb:0/0/0\a")]
    [InlineData("\e]11;rgb:0/0/0")]
    public void AMalformedReplyTellsNothingAndIsNoKey(string reply)
    {
        using Headless headless = InLastRound();

        Assert.Empty(headless.Answer(reply + Attributes));
        Assert.Equal((Color.Unset, null), (headless.Screen.DefaultBackground, headless.Screen.IsDark));

        headless.Answer(WhiteBackground);
        Assert.False(headless.Screen.IsDark);
    }

    [Fact]
    public void ALateReplyCountsWithoutASecondEventAndARepeatedOneChangesNothing()
    {
        using Headless headless = InLastRound(reportsFeatures: true);
        Assert.IsType<FeaturesEvent>(Assert.Single(headless.Answer(Attributes)));

        Assert.Empty(headless.Answer(BlackBackground + WhiteBackground));

        Assert.Equal((Color.Unset, Color.Rgb(0, 0, 0)), (headless.Screen.DefaultForeground, headless.Screen.DefaultBackground));
    }

    [Theory]
    [InlineData("00/2b/36", true)]
    [InlineData("00/00/ff", true)]
    [InlineData("70/70/70", true)]
    [InlineData("80/80/80", false)]
    [InlineData("00/ff/00", false)]
    [InlineData("fd/f6/e3", false)]
    public void ABackgroundIsDarkIfWhiteIsEasierToReadOnItThanBlack(string background, bool isDark)
    {
        using var headless = new Headless();

        headless.Answer($"\e]11;rgb:{background}\a");

        Assert.Equal(isDark, headless.Screen.IsDark);
    }

    [Theory]
    [InlineData("15;0", true)]
    [InlineData("7;8", true)]
    [InlineData("0;7", false)]
    [InlineData("0;10", false)]
    [InlineData("0;default;15", false)]
    [InlineData("0;default", null)]
    [InlineData("0;16", null)]
    [InlineData("0", null)]
    [InlineData("", null)]
    public void TheEnvironmentTellsLightOrDarkButNoColorAndNothingOfARemoteTerminal(string variable, bool? isDark)
    {
        using var own = new Emulated(2, 10, "vt100", variables: [("COLORFGBG", variable)]);
        using var scope = new EnvironmentScope(("COLORFGBG", variable));
        using var remote = new Headless();

        Assert.Equal((isDark, Color.Unset), (own.Screen.IsDark, own.Screen.DefaultBackground));
        Assert.Null(remote.Screen.IsDark);
    }

    [Fact]
    public void TmuxTellsItsColorsWhichCountForMoreThanTheEnvironment()
    {
        string host = PtyProcess.Quote(PtyProcess.HostCommand("Key.Colors"));
        using var tmux = new Tmux($"tmux set window-style 'fg=#102030,bg=#f0e0d0'; TERM=tmux-256color COLORFGBG='15;0' {host}");

        tmux.WaitFor("exit");

        Assert.Equal("FeaturesEvent: #102030 on #F0E0D0, dark False\nexit 0", tmux.Text.Trim());
    }

    private static Headless InLastRound(bool reportsFeatures = false)
    {
        var headless = new Headless(new ScreenOptions { ReportFeatures = reportsFeatures, EscapeDelay = TimeSpan.FromHours(1) });
        headless.Answer("\e[?0u" + Attributes);
        return headless;
    }
}
