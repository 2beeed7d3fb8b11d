using System.Runtime.CompilerServices;

namespace ManagedCurses.Cells;

/// <summary>For each row, the one range of columns that covers what changed since it was last passed on.</summary>
/// <remarks>The loops are plain ones: the vector helpers of spans are no quicker over so few rows, and slow to compile.</remarks>
internal sealed class DirtyRows
{
    private ColumnRange[] _ranges;

    public DirtyRows(int rows)
    {
        _ranges = new ColumnRange[rows];
        Clear();
    }

    public ColumnRange this[int row] => _ranges[row];

    public bool Any => Next(0) < _ranges.Length;

    /// <summary>The number of rows that are marked.</summary>
    public int Count()
    {
        int count = 0;
        foreach (ColumnRange range in _ranges)
        {
            count += Branchless.Bit(!range.IsEmpty);
        }

        return count;
    }

    /// <summary>The first marked row from a row on. If there is none, it is past the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int row)
    {
        ColumnRange[] ranges = _ranges;
        while ((uint)row < (uint)ranges.Length && ranges[row].IsEmpty)
        {
            row++;
        }

        return row;
    }

    /// <summary>Where the rows that are marked over their whole width end, from a row on.</summary>
    public int EndOfWholeRows(int row, int columns)
    {
        ColumnRange[] ranges = _ranges;
        while ((uint)row < (uint)ranges.Length && ranges[row].End - ranges[row].Start == columns)
        {
            row++;
        }

        return row;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Mark(int row, int start, int end)
    {
        ref ColumnRange range = ref _ranges[row];
        if (start < range.Start || end > range.End)
        {
            range = new ColumnRange(Math.Min(range.Start, start), Math.Max(range.End, end));
        }
    }

    /// <summary>Sets the range of some rows, whatever it was.</summary>
    public void Set(int firstRow, int count, ColumnRange range)
    {
        ColumnRange[] ranges = _ranges;
        for (int row = firstRow; row < firstRow + count; row++)
        {
            ranges[row] = range;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int row, ColumnRange range) => _ranges[row] = range;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(int row) => _ranges[row] = ColumnRange.Empty;

    public void Clear() => Set(0, _ranges.Length, ColumnRange.Empty);

    /// <summary>Cuts the ranges to a smaller width. A row that was marked stays so.</summary>
    public void Clip(int columns)
    {
        foreach (ref ColumnRange range in _ranges.AsSpan())
        {
            range = range.IsEmpty ? range : new ColumnRange(Math.Min(range.Start, columns - 1), Math.Min(range.End, columns));
        }
    }

    /// <summary>Changes the number of rows. New ones are clean.</summary>
    public void Resize(int rows)
    {
        int former = _ranges.Length;
        Array.Resize(ref _ranges, rows);
        Set(former, rows - former, ColumnRange.Empty);
    }
}
