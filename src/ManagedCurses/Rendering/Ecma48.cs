using System.Runtime.CompilerServices;

namespace ManagedCurses.Rendering;

/// <summary>The syntax of ECMA-48's control sequences, which nearly all terminals follow.</summary>
internal static class Ecma48
{
    public const byte Escape = 0x1B;
    public const byte SelectGraphicRendition = (byte)'m';

    /// <summary>The control sequence introducer.</summary>
    public static ReadOnlySpan<byte> Csi => "\e["u8;

    public static int DigitsOf(int number) => number < 10 ? 1 : number < 100 ? 2 : number < 1000 ? 3 : 4;

    /// <summary>Writes a number below 10,000 at an index, and returns the index after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteNumber(Span<byte> target, int index, int number)
    {
        int end = index + DigitsOf(number);
        for (int at = end - 1; at >= index; at--)
        {
            (uint rest, uint digit) = Math.DivRem((uint)number, 10);
            target[at] = (byte)('0' + digit);
            number = (int)rest;
        }

        return end;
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

    /// <summary>Whether some bytes hold an SGR sequence that first turns everything off.</summary>
    public static bool ResetsRendition(ReadOnlySpan<byte> bytes) =>
        bytes.IndexOf("\e[m"u8) >= 0 || bytes.IndexOf("\e[0m"u8) >= 0
        || bytes.IndexOf("\e[0;"u8) >= 0 || bytes.IndexOf("\e[;"u8) >= 0;
}
