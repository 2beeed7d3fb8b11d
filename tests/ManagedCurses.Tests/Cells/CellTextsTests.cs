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
}
