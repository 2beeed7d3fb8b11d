using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ManagedCurses.Cells;

/// <summary>A rectangle of cells whose rows move by index, not by copy.</summary>
/// <remarks>
/// Invariant: a left half is followed by its right half, in the same row and rendition.
/// Every change of a cell goes through this class, which keeps each row's <see cref="RowState"/> true.
/// </remarks>
internal sealed class CellGrid
{
    public const int MaxSide = 32_767;
    public const int MaxCells = 64_000_000;

    /// <summary>How many cells can be read from any column on, so that a vector loop needs no special end.</summary>
    public const int Overhang = 16;

    private PackedCell[] _cells;
    private RowState[] _rows;

    public CellGrid(int rows, int columns, PackedCell fill)
    {
        _cells = GC.AllocateUninitializedArray<PackedCell>((rows * columns) + Overhang);
        CellSpans.Fill(_cells, fill);
        (_rows, Columns) = (new RowState[rows], columns);
        for (int row = 0; row < rows; row++)
        {
            _rows[row] = new RowState(row * columns);
        }
    }

    public int Rows => _rows.Length;

    public int Columns { get; private set; }

    /// <summary>Whether it is the shown frame, the only grid that holds stale cells.</summary>
    public bool MayBeStale { get; set; }

    /// <summary>Every cell, with the rows in no particular order.</summary>
    public ReadOnlySpan<PackedCell> Cells => _cells.AsSpan(0, Rows * Columns);

    public ReadOnlySpan<PackedCell> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Slice(row, 0, Columns);
    }

    public PackedCell this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _cells[_rows[row].Start + column];
    }

    public static bool IsAllowed(int rows, int columns) =>
        rows is > 0 and <= MaxSide && columns is > 0 and <= MaxSide && rows * columns <= MaxCells;

    /// <summary>Throws an exception that names the limit when a size is not allowed.</summary>
    public static void CheckSize(int rows, int columns)
    {
        if (!IsAllowed(rows, columns))
        {
            throw new ArgumentOutOfRangeException(
                rows is > 0 and <= MaxSide ? nameof(columns) : nameof(rows),
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"A window has 1 to {MaxSide:N0} rows and columns, and at most {MaxCells:N0} cells; "
                    + $"{rows} by {columns} was asked for."));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref RowState StateOf(int row) => ref _rows[row];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<PackedCell> Slice(int row, int column, int length) => new(_cells, _rows[row].Start + column, length);

    /// <summary>The rest of a row, and then at least <see cref="Overhang"/> cells that mean nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<PackedCell> From(int row, int column) => _cells.AsSpan(_rows[row].Start + column);

    /// <summary>The first column from which the cells of a row are alike. The row's extent may lie further right.</summary>
    public int StartOfUniformEnd(int row)
    {
        ReadOnlySpan<PackedCell> cells = this[row];
        Invariants.ExtentHolds(this, row);
        int known = Math.Min(_rows[row].Extent, Columns - 1);
        return known - CellSpans.CommonSuffix(cells[..known], cells[1..]);
    }

    /// <summary>Steps up or down from a row to the first that has a face in a column, or else past the edge.</summary>
    public int FindInColumn(ulong face, int column, int row, int step)
    {
        (RowState[] rows, PackedCell[] cells) = (_rows, _cells);
        while ((uint)row < (uint)rows.Length && cells[rows[row].Start + column].Face != face)
        {
            row += step;
        }

        return row;
    }

    /// <summary>Gives cells for the caller to change, before it next uses the grid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<PackedCell> Edit(int row, int column, int length)
    {
        Invariants.InRow(this, column, length);
        ref RowState state = ref _rows[row];
        state.NoteChange(column + length);
        return new Span<PackedCell>(_cells, state.Start + column, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref PackedCell Edit(int row, int column)
    {
        Invariants.InRow(this, column, 1);
        ref RowState state = ref _rows[row];
        state.NoteChange(column + 1);
        return ref _cells[state.Start + column];
    }

    /// <summary>Fills a column downwards. It stops at the end, or at half of a wide character, and gives that row.</summary>
    public int FillColumn(int row, int end, int column, PackedCell fill)
    {
        Invariants.InRow(this, column, 1);
        (PackedCell[] cells, Vector128<ulong> cell) = (_cells, fill.ToVector());
        foreach (ref RowState state in _rows.AsSpan(row, end - row))
        {
            ref PackedCell target = ref cells[state.Start + column];
            if (target.IsHalf)
            {
                break;
            }

            PackedCell.Store(ref target, cell);
            state.NoteChange(column + 1);
            row++;
        }

        return row;
    }

    /// <summary>Fills a row from a column to its end, and writes only where that may change something.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FillToEnd(int row, int column, PackedCell fill) => FillToEnd(ref _rows[row], column, fill);

    public void Fill(PackedCell fill) => FillRows(0, Rows, fill);

    public void FillRows(int top, int end, PackedCell fill)
    {
        foreach (ref RowState state in _rows.AsSpan(top, end - top))
        {
            FillToEnd(ref state, 0, fill);
        }
    }

    /// <summary>Changes the size. New cells, and a wide character that the new edge cuts, become the fill.</summary>
    public void Resize(int rows, int columns, PackedCell fill)
    {
        var resized = new CellGrid(rows, columns, fill);
        for (int row = 0; row < Math.Min(rows, Rows); row++)
        {
            int kept = Math.Min(columns, Columns);
            kept -= this[row, kept - 1].IsLeftHalf ? 1 : 0;
            Slice(row, 0, kept).CopyTo(resized.Edit(row, 0, kept));
        }

        (_cells, _rows, Columns) = (resized._cells, resized._rows, columns);
    }

    /// <summary>
    /// Moves the rows from top to before end up by a count, or down if it is negative, and fills those uncovered.
    /// </summary>
    public void Scroll(int top, int end, int count, PackedCell fill)
    {
        Rotate(top, end, count);
        FillRows(count > 0 ? end - count : top, count > 0 ? end : top - count, fill);
    }

    /// <summary>As <see cref="Scroll"/>, but the rows that leave at one end come in at the other.</summary>
    public void Rotate(int top, int end, int count)
    {
        Span<RowState> rows = _rows.AsSpan(top, end - top);
        int split = count > 0 ? count : rows.Length + count;
        rows[..split].Reverse();
        rows[split..].Reverse();
        rows.Reverse();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FillToEnd(ref RowState state, int column, PackedCell fill)
    {
        Invariants.InRow(this, column, 0);
        Invariants.ExtentHolds(_cells.AsSpan(state.Start, Columns), state.Extent);
        int end = state.Extent < Columns && _cells[state.Start + state.Extent].Equals(fill) ? state.Extent : Columns;
        if (column < end)
        {
            CellSpans.Fill(new Span<PackedCell>(_cells, state.Start + column, end - column), fill);
            state.NoteFill(column);
        }
    }
}
