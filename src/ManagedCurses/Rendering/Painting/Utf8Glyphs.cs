using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>The UTF-8 of the characters that need no care: printing, in the basic plane, and of undisputed width.</summary>
internal static class Utf8Glyphs
{
    /// <summary>An entry holds up to three bytes, the first one lowest, and from this bit on their number.</summary>
    public const int LengthShift = 24;

    // Filled as characters are met, so the system backs only the pages in use. Threads that race write the same values.
    public static readonly uint[] Entries = new uint[char.MaxValue + 1];

    /// <summary>Fills in the entry for a character and returns it, or returns 0 if the character needs care.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static uint Learn(char code)
    {
        if (char.IsControl(code) || Graphemes.IsDisputed(code))
        {
            return 0;
        }

        Span<byte> bytes = [0, 0, 0, 0];
        int length = new Rune(code).EncodeToUtf8(bytes);
        return Entries[code] = BinaryPrimitives.ReadUInt32LittleEndian(bytes) | ((uint)length << LengthShift);
    }
}
