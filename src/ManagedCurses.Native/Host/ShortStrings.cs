using System.Runtime.CompilerServices;

namespace ManagedCurses.Native.Host;

/// <summary>Measures, checks and decodes a C string in one pass, which for a word costs less than the calls to do each.</summary>
internal static unsafe class ShortStrings
{
    /// <summary>From <see cref="DecodeUtf8"/>: the string is too long, is not valid, or ends within a character.</summary>
    public const int Refused = -1;

    /// <summary>Decodes the rest of a string whose start is in the text already, and gives the length of it all.</summary>
    /// <param name="bytes">The string. No byte after its NUL or its limit is read.</param>
    /// <param name="limit">The most bytes to take, if no NUL comes first.</param>
    /// <param name="text">The room for the text.</param>
    /// <param name="length">The length of the start, which is ASCII.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DecodeUtf8(byte* bytes, int limit, Span<char> text, int length)
    {
        byte* end = bytes + limit;
        for (byte* next = bytes + length; next < end && *next != 0;)
        {
            uint code = *next++;
            if (code >= 0x80)
            {
                if (code < 0xC2 || !TryContinue(ref next, end, ref code))
                {
                    return Refused;
                }

                if (code < 0xE0 << 6)
                {
                    code &= 0x7FF;
                }
                else if (!TryContinue(ref next, end, ref code))
                {
                    return Refused;
                }
                else if (code < 0xF0 << 12)
                {
                    if ((code &= 0xFFFF) < 0x800 || char.IsSurrogate((char)code))
                    {
                        return Refused;
                    }
                }
                else if (TryContinue(ref next, end, ref code) && (code -= (0xF0 << 18) + 0x10000) <= 0xFFFFF
                    && length < text.Length)
                {
                    text[length++] = (char)(0xD800 + (code >> 10));
                    code = 0xDC00 + (code & 0x3FF);
                }
                else
                {
                    return Refused;
                }
            }

            if ((uint)length >= (uint)text.Length)
            {
                return Refused;
            }

            text[length++] = (char)code;
        }

        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryContinue(ref byte* next, byte* end, ref uint code)
    {
        if (next == end || (*next & 0xC0) != 0x80)
        {
            return false;
        }

        code = (code << 6) | (*next++ & 0x3Fu);
        return true;
    }
}
