using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>
/// Finds rows that the terminal shows already, at another height, whether the program scrolled or drew them again.
/// </summary>
/// <remarks>
/// It looks for a few of the changed rows in the shown frame, and grows each one that it finds into a block. A candidate is first
/// compared in the column where the row changed, which rules out nearly all at the cost of one cell. That is several times
/// cheaper than hashing every row.
/// </remarks>
internal static class ScrollFinder
{
    // About what a scroll and the cursor moves around it take, in bytes.
    private const int CostOfScrolling = 16;

    // A block is sure to be found if it has at least this fraction of the changed rows.
    private const int Samples = 16;

    // Each row that is uncovered between two scrolls costs an erasure if they are made as one.
    private const int FarthestJointScroll = 4;

    /// <summary>The scroll that covers the most changes, if any. The dirty ranges must start at the real differences.</summary>
    public static RowShift? Find(RowMatcher matcher, CellGrid shown, DirtyRows changed, int changedRows)
    {
        CellGrid next = matcher.Frame;
        int step = 1 + (changedRows / Samples);
        (RowShift best, long bestWidth) = (default, CostOfScrolling);
        for (int row = 0, untilSample = 0; row < next.Rows; row++)
        {
            if (changed[row].IsEmpty || untilSample-- > 0)
            {
                continue;
            }

            untilSample = step - 1;
            if (DistanceToMatch(matcher, shown, row, changed[row].Start) is not 0 and int count)
            {
                RowShift shift = Extend(matcher, shown, row, count);
                long width = WidthOfChanges(changed, shift);
                (best, bestWidth) = width > bestWidth ? (shift, width) : (best, bestWidth);
                (row, untilSample) = (shift.FirstMoved + shift.MovedRows - 1, 0);
            }
        }

        return best.Count != 0 ? best : null;
    }

    /// <summary>Whether a scroll saves more than its fill wipes out in the rows that it uncovers.</summary>
    public static bool Pays(CellGrid next, CellGrid shown, RowShift shift, PackedCell fill)
    {
        int debt = CostOfScrolling;
        for (int row = shift.FirstUncovered; row < shift.FirstUncovered + shift.Distance; row++)
        {
            int text = next[row][^1].Equals(fill) ? next.StateOf(row).Extent : next.Columns;
            debt += CellSpans.CountEqualExcept(next[row][..text], shown[row], fill);
        }

        (int cells, int end) = (0, shift.FirstMoved + shift.MovedRows);
        for (int row = shift.FirstMoved; row < end && cells <= debt; row++)
        {
            cells += CellSpans.CountDifferences(next[row], shown[row], limit: debt - cells + 1);
        }

        // Scattered cells, such as the numbers of a list, each take a move too. Half as much again allows for the debt's styles.
        debt = cells > debt ? -1 : debt + (debt / 2);
        for (int row = shift.FirstMoved; row < end && debt >= 0 && cells > 0; row++)
        {
            debt -= PaintEstimate.Low.Extra(next[row], shown[row], next[row]);
        }

        return debt < 0;
    }

    /// <summary>
    /// Joins to a scroll those by the same count that touch it above and below and that pay, as when stacked windows all scroll.
    /// The rows that each would uncover get a neighbour's text.
    /// </summary>
    public static RowShift Join(RowMatcher matcher, CellGrid shown, RowShift shift, PackedCell fill)
    {
        while (Adjoining(shift.Top - 1 - Math.Max(shift.Count, 0)) is { } above)
        {
            shift = shift with { Top = above.Top };
        }

        while (Adjoining(shift.End - Math.Min(shift.Count, 0)) is { } below)
        {
            shift = shift with { End = below.End };
        }

        return shift;

        RowShift? Adjoining(int row) => shift.Distance <= FarthestJointScroll && Matches(matcher, shown, row, shift.Count)
            && Extend(matcher, shown, row, shift.Count) is var other && Pays(matcher.Frame, shown, other, fill) ? other : null;
    }

    /// <summary>How far below a row of the next frame the nearest equal row is shown, or 0 if none is.</summary>
    private static int DistanceToMatch(RowMatcher matcher, CellGrid shown, int row, int column)
    {
        // Blanks are everywhere, so the probe is the first cell that is unlike the first.
        ReadOnlySpan<PackedCell> cells = matcher.Frame[row];
        int probe = Math.Min(column + 1 + CellSpans.CommonPrefix(cells[(column + 1)..], cells[column..]), cells.Length - 1);
        int below = shown.FindInColumn(cells[probe].Face, probe, row + 1, 1);
        int above = shown.FindInColumn(cells[probe].Face, probe, row - 1, -1);
        while (below < shown.Rows || above >= 0)
        {
            bool isBelow = above < 0 || (below < shown.Rows && below - row <= row - above);
            (int other, int step) = isBelow ? (below, 1) : (above, -1);

            // Rows that are alike, as in a box or a table, fail in one place, so that place is the next probe.
            if (shown[other, probe].Equals(cells[probe]))
            {
                probe = shown[other, column].Equals(cells[column]) ? matcher.FindDifference(row, shown, other, column) : column;
                if (probe < 0)
                {
                    return other - row;
                }
            }

            (isBelow ? ref below : ref above) = shown.FindInColumn(cells[probe].Face, probe, other + step, step);
        }

        return 0;
    }

    private static bool Matches(RowMatcher matcher, CellGrid shown, int row, int count) =>
        (uint)row < shown.Rows && (uint)(row + count) < shown.Rows && matcher.FindDifference(row, shown, row + count) < 0;

    private static RowShift Extend(RowMatcher matcher, CellGrid shown, int row, int count)
    {
        (int first, int end) = (row, row + 1);
        while (Matches(matcher, shown, first - 1, count))
        {
            first--;
        }

        while (Matches(matcher, shown, end, count))
        {
            end++;
        }

        return count > 0 ? new RowShift(first, end + count, count) : new RowShift(first + count, end, count);
    }

    private static long WidthOfChanges(DirtyRows changed, RowShift shift)
    {
        long width = 0;
        for (int row = shift.FirstMoved; row < shift.FirstMoved + shift.MovedRows; row++)
        {
            width += changed[row].IsEmpty ? 0 : changed[row].End - changed[row].Start;
        }

        return width;
    }
}
