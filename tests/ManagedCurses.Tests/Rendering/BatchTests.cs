using System.Diagnostics;
using System.Text;
using ManagedCurses.Rendering;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Rendering;

/// <summary>The painting of text in batches, at each place in a batch and across the ends of batches.</summary>
public sealed class BatchTests
{
    private const int Columns = 140;

    private static readonly string Line =
        string.Concat(Enumerable.Range(0, Columns - 2).Select(index => (char)('a' + (index % 26))));

    [Theory]
    [InlineData('\a')]
    [InlineData('\e')]
    [InlineData('\u007f')]
    [InlineData('\u009b')]
    public void AControlThatIsStoredAnywhereInARowIsNotSent(char control)
    {
        for (int place = 0; place < Line.Length; place++)
        {
            using var headless = Started();
            headless.Root.Write(0, 0, Line);
            headless.Root.Move(0, place);
            Curses.waddchstr(headless.Root, [control]);
            headless.Root.Move(0, Line.Length);

            Assert.Equal($"{Line[..place]}\ufffd{Line[(place + 1)..]}", headless.Refresh());
        }
    }

    [Fact]
    public void ARepeatIsFoundWhereverItStarts()
    {
        for (int place = 0; place < Line.Length - 12; place++)
        {
            using var headless = Started("xterm-kitty");
            headless.Root.Write(0, 0, $"{Line[..place]}{new string('=', 10)}{Line[(place + 10)..]}");

            Assert.Equal($"{Line[..place]}=\e[9b{Line[(place + 10)..]}", headless.Refresh());
        }
    }

    [Fact]
    public void ARunOfBlanksIsErasedAtOneStrokeThoughEveryOtherCellIsBlankAlready()
    {
        using var headless = Started();
        headless.Root.Write(0, 0, $"|{string.Join(' ', Enumerable.Repeat('.', 60))}|");
        headless.Refresh();

        headless.Root.Write(0, 1, new string(' ', 119));
        headless.Root.Move(0, 1);

        Assert.Equal("\e[2G\e[119X", headless.Refresh());
    }

    [Fact]
    public void WideCharactersAndChangesOfStyleCrossTheEndsOfBatchesWhole()
    {
        for (int place = 0; place < Line.Length - 8; place++)
        {
            using var headless = Started();
            headless.Root.Write(0, 0, Line.AsSpan(..place));
            headless.Root.Write("é世界", With(TextAttributes.Bold));
            headless.Root.Write(Line.AsSpan(place + 5));

            Assert.Equal($"{Line[..place]}\e[1mé世界\e[m{Line[(place + 5)..]}", headless.Refresh());
        }
    }

    [Theory]
    [InlineData("e\u0301", 1)]
    [InlineData("世\u0323\u0302", 2)]
    [InlineData("\U00020000", 2)]
    [InlineData("z\u0300\u0301\u0302\u0303\u0304\u0305\u0306\u0307\u0308\u0309\u030A\u030B\u030C\u030D\u030E\u030F", 1)]
    public void ALongCharacterOnWhichTerminalsAgreeIsSentAsItIsAnywhere(string character, int width)
    {
        for (int place = 0; place < Line.Length - 4; place++)
        {
            using var headless = Started();
            string text = $"{Line[..place]}{character}{character}{Line[(place + (2 * width))..]}";
            headless.Root.Write(0, 0, text);

            Assert.Equal(text, headless.Refresh());
        }
    }

    [Theory]
    [InlineData("😀", "😀 ", 2)]
    [InlineData("⌚", "⌚ ", 2)]
    [InlineData("\u2764\uFE0F", "\u2764\uFE0F", 1)]
    [InlineData("🇯🇵", "🇯🇵", 2)]
    public void AnEmojiAnywhereIsFollowedByAMoveWithinItsRow(string emoji, string sent, int width)
    {
        for (int place = 0; place < Line.Length - 16; place++)
        {
            using var headless = Started();
            int end = place + (2 * width);
            headless.Root.Write(0, 0, $"{Line[..place]}{emoji}{emoji}{Line[end..]}");

            Assert.Equal($"{Line[..place]}{sent}\e[{place + width + 1}G{sent}\e[{end + 1}G{Line[end..]}", headless.Refresh());
        }
    }

    [Theory]
    [InlineData("abcd", "\r\e[2X😀\e[5G")]
    [InlineData("ab d", "\r😀 \e[5G")]
    public void TheSpaceAfterAnEmojiSpoilsNoCellThatIsRightAlready(string before, string expected)
    {
        using var headless = Started();
        headless.Root.Write(0, 0, before);
        headless.Refresh();

        headless.Root.Write(0, 0, "😀");
        headless.Root.Move(0, 4);

        Assert.Equal(expected, headless.Refresh());
    }

    [Fact]
    public void AnEmojiThatMayHaveWrappedIsFollowedByAWholeAddress()
    {
        using var headless = Started();

        headless.Root.Write(0, Columns - 3, "\u2764\uFE0Fa");

        Assert.EndsWith($"\u2764\uFE0F\e[1;{Columns - 1}Ha", headless.Refresh(), StringComparison.Ordinal);
    }

    [Fact]
    public void EveryNumberOfASequenceIsWrittenAsItsDigits()
    {
        byte[] bytes = new byte[8];

        Assert.All(Enumerable.Range(0, 10_000), number =>
            Assert.Equal($"{number}", Encoding.ASCII.GetString(bytes.AsSpan(1..Ecma48.WriteNumber(bytes, 1, number)))));
    }

    // This runs the code that other processors take, in place of the instructions of x86.
    [Fact]
    public void TheWorkloadsGiveTheSameBytesWithoutVectorInstructions()
    {
        string[] command = PtyProcess.HostCommand("Workload.Output");
        var portable = new ProcessStartInfo(command[0], command[1..]) { Environment = { ["DOTNET_EnableHWIntrinsic"] = "0" } };

        string[] lines = Tools.Run(portable).ReplaceLineEndings("\n").Split('\n');

        Assert.Equal("False", lines[0]);
        Assert.Equal(Tools.Run(command[0], command[1..]).ReplaceLineEndings("\n").Split('\n')[1..], lines[1..]);
    }

    private static Headless Started(string terminal = "xterm-256color")
    {
        var headless = new Headless(name: terminal, rows: 2, columns: Columns);
        headless.Refresh();
        return headless;
    }
}
