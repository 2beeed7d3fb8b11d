using ManagedCurses.Cells;

namespace ManagedCurses.Tests.Cells;

public sealed class GraphemeBreaksTests
{
    [Fact]
    public void ABreakThatIsCalledCertainIsOneByTheFullRules()
    {
        int certain = 0;
        for (int unit = 0; unit <= char.MaxValue; unit++)
        {
            foreach (string text in (string[])[$"é{(char)unit}", $"{(char)unit}é"])
            {
                if (GraphemeBreaks.IsCertainAt(text, 1))
                {
                    certain++;
                    Assert.True(Graphemes.Next(text, byCluster: true, out _) == 1, $"U+{unit:X4}");
                }
            }
        }

        Assert.InRange(certain, 120_000, 130_000);
    }
}
