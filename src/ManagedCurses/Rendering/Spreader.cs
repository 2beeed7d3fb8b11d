using System.Runtime.CompilerServices;

namespace ManagedCurses.Rendering;

/// <summary>The hash of the small caches.</summary>
/// <remarks>
/// Programs number their pairs and colours in sequence. This multiplier keeps such numbers apart better than a random hash would,
/// in either half of a key or in both: its halves are the inverses of the plastic number and of its square.
/// </remarks>
internal static class Spreader
{
    public const int Places = 256;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte Index(ulong key) => (byte)((key * 0xC13FA9A9_91E10DA5) >> 56);
}
