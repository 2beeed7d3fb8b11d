using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses;

// The members that read and change cells. Each checks its arguments and hands on to the type that holds the rule.
public sealed partial class Window
{
    /// <summary>The row of the cursor.</summary>
    public int CursorRow => Canvas.Row;

    /// <summary>The column of the cursor.</summary>
    public int CursorColumn => Canvas.Column;

    /// <summary>The current rendition: the style of whatever is drawn without one.</summary>
    public Style Style
    {
        get => Live.Clusters.Decorations.StyleOf(Canvas.Pen);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            ObjectDisposedException.ThrowIf(IsDisposed, this);
            Canvas.SetPen(value.IsSimple ? value.Simple : Pack(value));
        }
    }

    /// <summary>The character and style that fill empty cells. It starts as a plain space.</summary>
    public Cell Background => Live.Clusters.Unpack(Canvas.Background);

    /// <summary>
    /// Whether text that passes the bottom of the scrolling region scrolls it (<c>scrollok</c>). The default is false.
    /// </summary>
    public bool AutoScroll
    {
        get => Canvas.Scrolls;
        set => Live.Scrolls = value;
    }

    /// <summary>
    /// The rows that scroll, as in <c>1..^1</c> for all but the first and last. At first it is the whole window.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The range is empty, or leaves the window.</exception>
    public Range ScrollRegion
    {
        get => Canvas.ScrollTop..Canvas.ScrollEnd;
        set
        {
            (int top, int count) = value.GetOffsetAndLength(Live.Rows);
            ArgumentOutOfRangeException.ThrowIfZero(count, nameof(value));
            (Canvas.ScrollTop, Canvas.ScrollEnd) = (top, top + count);
        }
    }

    /// <summary>The cell at a position. Both columns of a wide character give that character.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The position is outside the window.</exception>
    public Cell this[int row, int column] => Live.Contains(row, column)
        ? Canvas.Clusters.Unpack(Canvas.Read(row, column))
        : throw new ArgumentOutOfRangeException(
            (uint)row < Rows ? nameof(column) : nameof(row), "The position is outside the window.");

    /// <summary>Sets the background: the character and style of empty cells, and the colours of text that has none.</summary>
    /// <param name="background">The new background. With a control character, the former character stays.</param>
    /// <param name="repaint">
    /// Whether to apply it to the cells that the window holds, as <see cref="Screen.Dialect"/> says.
    /// </param>
    /// <exception cref="ArgumentException">The character is two columns wide.</exception>
    public void SetBackground(Cell background, bool repaint = true)
    {
        PackedCell packed = Live.Clusters.Pack(background);
        if (Canvas.Clusters.WidthOf(packed.Code) > 1)
        {
            throw new ArgumentException("A background character is one column wide.", nameof(background));
        }

        SetBackground(packed, repaint);
    }

    /// <summary>Moves the cursor. It stays, and the result is false, if the position is outside the window.</summary>
    public bool Move(int row, int column) => Live.Move(row, column);

    /// <summary>
    /// Inserts text at the cursor, which stays. The rest of the row moves right, and what passes the edge is lost.
    /// </summary>
    /// <returns>Whether all of the inserted text fitted.</returns>
    public bool Insert(ReadOnlySpan<char> text, Style? style = null)
    {
        PackedCell pen = ReplacePen(style);
        return RestorePen(pen, Inserter.Insert(Canvas, text, Desktop.TabSize, joinsLineEnds: true) != Fit.Cut);
    }

    /// <summary>Deletes the character under the cursor. The rest of the row moves left.</summary>
    public void DeleteCharacter()
    {
        Inserter.Delete(Live);
        PassOnChanges();
    }

    /// <summary>Inserts empty rows at the cursor's row. The rows below move down.</summary>
    public void InsertLines(int count = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        Scroller.InsertRows(Live, count);
        PassOnChanges();
    }

    /// <summary>Deletes rows from the cursor's row on. The rows below move up.</summary>
    public void DeleteLines(int count = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        Scroller.InsertRows(Live, -count);
        PassOnChanges();
    }

    /// <summary>Moves the text in <see cref="ScrollRegion"/> up by a number of rows, or down if it is negative.</summary>
    public void Scroll(int count = 1)
    {
        Scroller.ScrollRegion(Live, count);
        PassOnChanges();
    }

    /// <summary>Fills the window with its background, and moves the cursor to the top left.</summary>
    public void Erase()
    {
        Eraser.All(Live);
        PassOnChanges();
    }

    /// <summary>Fills the row from the cursor on with the background. Text that has just filled the last cell stays.</summary>
    public void EraseToEndOfLine()
    {
        // Curses erases nothing once text has wrapped onto the last row. Here only a last cell that was just written stays.
        Canvas canvas = Live;
        canvas.HasWrapped = canvas.Stop == TextStop.AtLastCell;
        Eraser.ToEndOfLine(canvas);
        PassOnChanges();
    }

    /// <summary>Fills the row as <see cref="EraseToEndOfLine"/> does, and the rows below.</summary>
    public void EraseToEndOfWindow()
    {
        if (Live.Stop == TextStop.AtLastCell)
        {
            Eraser.Rows(Canvas, Canvas.Row + 1, Canvas.Rows);
        }
        else
        {
            Eraser.ToEndOfWindow(Canvas);
        }

        PassOnChanges();
    }

    /// <summary>Draws a border in the window's outermost cells. The cursor stays.</summary>
    public void DrawBorder(LineStyle lines = LineStyle.Thin, Style? style = null)
    {
        string characters = LineDrawer.PartsOf(lines);
        PackedCell pen = ReplacePen(style);
        LineDrawer.Border(Canvas, characters);
        RestorePen(pen, true);
    }

    /// <summary>Draws a line to the right from a position, and tells whether all of it fitted. The cursor stays.</summary>
    public bool DrawHorizontalLine(int row, int column, int length, LineStyle lines = LineStyle.Thin, Style? style = null)
    {
        var line = new PackedCell(LineDrawer.PartsOf(lines)[(int)LineDrawer.Part.Top]);
        PackedCell pen = ReplacePen(style);
        return RestorePen(pen, IsSpan(row, column, length) && LineDrawer.Horizontal(Canvas, row, column, line, length));
    }

    /// <summary>Draws a line downwards from a position, and tells whether all of it fitted. The cursor stays.</summary>
    public bool DrawVerticalLine(int row, int column, int length, LineStyle lines = LineStyle.Thin, Style? style = null)
    {
        var line = new PackedCell(LineDrawer.PartsOf(lines)[(int)LineDrawer.Part.Left]);
        PackedCell pen = ReplacePen(style);
        return RestorePen(pen, IsSpan(row, column, length) && LineDrawer.Vertical(Canvas, row, column, line, length));
    }

    /// <summary>Gives some columns of a row another style, combined with the background. The text and the cursor stay.</summary>
    /// <returns>Whether all of the columns are in the window.</returns>
    public bool Restyle(int row, int column, int length, Style style)
    {
        PackedCell pen = ReplacePen(style);
        if (!IsSpan(row, column, length))
        {
            return RestorePen(pen, false);
        }

        CellArrays.Restyle(Canvas, row, column, length, BackgroundRules.ForRestyling(Canvas), kept: PackedCell.AlternateSet);
        return RestorePen(pen, length <= Canvas.Columns - column);
    }

    /// <summary>The text of a row, with each wide character once.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The row is outside the window.</exception>
    public string GetText(int row)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)row, (uint)Live.Rows, nameof(row));
        return CellArrays.ReadText(Canvas, row, 0, int.MaxValue, asShown: true);
    }

    /// <summary>Copies this window's cells into another window of the same screen, as far as they fit.</summary>
    /// <param name="target">The window to copy into.</param>
    /// <param name="row">The row of the target for this window's first row. It may be negative.</param>
    /// <param name="column">The column of the target for this window's first column. It may be negative.</param>
    /// <param name="skipBlanks">Whether the target shows through where this window has spaces (<c>overlay</c>).</param>
    /// <returns>Whether every cell fitted.</returns>
    /// <exception cref="ArgumentException">The target belongs to another screen.</exception>
    public bool CopyTo(Window target, int row = 0, int column = 0, bool skipBlanks = false)
    {
        ArgumentNullException.ThrowIfNull(target);
        if (target.Desktop != Desktop)
        {
            throw new ArgumentException("The window belongs to another screen.", nameof(target));
        }

        ObjectDisposedException.ThrowIf(target.IsDisposed, target);
        var whole = new Rect(row, column, Live.Rows, Canvas.Columns);
        Rect part = whole.Intersect(new Rect(0, 0, target.Canvas.Rows, target.Canvas.Columns));
        if (!part.IsEmpty)
        {
            // Windows that share cells would read what they have just written.
            using Window? copy = Canvas.Grid == target.Canvas.Grid ? Duplicate(Canvas) : null;
            Rect source = part with { Top = part.Top - row, Left = part.Left - column };
            Copier.Copy((copy ?? this).Canvas, source, target.Canvas, part.Top, part.Left, skipBlanks);
        }

        return target.Finish(part == whole);
    }

    /// <summary>Sets or applies a background, and returns the number of bytes that an automatic refresh sent.</summary>
    internal int SetBackground(PackedCell requested, bool repaint)
    {
        PackedCell background = BackgroundRules.Check(Canvas, requested);
        if (!repaint)
        {
            BackgroundRules.Set(Canvas, background);
            return 0;
        }

        if (!Desktop.Host.ColorsAreOn && background.Colors.Pair != 0)
        {
            background = background with { Colors = default };
        }

        return BackgroundRules.Apply(Canvas, background, Desktop.Host.Dialect) ? PassOnChanges() : 0;
    }

    // A length worked out from the window's size goes below zero in a small window, which is routine after a resize.
    private bool IsSpan(int row, int column, int length) => length >= 0 && Canvas.Contains(row, column);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private PackedCell Pack(Style style) => Canvas.Clusters.Decorations.Pack(0, style);

    /// <summary>Makes a style the current rendition for one call, and returns the rendition to put back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PackedCell ReplacePen(in Style? style)
    {
        PackedCell pen = Live.Pen;
        if (style.HasValue)
        {
            ref readonly Style given = ref Nullable.GetValueRefOrDefaultRef(in style);
            Canvas.Pen = given.IsDecorated ? PackBeside(pen, given) : new PackedCell(0, given);
        }

        return pen;
    }

    // The pen that is put aside is in no cell, and must outlive a collection that the call brings about.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private PackedCell PackBeside(PackedCell pen, Style style)
    {
        PackedCell packed = Pack(style);
        Canvas.Clusters.Decorations.Mark(pen);
        return packed;
    }

    private bool RestorePen(PackedCell pen, bool result)
    {
        Canvas.Pen = pen;
        return Finish(result);
    }
}
