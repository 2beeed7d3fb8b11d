using System.Globalization;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Cells;

/// <summary>A rectangle of cells whose rows move by index, not by copy.</summary>
/// <remarks>Invariant: a left half is followed by its right half, in the same row and rendition.</remarks>
internal sealed class CellGrid
{
    public const int MaxSide = 32_767;
    public const int MaxCells = 64_000_000;

    private PackedCell[] _cells = [];
    private int[] _rowStarts = [];

    public CellGrid(int rows, int columns, PackedCell fill) => Resize(rows, columns, fill);

    public int Rows => _rowStarts.Length;

    public int Columns { get; private set; }

    /// <summary>Every cell, with the rows in no particular order.</summary>
    public Span<PackedCell> Cells => _cells;

    public Span<PackedCell> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _cells.AsSpan(_rowStarts[row], Columns);
    }

    public ref PackedCell this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _cells[_rowStarts[row] + column];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<PackedCell> Slice(int row, int column, int length) => _cells.AsSpan(_rowStarts[row] + column, length);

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
                    $"A window has 1 to {MaxSide:N0} rows and columns, and at most {MaxCells:N0} cells; {rows} by {columns} was asked for."));
        }
    }

    /// <summary>Changes the size. New cells, and a wide character that the new edge cuts, become the fill.</summary>
    public void Resize(int rows, int columns, PackedCell fill)
    {
        PackedCell[] cells = GC.AllocateUninitializedArray<PackedCell>(rows * columns);
        int[] rowStarts = new int[rows];
        for (int row = 0; row < rows; row++)
        {
            rowStarts[row] = row * columns;
            Span<PackedCell> target = cells.AsSpan(row * columns, columns);
            int kept = row < Rows ? Math.Min(columns, Columns) : 0;
            if (kept > 0)
            {
                kept -= this[row, kept - 1].IsLeftHalf ? 1 : 0;
                this[row][..kept].CopyTo(target);
            }

            CellSpans.Fill(target[kept..], fill);
        }

        (_cells, _rowStarts, Columns) = (cells, rowStarts, columns);
    }

    /// <summary>Moves the rows from top to before end up by a count, or down if it is negative, and fills those uncovered.</summary>
    public void Scroll(int top, int end, int count, PackedCell fill)
    {
        Span<int> starts = _rowStarts.AsSpan(top, end - top);
        int split = count > 0 ? count : starts.Length + count;
        starts[..split].Reverse();
        starts[split..].Reverse();
        starts.Reverse();
        foreach (int start in count > 0 ? starts[^count..] : starts[..-count])
        {
            CellSpans.Fill(_cells.AsSpan(start, Columns), fill);
        }
    }
}
