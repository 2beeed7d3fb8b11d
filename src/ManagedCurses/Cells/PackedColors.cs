using System.Runtime.CompilerServices;

namespace ManagedCurses.Cells;

/// <summary>A cell's two colours in one word: the foreground in the low half, the background in the high half.</summary>
/// <remarks>
/// Pair n is stored as "foreground of pair n" and "background of pair n", and pair 0 as two unset colours. So each rule
/// about colours is written once, for one half, and holds for pairs too.
/// </remarks>
internal readonly record struct PackedColors(ulong Bits)
{
    public const int MaxPair = 0xFFFF;

    private const ulong ForegroundMask = uint.MaxValue;
    private const ulong BackgroundMask = ~ForegroundMask;
    private const ulong BothHalves = 1 | (1UL << 32);

    public PackedColors(Color foreground, Color background)
        : this(foreground.Bits | ((ulong)background.Bits << 32))
    {
    }

    public Color Foreground => Color.FromBits((uint)Bits);

    public Color Background => Color.FromBits((uint)(Bits >> 32));

    public bool IsUnset => Bits == 0;

    /// <summary>The pair that the colours come from, or 0.</summary>
    public int Pair
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (byte)(Bits >> Color.KindShift) == (byte)ColorKind.Pair ? (ushort)Bits
            : (byte)(Bits >> (32 + Color.KindShift)) == (byte)ColorKind.Pair ? (ushort)(Bits >> 32)
            : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedColors OfPair(int pair) =>
        new((uint)(pair | (((int)ColorKind.Pair << Color.KindShift) & (-pair >> 31))) * BothHalves);

    /// <summary>These colours, with each unset one taken from others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedColors Or(PackedColors fallback) => new(Bits | (fallback.Bits & ZeroHalves(Bits)));

    /// <summary>These colours, with each one unset that is set in others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedColors Without(PackedColors others) => new(Bits & ZeroHalves(others.Bits));

    // Arithmetic in place of comparisons: which half is unset changes from word to word, and branches would be mispredicted.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ZeroHalves(ulong bits) =>
        (((bits & ForegroundMask) - 1) >> 32) | (((bits >> 32) - 1) & BackgroundMask);
}
