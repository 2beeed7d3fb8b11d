using ManagedCurses.Cells;

namespace InnerLoops;

/// <summary>The loops over a row of 200 cells.</summary>
public class RowLoops
{
    private const int Columns = 200;

    private readonly PackedCell[] _row = Letters();
    private readonly PackedCell[] _same = Letters();

    [Benchmark]
    public int Compare() => CellSpans.CommonPrefix(_row, _same);

    [Benchmark]
    public void Fill() => CellSpans.Fill(_row, PackedCell.Blank);

    [Benchmark]
    public int CountDifferences() => CellSpans.CountDifferences(_row, _same, limit: Columns);

    private static PackedCell[] Letters() =>
        [.. Enumerable.Range(0, Columns).Select(column => new PackedCell('a' + (column % 26)))];
}
