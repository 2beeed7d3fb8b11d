using System.Runtime.CompilerServices;

namespace ManagedCurses.Cells;

/// <summary>Compares and copies rows between the next frame and other grids of its width, reading few cells.</summary>
/// <remarks>
/// Two rows that are found or made equal get one stamp, which each keeps until it changes. So a row that only scrolls is
/// recognised in its window, in the next frame and in the shown one without a look at its cells. A frame has one matcher.
/// </remarks>
internal sealed class RowMatcher(CellGrid frame)
{
    private long _lastStamp = RowState.NoStamp;

    public CellGrid Frame => frame;

    /// <summary>A column from which a row of the frame and another are equal, as told by their states alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EndOfDifferences(int row, CellGrid other, int otherRow)
    {
        Invariants.StampHolds(frame, row, other, otherRow);
        Invariants.ExtentHolds(frame, row);
        Invariants.ExtentHolds(other, otherRow);
        (RowState ours, RowState theirs) = (frame.StateOf(row), other.StateOf(otherRow));
        if (ours.Stamp == theirs.Stamp && ours.Stamp != RowState.NoStamp)
        {
            return 0;
        }

        int end = Branchless.Max(ours.Extent, theirs.Extent);
        return end < frame.Columns && frame[row, end].Equals(other[otherRow, end]) ? end : frame.Columns;
    }

    /// <summary>
    /// A column in which two rows differ, or -1. It looks from a column on, where a difference is likeliest, and then before it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FindDifference(int row, CellGrid other, int otherRow, int column = 0)
    {
        int end = EndOfDifferences(row, other, otherRow);
        int difference = end > 0 ? Compare(row, other, otherRow, Math.Min(column, end), end) : -1;
        if (difference < 0)
        {
            Stamp(row, other, otherRow);
        }

        return difference;
    }

    /// <summary>Copies part of another grid's row to the same columns of the frame, and returns those that changed.</summary>
    public ColumnRange Copy(int row, CellGrid source, int sourceRow, ColumnRange columns)
    {
        int equalFrom = EndOfDifferences(row, source, sourceRow);
        int length = Math.Min(columns.End, equalFrom) - columns.Start;
        ColumnRange changed = length > 0 ? Store(row, columns.Start, source.Slice(sourceRow, columns.Start, length)) : default;
        if (columns.End >= equalFrom)
        {
            ref int extent = ref frame.StateOf(row).Extent;
            extent = Branchless.Min(extent, Branchless.Max(source.StateOf(sourceRow).Extent, columns.Start));
            Invariants.ExtentHolds(frame, row);
            if (columns.Start == 0)
            {
                Stamp(row, source, sourceRow);
            }
        }

        return changed;
    }

    /// <summary>Stores cells in the frame, and returns the columns that changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ColumnRange Store(int row, int column, ReadOnlySpan<PackedCell> cells)
    {
        // A program that draws everything anew leaves most cells as they were, and comparing costs less than copying.
        (int start, int end) = CellSpans.Differences(cells, frame.Slice(row, column, cells.Length));
        if (start >= end)
        {
            return default;
        }

        cells[start..end].CopyTo(frame.Edit(row, column + start, end - start));
        return new ColumnRange(column + start, column + end);
    }

    /// <summary>
    /// Rotates some rows of the frame to where a grid that has scrolled now has them. Returns false if it finds no such scroll.
    /// </summary>
    public bool FollowScroll(int top, int end, CellGrid source, int sourceTop) =>
        Follow((top + end) / 2, top, end, source, sourceTop) || Follow(top, top, end, source, sourceTop)
        || Follow(end - 1, top, end, source, sourceTop);

    private int Compare(int row, CellGrid other, int otherRow, int column, int end)
    {
        ReadOnlySpan<PackedCell> ours = frame.Slice(row, 0, end), theirs = other.Slice(otherRow, 0, end);
        int after = column + CellSpans.CommonPrefix(ours[column..], theirs[column..]);
        if (after < end)
        {
            return after;
        }

        return column > 0 && CellSpans.CommonPrefix(ours[..column], theirs) is var before && before < column ? before : -1;
    }

    private bool Follow(int probe, int top, int end, CellGrid source, int sourceTop)
    {
        long stamp = source.StateOf(sourceTop + probe - top).Stamp;
        if (stamp == RowState.NoStamp || stamp == frame.StateOf(probe).Stamp)
        {
            return false;
        }

        for (int row = top; row < end; row++)
        {
            if (frame.StateOf(row).Stamp == stamp)
            {
                frame.Rotate(top, end, row - probe);
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Stamp(int row, CellGrid other, int otherRow)
    {
        ref long ours = ref frame.StateOf(row).Stamp;
        ref long theirs = ref other.StateOf(otherRow).Stamp;
        ours = theirs = ours != RowState.NoStamp ? ours : theirs != RowState.NoStamp ? theirs : ++_lastStamp;
        Invariants.StampHolds(frame, row, other, otherRow);
    }
}
