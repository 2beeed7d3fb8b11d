using System.Text;
using ManagedCurses.Terminfo;
using static ManagedCurses.Tests.Terminfo.TerminfoTools;

namespace ManagedCurses.Tests.Terminfo;

public class PaddingTests
{
    [Theory]
    [InlineData("", 9600, "a$<3>b", "a\0\0\0b")]
    [InlineData("pad=.!,", 19200, "a$<3>b$<1>", "a......b..")]
    [InlineData("pad=.,", 9600, "a$<1.5*>b", "a....b")]
    [InlineData("pad=., xon,", 9600, "a$<3>b", "ab")]
    [InlineData("pad=., xon,", 9600, "a$<3/>b", "a...b")]
    [InlineData("pad=., pb#9600,", 9600, "a$<3>b", "a...b")]
    [InlineData("pad=., pb#9601,", 9600, "a$<3>b", "ab")]
    [InlineData("pad=., pb#9601,", 9600, "a$<1/*>b", "a...b")]
    [InlineData("npc,", 9600, "a$<2.55>b", "a[2.5 ms]b")]
    [InlineData("npc, xon,", 9600, "a$<2>b", "ab")]
    [InlineData("", 0, "a$<50>b", "ab")]
    [InlineData("", 0, "a$<100/>b", "a[100 ms]b")]
    [InlineData("npc,", 0, "$<99999999999999*>", "[30000 ms]")]
    public void DelaysBecomePaddingOrPauses(string capabilities, int baudRate, string text, string expected) =>
        Assert.Equal(expected, Send(TerminalDescription.Parse("t, " + capabilities), baudRate, text));

    [Theory]
    [InlineData("a$<5>b$<.5*/>", "ab")]
    [InlineData("$$<5>", "$")]
    [InlineData("$<5x> $<x> $<> $5 $<5", "$<5x> $<x> $<> $5 $<5")]
    [InlineData("$", "$")]
    public void OnlyWellFormedDelaysAreStripped(string text, string expected)
    {
        Assert.Equal(Bytes(expected), Padding.Strip(Bytes(text)));
        Assert.Equal(text != expected, Capability(text).HasDelay);
    }

    [Fact]
    public void PadCharactersAreAsManyAsInNcurses()
    {
        string[] texts = ["a$<1>b", "a$<10>b", "$<200/>", "$<10*>", "$<1.55*/>", "$<.5/*>", "$<.2>", "a$<x>", "a$<5", "50a"];

        AssertSameAnswers(
            texts,
            Ask("terminfo", ["tputs", "dumb", .. texts.Select(Hex)]),
            texts.Select(text => Hex(Send(TerminalDescription.Load("dumb"), 9600, text))));
    }

    private static string Send(TerminalDescription terminal, int baudRate, string text)
    {
        var output = new Recorder();
        new Padding(terminal, baudRate).Send(Bytes(text), affectedLines: 3, output);
        return output.Text.ToString();
    }

    private sealed class Recorder : IPaddedOutput
    {
        public StringBuilder Text { get; } = new();

        public void Write(ReadOnlySpan<byte> bytes) => Text.Append(Encoding.Latin1.GetString(bytes));

        public void Pause(TimeSpan delay) => Text.Append('[').Append(delay.TotalMilliseconds).Append(" ms]");
    }
}
