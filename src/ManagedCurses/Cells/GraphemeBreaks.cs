using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace ManagedCurses.Cells;

/// <summary>Tells the commonest breaks between grapheme clusters without running Unicode's rules on the text.</summary>
/// <remarks>
/// There is a break before a plain character whenever what precedes it is plain too, or is a cluster that is not open. Both facts
/// are learnt by trying the base library's rules, and so follow its version of Unicode.
/// </remarks>
internal static class GraphemeBreaks
{
    private const int PageBits = 8;
    private const string Syllable = "가";

    // Threads that race write the same values.
    private static readonly Kind[]?[] Pages = new Kind[0x110000 >> PageBits][];

    private enum Kind : byte
    {
        NotLookedUp,
        Plain,
        Joining,
    }

    /// <summary>Whether a code point is none that joins its neighbours: a mark, a prefix, a jamo, half a flag.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPlain(int codePoint)
    {
        Kind kind = Pages[codePoint >> PageBits] is { } page ? page[(byte)codePoint] : Kind.NotLookedUp;
        return kind == Kind.Plain || (kind == Kind.NotLookedUp && Learn(codePoint));
    }

    /// <summary>Whether the two code points around an index show that a cluster ends there. The index is not 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsCertainAt(ReadOnlySpan<char> text, int index) =>
        index == text.Length || (IsCommonAndPlain(text[index]) && IsCommonAndPlain(text[index - 1])) || LieApart(text, index);

    /// <summary>Whether a plain character may continue a cluster, as an emoji does after a joiner.</summary>
    /// <remarks>To the rules, each plain character is like one of these three or joins less.</remarks>
    public static bool IsOpen(ReadOnlySpan<char> cluster) =>
        AreOne(cluster, "😀") || AreOne(cluster, Syllable) || AreOne(cluster, "क");

    // Latin, Greek, Cyrillic, kana and ideographs, without their marks.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsCommonAndPlain(char unit) =>
        unit is < ClusterText.FirstMark or (>= '\u0370' and <= '\u0482') or (>= '\u3041' and <= '\u3096')
            or (>= '\u30A1' and <= '\u9FFF');

    private static bool LieApart(ReadOnlySpan<char> text, int index)
    {
        int next = ClusterText.CodePointAt(text, index);
        return !char.IsLowSurrogate(text[index]) && IsPlain(next) && CharacterWidth.Of(next) != 0
            && IsPlain(ClusterText.CodePointBefore(text, index));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Learn(int codePoint)
    {
        Span<char> text = stackalloc char[2];
        text = text[..new Rune(codePoint).EncodeToUtf16(text)];
        bool isPlain = !AreOne(Syllable, text) && !AreOne(text, text);
        (Pages[codePoint >> PageBits] ??= new Kind[1 << PageBits])[(byte)codePoint] = isPlain ? Kind.Plain : Kind.Joining;
        return isPlain;
    }

    private static bool AreOne(ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        Span<char> both = stackalloc char[first.Length + second.Length];
        first.CopyTo(both);
        second.CopyTo(both[first.Length..]);
        return StringInfo.GetNextTextElementLength(both) == both.Length;
    }
}
