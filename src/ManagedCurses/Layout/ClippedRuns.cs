using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses.Layout;

/// <summary>The fast paths of <see cref="ClippedLine"/>. They run the loops of a window's text in a part of a row.</summary>
/// <remarks>The room is the number of cells from the column on that may change. There is at least one.</remarks>
internal static class ClippedRuns
{
    /// <summary>From <see cref="TryStoreAscii"/>: nothing was stored.</summary>
    public const int NotAscii = -1;

    /// <summary>Stores as much of a text as has room, if that is all plain ASCII, and gives its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TryStoreAscii(Canvas canvas, int row, int column, int room, ReadOnlySpan<char> text, Vector128<ulong> ink)
    {
        if ((uint)room < (uint)text.Length)
        {
            if (text[room] >= ClusterText.FirstMark)
            {
                return NotAscii;
            }

            text = text[..room];
        }

        bool isStored = text.Length > 1
            ? text[0] <= '~' && AsciiRuns.TryStore(canvas, row, column, text, ink)
            : text.IsEmpty || AsciiRuns.TryStore(canvas, row, column, text[0], ink);
        return isStored ? text.Length : NotAscii;
    }

    /// <summary>Stores the ordinary characters that start a text, which is not empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Run Store(Canvas canvas, int row, int column, int room, ReadOnlySpan<char> text, Vector128<ulong> ink)
    {
        Span<PackedCell> cells = canvas.Edit(row, column, (int)Math.Min(2L * text.Length, room));
        if (cells[0].IsRightHalf || !BackgroundRules.IsPlain(canvas) || canvas.Clusters.Multibyte is not null)
        {
            return default;
        }

        int ascii = AsciiRuns.StartsWithMany(text) ? StoreAscii(canvas, row, column, cells, text, ink) : 0;
        bool byCluster = canvas.Clusters.JoinsGraphemes;
        (int length, int used) = byCluster
            ? StoreClusters(canvas, cells[ascii..], text[ascii..], ink)
            : StoreCodePoints(canvas, cells[ascii..], text[ascii..], ink);
        (length, used) = (length + ascii, used + ascii);
        if (used == 0)
        {
            return default;
        }

        bool isWhole = byCluster || GraphemeBreaks.IsCertainAt(text, length);
        if (isWhole && used + 1 == room
            && length < text.Length && CharacterWidth.Of(ClusterText.CodePointAt(text, length)) == 2)
        {
            // The edge cuts a wide character.
            PackedCell.Store(ref cells[used++], ink, (uint)canvas.Background.Code);
        }

        canvas.MendAt(row, column + used);
        canvas.Dirty.Mark(row, column, column + used);
        Invariants.CharactersAreWhole(canvas.Grid, canvas.GridTop + row, canvas.GridLeft + column, used);
        return isWhole ? new Run(length, used, Unsure: 0) : BackToWholeCluster(text, length, used);
    }

    // By code point, a loop may stop in the middle of a flag or a family.
    private static Run BackToWholeCluster(ReadOnlySpan<char> text, int stored, int used)
    {
        int length = stored;
        do
        {
            int last = ClusterText.CodePointBefore(text, length);
            (length, used) = (length - ClusterText.LengthOf(last), used - CharacterWidth.Of(last));
        }
        while (length > 0 && !GraphemeBreaks.IsCertainAt(text, length));

        return new Run(length, used, stored - length);
    }

    // Each loop is a method of its own, so that it has the registers to itself.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int StoreAscii(
        Canvas canvas, int row, int column, Span<PackedCell> cells, ReadOnlySpan<char> text, Vector128<ulong> ink)
    {
        // A character that marks may follow is left to the loop that joins them.
        int length = AsciiRuns.LengthOfPrintable(text[..Math.Min(text.Length, cells.Length)]);
        text = text[..(length < text.Length && text[length] >= ClusterText.FirstMark ? length - 1 : length)];
        if (text.Length < 2 || !AsciiRuns.TryStore(canvas, row, column, text, ink))
        {
            TextRuns.StoreAscii(canvas, cells, text, PackedCell.From(ink));
        }

        return text.Length;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int, int) StoreCodePoints(
        Canvas canvas, Span<PackedCell> cells, ReadOnlySpan<char> text, Vector128<ulong> ink) =>
        TextRuns.StoreCodePoints(canvas, cells, text, ink);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int, int) StoreClusters(
        Canvas canvas, Span<PackedCell> cells, ReadOnlySpan<char> text, Vector128<ulong> ink) =>
        GraphemeRuns.Store(canvas, cells, text, ink);

    /// <summary>What was stored.</summary>
    /// <param name="Length">The length of the whole clusters.</param>
    /// <param name="Columns">The cells that they took.</param>
    /// <param name="Unsure">The length of what follows and may be part of a cluster. The caller must store that again.</param>
    public readonly record struct Run(int Length, int Columns, int Unsure);
}
