using System.Text;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Rendering;

public sealed class StyleEncoderTests
{
    [Theory]
    [InlineData("xterm-256color", "\e(B\e[0;1m\e[3m\e[38;5;200m\e[48;5;53m")]
    [InlineData("xterm", "\e(B\e[0;1m\e[3m\e[35m\e[40m")]
    [InlineData("xterm-direct", "\e(B\e[0;1m\e[3m\e[38:2::255:0:215m\e[48:2::95:0:90m")]
    [InlineData("vt100", "\e[0;1m\u000f")]
    public void AStyleBecomesWhatTheTerminalHas(string terminal, string expected)
    {
        var encoder = new StyleEncoder(TerminalDescription.BuiltIn(terminal));
        Style style = Colors(Color.Indexed(200), Color.Rgb(95, 0, 90), TextAttributes.Bold | TextAttributes.Italic);

        Assert.Equal(expected, Encoding.ASCII.GetString(encoder.Encode(style)));
    }

    [Fact]
    public void TheDarkestBluesAreNotTakenForPaletteNumbers() => Assert.EndsWith(
        "\e[38:2::0:1:3m",
        Encoding.ASCII.GetString(
            new StyleEncoder(TerminalDescription.BuiltIn("xterm-direct")).Encode(Colors(Color.Rgb(0, 0, 3)))),
        StringComparison.Ordinal);

    [Fact]
    public void CachedStylesDoNotGetMixedUp()
    {
        var encoder = new StyleEncoder(TerminalDescription.BuiltIn("xterm-256color"));
        foreach (int number in Enumerable.Range(0, 5000).Select(step => step * 7 % 2400))
        {
            (int foreground, int background) = (16 + (number % 240), 16 + (number / 240));
            Assert.Equal(
                $"\e(B\e[0m\e[38;5;{foreground}m\e[48;5;{background}m",
                Encoding.ASCII.GetString(encoder.Encode(Colors(Color.Indexed(foreground), Color.Indexed(background)))));
        }
    }
}
