using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>The counterpart of <see cref="TextRuns"/> for a screen that lays text out by grapheme cluster.</summary>
internal static class GraphemeRuns
{
    // A longer cluster may reach the limit of a cell, where the rest of it is dropped.
    private const int LongestCluster = ClusterText.MaxCodePoints - 2;

    /// <summary>Adds the whole clusters that start a text and end short of the last column, and returns their length.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Add(Canvas canvas, ReadOnlySpan<char> text)
    {
        if (Continues(canvas, CodePointAt(text, 0)))
        {
            return 0;
        }

        Span<PackedCell> cells = TextRuns.RoomFor(canvas, text.Length);
        (int count, int used) = Store(canvas, cells[..^1], text, canvas.Ink);
        TextRuns.Finish(canvas, cells, used);
        return count;
    }

    /// <summary>Stores the whole clusters that start a text, as far as they fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Length, int Columns) Store(
        Canvas canvas, Span<PackedCell> cells, ReadOnlySpan<char> text, Vector128<ulong> ink)
    {
        ClusterTable clusters = canvas.Clusters;
        (int count, int used) = (0, 0);
        int next = CodePointAt(text, 0);
        while (CharacterWidth.Of(next) is > 0 and int width)
        {
            int code = next == ' ' ? canvas.Background.Code : next;
            int end = count + ClusterText.LengthOf(next);
            while ((next = CodePointAt(text, end)) >= ' ' && Extend(clusters, code, next) is > 0 and int longer
                && end - count <= LongestCluster)
            {
                (code, width) = (longer, clusters.ClusterOf(longer).WidthAsGrapheme);
                end += ClusterText.LengthOf(next);
            }

            if (used + width > cells.Length || end - count > LongestCluster)
            {
                break;
            }

            TextRuns.Store(cells, used, ink, (uint)code, width);
            (count, used) = (end, used + width);
        }

        return (count, used);
    }

    /// <summary>Whether a code point belongs to the cluster before the cursor.</summary>
    public static bool Continues(Canvas canvas, int next) =>
        next > '~' && canvas.Column > 0 && Extend(canvas.Clusters, canvas[canvas.Row, canvas.Column - 1].Code, next) > 0;

    /// <summary>The code of a cluster with one more code point, or <see cref="ClusterTable.Break"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Extend(ClusterTable clusters, int code, int next) =>
        GraphemeBreaks.IsPlain(next) && CharacterWidth.Of(next) != 0
        && (code < PackedCell.FirstCluster ? GraphemeBreaks.IsPlain(code) : !clusters.ClusterOf(code).IsOpen)
            ? ClusterTable.Break
            : clusters.ExtendGrapheme(code, next);

    /// <summary>The code point at an index, and past the end a control.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CodePointAt(ReadOnlySpan<char> text, int index) =>
        (uint)index < (uint)text.Length ? ClusterText.CodePointAt(text, index) : 0;
}
