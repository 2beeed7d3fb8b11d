using ManagedCurses.Drawing;
using ManagedCurses.Layout;

namespace ManagedCurses;

/// <summary>A rectangle of a window, to lay out and to draw in. It holds no cells, so a frame makes its areas anew.</summary>
/// <remarks>
/// Positions count from the area's top left. Drawing is clipped to the area, and leaves the window's cursor where it is. No size
/// or position makes it throw. The default value is empty. Drawing in a window that is disposed throws
/// <see cref="ObjectDisposedException"/>.
/// </remarks>
public readonly partial record struct Area
{
    private const int MostPartsOnStack = 128;

    // It lies in the window as that was when the area was made. So no number is negative, and no sum overflows.
    private readonly Rect _bounds;

    /// <summary>The whole of a window, at its present size. From C# 14 on, this is also <c>window.Area</c>.</summary>
    public Area(Window window)
    {
        ArgumentNullException.ThrowIfNull(window);
        Canvas canvas = window.Live;
        (Window, _bounds) = (window, new Rect(0, 0, canvas.Rows, canvas.Columns));
    }

    private Area(Window? window, Rect bounds) => (Window, _bounds) = (window, bounds);

    /// <summary>The window that it is part of. It is null only for the default value, and for parts of that.</summary>
    public Window? Window { get; }

    /// <summary>The window's row of the area's first row.</summary>
    public int Top => _bounds.Top;

    /// <summary>The window's column of the area's first column.</summary>
    public int Left => _bounds.Left;

    /// <summary>The height. It may be 0.</summary>
    public int Rows => _bounds.Rows;

    /// <summary>The width. It may be 0.</summary>
    public int Columns => _bounds.Columns;

    /// <summary>Whether it has no cells.</summary>
    public bool IsEmpty => _bounds.IsEmpty;

    /// <summary>The part of a rectangle that lies in this area.</summary>
    /// <param name="row">The rectangle's first row, in this area.</param>
    /// <param name="column">The rectangle's first column, in this area.</param>
    /// <param name="rows">Its height.</param>
    /// <param name="columns">Its width.</param>
    public Area Slice(int row, int column, int rows, int columns) =>
        Within(_bounds, row, column, (long)row + rows, (long)column + columns);

    /// <summary>One row of this area. It is empty if there is no such row.</summary>
    public Area Row(int row) => Slice(row, 0, 1, Columns);

    /// <summary>This area without a margin of some cells on every side.</summary>
    public Area Inset(int margin) => Inset(margin, margin, margin, margin);

    /// <summary>This area without some rows above and below, and some columns on the left and right.</summary>
    public Area Inset(int rows, int columns) => Inset(rows, columns, rows, columns);

    /// <summary>This area without a margin on each side. A negative margin grows it, as far as the window's edge.</summary>
    public Area Inset(int top = 0, int left = 0, int bottom = 0, int right = 0)
    {
        int formerBottom = _bounds.Bottom, formerRight = _bounds.Right;
        var limits = new Rect(
            0, 0, Math.Max(Window?.Canvas.Rows ?? 0, formerBottom), Math.Max(Window?.Canvas.Columns ?? 0, formerRight));
        return Within(
            limits,
            Math.Min((long)Top + top, formerBottom),
            Math.Min((long)Left + left, formerRight),
            (long)formerBottom - bottom,
            (long)formerRight - right);
    }

    /// <summary>An area of some size in the middle of this one. It is cut to fit.</summary>
    public Area Center(Length rows, Length columns)
    {
        (int height, int width) = (rows.AloneIn(Rows), columns.AloneIn(Columns));
        return Slice((Rows - height) / 2, (Columns - width) / 2, height, width);
    }

    /// <summary>Divides the area from top to bottom. The parts always cover it exactly.</summary>
    /// <remarks>
    /// If room is short, fixed lengths are served first, then the minimums of fills, then percentages, each from the first part
    /// to the last. Room that no length asks for goes to the last part.
    /// </remarks>
    public (Area First, Area Second) SplitRows(Length first, Length second) => Split(inRows: true, first, second);

    /// <inheritdoc cref="SplitRows(Length, Length)"/>
    public (Area First, Area Second, Area Third) SplitRows(Length first, Length second, Length third) =>
        Split(inRows: true, first, second, third);

    /// <inheritdoc cref="SplitRows(Length, Length)"/>
    public (Area First, Area Second, Area Third, Area Fourth) SplitRows(
        Length first, Length second, Length third, Length fourth) => Split(inRows: true, first, second, third, fourth);

    /// <summary>Divides the area into any number of parts, as <see cref="SplitRows(Length, Length)"/> does.</summary>
    /// <exception cref="ArgumentException">There are fewer parts than lengths.</exception>
    public void SplitRows(ReadOnlySpan<Length> lengths, Span<Area> parts) => Split(inRows: true, lengths, parts);

    /// <summary>Divides the area from left to right, by the rules of <see cref="SplitRows(Length, Length)"/>.</summary>
    public (Area First, Area Second) SplitColumns(Length first, Length second) => Split(inRows: false, first, second);

    /// <inheritdoc cref="SplitColumns(Length, Length)"/>
    public (Area First, Area Second, Area Third) SplitColumns(Length first, Length second, Length third) =>
        Split(inRows: false, first, second, third);

    /// <inheritdoc cref="SplitColumns(Length, Length)"/>
    public (Area First, Area Second, Area Third, Area Fourth) SplitColumns(
        Length first, Length second, Length third, Length fourth) => Split(inRows: false, first, second, third, fourth);

    /// <summary>Divides the area into any number of parts, as <see cref="SplitColumns(Length, Length)"/> does.</summary>
    /// <exception cref="ArgumentException">There are fewer parts than lengths.</exception>
    public void SplitColumns(ReadOnlySpan<Length> lengths, Span<Area> parts) => Split(inRows: false, lengths, parts);

    /// <summary>Whether the mouse was over the area. It does not matter whether another window covers it there.</summary>
    public bool Contains(MouseEvent mouse) => Contains(mouse, out _, out _);

    /// <summary>Whether the mouse was over the area, and where. A miss has a position too, to follow a drag.</summary>
    /// <param name="mouse">The event.</param>
    /// <param name="row">The row under the pointer, from the area's first.</param>
    /// <param name="column">The column under the pointer, from the area's first.</param>
    public bool Contains(MouseEvent mouse, out int row, out int column)
    {
        ArgumentNullException.ThrowIfNull(mouse);
        (row, column) = (mouse.Row, mouse.Column);
        bool isInWindow = Window is { IsDisposed: false } window && ScreenPlaces.ToWindow(window, ref row, ref column);
        (row, column) = (row - Top, column - Left);
        return isInWindow && (uint)row < (uint)Rows && (uint)column < (uint)Columns;
    }

    /// <summary>Describes the size and place, as in <c>3x40 at 1,0</c>.</summary>
    public override string ToString() => $"{Rows}x{Columns} at {Top},{Left}";

    /// <summary>The part between some edges that lies in a rectangle. The edges count from that rectangle's top left.</summary>
    private Area Within(Rect outer, long top, long left, long bottom, long right)
    {
        (top, left) = (Math.Clamp(top, 0, outer.Rows), Math.Clamp(left, 0, outer.Columns));
        (long rows, long columns) = (Math.Clamp(bottom, top, outer.Rows) - top, Math.Clamp(right, left, outer.Columns) - left);
        return new Area(Window, new Rect(outer.Top + (int)top, outer.Left + (int)left, (int)rows, (int)columns));
    }

    private (Area, Area) Split(bool inRows, Length first, Length second)
    {
        Span<Area> parts = [default, default];
        Split(inRows, [first, second], parts);
        return (parts[0], parts[1]);
    }

    private (Area, Area, Area) Split(bool inRows, Length first, Length second, Length third)
    {
        Span<Area> parts = [default, default, default];
        Split(inRows, [first, second, third], parts);
        return (parts[0], parts[1], parts[2]);
    }

    private (Area, Area, Area, Area) Split(bool inRows, Length first, Length second, Length third, Length fourth)
    {
        Span<Area> parts = [default, default, default, default];
        Split(inRows, [first, second, third, fourth], parts);
        return (parts[0], parts[1], parts[2], parts[3]);
    }

    private void Split(bool inRows, ReadOnlySpan<Length> lengths, Span<Area> parts)
    {
        if (parts.Length < lengths.Length)
        {
            throw new ArgumentException("There must be a part for each length.", nameof(parts));
        }

        if (lengths.IsEmpty)
        {
            return;
        }

        Span<int> sizes = lengths.Length <= MostPartsOnStack ? stackalloc int[lengths.Length] : new int[lengths.Length];
        Divider.Divide(inRows ? Rows : Columns, lengths, sizes);

        // This area may be one of the parts.
        (Window? window, Rect whole) = (Window, _bounds);
        for (int index = 0, start = inRows ? Top : Left; index < sizes.Length; start += sizes[index++])
        {
            int size = sizes[index];
            parts[index] = new Area(
                window, inRows ? whole with { Top = start, Rows = size } : whole with { Left = start, Columns = size });
        }
    }
}
