using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.Layout;
using ManagedCurses.Text;

namespace ManagedCurses;

// The members that write text. As in Window, what is inlined into the caller only picks a path by what it was given.
public readonly partial record struct Area
{
    /// <summary>Writes one line of text. What lies outside the area is left out.</summary>
    /// <remarks>
    /// A character that an edge cuts becomes blanks. Tabs count from the start of the text, and other controls are shown, as in
    /// <c>^J</c>. A space shows the background's character.
    /// </remarks>
    /// <param name="row">The row.</param>
    /// <param name="column">Where the line's room starts. It ends at the right edge. A negative column scrolls the line.</param>
    /// <param name="text">The text.</param>
    /// <param name="style">The style, in place of the window's <see cref="Window.Style"/>.</param>
    /// <param name="alignment">Where the text goes in its room. Text that is too long always loses its end.</param>
    /// <param name="ellipsis">Whether text that is too long ends in <c>…</c>.</param>
    /// <returns>The columns that the text took, as far as the right edge. It is 0 in a row that the area lacks.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Write(
        int row,
        int column,
        ReadOnlySpan<char> text,
        Style? style = null,
        Alignment alignment = Alignment.Left,
        bool ellipsis = false) =>
        alignment != Alignment.Left || ellipsis ? WriteAny(row, column, new StyledSpan(text), style, alignment, ellipsis)
        : style is not { } given ? WriteInPen(row, column, text)
        : given.IsSimple ? WriteInSimpleStyle(row, column, text, given.Simple)
        : WriteAny(row, column, new StyledSpan(text), given);

    /// <summary>Writes an interpolated string as one line, without making a string.</summary>
    /// <inheritdoc cref="Write(int, int, ReadOnlySpan{char}, Style?, Alignment, bool)"/>
    public int Write(
        int row,
        int column,
        ref Window.WriteInterpolatedStringHandler text,
        Style? style = null,
        Alignment alignment = Alignment.Left,
        bool ellipsis = false)
    {
        int columns = Write(row, column, text.Buffer.Text, style, alignment, ellipsis);
        text.Buffer.Release();
        return columns;
    }

    /// <summary>Writes styled text as one line. What its styles leave unset comes from <paramref name="style"/>.</summary>
    /// <remarks>A space with a style of its own stays a space, whatever the background's character is.</remarks>
    /// <inheritdoc cref="Write(int, int, ReadOnlySpan{char}, Style?, Alignment, bool)"/>
    public int Write(
        int row, int column, StyledText text, Style? style = null, Alignment alignment = Alignment.Left, bool ellipsis = false)
    {
        ArgumentNullException.ThrowIfNull(text);
        return WriteAny(row, column, text.Span, style, alignment, ellipsis);
    }

    /// <summary>Writes text in as many lines as it needs, and shows those that the area has rows for.</summary>
    /// <remarks>
    /// Lines break at line ends, after spaces and between CJK characters. A word that is wider than the area breaks between
    /// clusters. Cells that the text does not reach stay as they are.
    /// </remarks>
    /// <param name="text">The text.</param>
    /// <param name="firstLine">The line to show in the first row, from 0.</param>
    /// <param name="style">The style, in place of the window's <see cref="Window.Style"/>.</param>
    /// <param name="alignment">Where each line goes in its row.</param>
    /// <returns>The number of lines in the whole text. It is 0 in an area with no columns.</returns>
    public int WriteWrapped(ReadOnlySpan<char> text, int firstLine = 0, Style? style = null, Alignment alignment = Alignment.Left)
    {
        if (Window is not { } window || Columns == 0)
        {
            return 0;
        }

        var surface = new Surface(window, _bounds);
        LineStart rest = WriteWrapped(surface, new StyledSpan(text), from: default, firstLine, style, alignment);
        return window.Finish(rest.Line + new LineBreaker(surface.Ruler, Columns).Measure(text, rest.Index).Rows);
    }

    /// <summary>Writes styled text in as many lines as it needs, and shows those that the area has rows for.</summary>
    /// <remarks>
    /// The text remembers its lines for the last width. So however long it is, a frame costs only the lines that it shows and
    /// those that were appended. What its styles leave unset comes from <paramref name="style"/>.
    /// </remarks>
    /// <inheritdoc cref="WriteWrapped(ReadOnlySpan{char}, int, Style?, Alignment)"/>
    public int WriteWrapped(StyledText text, int firstLine = 0, Style? style = null, Alignment alignment = Alignment.Left)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (Window is not { } window || Columns == 0)
        {
            return 0;
        }

        var surface = new Surface(window, _bounds);
        (WrappedSize size, LineStart near) = text.Wrap(new LineBreaker(surface.Ruler, Columns), firstLine);
        WriteWrapped(surface, text.Span, near, firstLine, style, alignment);
        return window.Finish(size.Rows);
    }

    /// <summary>The columns that <c>Write</c> would take for a text, if the area were wide enough.</summary>
    public int Measure(ReadOnlySpan<char> text) => Ruler?.Fit(text, int.MaxValue).Columns ?? 0;

    /// <inheritdoc cref="Measure(ReadOnlySpan{char})"/>
    public int Measure(StyledText text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Measure(text.Span.Text);
    }

    /// <summary>The number of lines in a text that is wrapped to this area's width, and the width of the widest.</summary>
    public (int Rows, int Columns) MeasureWrapped(ReadOnlySpan<char> text) =>
        Breaker?.Measure(text) is { } size ? (size.Rows, size.Columns) : default;

    /// <inheritdoc cref="MeasureWrapped(ReadOnlySpan{char})"/>
    public (int Rows, int Columns) MeasureWrapped(StyledText text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Breaker is { } breaker && text.Wrap(breaker, line: 0).Size is var size ? (size.Rows, size.Columns) : default;
    }

    private Ruler? Ruler => Window is { } window ? new Surface(window, _bounds).Ruler : null;

    private LineBreaker? Breaker => Columns > 0 && Ruler is { } ruler ? new LineBreaker(ruler, Columns) : null;

    private static LineStart WriteWrapped(
        in Surface surface, StyledSpan text, LineStart from, int firstLine, in Style? style, Alignment alignment)
    {
        using var pen = new BorrowedPen(surface.Canvas, style);
        return AreaText.WriteWrapped(surface, text, from, firstLine, pen, alignment);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int WriteInPen(int row, int column, ReadOnlySpan<char> text) => CanvasAt(row, column) is { } canvas
        ? WriteInside(canvas, row, column, text, canvas.Pen, canvas.Ink)
        : WriteAny(row, column, new StyledSpan(text), style: null);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int WriteInSimpleStyle(int row, int column, ReadOnlySpan<char> text, PackedCell rendition) =>
        CanvasAt(row, column) is { } canvas
            ? WriteInside(canvas, row, column, text, rendition, canvas.InkOf(rendition))
            : WriteAny(row, column, new StyledSpan(text), rendition.Style);

    /// <summary>The canvas, if a position is in the area and the window still has the rest of the area's row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Canvas? CanvasAt(int row, int column) =>
        (uint)row < (uint)Rows && (uint)column < (uint)Columns && Window!.Live is var canvas
        && Top + row < canvas.Rows && _bounds.Right <= canvas.Columns
            ? canvas
            : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int WriteInside(Canvas canvas, int row, int column, ReadOnlySpan<char> text, PackedCell pen, Vector128<ulong> ink)
    {
        (row, int room, column) = (Top + row, Columns - column, Left + column);
        int columns = ClippedRuns.TryStoreAscii(canvas, row, column, room, text, ink);
        if (columns == ClippedRuns.NotAscii)
        {
            ClippedRuns.Run run = ClippedRuns.Store(canvas, row, column, room, text, ink);
            columns = run.Length == text.Length || run.Columns == room ? run.Columns : WriteRest(row, column, text, pen, run);
        }

        return Window!.Finish(columns);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int WriteRest(int windowRow, int windowColumn, ReadOnlySpan<char> text, PackedCell rendition, ClippedRuns.Run run)
    {
        Canvas canvas = Window!.Canvas;
        using var pen = new BorrowedPen(canvas, rendition);
        var line = new ClippedLine(canvas, Window.Desktop.Ruler, windowRow, new ColumnRange(Left, _bounds.Right), windowColumn);
        line.Add(text[line.GoOn(text, run)..]);
        return (int)line.End - windowColumn;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int WriteAny(
        int row, int column, StyledSpan text, Style? style, Alignment alignment = Alignment.Left, bool ellipsis = false)
    {
        if (Window is not { } window)
        {
            return 0;
        }

        var surface = new Surface(window, _bounds);
        int columns;
        using (var pen = new BorrowedPen(surface.Canvas, style))
        {
            columns = AreaText.WriteLine(surface, row, column, text, pen, alignment, ellipsis);
        }

        return window.Finish(columns);
    }
}
