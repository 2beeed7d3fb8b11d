using ManagedCurses.Cells;

namespace ManagedCurses.Tests.Cells;

public sealed class CellSpansTests
{
    [Fact]
    public void ADifferenceInAnyBitOfAnyCellEndsThePrefixAndTheSuffix()
    {
        var cell = new PackedCell('a', Windows.Colors(Color.Red));
        for (int length = 1; length < 14; length++)
        {
            PackedCell[] same = [.. Enumerable.Repeat(cell, length)];
            Assert.Equal((length, length), (CellSpans.CommonPrefix(same, same), CellSpans.CommonSuffix(same, same)));
            foreach ((int place, int bit) in Enumerable.Range(0, length * 128).Select(number => Math.DivRem(number, 128)))
            {
                PackedCell[] other = [.. same];
                other[place] = bit < 64
                    ? cell with { Face = cell.Face ^ (1UL << bit) }
                    : cell with { Colors = new PackedColors(cell.Colors.Bits ^ (1UL << bit)) };

                Assert.Equal(new ColumnRange(place, place + 1), CellSpans.Differences(same, other));
                Assert.Equal(length - place - 1, CellSpans.CommonSuffix(same, other));
            }
        }
    }
}
