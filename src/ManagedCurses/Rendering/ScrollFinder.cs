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

    /// <summary>The scroll that saves the most, if any does. The dirty ranges must start at the real differences.</summary>
    public static RowShift? Find(CellGrid next, CellGrid shown, DirtyRows changed, int changedRows)
    {
        int step = 1 + (changedRows / Samples);
        (RowShift best, long bestWidth) = (default, CostOfScrolling);
        for (int row = 0, untilSample = 0; row < next.Rows; row++)
        {
            if (changed[row].IsEmpty || untilSample-- > 0)
            {
                continue;
            }

            untilSample = step - 1;
            if (DistanceToMatch(next, shown, row, changed[row].Start) is not 0 and int count)
            {
                RowShift shift = Extend(next, shown, row, count);
                long width = WidthOfChanges(changed, shift);
                (best, bestWidth) = width > bestWidth ? (shift, width) : (best, bestWidth);
                (row, untilSample) = (shift.FirstMoved + shift.MovedRows - 1, 0);
            }
        }

        return best.Count != 0 && Pays(next, shown, best) ? best : null;
    }

    /// <summary>How far below a row of the next frame the nearest equal row is shown, or 0 if none is.</summary>
    private static int DistanceToMatch(CellGrid next, CellGrid shown, int row, int column)
    {
        PackedCell probe = next[row, column];
        for (int distance = 1; row + distance < next.Rows || distance <= row; distance++)
        {
            if (row + distance < next.Rows && shown[row + distance, column].Equals(probe)
                && MatchesFrom(column, next[row], shown[row + distance]))
            {
                return distance;
            }

            if (distance <= row && shown[row - distance, column].Equals(probe)
                && MatchesFrom(column, next[row], shown[row - distance]))
            {
                return -distance;
            }
        }

        return 0;
    }

    // Rows tend to start alike, so a difference comes sooner from the column of the change on.
    private static bool MatchesFrom(int column, ReadOnlySpan<PackedCell> next, ReadOnlySpan<PackedCell> shown) =>
        CellSpans.AreEqual(next[column..], shown[column..]) && CellSpans.AreEqual(next[..column], shown[..column]);

    private static bool Matches(CellGrid next, CellGrid shown, int row, int count) =>
        (uint)row < next.Rows && (uint)(row + count) < next.Rows && CellSpans.AreEqual(next[row], shown[row + count]);

    private static RowShift Extend(CellGrid next, CellGrid shown, int row, int count)
    {
        (int first, int end) = (row, row + 1);
        while (Matches(next, shown, first - 1, count))
        {
            first--;
        }

        while (Matches(next, shown, end, count))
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

    /// <summary>Whether the scroll puts more cells right than it wipes out in the rows that it uncovers.</summary>
    private static bool Pays(CellGrid next, CellGrid shown, RowShift shift)
    {
        int debt = CostOfScrolling;
        for (int row = shift.FirstUncovered; row < shift.FirstUncovered + shift.Distance; row++)
        {
            debt += CellSpans.CountEqualText(next[row], shown[row]);
        }

        for (int row = shift.FirstMoved; row < shift.FirstMoved + shift.MovedRows && debt >= 0; row++)
        {
            debt -= CellSpans.CountDifferences(next[row], shown[row], limit: debt + 1);
        }

        return debt < 0;
    }
}
