namespace ManagedCurses.Tests.Samples;

public sealed class SampleTests
{
    [Fact]
    public void TheShowcaseChangesThemeAndDialectAndGivesTheTerminalBack()
    {
        using var tmux = new Tmux($"echo before; {Command("Showcase")}");
        tmux.WaitFor("quit");

        // The screen gives this emoji four columns and tmux takes two, so two blanks keep the rest of the row in its place.
        const string Astronaut = "👩\u200D🚀";
        Assert.Equal(Trimmed(Tools.Run("dotnet", PathOf("Showcase")).Replace(Astronaut, $"{Astronaut}  ")), Trimmed(tmux.Text));
        Assert.Equal("1 0", tmux.Query("#{alternate_on} #{cursor_flag}"));
        Assert.Contains("48;5;24m", tmux.StyledText.Split('\n')[2], StringComparison.Ordinal);

        tmux.Press("t");
        tmux.WaitFor("theme: Ember");
        Assert.Contains("╱╱╱", tmux.Text, StringComparison.Ordinal);
        Assert.Contains("···", tmux.Text, StringComparison.Ordinal);
        Assert.Contains("48;5;88m", tmux.StyledText.Split('\n')[2], StringComparison.Ordinal);

        tmux.Press("d", "t");
        tmux.WaitFor("theme: Paper    d  dialect: Svr4");
        Assert.DoesNotContain("...", tmux.Text, StringComparison.Ordinal);

        tmux.Run("resize-window", "-x", "100", "-y", "30");
        tmux.WaitUntil(() => tmux.Text.Split('\n') is var rows
            && rows[29].Contains("quit", StringComparison.Ordinal) && rows[28].Length == 100);

        // tmux mixes the two screens up when a program leaves at another size than it came.
        tmux.Run("resize-window", "-x", "80", "-y", "24");
        tmux.WaitUntil(() => tmux.Text.Split('\n') is var rows && rows[0].Contains("ManagedCurses", StringComparison.Ordinal)
            && rows[23].Contains("quit", StringComparison.Ordinal));

        tmux.Press("q");
        tmux.WaitFor("exit 0");
        Assert.Equal("before\nexit 0", tmux.Text.TrimEnd());
        Assert.Equal("0 1 0", tmux.Query("#{alternate_on} #{cursor_flag} #{keypad_flag}"));
    }

    [Fact]
    public void TheShowcaseNamesEachInputEvent()
    {
        using var tmux = new Tmux(Command("Showcase"));
        tmux.WaitFor("quit");

        tmux.Press("i", "C-Up", "q");
        tmux.Press("-l", "\e[13;2u\e[<0;5;3M");

        tmux.WaitFor("Mouse    Left Press at 2,4");
        Assert.Matches(@"Key +Control\+Up(?s:.)*Key +""q""(?s:.)*Key +Shift\+Enter", tmux.Text);
    }

    [Fact]
    public void TheShowcasePrintsOneFrameWhenItsOutputIsNoTerminal()
    {
        string frame = Tools.Run("dotnet", PathOf("Showcase"));

        Assert.Equal(24, frame.TrimEnd().Split('\n').Length);
        Assert.Contains("日本語", frame, StringComparison.Ordinal);
        Assert.DoesNotContain('\e', frame);
    }

    [Fact]
    public void HeadlessPrintsItsScreen() =>
        Assert.Equal("ab.c....\n........\nTrue\nq\n", Tools.Run("dotnet", PathOf("Headless")).ReplaceLineEndings("\n"));

    [Fact]
    public void HelloChangesItsThemeOnAKeyAndQuitsOnEscape()
    {
        using var tmux = new Tmux($"TERM=tmux-256color COLORTERM=truecolor {Command("Hello")}");
        tmux.WaitFor("░░░░│  Hello, 世界               │░░░░");

        tmux.Press("x");
        tmux.WaitUntil(() => tmux.StyledText.Contains("48;2;90;20;60m", StringComparison.Ordinal));
        Assert.Matches("\e\\[33m(\e\\[[\\d;]*m)*Hello", tmux.StyledText);

        tmux.Press("Escape");
        tmux.WaitFor("exit 0");
    }

    [Fact]
    public void ClassicDrawsItsWindowsAndThenUnderlinesOnTheMainScreen()
    {
        using var tmux = new Tmux(Command("Classic"));
        tmux.WaitFor("....│░░80x24,pair=1░░░░░░░░░░░░░░│....");
        Assert.StartsWith("..stdscr....", tmux.Text, StringComparison.Ordinal);

        tmux.Press("x");
        tmux.WaitFor("exit 0");

        Assert.Matches("^\e\\[4munderlined\n?\e\\[0m(\e\\[[34]9m)*\n?exit 0", tmux.StyledText);
    }

    private static string PathOf(string sample) => Repository.AssemblyOf($"samples/{sample}", sample);

    private static string Command(string sample) => $"dotnet '{PathOf(sample)}'";

    private static string[] Trimmed(string text) => [.. text.TrimEnd().Split('\n').Select(row => row.TrimEnd())];
}
