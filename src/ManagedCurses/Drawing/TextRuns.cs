using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Fast paths of <see cref="Typesetter"/>: runs of ordinary characters that end short of the last column.</summary>
/// <remarks>Each adds the run at the start of a text, which may be empty, and returns its length.</remarks>
internal static class TextRuns
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Add(Canvas canvas, ReadOnlySpan<char> text) =>
        text is [<= '~', ..] ? AddAscii(canvas, text) : canvas.Clusters.Multibyte is null ? AddSpacing(canvas, text) : 0;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int AddAscii(Canvas canvas, ReadOnlySpan<char> text)
    {
        text = text[..Math.Min(text.Length, canvas.Columns - canvas.Column - 1)];
        text = text[..AsciiRuns.LengthOfPrintable(text)];
        if (text.IsEmpty || AsciiRuns.TryAdd(canvas, text, canvas.Ink))
        {
            return text.Length;
        }

        Span<PackedCell> cells = RoomFor(canvas, text.Length);
        text = text[..Math.Min(text.Length, cells.Length - 1)];
        PackedCell ink = PackedCell.From(canvas.Ink);
        ulong toBlank = BackgroundRules.CombineBlank(canvas).Face ^ (ink.Face | ' ');
        for (int index = 0; index < text.Length; index++)
        {
            cells[index] = new PackedCell(FaceOf(text[index], ink.Face, toBlank), ink.Colors);
        }

        Finish(canvas, cells, text.Length);
        return text.Length;
    }

    /// <summary>Adds characters of one UTF-16 unit that are known to take one column or two.</summary>
    private static int AddSpacing(Canvas canvas, ReadOnlySpan<char> text)
    {
        Span<PackedCell> cells = RoomFor(canvas, text.Length);
        Vector128<ulong> ink = canvas.Ink;

        // A space that becomes the background's character ends the run. Otherwise no unit does.
        uint blank = canvas.FirstPlain == ' ' ? uint.MaxValue : ' ';
        (int count, int used) = (0, 0);
        for (; count < text.Length; count++)
        {
            uint unit = text[count];
            int width = CharacterWidth.IfKnown((char)unit);
            if (width < 1 || used + width >= cells.Length || unit == blank)
            {
                break;
            }

            // A narrow character is stored twice in one place, which spares a branch.
            uint isWide = (uint)width - 1;
            ref PackedCell target = ref Unsafe.Add(ref MemoryMarshal.GetReference(cells), (uint)used);
            PackedCell.Store(ref target, ink, unit + (isWide * (uint)PackedCell.LeftHalf));
            PackedCell.Store(ref Unsafe.Add(ref target, isWide), ink, unit + (isWide * (uint)PackedCell.RightHalf));
            used += width;
        }

        Finish(canvas, cells, used);
        return count;
    }

    /// <summary>
    /// The cells from the cursor on that a text may take, and one more, as far as the edge.
    /// Where the slow path is needed it is one cell, which no run fills.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<PackedCell> RoomFor(Canvas canvas, int characters)
    {
        Span<PackedCell> cells =
            canvas.Edit(canvas.Row, canvas.Column, (int)Math.Min((2L * characters) + 1, canvas.Columns - canvas.Column));
        return cells[0].IsRightHalf || !BackgroundRules.IsPlain(canvas) ? cells[..1] : cells;
    }

    // A space becomes the background's character. Spaces come at random, so a branch would be mispredicted.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong FaceOf(char character, ulong ink, ulong toBlank) =>
        (ink | character) ^ (toBlank & (ulong)(((long)(character ^ ' ') - 1) >> 63));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Finish(Canvas canvas, Span<PackedCell> cells, int used)
    {
        if (used > 0)
        {
            (int start, int changed) = (canvas.Column, used);
            if (cells[used].IsRightHalf)
            {
                cells[changed++] = canvas.Background;
            }

            canvas.Dirty.Mark(canvas.Row, start, start + changed);
            canvas.Column = start + used;
        }
    }
}
