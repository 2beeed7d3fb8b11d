using CsCheck;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Layout;

public sealed class AreaShapeTests
{
    private static readonly Area Row = Blank(1, 300).Area;

    public static TheoryData<int, Length[], int[]> Splits => new()
    {
        { 10, [3, Length.Fill()], [3, 7] },
        { 10, [Length.Fill(), Length.Fill(), Length.Fill()], [3, 3, 4] },
        { 12, [Length.Fill(2), Length.Fill()], [8, 4] },
        { 11, [Length.Percent(50), Length.Percent(50), Length.Fill()], [5, 6, 0] },
        { 40, [Length.Percent(25), 5, Length.Fill()], [10, 5, 25] },
        { 90, [Length.Fill(maximum: 20), Length.Fill(), Length.Fill()], [20, 35, 35] },
        { 30, [Length.Fill(minimum: 20), Length.Fill(), Length.Fill()], [20, 5, 5] },
        { 90, [Length.Fill(minimum: 20), Length.Fill(), Length.Fill()], [30, 30, 30] },
        { 100, [Length.Fill(maximum: 10), Length.Fill(minimum: 55)], [10, 90] },
        { 20, [Length.Fill(minimum: 8, maximum: 3), Length.Fill()], [8, 12] },

        // Too little room.
        { 1, [Length.Fill(), 1], [0, 1] },
        { 3, [Length.Fill(minimum: 5), 1], [2, 1] },
        { 50, [Length.Percent(70), Length.Fill(minimum: 20)], [30, 20] },
        { 5, [3, 3, 3], [3, 2, 0] },
        { 10, [Length.Percent(80), Length.Percent(80)], [8, 2] },
        { 0, [3, Length.Fill()], [0, 0] },

        // Too much room.
        { 10, [2, 3], [2, 8] },
        { 20, [Length.Fill(maximum: 4), 1], [4, 16] },
        { 10, [-4, default, 2], [0, 0, 10] },
        { 9, [Length.Fill(int.MaxValue), Length.Fill(int.MaxValue), Length.Fill(int.MaxValue)], [3, 3, 3] },
    };

    [Theory]
    [MemberData(nameof(Splits), DisableDiscoveryEnumeration = true)]
    public void LengthsShareOutTheRoom(int whole, Length[] lengths, int[] expected) =>
        Assert.Equal(expected, Split(whole, lengths).Select(part => part.Columns));

    [Fact]
    public void PartsAlwaysTileTheArea()
    {
        Gen<int> cells = Gen.Frequency((9, Gen.Int[-3, 60]), (1, Gen.OneOf(int.MinValue, int.MaxValue)));
        Gen<Length> length = Gen.OneOf(
            cells.Select(count => (Length)count),
            Gen.Int[0, 100].Select(Length.Percent),
            Gen.Select(Gen.OneOf(1, 2, 7, int.MaxValue), cells, cells, Length.Fill));

        Gen.Select(Gen.Int[0, 300], Gen.OneOf(length.Array[1, 6], length.Array[1, 200])).Check(
            test =>
            {
                Area[] parts = Split(test.Item1, test.Item2);

                Assert.Equal(
                    [.. parts.Select(part => part.Left), test.Item1], [0, .. parts.Select(part => part.Left + part.Columns)]);
                Assert.All(parts, part => Assert.InRange(part.Columns, 0, test.Item1));
            },
            count: 2000);
    }

    // The model gives out one cell at a time, to the fill that is furthest behind its weight.
    [Fact]
    public void FillsKeepTheirBoundsAndShareByWeight() =>
        Gen.Select(Gen.Int[1, 5], Gen.Int[0, 30], Gen.Int[0, 60]).Array[1, 6].SelectMany(fills =>
            Gen.Int[fills.Sum(fill => fill.Item2), Math.Min(fills.Sum(fill => fill.Item2 + fill.Item3), 300)]
                .Select(whole => (whole, fills))).Check(
            test =>
            {
                (int Weight, int Least, int Most)[] fills =
                    [.. test.fills.Select(fill => (fill.Item1, fill.Item2, fill.Item2 + fill.Item3))];
                int[] ideal = [.. fills.Select(fill => fill.Least)];
                while (ideal.Sum() < test.whole)
                {
                    ideal[fills.Index().Where(fill => ideal[fill.Index] < fill.Item.Most)
                        .MinBy(fill => (ideal[fill.Index] + 0.5) / fill.Item.Weight).Index]++;
                }

                Area[] parts = Split(test.whole, [.. fills.Select(fill => Length.Fill(fill.Weight, fill.Least, fill.Most))]);

                foreach ((int index, var fill) in fills.Index())
                {
                    Assert.InRange(parts[index].Columns, fill.Least, fill.Most);
                    Assert.InRange(parts[index].Columns, ideal[index] - 2, ideal[index] + 2);
                }
            },
            count: 2000);

    [Fact]
    public void EveryFormOfSplitGivesTheSameParts()
    {
        Area area = Blank(20, 30).Area.Inset(1, 2);
        var rows = new Area[4];
        area.SplitRows([1, 2, Length.Fill(), 3], rows);

        Assert.Equal(["1x26 at 1,2", "2x26 at 2,2", "12x26 at 4,2", "3x26 at 16,2"], rows.Select(part => part.ToString()));
        Assert.Equal((rows[0], rows[1], rows[2], rows[3]), area.SplitRows(1, 2, Length.Fill(), 3));
        Assert.Equal((rows[0], rows[1], area.Inset(top: 3)), area.SplitRows(1, 2, Length.Fill()));
        Assert.Equal((area.Row(0), area.Inset(top: 1)), area.SplitRows(1, Length.Fill()));
        Assert.Equal("(18x1 at 1,2, 18x25 at 1,3)", area.SplitColumns(1, 2).ToString());
        Assert.Equal("(18x1 at 1,2, 18x2 at 1,3, 18x23 at 1,5)", area.SplitColumns(1, 2, 3).ToString());
        Assert.Equal("(18x1 at 1,2, 18x2 at 1,3, 18x3 at 1,5, 18x20 at 1,8)", area.SplitColumns(1, 2, 3, 4).ToString());
    }

    [Fact]
    public void AnAreaMayBeSplitIntoItsOwnPlace()
    {
        Area[] parts = [Row, default];

        parts[0].SplitColumns([100, Length.Fill()], parts);

        Assert.Equal([100, 200], parts.Select(part => part.Columns));
    }

    [Fact]
    public void MistakesInLengthsAreNamed()
    {
        Assert.Throws<ArgumentOutOfRangeException>("percent", () => Length.Percent(101));
        Assert.Throws<ArgumentOutOfRangeException>("percent", () => Length.Percent(-1));
        Assert.Throws<ArgumentOutOfRangeException>("weight", () => Length.Fill(0));
        Assert.Throws<ArgumentException>("parts", () => Row.SplitRows([1, 2], new Area[1]));
        Assert.Equal(
            "3 Percent(5) Fill(1) Fill(2, 3) Fill(1, 0, 9)",
            string.Join(' ', (Length)3, Length.Percent(5), Length.Fill(), Length.Fill(2, 3), Length.Fill(maximum: 9)));
    }

    [Fact]
    public void SlicesInsetsAndCentresStayInside()
    {
        Area area = Blank(12, 24).Area.Slice(1, 2, 10, 20);

        Assert.Equal("8x18 at 2,3", area.Inset(1).ToString());
        Assert.Equal("8x14 at 2,5", area.Inset(1, 3).ToString());
        Assert.Equal("10x16 at 1,2", area.Inset(right: 4).ToString());
        Assert.Equal("0x8 at 7,8", area.Inset(6).ToString());
        Assert.Equal("10x21 at 1,1", area.Inset(left: -1).ToString());
        Assert.Equal("12x24 at 0,0", area.Inset(int.MinValue).ToString());
        Assert.Equal("0x0 at 11,22", area.Inset(int.MaxValue).ToString());
        Assert.Equal("2x3 at 1,19", area.Slice(-1, 17, 3, int.MaxValue).ToString());
        Assert.Equal("3x10 at 4,7", area.Center(3, Length.Percent(50)).ToString());
        Assert.Equal("10x6 at 1,9", area.Center(99, Length.Fill(maximum: 6)).ToString());
        Assert.True(area.Row(10).IsEmpty && area.Row(-1).IsEmpty && !area.Row(9).IsEmpty);
    }

    [Fact]
    public void TheMouseIsFoundInAWindowAnywhereOnTheScreen()
    {
        using Screen screen = OpenScreen(20, 40);
        Area area = screen.CreateWindow(8, 20, top: 3, left: 5).CreateSubwindow(6, 10, 1, 1).Area.Slice(1, 2, 2, 3);

        Assert.Equal((true, 0, 0), Hit(area, 5, 8));
        Assert.Equal((true, 1, 2), Hit(area, 6, 10));
        Assert.Equal((false, 2, 2), Hit(area, 7, 10));
        Assert.Equal((false, 1, 3), Hit(area, 6, 11));
        Assert.Equal((false, -5, -8), Hit(area, 0, 0));
        Assert.False(default(Area).Contains(new MouseEvent(0, 0, MouseAction.Press)));
        area.Window.Dispose();
        Assert.False(Hit(area, 5, 8).IsInside);
    }

    [Fact]
    public void TheMouseIsFoundInAPadOnlyThroughItsViewport()
    {
        using Screen screen = OpenScreen(20, 40);
        Window pad = screen.CreatePad(100, 100);
        pad.SetViewport(padRow: 50, padColumn: 10, rows: 5, columns: 5, top: 2, left: 3);

        Assert.Equal((true, 51, 11), Hit(pad.Area, 3, 4));
        Assert.Equal((false, 55, 11), Hit(pad.Area, 7, 4));
        Assert.Equal((true, 11, 6), Hit(pad.CreateSubwindow(30, 30, 40, 5).Area, 3, 4));
    }

    private static (bool IsInside, int Row, int Column) Hit(Area area, int row, int column) =>
        (area.Contains(new MouseEvent(row, column, MouseAction.Press), out row, out column), row, column);

    private static Area[] Split(int whole, Length[] lengths)
    {
        var parts = new Area[lengths.Length];
        Row.Slice(0, 0, 1, whole).SplitColumns(lengths, parts);
        return parts;
    }
}
