using System.Text;
using System.Text.RegularExpressions;
using ManagedCurses.Rendering;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Rendering;

public sealed class FlowingTextTests
{
    [Fact]
    public void LinesAreWrappedByTheTerminalAndEndInThePlainRendition()
    {
        var text = new StyledText("abcdefghij世\n", Colors(Color.Red, Color.Blue)).Append("12345678\r\n\na\t");
        using var terminal = new VirtualTerminal(6, 8);

        terminal.Feed([.. Print(text.Append("e", With(TextAttributes.Bold)).Append("\u0301"), Encoding.UTF8), .. "x"u8]);

        Assert.Equal(["ij世", "12345678", "", "a", "e\u0301", "x"], terminal.Text.Select(row => row.TrimEnd()));
        Assert.Equal((Color.Red, Color.Blue), (terminal[0, 0].Style.Foreground, terminal[0, 0].Style.Background));
        Assert.Equal(TextAttributes.Bold, terminal[4, 0].Style.Attributes);
        Assert.Equal(terminal[1, 0].Style, terminal[5, 0].Style);
        Assert.Equal(terminal[1, 0].Style, terminal[5, 7].Style);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("latin1")]
    [InlineData("ascii")]
    public void NoControlOfTheTextReachesTheTerminal(string name)
    {
        (var encoding, var random) = (Encoding.GetEncoding(name), new Random(19));
        string all = string.Concat(Enumerable.Range(0, 0x100).Select(code => (char)code));
        foreach (string text in Enumerable.Range(0, 300).Select(_ => RandomText.Any(random, 20)).Append(all))
        {
            string sent = encoding.GetString(Print(new StyledText(text), encoding));

            // Only the reset, the switches of the line-drawing set and the line ends are ours.
            Assert.DoesNotContain(Regex.Replace(sent, @"\e\([0B]|\e\[0m|\r\n", ""), char.IsControl);
            Assert.DoesNotContain(FlowingText.Plain(text).Replace(Environment.NewLine, "").Replace("\t", ""), char.IsControl);
        }
    }

    [Fact]
    public void ALinkEndsWithItsLine()
    {
        var text = new StyledText("a\nb", new Style { Link = "https://example.com/\e" });

        string sent = Encoding.UTF8.GetString(Print(text, Encoding.UTF8));

        Assert.Matches(@"^\e\(B\e\[0m(\e]8;[^;]*;https://example.com/%1B\e\\[ab]\e]8;;\e\\\r\n){2}$", sent);
    }

    private static byte[] Print(StyledText text, Encoding encoding)
    {
        using Screen screen = OpenScreen(1, 1);
        var output = new CommandOutput(screen.Description, screen.Control.Padding, new OutputBuffer());
        new FlowingText(output, encoding, screen.Features, screen.Pairs, multibyte: null).Write(text.Span);
        return output.Buffer.Bytes.ToArray();
    }
}
