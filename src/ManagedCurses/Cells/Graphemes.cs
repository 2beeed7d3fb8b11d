using System.Globalization;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Cells;

/// <summary>
/// The two rules that cut text into cells: by code point, as ncurses does, and by grapheme cluster (mode 2027).
/// </summary>
internal static class Graphemes
{
    public const char Joiner = '\u200D';

    private const char TextSelector = '\uFE0E';
    private const char EmojiSelector = '\uFE0F';

    /// <summary>The length of what starts a text: a control, a run of marks with no base, or what one cell takes.</summary>
    public static int Next(ReadOnlySpan<char> text, bool byCluster, out int width)
    {
        int first = ClusterText.CodePointAt(text, 0), firstLength = ClusterText.LengthOf(first), length = firstLength;
        width = CharacterWidth.Of(first);
        if (width == CharacterWidth.Control || length == text.Length)
        {
            return length;
        }

        // A skin tone after a space or a letter is a character of its own.
        if (byCluster && width > 0 && first > '~'
            && !(GraphemeBreaks.IsPlain(first) && GraphemeBreaks.IsPlain(ClusterText.CodePointAt(text, length))))
        {
            length = StringInfo.GetNextTextElementLength(text);
        }

        length += ClusterText.LengthOfMarks(text[length..]);
        width = byCluster && length > firstLength ? WidthOfCell(text[..length], byCluster) : width;
        return length;
    }

    /// <summary>The first end of a grapheme cluster from an index on. Another cluster is known to start before it.</summary>
    public static int EndOfCluster(ReadOnlySpan<char> text, int knownStart, int index)
    {
        if (GraphemeBreaks.IsCertainAt(text, index))
        {
            return index;
        }

        while (knownStart < index)
        {
            knownStart += Next(text[knownStart..], byCluster: true, out _);
        }

        return knownStart;
    }

    /// <summary>Whether some text that follows a character is all part of its cluster.</summary>
    public static bool Continues(ReadOnlySpan<char> character, ReadOnlySpan<char> more)
    {
        Span<char> joined = ClusterText.Join(character, more, stackalloc char[ClusterText.MaxLength]);
        return joined.Length > character.Length && Next(joined, byCluster: true, out _) == joined.Length;
    }

    /// <summary>The columns of a cell's text. Only by cluster does the emoji selector widen it.</summary>
    public static int WidthOfCell(ReadOnlySpan<char> text, bool byCluster)
    {
        int first = ClusterText.CodePointAt(text, 0), width = CharacterWidth.Of(first);
        ReadOnlySpan<char> rest = text[ClusterText.LengthOf(first)..];
        bool isWidened = width == 1 && !rest.IsEmpty
            && ((byCluster && rest[0] == EmojiSelector && HasEmojiForm(first))
                || ClusterText.LengthOfMarks(rest) < rest.Length);
        return isWidened ? 2 : width;
    }

    /// <summary>Whether a cell's text has more than one spacing character, as a flag or a family has.</summary>
    public static bool IsCompound(ReadOnlySpan<char> text) => Next(text, byCluster: false, out _) < text.Length;

    /// <summary>Whether terminals differ on the width of a code point: emoji, and what Unicode has widened since.</summary>
    public static bool IsDisputed(int codePoint) => codePoint switch
    {
        < 0x231A or (>= 0x2500 and <= 0x259F) => false,
        (>= 0x2630 and <= 0x2637) or (>= 0x268A and <= 0x268F) or (>= 0x4DC0 and <= 0x4DFF) => true,
        <= 0x2B55 => CharacterWidth.Of(codePoint) == 2,
        _ => codePoint is (>= 0x1D300 and <= 0x1D376) or (>= 0x1F000 and <= 0x1FAFF),
    };

    public static bool IsDisputed(ReadOnlySpan<char> cluster) => !IsAccentedLetter(cluster)
        && (IsDisputed(ClusterText.CodePointAt(cluster, 0)) || cluster.ContainsAny(Joiner, TextSelector, EmojiSelector)
            || IsCompound(cluster));

    /// <summary>The commonest cluster by far, on which all rules and terminals agree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAccentedLetter(ReadOnlySpan<char> cluster) => cluster is [< '\u2000', >= '\u0300' and <= '\u036F'];

    public static bool IsSkinTone(int codePoint) => codePoint is >= 0x1F3FB and <= 0x1F3FF;

    public static bool IsHalfOfFlag(int codePoint) => codePoint is >= 0x1F1E6 and <= 0x1F1FF;

    // The keycaps, and the blocks that hold the other bases of emoji variation sequences.
    private static bool HasEmojiForm(int codePoint) => codePoint
        is '#' or '*' or (>= '0' and <= '9') or 0xA9 or 0xAE or 0x203C or 0x2049 or (>= 0x2122 and <= 0x2B55) or >= 0x1F000;
}
