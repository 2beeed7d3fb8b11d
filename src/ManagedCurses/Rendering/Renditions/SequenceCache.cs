using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>Remembers the whole sequences that <see cref="DescribedRenditions"/> has built, with their delays still in.</summary>
/// <remarks>The bytes that it gives are good until the next call.</remarks>
internal sealed class SequenceCache(DescribedRenditions described, RenditionResolver resolver, ColorPairs pairs)
{
    private const int IndexBits = 9;
    private const int Places = 1 << IndexBits;

    private Entry[] _entries = [];
    private int _count;

    // That of the pairs with which the entries were made.
    private long _version;

    /// <summary>The bytes for the colours of a cell, and those of its attributes that curses knows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Get(PackedCell style, out bool hasDelay)
    {
        PackedCell key = StyleCache.KeyOf(style);
        if (_version == pairs.Version)
        {
            ref Entry entry = ref _entries[IndexOf(key)];
            if (entry.Key.Equals(key))
            {
                hasDelay = entry.HasDelay;
                return ((ReadOnlySpan<byte>)entry.Bytes)[..entry.Length];
            }
        }

        return Find(key, rendition: null, out hasDelay);
    }

    /// <summary>The bytes for a rendition. Its key has a space for a character, and so is no style's.</summary>
    public ReadOnlySpan<byte> Get(Rendition rendition, out bool hasDelay) => Find(
        new PackedCell(' ', rendition.Attributes, new((uint)rendition.Foreground | ((ulong)rendition.Background << 32))),
        rendition, out hasDelay);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IndexOf(PackedCell key) => CacheHash.Place(CacheHash.Of(key), IndexBits);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ReadOnlySpan<byte> Find(PackedCell key, Rendition? rendition, out bool hasDelay)
    {
        if (_version != pairs.Version || _count > Places * 3 / 4)
        {
            _entries = _entries.Length == 0 ? new Entry[Places] : _entries;
            Array.Clear(_entries);
            (_version, _count) = (pairs.Version, 0);
        }

        // Building takes far longer than looking, so keys that collide all stay, in the places that follow.
        int index = IndexOf(key);
        while (!_entries[index].Key.Equals(key) && !_entries[index].Key.Equals(default))
        {
            index = (index + 1) % Places;
        }

        ref Entry entry = ref _entries[index];
        if (!entry.Key.Equals(key))
        {
            ReadOnlySpan<byte> bytes = described.Build(rendition ?? resolver.Resolve(key));
            hasDelay = Delay.Find(bytes, out _) >= 0;
            if (!bytes.TryCopyTo(entry.Bytes))
            {
                return bytes;
            }

            (entry.Key, entry.Length, entry.HasDelay) = (key, (byte)bytes.Length, hasDelay);
            _count++;
        }

        hasDelay = entry.HasDelay;
        return ((ReadOnlySpan<byte>)entry.Bytes)[..entry.Length];
    }

    private struct Entry
    {
        public PackedCell Key;
        public byte Length;
        public bool HasDelay;
        public EntryBytes Bytes;
    }

    [InlineArray(62)]
    private struct EntryBytes
    {
        private byte _first;
    }
}
