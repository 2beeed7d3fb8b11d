using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses;

// Write, which programs call most. What is inlined into the caller only picks a path by what it was given: one character or a
// text, in the pen, in a simple style or in any. Each path is a method of its own, and so has only the work that it needs.
// Those for a text are never inlined: they would use up what the JIT allows the caller, which then inlines nothing else.
public sealed partial class Window
{
    /// <summary>Writes text at the cursor, which moves past it.</summary>
    /// <remarks>
    /// Text wraps at the right edge. Tab, newline, carriage return and backspace move the cursor; other control characters are
    /// shown, as in <c>^[</c>. CR LF is one line end. A space shows the background's character. Once text has filled a window
    /// that does not scroll, more text does not fit until the cursor is moved.
    /// </remarks>
    /// <param name="text">The text.</param>
    /// <param name="style">The style, in place of <see cref="Style"/>.</param>
    /// <returns>Whether all of the text fitted.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Write(ReadOnlySpan<char> text, Style? style = null) => Write(Live, text, style);

    /// <summary>Moves the cursor, then writes text as <see cref="Write(ReadOnlySpan{char}, Style?)"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Write(int row, int column, ReadOnlySpan<char> text, Style? style = null) =>
        Live.Move(row, column) && Write(Canvas, text, style);

    /// <summary>Writes one character at the cursor. Its style is combined with <see cref="Style"/> and the background.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Write(Cell cell) => Write(Live, cell);

    /// <summary>Moves the cursor, then writes one character as <see cref="Write(Cell)"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Write(int row, int column, Cell cell) => Live.Move(row, column) && Write(Canvas, cell);

    // These two are inlined, so that a style or a cell, which is large, is taken apart in the caller and is never copied.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Write(Canvas canvas, ReadOnlySpan<char> text, Style? style) =>
        style is not { } given ? WriteInPen(canvas, text)
        : given.IsSimple ? WriteInSimpleStyle(canvas, text, given.Simple)
        : WriteInAnyStyle(text, given);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Write(Canvas canvas, Cell cell) => cell.Cluster is null && cell.Style.IsSimple
        ? WriteCharacter(canvas, cell.Style.Simple.WithCode(cell.CodePoint))
        : WriteAnyCell(cell);

    // One character, most often a space, is the commonest text. For a literal the compiler makes this choice.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool WriteInPen(Canvas canvas, ReadOnlySpan<char> text) =>
        text is [>= ' ' and <= '~' and var only] ? WriteAscii(canvas, only) : WriteText(canvas, text);

    private bool WriteAscii(Canvas canvas, char character) =>
        AsciiRuns.TryAdd(canvas, character, canvas.Ink) ? Finish(true) : WriteCharacter(canvas, new(character));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool WriteText(Canvas canvas, ReadOnlySpan<char> text) => Finish(Add(canvas, text));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool WriteInSimpleStyle(Canvas canvas, ReadOnlySpan<char> text, PackedCell rendition) =>
        AsciiRuns.TryAdd(canvas, text, canvas.InkOf(rendition)) ? Finish(true) : WriteSlowlyInSimpleStyle(text, rendition);

    private bool WriteCharacter(Canvas canvas, PackedCell character) =>
        Finish(AsciiRuns.TryAdd(canvas, character) || TextFlow.Add(canvas, character, Desktop));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool WriteAnyCell(Cell cell) => WriteCharacter(Canvas, Canvas.Clusters.Pack(cell));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool WriteSlowlyInSimpleStyle(ReadOnlySpan<char> text, PackedCell rendition)
    {
        (PackedCell pen, Canvas.Pen) = (Canvas.Pen, rendition);
        return RestorePen(pen, TextFlow.Add(Canvas, text, Desktop.TabSize));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool WriteInAnyStyle(ReadOnlySpan<char> text, Style style)
    {
        PackedCell pen = ReplacePen(style);
        return RestorePen(pen, Add(Canvas, text));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Add(Canvas canvas, ReadOnlySpan<char> text) =>
        AsciiRuns.TryAdd(canvas, text, canvas.Ink) || TextFlow.Add(canvas, text, Desktop.TabSize);
}
