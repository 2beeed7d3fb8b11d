using System.Globalization;
using ManagedCurses.Cells;

namespace ManagedCurses.Tests.Cells;

public sealed class CellTextsTests
{
    [Fact]
    public void ThreadsGetTheirOwnTextsBackFromAFullCache() => Parallel.For(0, 4, thread =>
    {
        for (int letter = 0x4E00; letter < 0xA000; letter++)
        {
            string text = $"{(char)letter}{(char)(0x300 + thread)}";
            Assert.Equal(text, CellTexts.Of(text));
        }
    });

    [Fact]
    public void CodePointsThatStandApartNeverJoinEachOther()
    {
        string[] apart = [.. Enumerable.Range(' ', 0x110000 - ' ').Where(Graphemes.StandsApart).Select(char.ConvertFromUtf32)];

        Assert.Contains("─", apart);
        Assert.DoesNotContain(apart, text => new StringInfo($"{text}{text}a{text}©{text}世").LengthInTextElements != 7);
    }
}
