using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>The UTF-8 of the characters that need no care: those of the basic plane that print, with an undisputed width.</summary>
internal static class Utf8Glyphs
{
    /// <summary>An entry holds up to three bytes, the first one lowest, and from this bit on their number.</summary>
    public const int LengthShift = 24;

    // Filled as characters are met, so the system backs only the pages in use. Threads that race write the same values.
    public static readonly uint[] Entries = new uint[char.MaxValue + 1];

    /// <summary>The entry for a cell's character, or 0 if it needs care.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static uint Learn(PackedCell cell)
    {
        int code = cell.Code;
        if (cell.IsAlternate || code > char.MaxValue || !(CharacterWidth.IsPrintableAscii(code) || code >= 0xA0)
            || Graphemes.IsDisputed(code))
        {
            return 0;
        }

        Span<byte> bytes = [0, 0, 0, 0];
        int length = new Rune(code).EncodeToUtf8(bytes);
        return Entries[code] = BinaryPrimitives.ReadUInt32LittleEndian(bytes) | ((uint)length << LengthShift);
    }
}
