using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>The inner loops of <see cref="RowPainter"/>, which write changed cells of one style. They write no control character.</summary>
/// <remarks>Each writes the first cell, for which the pen is ready, and those like it that follow, and returns their columns.</remarks>
internal static class RunWriter
{
    /// <summary>A shorter run of one character costs less to write than to repeat or erase.</summary>
    public const int ShortestRepeat = 6;

    // Two probes stand in for looking at the whole run. Both rarely match in text, so the branch is well predicted.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StartsRepeat(ReadOnlySpan<PackedCell> cells, int column) => column + ShortestRepeat <= cells.Length
        && ((cells[column].Face ^ cells[column + 1].Face) | (cells[column].Face ^ cells[column + ShortestRepeat - 1].Face)) == 0;

    /// <summary>Whether a code is two or three bytes in UTF-8, and no control, and all terminals agree on its width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPlainUnicode(ulong code) => code - 0xA0 <= char.MaxValue - 0xA0 && !Graphemes.MayBeDisputed((int)code);

    /// <summary>Writes printable ASCII, and stops where a character starts to repeat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteAscii(ReadOnlySpan<PackedCell> next, ReadOnlySpan<PackedCell> shown, PackedCell style, OutputBuffer output)
    {
        shown = shown[..next.Length];
        Span<byte> bytes = output.GetSpan(next.Length)[..next.Length];

        // The last eight characters, a byte each.
        ulong recent = bytes[0] = (byte)next[0].Face;
        int count = 1;
        for (; count < next.Length; count++)
        {
            PackedCell cell = next[count];
            ulong code = cell.Face ^ style.Face;
            if (code - ' ' > '~' - ' ' || cell.Colors.Bits != style.Colors.Bits || cell.Equals(shown[count]))
            {
                break;
            }

            bytes[count] = (byte)code;
            recent = (recent << 8) | code;
            if ((recent ^ (recent >> 8)) << (64 - (8 * (ShortestRepeat - 1))) == 0)
            {
                count = Math.Max(count - (ShortestRepeat - 1), 1);
                break;
            }
        }

        output.Advance(count);
        return count;
    }

    /// <summary>Writes characters that are <see cref="IsPlainUnicode"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int WriteUnicode(ReadOnlySpan<PackedCell> next, ReadOnlySpan<PackedCell> shown, OutputBuffer output)
    {
        Span<byte> bytes = output.GetSpan((3 * next.Length) + 1);
        PackedCell cell = next[0];
        PackedCell style = cell.Rendition;
        (int column, int length, ulong code) = (0, 0, (ulong)cell.Code);
        while (true)
        {
            uint value = (uint)code;
            if (value < 0x800)
            {
                BinaryPrimitives.WriteUInt16LittleEndian(bytes[length..], (ushort)(0x80C0 | (value >> 6) | ((value & 0x3F) << 8)));
                length += 2;
            }
            else
            {
                BinaryPrimitives.WriteUInt32LittleEndian(
                    bytes[length..], 0x8080E0 | (value >> 12) | ((value & 0xFC0) << 2) | ((value & 0x3F) << 16));
                length += 3;
            }

            if ((column += 1 + Unsafe.BitCast<bool, byte>(cell.IsLeftHalf)) >= next.Length)
            {
                break;
            }

            cell = next[column];
            code = (cell.Face ^ style.Face) & ~PackedCell.LeftHalf;
            if (!IsPlainUnicode(code) || cell.Colors.Bits != style.Colors.Bits || cell.Equals(shown[column]))
            {
                break;
            }
        }

        output.Advance(length);
        return column;
    }
}
