using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ManagedCurses.Cells;

/// <summary>For each row, the one range of columns that covers what changed since it was last passed on.</summary>
/// <remarks>The loops are plain ones: the vector helpers of spans are no quicker over so few rows, and slow to compile.</remarks>
internal sealed class DirtyRows
{
    private ColumnRange[] _ranges;

    // False only while no row is marked. Programs refresh many windows that have not changed.
    private bool _mayHaveAny;

    public DirtyRows(int rows)
    {
        _ranges = new ColumnRange[rows];
        Set(0, rows, ColumnRange.Empty);
    }

    public ColumnRange this[int row] => _ranges[row];

    public bool Any
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert(_mayHaveAny || Next(0) == _ranges.Length, "Whatever marks a row says that there may be one.");
            return _mayHaveAny && (_mayHaveAny = Next(0) < _ranges.Length);
        }
    }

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
        Debug.Assert(start < end, "A mark covers a column.");
        ref ColumnRange range = ref _ranges[row];

        // An empty range starts after every column, so the first mark of a row always comes this way.
        if (start < range.Start)
        {
            range.Start = start;
            _mayHaveAny = true;
        }

        if (end > range.End)
        {
            range.End = end;
        }
    }

    /// <summary>Marks the same columns in some rows.</summary>
    public void Mark(int firstRow, int count, ColumnRange columns)
    {
        Debug.Assert(!columns.IsEmpty, "A mark covers a column.");
        foreach (ref ColumnRange range in _ranges.AsSpan(firstRow, count))
        {
            if (columns.Start < range.Start || columns.End > range.End)
            {
                range = new ColumnRange(Math.Min(range.Start, columns.Start), Math.Max(range.End, columns.End));
            }
        }

        _mayHaveAny = true;
    }

    /// <summary>Sets the range of some rows, whatever it was.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int firstRow, int count, ColumnRange range)
    {
        Span<ulong> ranges = MemoryMarshal.Cast<ColumnRange, ulong>(_ranges.AsSpan(firstRow, Math.Max(count, 0)));
        ulong bits = Unsafe.BitCast<ColumnRange, ulong>(range);
        foreach (ref ulong each in ranges)
        {
            each = bits;
        }

        _mayHaveAny = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int row, ColumnRange range) => (_ranges[row], _mayHaveAny) = (range, true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(int row) => _ranges[row] = ColumnRange.Empty;

    public void Clear()
    {
        if (_mayHaveAny)
        {
            Set(0, _ranges.Length, ColumnRange.Empty);
            _mayHaveAny = false;
        }
    }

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
        Set(Math.Min(former, rows), rows - former, ColumnRange.Empty);
    }
}
