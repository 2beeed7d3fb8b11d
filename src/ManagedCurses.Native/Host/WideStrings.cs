using System.Text;

namespace ManagedCurses.Native.Host;

/// <summary>C's strings of wchar_t, which on Linux is a code point.</summary>
internal static unsafe class WideStrings
{
    /// <summary>What is no character becomes U+FFFD.</summary>
    public static Rune RuneOf(int character) => Rune.TryCreate(character, out Rune rune) ? rune : Rune.ReplacementChar;

    /// <summary>The text before the NUL, and at most a number of characters unless that is negative.</summary>
    public static ReadOnlySpan<char> Read(int* text, int limit, Span<char> buffer)
    {
        int count = (int)C.wcsnlen(text, (nuint)(limit < 0 ? int.MaxValue / 2 : limit));
        buffer = 2 * count <= buffer.Length ? buffer : new char[2 * count];
        int length = 0;
        for (int index = 0; index < count; index++)
        {
            length += RuneOf(text[index]).EncodeToUtf16(buffer[length..]);
        }

        return buffer[..length];
    }

    /// <summary>Stores at most a number of characters, and no NUL, and gives their count.</summary>
    public static int Store(ReadOnlySpan<char> text, int* target, int limit)
    {
        int count = 0;
        for (var runes = text.EnumerateRunes(); count < limit && runes.MoveNext();)
        {
            target[count++] = runes.Current.Value;
        }

        return count;
    }
}
