using System.Buffers.Binary;
using System.Text;

namespace ManagedCurses.Cells;

/// <summary>The printing characters of a multibyte encoding other than UTF-8: their bytes, and which of them are wide.</summary>
/// <param name="encoding">The terminal's encoding.</param>
/// <param name="measure">The locale's wcwidth, or null to go by the bytes.</param>
internal sealed class MultibyteCharacters(Encoding encoding, Func<int, int>? measure)
{
    public const int LongestCharacter = 4;

    // An entry holds the bytes, the first one lowest, then their number, whether they are wide, and the code point.
    private const int LengthShift = 32;
    private const ulong LengthMask = 7;
    private const ulong Wide = 1ul << 35;
    private const int CodePointShift = 36;
    private const int CacheSize = 8192;

    // The thread that reads input may repaint while another draws, so an entry is one word.
    private readonly ulong[] _cache = new ulong[CacheSize];

    /// <summary>Whether the encoding has a character, and its terminals give that two columns.</summary>
    public bool IsWide(int codePoint) => codePoint >= 0x80 && (EntryOf(codePoint) & Wide) != 0;

    /// <summary>The number of a character's bytes: 0 if the encoding lacks it, or it is a control.</summary>
    public int LengthOf(int codePoint) => (int)((EntryOf(codePoint) >> LengthShift) & LengthMask);

    /// <summary>Puts a character into room for the longest one, and gives the number of its bytes.</summary>
    public int Encode(int codePoint, Span<byte> bytes)
    {
        ulong entry = EntryOf(codePoint);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes, (uint)entry);
        return (int)((entry >> LengthShift) & LengthMask);
    }

    // As in glibc: half-width forms and the four-byte part of GB18030 are not widened, and all else of several bytes is wide.
    private static bool LooksWide(int codePoint, ReadOnlySpan<byte> bytes) =>
        bytes is [_, >= (byte)'0' and <= (byte)'9', _, _]
            ? CharacterWidth.Of(codePoint) == 2
            : bytes.Length > 1 && codePoint is not (>= 0xFF61 and <= 0xFFDC);

    private ulong EntryOf(int codePoint)
    {
        ref ulong slot = ref _cache[codePoint % CacheSize];
        ulong entry = Volatile.Read(ref slot);
        if (entry >> CodePointShift != (ulong)codePoint)
        {
            Volatile.Write(ref slot, entry = Learn(codePoint));
        }

        return entry;
    }

    private ulong Learn(int codePoint)
    {
        Span<byte> bytes = [0, 0, 0, 0];
        int length = PrintableBytes.Encode(encoding, codePoint, bytes);
        bool isWide = length > 0
            && (measure?.Invoke(codePoint) is >= 0 and int width ? width == 2 : LooksWide(codePoint, bytes[..length]));
        return BinaryPrimitives.ReadUInt32LittleEndian(bytes) | ((ulong)length << LengthShift) | (isWide ? Wide : 0)
            | ((ulong)codePoint << CodePointShift);
    }
}
