using System.Runtime.CompilerServices;
using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Native.Host;

/// <summary>C's strings of wchar_t, which on Linux is a code point.</summary>
internal static unsafe class WideStrings
{
    /// <summary>What is no character becomes U+FFFD.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rune RuneOf(int character) => Rune.TryCreate(character, out Rune rune) ? rune : Rune.ReplacementChar;

    /// <summary>The characters before the NUL, and at most a number of them unless that is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<int> Characters(int* text, int limit) =>
        new(text, (int)C.wcsnlen(text, (nuint)(limit < 0 ? int.MaxValue / 2 : limit)));

    /// <summary>The text of <see cref="Characters"/>, in the buffer if that has room.</summary>
    public static ReadOnlySpan<char> Read(int* text, int limit, Span<char> buffer)
    {
        ReadOnlySpan<int> characters = Characters(text, limit);
        return ToUtf16(characters, 2 * characters.Length <= buffer.Length ? buffer : new char[2 * characters.Length]);
    }

    /// <summary>Puts characters into a buffer that has two units for each.</summary>
    public static ReadOnlySpan<char> ToUtf16(ReadOnlySpan<int> characters, Span<char> buffer)
    {
        const uint FirstSurrogate = 0xD800;
        int length = 0;
        foreach (int character in characters)
        {
            if ((uint)character < FirstSurrogate)
            {
                buffer[length++] = (char)character;
            }
            else
            {
                length += RuneOf(character).EncodeToUtf16(buffer[length..]);
            }
        }

        return buffer[..length];
    }

    /// <summary>Stores at most a number of characters, and no NUL, and gives their count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Store(ReadOnlySpan<char> text, int* target, int limit)
    {
        int count = 0;
        for (int index = 0; index < text.Length && count < limit; count++)
        {
            index += ClusterText.LengthOf(target[count] = ClusterText.CodePointAt(text, index));
        }

        return count;
    }
}
