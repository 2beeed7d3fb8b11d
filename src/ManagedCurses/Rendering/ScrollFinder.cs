using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>Finds rows that the terminal shows already, at another height, whether the program scrolled or drew them again.</summary>
internal sealed class ScrollFinder
{
    // About what a scroll and the cursor moves around it take, in bytes.
    private const int CostOfScrolling = 16;

    // The hashes of the changed rows of the shown frame. Unchanged rows have 0, and start no block.
    private ulong[] _shownHashes = [];

    /// <summary>The scroll that saves the most, if any does. The dirty ranges must be narrowed to the real differences.</summary>
    public RowShift? Find(CellGrid next, CellGrid shown, DirtyRows changed)
    {
        if (_shownHashes.Length != shown.Rows)
        {
            _shownHashes = new ulong[shown.Rows];
        }

        for (int row = 0; row < shown.Rows; row++)
        {
            _shownHashes[row] = changed[row].IsEmpty ? 0 : CellSpans.Hash(shown[row]);
        }

        (RowShift best, long bestWidth) = (default, CostOfScrolling);
        for (int row = 0; row < next.Rows; row++)
        {
            if (!changed[row].IsEmpty && NearestMatch(CellSpans.Hash(next[row]), row) is >= 0 and int source
                && CellSpans.AreEqual(next[row], shown[source]))
            {
                RowShift shift = Extend(next, shown, row, source - row);
                long width = WidthOfChanges(changed, shift);
                (best, bestWidth) = width > bestWidth ? (shift, width) : (best, bestWidth);
                row = shift.FirstMoved + shift.MovedRows - 1;
            }
        }

        return best.Count != 0 && Pays(next, shown, best) ? best : null;
    }

    private static RowShift Extend(CellGrid next, CellGrid shown, int row, int count)
    {
        (int first, int end) = (row, row + 1);
        while (Matches(first - 1))
        {
            first--;
        }

        while (Matches(end))
        {
            end++;
        }

        return count > 0 ? new RowShift(first, end + count, count) : new RowShift(first + count, end, count);

        bool Matches(int at) => (uint)at < next.Rows && (uint)(at + count) < next.Rows && CellSpans.AreEqual(next[at], shown[at + count]);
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
        long balance = -CostOfScrolling;
        for (int row = shift.FirstUncovered; row < shift.FirstUncovered + shift.Distance; row++)
        {
            ReadOnlySpan<PackedCell> wanted = next[row];
            ReadOnlySpan<PackedCell> present = shown[row];
            for (int column = 0; column < wanted.Length; column++)
            {
                balance -= wanted[column] == present[column] && wanted[column].Code != ' ' ? 1 : 0;
            }
        }

        for (int row = shift.FirstMoved; row < shift.FirstMoved + shift.MovedRows && balance <= 0; row++)
        {
            balance += CellSpans.CountDifferences(next[row], shown[row]);
        }

        return balance > 0;
    }

    private int NearestMatch(ulong hash, int row)
    {
        int above = _shownHashes.AsSpan(0, row).LastIndexOf(hash);
        int below = _shownHashes.AsSpan(row + 1).IndexOf(hash);
        return below >= 0 && (above < 0 || below < row - above) ? row + 1 + below : above;
    }
}
