using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ManagedCurses.Cells;

/// <summary>For each row, the one range of columns that covers what changed since it was last passed on.</summary>
internal sealed class DirtyRows
{
    private ColumnRange[] _ranges = [];

    public DirtyRows(int rows) => Resize(rows);

    public ColumnRange this[int row] => _ranges[row];

    public bool Any => Count > 0;

    /// <summary>The number of rows that are marked.</summary>
    public int Count => _ranges.Length - MemoryMarshal.Cast<ColumnRange, long>(_ranges.AsSpan()).Count(Unsafe.BitCast<ColumnRange, long>(ColumnRange.Empty));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Mark(int row, int start, int end)
    {
        ref ColumnRange range = ref _ranges[row];
        range = new ColumnRange(Math.Min(range.Start, start), Math.Max(range.End, end));
    }

    /// <summary>Sets the range of some rows, whatever it was.</summary>
    public void Set(int firstRow, int count, ColumnRange range) => _ranges.AsSpan(firstRow, count).Fill(range);

    public void Clear(int row) => _ranges[row] = ColumnRange.Empty;

    public void Clear() => _ranges.AsSpan().Fill(ColumnRange.Empty);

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
        _ranges.AsSpan(Math.Min(former, rows)).Fill(ColumnRange.Empty);
    }
}
