using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Rendering;

/// <summary>The syntax of ECMA-48's control sequences, which nearly all terminals follow.</summary>
internal static class Ecma48
{
    public const byte Escape = 0x1B;
    public const byte SelectGraphicRendition = (byte)'m';

    /// <summary>The control sequence introducer.</summary>
    public static ReadOnlySpan<byte> Csi => "\e["u8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DigitsOf(int number) => 4 + ((number - 10) >> 31) + ((number - 100) >> 31) + ((number - 1000) >> 31);

    /// <summary>Writes a number below 10,000 at an index, and returns the index after it. It overwrites four bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteNumber(Span<byte> target, int index, int number)
    {
        // Each step halves the width of the parts: hundreds and the rest, and then tens and ones of both at once.
        uint hundreds = ((uint)number * 5243) >> 19;
        uint pairs = hundreds | (((uint)number - (100 * hundreds)) << 16);
        uint tens = ((pairs * 103) >> 10) & 0x000F000F;
        uint digits = tens | ((pairs - (10 * tens)) << 8) | 0x30303030;
        int length = DigitsOf(number);
        BinaryPrimitives.WriteUInt32LittleEndian(target.Slice(index, sizeof(uint)), digits >> (32 - (8 * length)));
        return index + length;
    }

    /// <summary>The length of the SGR sequence that some bytes start with, or 0.</summary>
    public static int LengthOfSgr(ReadOnlySpan<byte> bytes)
    {
        int end = bytes.StartsWith(Csi) ? bytes[Csi.Length..].IndexOfAnyExceptInRange((byte)'0', (byte)';') : -1;
        return end >= 0 && bytes[Csi.Length + end] == SelectGraphicRendition ? Csi.Length + end + 1 : 0;
    }

    /// <summary>Whether some bytes are one SGR sequence and no more.</summary>
    public static bool IsSgr(ReadOnlySpan<byte> bytes) => !bytes.IsEmpty && LengthOfSgr(bytes) == bytes.Length;

    /// <summary>The parameters of a control sequence.</summary>
    public static ReadOnlySpan<byte> ParametersOf(ReadOnlySpan<byte> sequence) => sequence[Csi.Length..^1];

    /// <summary>Whether some bytes hold an SGR sequence, or the reset of the whole terminal.</summary>
    public static bool ChangesRendition(ReadOnlySpan<byte> bytes)
    {
        for (int start; (start = bytes.IndexOf(Escape)) >= 0; bytes = bytes[(start + 1)..])
        {
            if (LengthOfSgr(bytes[start..]) > 0 || bytes[start..].StartsWith("\ec"u8))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether some bytes hold an SGR sequence that first turns everything off.</summary>
    public static bool ResetsRendition(ReadOnlySpan<byte> bytes) =>
        bytes.IndexOf("\e[m"u8) >= 0 || bytes.IndexOf("\e[0m"u8) >= 0
        || bytes.IndexOf("\e[0;"u8) >= 0 || bytes.IndexOf("\e[;"u8) >= 0;
}
