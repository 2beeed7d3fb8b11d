using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>The state of a window that drawing works on: its view of a grid, what changed, the cursor, the pen.</summary>
/// <remarks>
/// A subwindow's canvas views part of its parent's grid, so its edge can pass through a wide character. It then reads its half
/// as a blank. Whatever overwrites cells first calls <see cref="SplitAt"/>, which keeps the grid free of lone halves.
/// </remarks>
internal sealed class Canvas
{
    private Vector128<ulong> _backgroundInk;
    private PackedCell[]? _cutRow;

    public Canvas(CellGrid grid, ClusterTable clusters, DirtyRows? dirty = null)
    {
        Grid = grid;
        Clusters = clusters;
        Dirty = dirty ?? new DirtyRows(grid.Rows);
        (Rows, Columns, ScrollEnd) = (grid.Rows, grid.Columns, grid.Rows);
    }

    public Canvas(Canvas parent, int rows, int columns, int top, int left)
    {
        (Parent, Grid, Clusters) = (parent, parent.Grid, parent.Clusters);
        InheritRendition(parent);
        Dirty = new DirtyRows(rows);
        (Rows, Columns, ScrollEnd) = (rows, columns, rows);
        (GridTop, GridLeft) = (parent.GridTop + top, parent.GridLeft + left);
    }

    public Canvas? Parent { get; }

    public CellGrid Grid { get; }

    public ClusterTable Clusters { get; }

    public DirtyRows Dirty { get; }

    public int GridTop { get; set; }

    public int GridLeft { get; set; }

    public int Rows { get; set; }

    public int Columns { get; set; }

    public int Row { get; set; }

    public int Column { get; set; }

    /// <summary>Whether text ran past the right edge since the cursor was last placed.</summary>
    public bool HasWrapped { get; set; }

    /// <summary>How the object API's text last ended. Placing the cursor forgets it.</summary>
    public TextStop Stop { get; set; }

    /// <summary>With <see cref="TextStop.AfterReturn"/>, the column after the text that the return followed.</summary>
    public int ColumnBeforeReturn { get; set; }

    /// <summary>Whether the cursor was placed since the window was last staged, for which getch refreshes it.</summary>
    public bool HasMoved { get; set; }

    /// <summary>The rendition that drawing uses. It has no character.</summary>
    public PackedCell Pen
    {
        get;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => (field, Ink) = (value, InkOf(value));
    }

    /// <summary>The pen over the background: what text without a rendition gets, if the background has no decoration.</summary>
    public Vector128<ulong> Ink { get; private set; }

    /// <summary>
    /// The ASCII characters from this one to the tilde are stored as they are, in the ink. That leaves out the space if the
    /// background has another character, and all of them if it has a decoration.
    /// </summary>
    public int FirstPlain { get; private set; } = ' ';

    /// <summary>The current colours as they were given among attributes (<c>attron</c>, <c>getattrs</c>).</summary>
    /// <remarks>
    /// ncurses keeps the current pair in two places, and programs can tell: only this one is passed to a subwindow, and it is
    /// drawn with when the other is 0.
    /// </remarks>
    public PackedColors AttributeColors { get; private set; }

    /// <summary>The current colours as they were given apart from attributes (<c>color_set</c>, <c>attr_get</c>).</summary>
    public PackedColors SeparateColors { get; private set; }

    public PackedCell Background
    {
        get;
        set
        {
            (field, HasOwnBackground) = (value, true);
            FirstPlain = value.IsDecorated ? '~' + 1 : (value.Face & ~PackedCell.AttributeMask) == ' ' ? ' ' : ' ' + 1;
            _backgroundInk = (value with { Face = value.Face & PackedCell.AttributeMask }).ToVector();
            Ink = InkOf(Pen);
        }
    } = PackedCell.Blank;

    /// <summary>Whether the background has been given a value since the canvas was made.</summary>
    public bool HasOwnBackground { get; private set; }

    public bool Scrolls { get; set; }

    public int ScrollTop { get; set; }

    /// <summary>The row below the scrolling region.</summary>
    public int ScrollEnd { get; set; }

    public ReadOnlySpan<PackedCell> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Grid.Slice(GridTop + row, GridLeft, Columns);
    }

    public PackedCell this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Grid[GridTop + row, GridLeft + column];
    }

    /// <summary>Whether the right edge is the grid's, so that a row's end is the canvas's too.</summary>
    public bool EndsWithGrid => GridLeft + Columns == Grid.Columns;

    /// <summary>Sets the current rendition, with its colours in both places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetPen(PackedCell rendition) =>
        (Pen, AttributeColors, SeparateColors) = (rendition, rendition.Colors, rendition.Colors);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetPen(ulong attributes, PackedColors attributeColors, PackedColors separateColors)
    {
        Pen = new PackedCell(attributes, separateColors.Or(attributeColors));
        (AttributeColors, SeparateColors) = (attributeColors, separateColors);
    }

    /// <summary>What <see cref="Ink"/> would be with another pen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<ulong> InkOf(PackedCell pen) => BackgroundRules.Layer(pen.ToVector(), _backgroundInk);

    public void InheritRendition(Canvas from)
    {
        SetPen(from.Pen.Face, from.AttributeColors, default);
        Background = from.Background;
        HasOwnBackground = Background != PackedCell.Blank;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int row, int column) => (uint)row < (uint)Rows && (uint)column < (uint)Columns;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Move(int row, int column)
    {
        if (!Contains(row, column))
        {
            return false;
        }

        (Row, Column, HasWrapped, Stop, HasMoved) = (row, column, false, TextStop.None, true);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<PackedCell> Slice(int row, int column, int length) =>
        Grid.Slice(GridTop + row, GridLeft + column, length);

    /// <summary>A cell as this canvas sees it: a half whose other half lies outside is a blank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedCell Read(int row, int column)
    {
        Invariants.CharactersAreWhole(Grid, GridTop + row, GridLeft + column, 1);
        PackedCell cell = this[row, column];
        return cell.IsHalf && column == (cell.IsRightHalf ? 0 : Columns - 1) ? cell.WithCode(' ') : cell;
    }

    /// <summary>At most a number of cells from a column on, as this canvas sees them. They last until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<PackedCell> Read(int row, int column, int most)
    {
        Invariants.CharactersAreWhole(Grid, GridTop + row, GridLeft, Columns);
        ReadOnlySpan<PackedCell> cells = this[row];
        cells = cells[0].IsRightHalf || cells[^1].IsLeftHalf ? WithBlankEnds(row) : cells;
        return cells.Slice(column, Math.Min(most, Columns - column));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Touch() => Dirty.Set(0, Rows, new ColumnRange(0, Columns));

    /// <summary>Marks some rows as wholly changed or as unchanged. The count is cut to the rows that there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Touch(int firstRow, int count, bool changed = true) =>
        Dirty.Set(firstRow, Math.Min(count, Rows - firstRow), changed ? new ColumnRange(0, Columns) : ColumnRange.Empty);

    /// <summary>Gives cells for the caller to change. The caller marks them, and keeps wide characters whole.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<PackedCell> Edit(int row, int column, int length) => Grid.Edit(GridTop + row, GridLeft + column, length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref PackedCell Edit(int row, int column) => ref Grid.Edit(GridTop + row, GridLeft + column);

    /// <summary>Marks part of a row as changed, and gives its cells for the caller to overwrite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<PackedCell> Overwrite(int row, int column, int length)
    {
        Span<PackedCell> cells = Edit(row, column, length);
        if (cells[0].IsRightHalf || cells[^1].IsLeftHalf)
        {
            SplitAround(row, column, length);
        }

        Dirty.Mark(row, column, column + length);
        return cells;
    }

    /// <summary>Stores a character of one or two columns that fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int row, int column, PackedCell cell, int width)
    {
        Span<PackedCell> cells = Overwrite(row, column, width);
        if (width == 1)
        {
            cells[0] = cell;
        }
        else
        {
            cells[0] = cell.AsHalf(PackedCell.LeftHalf);
            cells[1] = cell.AsHalf(PackedCell.RightHalf);
        }

        Invariants.CharactersAreWhole(Grid, GridTop + row, GridLeft + column, width);
    }

    /// <summary>Stores a narrow character in a column, from a row to before another. The caller marks them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FillColumn(int row, int end, int column, PackedCell cell)
    {
        while ((row = Grid.FillColumn(GridTop + row, GridTop + end, GridLeft + column, cell) - GridTop) < end)
        {
            SplitAround(row, column, 1);
        }
    }

    /// <summary>Blanks the wide character, if there is one, that spans the boundary to the left of a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SplitAt(int row, int column)
    {
        if (GridLeft + column < Grid.Columns && this[row, column].IsRightHalf)
        {
            Split(row, column);
        }
    }

    /// <summary>Blanks a right half, if a column has one, after the cell to its left has been overwritten.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MendAt(int row, int column)
    {
        if (GridLeft + column < Grid.Columns && this[row, column].IsRightHalf)
        {
            Owner(row, column).Blank(GridTop + row, GridLeft + column);
        }
    }

    /// <summary>
    /// After a cell has changed in place, gives the same character and rendition to its other half, if it has one.
    /// </summary>
    public void MirrorHalf(int row, int column)
    {
        PackedCell cell = this[row, column];
        if (cell.IsHalf)
        {
            int other = cell.IsLeftHalf ? column + 1 : column - 1;
            PackedCell mirrored = cell.AsHalf(cell.IsLeftHalf ? PackedCell.RightHalf : PackedCell.LeftHalf);
            Owner(row, other).Store(GridTop + row, GridLeft + other, mirrored);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SplitAround(int row, int column, int length)
    {
        SplitAt(row, column);
        SplitAt(row, column + length);
    }

    private void Split(int row, int column)
    {
        Owner(row, column - 1).Blank(GridTop + row, GridLeft + column - 1);
        Owner(row, column).Blank(GridTop + row, GridLeft + column);
    }

    private ReadOnlySpan<PackedCell> WithBlankEnds(int row)
    {
        PackedCell[] cells = _cutRow?.Length == Columns ? _cutRow : _cutRow = new PackedCell[Columns];
        this[row].CopyTo(cells);
        (cells[0], cells[^1]) = (Read(row, 0), Read(row, Columns - 1));
        return cells;
    }

    /// <summary>This canvas, or for a position outside it the nearest ancestor that holds the position.</summary>
    private Canvas Owner(int row, int column) => Contains(row, column) || Parent is null
        ? this
        : Parent.Owner(row + GridTop - Parent.GridTop, column + GridLeft - Parent.GridLeft);

    private void Blank(int gridRow, int gridColumn) => Store(gridRow, gridColumn, Background);

    private void Store(int gridRow, int gridColumn, PackedCell cell)
    {
        Grid.Edit(gridRow, gridColumn) = cell;
        Dirty.Mark(gridRow - GridTop, gridColumn - GridLeft, gridColumn - GridLeft + 1);
    }
}
