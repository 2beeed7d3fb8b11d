using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ManagedCurses.Cells;

/// <summary>For each row, the one range of columns that covers what changed since it was last passed on.</summary>
internal sealed class DirtyRows
{
    private ColumnRange[] _ranges = [];

    public DirtyRows(int rows) => Resize(rows);

    public ColumnRange this[int row] => _ranges[row];

    public bool Any => Next(0) < _ranges.Length;

    /// <summary>The number of rows that are marked.</summary>
    public int Count => _ranges.Length - Bits.Count(BitsOf(ColumnRange.Empty));

    private ReadOnlySpan<long> Bits => MemoryMarshal.Cast<ColumnRange, long>(_ranges);

    /// <summary>The first marked row from a row on, or the number of rows if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int row) => (uint)row >= (uint)_ranges.Length ? _ranges.Length
        : _ranges[row].IsEmpty ? EndOfBlock(row, ColumnRange.Empty)
        : row;

    /// <summary>The first row from a row on that does not have a range, or the number of rows.</summary>
    public int EndOfBlock(int row, ColumnRange range) =>
        Bits[row..].IndexOfAnyExcept(BitsOf(range)) is >= 0 and int count ? row + count : _ranges.Length;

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
    public void Set(int firstRow, int count, ColumnRange range) => _ranges.AsSpan(firstRow, count).Fill(range);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int row, ColumnRange range) => _ranges[row] = range;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

    private static long BitsOf(ColumnRange range) => Unsafe.BitCast<ColumnRange, long>(range);
}
