using System.Runtime.CompilerServices;

namespace ManagedCurses.Cells;

/// <summary>Remembers what recent codes became with one more code point, which spares building and hashing the text.</summary>
/// <remarks>A code is a code point or a cluster's, so the cache must be cleared when a cluster is reclaimed.</remarks>
internal sealed class JoinCache
{
    /// <summary>What <see cref="Find"/> gives for a pair that it does not hold.</summary>
    public const int Unknown = 0;

    private const int PlaceBits = 10;

    private Entries _entries;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int code, int codePoint)
    {
        ulong pair = PairOf(code, codePoint);
        ref Entry entry = ref PlaceOf(pair);
        return entry.Pair == pair ? entry.Result : Unknown;
    }

    public int Add(int code, int codePoint, int result)
    {
        ulong pair = PairOf(code, codePoint);
        PlaceOf(pair) = new Entry { Pair = pair, Result = result };
        return result;
    }

    public void Clear() => ((Span<Entry>)_entries).Clear();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong PairOf(int code, int codePoint) => ((ulong)(uint)code << 32) | (uint)codePoint;

    // The letters and the marks of a script each come in sequence, and this multiplier keeps such pairs apart.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Entry PlaceOf(ulong pair) => ref _entries[(int)((pair * 0xC13FA9A9_91E10DA5) >> (64 - PlaceBits))];

    private struct Entry
    {
        public ulong Pair;
        public int Result;
    }

    [InlineArray(1 << PlaceBits)]
    private struct Entries
    {
        private Entry _first;
    }
}
