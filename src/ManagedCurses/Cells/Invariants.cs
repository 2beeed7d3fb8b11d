using System.Diagnostics;

namespace ManagedCurses.Cells;

/// <summary>Asserts what must hold of rows and their dirty ranges. A release build makes none of these calls.</summary>
internal static class Invariants
{
    /// <summary>The rows of a grid lie end to end, so the array's own check would let a run pass into another row.</summary>
    [Conditional("DEBUG")]
    public static void InRow(CellGrid grid, int column, int length) =>
        Debug.Assert(column >= 0 && length >= 0 && length <= grid.Columns - column, "The cells lie in one row.");

    [Conditional("DEBUG")]
    public static void ExtentHolds(CellGrid grid, int row) => ExtentHolds(grid[row], grid.StateOf(row).Extent);

    [Conditional("DEBUG")]
    public static void ExtentHolds(ReadOnlySpan<PackedCell> row, int extent) => Debug.Assert(
        extent >= row.Length - 1 || CellSpans.AreEqual(row[(extent + 1)..], row[extent..]),
        "The cells from a row's extent on are alike.");

    [Conditional("DEBUG")]
    public static void StampHolds(CellGrid grid, int row, CellGrid other, int otherRow) => Debug.Assert(
        grid.StateOf(row).Stamp == RowState.NoStamp || grid.StateOf(row).Stamp != other.StateOf(otherRow).Stamp
        || CellSpans.AreEqual(grid[row], other[otherRow]),
        "Rows with the same stamp hold the same cells.");

    /// <summary>No half of a wide character stands alone among some cells of a row, or beside them.</summary>
    [Conditional("DEBUG")]
    public static void CharactersAreWhole(CellGrid grid, int row, int start, int length)
    {
        ReadOnlySpan<PackedCell> cells = grid[row];
        for (int column = start; column <= start + length; column++)
        {
            PackedCell left = column > 0 ? cells[column - 1] : default, right = column < cells.Length ? cells[column] : default;
            Debug.Assert(
                left.IsLeftHalf ? right.Equals(left.AsHalf(PackedCell.RightHalf)) : !right.IsRightHalf,
                "A left half is followed by its right half, in the same rendition.");
        }
    }

    [Conditional("DEBUG")]
    public static void DirtyRangeFits(ColumnRange range, int columns) =>
        Debug.Assert(range.IsEmpty || (range.Start >= 0 && range.End <= columns), "A dirty range lies in its row.");
}
