using ManagedCurses.Cells;
using ManagedCurses.Rendering;

namespace InnerLoops;

/// <summary>The search for moved rows in a frame of 60 by 200 in which every row has changed.</summary>
public class ScrollLoops
{
    private const int Rows = 60;
    private const int Columns = 200;

    private readonly CellGrid _shown = TextFrom(line: 0);
    private readonly RowMatcher _scrolled = new(TextFrom(line: 3));
    private readonly RowMatcher _unrelated = new(TextFrom(line: 1000));
    private readonly DirtyRows _changed = new(Rows);

    public ScrollLoops() => _changed.Set(0, Rows, new ColumnRange(0, Columns));

    /// <summary>From the second time on, the rows have the stamps of those that are shown.</summary>
    [Benchmark]
    public int FindScrolledRows() => ScrollFinder.Find(_scrolled, _shown, _changed, Rows)!.Value.Count;

    [Benchmark]
    public int FindRowsDrawnAgain()
    {
        for (int row = 0; row < Rows; row++)
        {
            _scrolled.Frame.StateOf(row).Stamp = _shown.StateOf(row).Stamp = RowState.NoStamp;
        }

        return FindScrolledRows();
    }

    [Benchmark]
    public bool FindNoScroll() => ScrollFinder.Find(_unrelated, _shown, _changed, Rows) is null;

    private static CellGrid TextFrom(int line)
    {
        var grid = new CellGrid(Rows, Columns, PackedCell.Blank);
        for (int row = 0; row < Rows; row++)
        {
            var random = new Random(line + row);
            foreach (ref PackedCell cell in grid.Edit(row, 0, Columns))
            {
                cell = new PackedCell('a' + random.Next(26));
            }
        }

        return grid;
    }
}
