using ManagedCurses.Terminfo;

namespace ManagedCurses.Tests.Terminfo;

public class BuiltInTests
{
    private const string Modern = "Tc Setulc Sync";

    /// <summary>Each built-in that Debian 12's database has too, with the capabilities in which it differs on purpose.</summary>
    [Theory]
    [InlineData("xterm", "")]
    [InlineData("xterm-256color", "")]
    [InlineData("xterm-direct", "")]
    [InlineData("screen", "")]
    [InlineData("screen-256color", "")]
    [InlineData("tmux", "")]
    [InlineData("tmux-256color", "")]
    [InlineData("linux", "")]
    [InlineData("vt100", "lf1 lf2 lf3 lf4")]
    [InlineData("vt220", "lf1 lf2 lf3 lf4 if")]
    [InlineData("kitty", Modern + " AX blink sgr cnorm cvvis")]
    [InlineData("alacritty", Modern)]
    [InlineData("ms-terminal", "Tc BE BD PS PE cnorm cvvis")]
    public void ABuiltInAgreesWithTheSystemDatabase(string name, string exceptions)
    {
        SystemTerminals.Require();
        Tools.RequireProgram("infocmp");
        var (system, builtIn) = (Fields(TerminalDescription.Load(name)), Fields(TerminalDescription.BuiltIn(name)));

        // Each release of the database adds capabilities and rewords some, so only 6.4's must match in full.
        bool sameRelease = Tools.Run("infocmp", "-V").StartsWith("ncurses 6.4.2022", StringComparison.Ordinal);
        string[] differing = [.. system.Except(builtIn).Concat(builtIn.Except(system)).Select(NameOf).Distinct()];
        Assert.Empty(sameRelease
            ? differing.Except(exceptions.Split(' '))
            : differing.Intersect(["am", "xenl", "colors", "cup", "csr", "el", "ed", "setaf", "setab", "kcuu1", "kf1"]));

        static string[] Fields(TerminalDescription terminal) => [.. terminal.Fields((_, text) => text.ToString())];

        static string NameOf(string field) => field.Split('=', '#')[0];
    }

    [Theory]
    [InlineData("xterm-kitty", "kitty")]
    [InlineData("xterm-ghostty", "ghostty")]
    [InlineData("alacritty", "alacritty")]
    [InlineData("wezterm", "wezterm")]
    [InlineData("foot", "foot")]
    public void TodaysTerminalsHaveTheirExtensions(string name, string primaryName)
    {
        var terminal = TerminalDescription.BuiltIn(name);

        Assert.Equal(primaryName, terminal.Name);
        Assert.True(terminal.GetFlag("Tc"));
        Assert.Equal(256, terminal.GetNumber("colors"));
        Assert.Equal("\e[3;10H", terminal.Text(StringCapability.CursorAddress).Expanded(2, 9));
        Assert.Equal("\e[4:3m", terminal.ExtendedText("Smulx").Expanded(3));
        Assert.Equal("\e[58:2::1:2:3m", terminal.ExtendedText("Setulc").Expanded(0x010203));
        Assert.Equal("\e[?2026h", terminal.ExtendedText("Sync").Expanded(1));
        Assert.Equal("\e[?2026l", terminal.ExtendedText("Sync").Expanded(2));
        Assert.Equal("\e[1;5A", terminal.GetString("kUP5"));
        Assert.Equal("\e[<", terminal.GetString("kmous"));
    }

    [Theory]
    [InlineData("ms-terminal")]
    [InlineData("kitty")]
    [InlineData("ghostty")]
    public void ACursorThatBlinksByDefaultIsNeverSwitched(string name)
    {
        var terminal = TerminalDescription.BuiltIn(name);

        Assert.Equal(
            ("\e[?25l", "\e[?25h", "\e[?25h"),
            (terminal.GetString("civis"), terminal.GetString("cnorm"), terminal.GetString("cvvis")));
    }

    [Fact]
    public void KittyBlinksText()
    {
        var kitty = TerminalDescription.BuiltIn("kitty");

        Assert.Equal("\e[5m", kitty.GetString("blink"));
        Assert.Equal("\e(B\e[0;1;7;5m", kitty.Text(StringCapability.SetAttributes).Expanded(0, 0, 1, 1, 0, 1, 0, 0, 0));
        Assert.Equal("\e(B\e[0;2;4m", kitty.Text(StringCapability.SetAttributes).Expanded(0, 1, 0, 0, 1, 0, 0, 0, 0));
    }

    [Theory]
    [InlineData("xterm-foo", "xterm")]
    [InlineData("xterm-foo-256color", "xterm-256color")]
    [InlineData("xterm-foo-direct", "xterm-direct")]
    [InlineData("xterm-ghostty-next", "ghostty")]
    [InlineData("foot-extra-direct", "foot")]
    [InlineData("screen.xterm-256color", "screen-256color")]
    [InlineData("screen.xterm-kitty", "screen")]
    [InlineData("tmux-direct", "tmux-256color")]
    [InlineData("linux-16color", "linux")]
    [InlineData("vt102", "vt100")]
    [InlineData("vt420-w", "vt220")]
    [InlineData("rxvt-unicode", "xterm")]
    [InlineData("foo-256color", "xterm-256color")]
    [InlineData("vt52", null)]
    [InlineData("dumb", null)]
    [InlineData("football", null)]
    public void ANameLeadsToItsFamily(string name, string? family) =>
        Assert.Equal(family, TerminalFamily.Nearest(name)?.Names.Split('|')[0]);

    [Fact]
    public void OnlyLoadNearestTakesANameKnownNowhere()
    {
        var terminal = TerminalDescription.LoadNearest("xterm-unheard-256color");

        Assert.Equal(("xterm-256color", "xterm-unheard-256color"), (terminal.Name, terminal.RequestedName));
        Assert.Throws<TerminalException>(() => TerminalDescription.Load("xterm-unheard-256color"));
        Assert.Throws<TerminalException>(() => TerminalDescription.LoadNearest("unheard"));
        Assert.Throws<TerminalException>(() => TerminalDescription.LoadNearest("xterm-a/b"));
    }

    [Fact]
    public void ABuiltInServesWhereTheDatabaseHasNoEntry() =>
        Assert.Equal("\e[4:3m", TerminalDescription.Load("xterm-ghostty").ExtendedText("Smulx").Expanded(3));

    [Fact]
    public void AnImitationOfXtermIsNotTrustedToRepeat() =>
        Assert.Null(TerminalDescription.LoadNearest("unheard-256color").GetString("rep"));
}
