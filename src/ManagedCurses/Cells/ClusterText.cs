using System.Runtime.CompilerServices;
using System.Text;

namespace ManagedCurses.Cells;

/// <summary>Finds and joins the combining marks that share a cell with their base character.</summary>
internal static class ClusterText
{
    public const int MaxCodePoints = 32;

    /// <summary>The most UTF-16 units that a cell's text takes.</summary>
    public const int MaxLength = 2 * MaxCodePoints;

    /// <summary>No character below this one joins the one before it.</summary>
    public const char FirstMark = '\u0300';

    /// <summary>The code point that starts at an index. A lone surrogate is U+FFFD.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CodePointAt(ReadOnlySpan<char> text, int index)
    {
        char unit = text[index];
        return !char.IsSurrogate(unit) ? unit
            : char.IsHighSurrogate(unit) && (uint)(index + 1) < (uint)text.Length && char.IsLowSurrogate(text[index + 1])
                ? 0x10000 + ((unit - 0xD800) << 10) + (text[index + 1] - 0xDC00)
                : 0xFFFD;
    }

    /// <summary>The code point that ends before an index. A lone surrogate is U+FFFD.</summary>
    public static int CodePointBefore(ReadOnlySpan<char> text, int index) =>
        CodePointAt(text[..index], index > 1 && char.IsSurrogatePair(text[index - 2], text[index - 1]) ? index - 2 : index - 1);

    /// <summary>The UTF-16 units of a code point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LengthOf(int codePoint) => 1 + Branchless.Bit(codePoint > char.MaxValue);

    /// <summary>The length of the run of zero-width characters at the start of a text.</summary>
    public static int LengthOfMarks(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && text[length] >= FirstMark)
        {
            int codePoint = CodePointAt(text, length);
            if (CharacterWidth.Of(codePoint) != 0)
            {
                break;
            }

            length += LengthOf(codePoint);
        }

        return length;
    }

    /// <summary>Puts a cell's text and as many of the marks as the limit allows into a buffer.</summary>
    public static Span<char> Join(scoped ReadOnlySpan<char> text, scoped ReadOnlySpan<char> marks, Span<char> buffer)
    {
        (int length, int count) = (0, 0);
        Append(text, buffer, ref length, ref count);
        Append(marks, buffer, ref length, ref count);
        return buffer[..length];
    }

    /// <summary>Whether a cell with this text can take no more marks.</summary>
    public static bool IsFull(string text) => text.Length >= MaxCodePoints && text.EnumerateRunes().Count() >= MaxCodePoints;

    private static void Append(ReadOnlySpan<char> text, Span<char> buffer, ref int length, ref int count)
    {
        for (SpanRuneEnumerator runes = text.EnumerateRunes(); count < MaxCodePoints && runes.MoveNext(); count++)
        {
            length += runes.Current.EncodeToUtf16(buffer[length..]);
        }
    }
}
