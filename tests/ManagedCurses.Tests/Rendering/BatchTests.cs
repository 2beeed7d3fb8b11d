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
