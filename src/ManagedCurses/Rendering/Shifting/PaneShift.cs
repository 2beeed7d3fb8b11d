using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>A scroll of some columns of some rows.</summary>
internal readonly record struct PaneShift(RowShift Rows, ColumnRange Columns)
{
    public int Left => Columns.Start;

    public int Width => Columns.End - Columns.Start;

    /// <summary>The cells of a row that lie between the margins.</summary>
    public ReadOnlySpan<PackedCell> Of(ReadOnlySpan<PackedCell> row) => row.Slice(Left, Width);
}
