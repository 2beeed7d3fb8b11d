using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>Chooses the left and right margins for a scroll whose rows are known.</summary>
/// <remarks>
/// A column gains 1 for each cell that is wrong now, and loses 2 for each that would be wrong after the scroll. So a neighbour
/// loses whether it stands still or changes in another way, and a border, which gains nothing, is left out.
/// </remarks>
internal sealed class PaneEdges(CellGrid next, CellGrid shown, DirtyRows changed, GlyphEncoder glyphs)
{
    private const int Strip = CellGrid.Overhang;

    /// <summary>The columns around a given one that gain the most. They are at least two, as margins must be.</summary>
    public ColumnRange Around(int column, RowShift shift)
    {
        (int start, int end) = (column, column + 1);
        for (int row = shift.FirstMoved; row < shift.FirstMoved + shift.MovedRows; row++)
        {
            (start, end) = (Branchless.Min(start, changed[row].Start), Branchless.Max(end, changed[row].End));
        }

        int left = column - Reach(shift, column - 1, column - start, -1);
        int right = Math.Min(column + Math.Max(Reach(shift, column, end - column, 1), 2), next.Columns);
        left = Math.Max(Math.Min(left, right - 2), 0);
        while (CutsCharacter(shift, left))
        {
            left--;
        }

        while (CutsCharacter(shift, right))
        {
            right++;
        }

        return new ColumnRange(left, right);
    }

    /// <summary>How many of some columns, from a first one to the left or right, gain the most together.</summary>
    private int Reach(RowShift shift, int first, int count, int step)
    {
        Span<short> gains = stackalloc short[Strip];
        (int best, int most, int sum, int strip) = (0, 0, 0, -Strip);
        for (int taken = 0; taken < count && sum >= most - shift.MovedRows; taken++)
        {
            int column = first + (taken * step);
            if ((uint)(column - strip) >= Strip)
            {
                strip = step > 0 ? column : Math.Max(column + 1 - Strip, 0);
                Tally(shift, strip, gains);
            }

            sum += gains[column - strip];
            (best, most) = sum > most ? (taken + 1, sum) : (best, most);
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tally(RowShift shift, int column, Span<short> gains)
    {
        (Vector128<short> lower, Vector128<short> upper) = (default, default);
        for (int row = shift.FirstMoved, end = row + shift.MovedRows; row < end; row++)
        {
            ReadOnlySpan<Vector128<int>> cells = StripOf(next, row, column);
            Vector128<sbyte> rightAfter = Equal(cells, StripOf(shown, row + shift.Count, column));

            // With -1 for true, this is 1 if the cell is wrong now, less 2 if it is wrong afterwards.
            Vector128<sbyte> gain = Equal(cells, StripOf(shown, row, column)) - rightAfter - rightAfter - Vector128<sbyte>.One;
            (lower, upper) = (lower + Vector128.WidenLower(gain), upper + Vector128.WidenUpper(gain));
        }

        lower.CopyTo(gains);
        upper.CopyTo(gains[(Strip / 2)..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<Vector128<int>> StripOf(CellGrid grid, int row, int column) =>
        MemoryMarshal.Cast<PackedCell, Vector128<int>>(grid.Slice(row, column, Strip));

    /// <summary>A lane for each cell of two strips: -1 where they are equal, and else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<sbyte> Equal(ReadOnlySpan<Vector128<int>> left, ReadOnlySpan<Vector128<int>> right) =>
        Vector128.Equals(
            Lanes.SqueezeToBytes(
                Lanes.Squeeze(FourDifferences(left, right, 0), FourDifferences(left, right, 4)),
                Lanes.Squeeze(FourDifferences(left, right, 8), FourDifferences(left, right, 12))),
            Vector128<sbyte>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> FourDifferences(
        ReadOnlySpan<Vector128<int>> left, ReadOnlySpan<Vector128<int>> right, int at) => Lanes.Squeeze(
        Lanes.Squeeze(left[at] ^ right[at], left[at + 1] ^ right[at + 1]),
        Lanes.Squeeze(left[at + 2] ^ right[at + 2], left[at + 3] ^ right[at + 3]));

    /// <summary>Whether a margin before a column would part a wide character, or one that the terminal may see as wide.</summary>
    private bool CutsCharacter(RowShift shift, int column)
    {
        if (column == 0 || column == shown.Columns)
        {
            return false;
        }

        for (int row = shift.Top; row < shift.End; row++)
        {
            PackedCell before = shown[row, column - 1];
            if (before.IsHalf ? before.IsLeftHalf : !CharacterWidth.IsPrintableAscii(before.Code) && glyphs.IsDisputed(before))
            {
                return true;
            }
        }

        return false;
    }
}
