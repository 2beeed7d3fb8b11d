using System.Diagnostics;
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
    public static int Add(Canvas canvas, ReadOnlySpan<char> text)
    {
        ClusterTable clusters = canvas.Clusters;
        return clusters.Multibyte is not null || AsciiRuns.StartsWithMany(text)
            ? AddAscii(canvas, text)
            : clusters.JoinsGraphemes ? GraphemeRuns.Add(canvas, text) : AddCodePoints(canvas, text);
    }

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
        StoreAscii(canvas, cells, text, PackedCell.From(canvas.Ink));
        Finish(canvas, cells, text.Length);
        return text.Length;
    }

    /// <summary>Stores printable ASCII, with the background's character for each space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreAscii(Canvas canvas, Span<PackedCell> cells, ReadOnlySpan<char> text, PackedCell ink)
    {
        ulong toBlank = (uint)(canvas.Background.Code ^ ' ');
        for (int index = 0; index < text.Length; index++)
        {
            cells[index] = new PackedCell(FaceOf(text[index], ink.Face, toBlank), ink.Colors);
        }
    }

    /// <summary>Stores a character of one column or two, which must fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Span<PackedCell> cells, int index, Vector128<ulong> ink, uint code, int width)
    {
        Debug.Assert(width is 1 or 2 && index >= 0 && index + width <= cells.Length, "The character is within the cells.");

        // A narrow character is stored twice in one place, which spares a branch.
        uint isWide = (uint)width - 1;
        ref PackedCell target = ref Unsafe.Add(ref MemoryMarshal.GetReference(cells), (uint)index);
        PackedCell.Store(ref target, ink, code + (isWide * (uint)PackedCell.LeftHalf));
        PackedCell.Store(ref Unsafe.Add(ref target, isWide), ink, code + (isWide * (uint)PackedCell.RightHalf));
    }

    /// <summary>
    /// The cells from the cursor on that a text may take, and one more, as far as the edge.
    /// Where the slow path is needed it is one cell, which no run fills.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<PackedCell> RoomFor(Canvas canvas, int characters)
    {
        Span<PackedCell> cells =
            canvas.Edit(canvas.Row, canvas.Column, (int)Math.Min((2L * characters) + 1, canvas.Columns - canvas.Column));
        return cells[0].IsRightHalf || !BackgroundRules.IsPlain(canvas) ? cells[..1] : cells;
    }

    /// <summary>Ends a run that has stored some cells of <see cref="RoomFor"/>, and moves the cursor past them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Finish(Canvas canvas, Span<PackedCell> cells, int used)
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
            Invariants.CharactersAreWhole(canvas.Grid, canvas.GridTop + canvas.Row, canvas.GridLeft + start, changed);
        }
    }

    /// <summary>Stores characters whose widths have been looked up, with the marks that they have had recently.</summary>
    /// <remarks>The slow path learns the rest, so that the loop makes no calls.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Length, int Columns) StoreCodePoints(
        Canvas canvas, Span<PackedCell> cells, ReadOnlySpan<char> text, Vector128<ulong> ink)
    {
        var widths = new CharacterWidth.Known();
        (int count, int used) = (0, 0);
        for (; (uint)count < (uint)text.Length; count++)
        {
            uint code = text[count];
            int width = widths.Of(code);
            if (width < 0)
            {
                code = (uint)ClusterText.CodePointAt(text, count);
                width = widths.Of(code);
            }

            if (width > 0 && used + width <= cells.Length)
            {
                // Only a space can be below the first plain character, and it then becomes the background's.
                Store(cells, used, ink, code < (uint)canvas.FirstPlain ? (uint)canvas.Background.Code : code, width);
                used += width;
            }
            else if (width != 0 || used == 0 || !TryJoin(canvas.Clusters, cells, used, ink, code))
            {
                break;
            }

            if (code > char.MaxValue)
            {
                count++;
            }
        }

        return (count, used);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int AddCodePoints(Canvas canvas, ReadOnlySpan<char> text)
    {
        Span<PackedCell> cells = RoomFor(canvas, text.Length);
        (int count, int used) = StoreCodePoints(canvas, cells[..^1], text, canvas.Ink);
        Finish(canvas, cells, used);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryJoin(ClusterTable clusters, Span<PackedCell> cells, int used, Vector128<ulong> ink, uint mark)
    {
        ref PackedCell last = ref cells[used - 1];
        int joined = clusters.JoinIfKnown(last.Code, (int)mark), width = 1 + Branchless.Bit(last.IsRightHalf);
        if (joined == JoinCache.Unknown)
        {
            return false;
        }

        Store(cells, used - width, ink, (uint)joined, width);
        return true;
    }

    // A space becomes the background's character. Spaces come at random, so a branch would be mispredicted.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong FaceOf(char character, ulong ink, ulong toBlank) =>
        (ink | character) ^ (toBlank & (ulong)(((long)(character ^ ' ') - 1) >> 63));
}
