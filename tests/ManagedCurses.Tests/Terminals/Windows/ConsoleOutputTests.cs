using System.Text;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.Terminals;

[Collection(nameof(ProcessState))]
public sealed class ConsoleOutputTests
{
    [Theory]
    [InlineData(true, CursorVisibility.Hidden)]
    [InlineData(false, CursorVisibility.Hidden)]
    [InlineData(true, CursorVisibility.Emphasized)]
    [InlineData(false, CursorVisibility.Emphasized)]
    public void TheCursorIsGivenBackAsItWas(bool blinks, CursorVisibility visibility)
    {
        var console = new ScriptedConsole { Terminal = { CursorBlinks = blinks } };

        using (var screen = console.OpenScreen())
        {
            screen.CursorVisibility = visibility;
            Assert.Equal(visibility, screen.CursorVisibility);
            Assert.Equal(visibility != CursorVisibility.Hidden, console.Terminal.CursorShows);
        }

        Assert.Equal((true, blinks), (console.Terminal.CursorShows, console.Terminal.CursorBlinks));
    }

    [Theory]
    [InlineData("xterm-256color")]
    [InlineData("alacritty")]
    [InlineData("foot")]
    public void HidingTheCursorLeavesItsBlinkingAloneWithAnyDescription(string name)
    {
        var console = new ScriptedConsole();

        using (Screen screen = console.OpenScreen(name: name))
        {
            screen.CursorVisibility = CursorVisibility.Hidden;
            screen.CursorVisibility = CursorVisibility.Normal;
            screen.CursorVisibility = CursorVisibility.Hidden;
        }

        Assert.Equal((true, true), (console.Terminal.CursorShows, console.Terminal.CursorBlinks));
    }

    [Theory]
    [InlineData("ms-terminal")]
    [InlineData("xterm-256color")]
    public void EveryColorIsGivenBackWithoutOsc104AndTakenAgain(string name)
    {
        var console = new ScriptedConsole();
        using var screen = console.Initscr(name);
        start_color();
        for (int color = 0; color < 256; color++)
        {
            init_color(color, 1000, 200, 0);
        }

        for (int round = 0; round < 2; round++)
        {
            refresh();
            Assert.All(console.Terminal.Palette, color => Assert.Equal(0xFF3300, color));

            endwin();
            Assert.Equal(ScriptedTerminal.Scheme, console.Terminal.Palette);
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void APseudoconsolesOwnColorsReplaceOnlyWhatNothingElseRestores(bool resetsPalette)
    {
        var console = new ScriptedConsole
        {
            Terminal = new() { ResetsPalette = resetsPalette },
            OwnColors = [.. Enumerable.Range(0xC50F10, 16)],
        };

        using (console.Initscr())
        {
            start_color();
            init_color(COLOR_RED, 0, 0, 1000);
            init_color(200, 0, 0, 1000);
        }

        int[] expected = [.. ScriptedTerminal.Scheme];
        expected[COLOR_RED] = resetsPalette ? expected[COLOR_RED] : 0xC50F11;
        Assert.Equal(expected, console.Terminal.Palette);
    }

    [Fact]
    public void ATableThatIsAllBlackIsNotBelieved()
    {
        var console = new ScriptedConsole { OwnColors = new int[16] };

        using (console.Initscr())
        {
            start_color();
            init_color(COLOR_WHITE, 1000, 1000, 1000);
        }

        Assert.Equal(0xFFFFFF, console.Terminal.Palette[COLOR_WHITE]);
    }

    [Fact]
    public void APaletteThatWasNotChangedIsLeftAlone()
    {
        var console = new ScriptedConsole();

        using (var screen = console.OpenScreen())
        {
            screen.Title = "\e]4;1;";
        }

        Assert.DoesNotMatch(@"\e\](4|104)", console.Terminal.Received);
    }

    [Fact]
    public void ALongTextArrivesWholeAndNoSequenceIsPrinted()
    {
        var console = new ScriptedConsole();
        string text = string.Concat(Enumerable.Repeat("é世😀", 9000));

        using (var screen = console.OpenScreen())
        {
            screen.Terminal.Lease.Write(Encoding.UTF8.GetBytes(text));
        }

        Assert.Contains(text, console.Terminal.Received, StringComparison.Ordinal);
        Assert.DoesNotContain('←', console.Terminal.Received);
    }
}
