using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>The hash of the small caches.</summary>
/// <remarks>
/// Programs number their pairs and colours in sequence. This multiplier keeps such numbers apart better than a random hash would,
/// in either half of a key or in both: its halves are the inverses of the plastic number and of its square.
/// </remarks>
internal static class CacheHash
{
    /// <summary>A number whose high bits are spread evenly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(ulong key) => key * 0xC13FA9A9_91E10DA5;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(PackedCell style) => Of(style.Colors.Bits + (style.Face >> 16));

    /// <summary>A hash's highest bits, as an index into a cache.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Place(ulong hash, int bits) => (int)(hash >> (64 - bits));
}
