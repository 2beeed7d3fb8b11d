using System.Runtime.CompilerServices;
using System.Text;

namespace ManagedCurses.Cells;

/// <summary>Widths on one screen. Its terminal may make Greek, Cyrillic and symbols wide, as those for EUC-JP do.</summary>
internal static class ScreenWidths
{
    /// <summary>The columns of a code point or a cluster's code in a text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WidthInText(this ClusterTable clusters, int code) =>
        clusters.WidthOf(code) is var width && width == 1 && clusters.Multibyte is not null && clusters.Widens(code) ? 2 : width;

    /// <summary>The columns of a character that a call takes by itself. A line symbol is narrow, as WACS_HLINE must be.</summary>
    /// <remarks>Where the host measures, its programs count by wcwidth, and their symbols are in the alternate set.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WidthAlone(this ClusterTable clusters, int code) =>
        clusters.Multibyte is null ? clusters.WidthOf(code)
        : CharacterWidth.IsMeasuredByHost ? clusters.WidthInText(code)
        : clusters.WidthInLine(code);

    /// <summary>The columns of a character that a line or a border is made of. A line symbol is narrow.</summary>
    public static int WidthInLine(this ClusterTable clusters, int code) =>
        clusters.WidthInText(code) is var width && width == 2 && LineSymbols.KeyFor(code) > 0 ? 1 : width;

    /// <summary><see cref="Graphemes.Next"/> by the screen's rule and widths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Next(this ClusterTable clusters, ReadOnlySpan<char> text, out int width)
    {
        int length = Graphemes.Next(text, clusters.JoinsGraphemes, out width);
        if (clusters.Multibyte is not null && width == 1)
        {
            Rune.DecodeFromUtf16(text, out Rune first, out _);
            width = clusters.Widens(first.Value) ? 2 : 1;
        }

        return length;
    }

    /// <summary>
    /// The length of the grapheme cluster that starts a text, and its columns. Laid out by code point, it may take many cells.
    /// </summary>
    public static int NextCluster(this ClusterTable clusters, ReadOnlySpan<char> text, out int width)
    {
        int length = Graphemes.Next(text, byCluster: true, out width);
        if (width > 0 && (clusters.Multibyte is not null || (length > 1 && !clusters.JoinsGraphemes)))
        {
            width = 0;
            for (text = text[..length]; !text.IsEmpty;)
            {
                text = text[clusters.Next(text, out int cellWidth)..];
                width += cellWidth;
            }
        }

        return length;
    }

    /// <summary>Whether the screen's encoding makes a character wide, whatever it is in Unicode.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool Widens(this ClusterTable clusters, int code) =>
        clusters.Multibyte is { } characters && characters.IsWide(clusters.FirstCodePoint(code));
}
