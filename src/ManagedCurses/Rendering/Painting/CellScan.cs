using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>What painting needs to know of sixteen cells, found with no branch. A mask has a bit for each cell.</summary>
internal readonly struct CellScan
{
    public const int Length = CellGrid.Overhang;

    private const int Glyph = (int)PackedCell.CharacterMask;

    /// <summary>The cells that the terminal shows already.</summary>
    public readonly uint Unchanged;

    /// <summary>The cells whose style is that of the cell before.</summary>
    public readonly uint SameStyle;

    /// <summary>The ASCII characters, with DEL in place of anything else.</summary>
    public readonly Vector128<sbyte> Characters;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellScan(ReadOnlySpan<PackedCell> next, ReadOnlySpan<PackedCell> shown, Vector128<int> before)
    {
        Debug.Assert(next.Length >= Length && shown.Length >= Length, "The overhang of each grid covers the scan.");
        ref Vector128<int> cells = ref Unsafe.As<PackedCell, Vector128<int>>(ref MemoryMarshal.GetReference(next[..Length]));
        ref Vector128<int> others = ref Unsafe.As<PackedCell, Vector128<int>>(ref MemoryMarshal.GetReference(shown[..Length]));
        Four first = Four.At(0, ref cells, ref others, before);
        Four second = Four.At(4, ref cells, ref others, Unsafe.Add(ref cells, 3));
        Vector128<int> changes = Lanes.Squeeze(first.Changes, second.Changes);
        Vector128<int> styles = Lanes.Squeeze(first.Styles, second.Styles);
        Vector128<int> glyphs = Lanes.Squeeze(first.Glyphs, second.Glyphs);
        Four third = Four.At(8, ref cells, ref others, Unsafe.Add(ref cells, 7));
        Four fourth = Four.At(12, ref cells, ref others, Unsafe.Add(ref cells, 11));
        Unchanged = Zeros(Lanes.SqueezeToBytes(changes, Lanes.Squeeze(third.Changes, fourth.Changes)));
        SameStyle = Zeros(Lanes.SqueezeToBytes(styles, Lanes.Squeeze(third.Styles, fourth.Styles)));
        Characters = Lanes.SqueezeToBytes(glyphs, Lanes.Squeeze(third.Glyphs, fourth.Glyphs));
    }

    /// <summary>The cells that hold printable ASCII, outside the alternate set.</summary>
    public uint Printable
    {
        // DEL overflows into the negative numbers.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector128.GreaterThan(Characters + Vector128<sbyte>.One, Vector128.Create((sbyte)' '))
            .ExtractMostSignificantBits();
    }

    /// <summary>The cells whose character is that of the cell before, given the characters of the scan before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint SameCharacter(Vector128<sbyte> before) =>
        Vector128.Equals(Characters, Lanes.ShiftIn(before, Characters)).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Zeros(Vector128<sbyte> bytes) =>
        Vector128.Equals(bytes, Vector128<sbyte>.Zero).ExtractMostSignificantBits();

    /// <summary>A lane for each of four cells. A change, or a change of style, is any number but 0.</summary>
    private struct Four
    {
        public Vector128<int> Changes;
        public Vector128<int> Styles;
        public Vector128<int> Glyphs;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Four At(int index, ref Vector128<int> cells, ref Vector128<int> shown, Vector128<int> before)
        {
            Debug.Assert(index is >= 0 and <= Length - 4, "The four lie in the scan.");
            var style = Vector128.Create(~PackedCell.GlyphMask, ulong.MaxValue).AsInt32();
            Vector128<int> a = Unsafe.Add(ref cells, index), b = Unsafe.Add(ref cells, index + 1);
            Vector128<int> c = Unsafe.Add(ref cells, index + 2), d = Unsafe.Add(ref cells, index + 3);
            Four four;
            four.Changes = Lanes.Squeeze(
                Lanes.Squeeze(a ^ Unsafe.Add(ref shown, index), b ^ Unsafe.Add(ref shown, index + 1)),
                Lanes.Squeeze(c ^ Unsafe.Add(ref shown, index + 2), d ^ Unsafe.Add(ref shown, index + 3)));
            four.Styles = Lanes.Squeeze(
                Lanes.Squeeze((a ^ before) & style, (b ^ a) & style), Lanes.Squeeze((c ^ b) & style, (d ^ c) & style));
            four.Glyphs = Lanes.Evens(Lanes.Evens(a, b), Lanes.Evens(c, d)) & Vector128.Create(Glyph);
            return four;
        }
    }
}
