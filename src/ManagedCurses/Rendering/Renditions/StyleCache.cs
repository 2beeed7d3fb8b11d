using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>Remembers for the styles of recent cells what the terminal shows, and the SGR parameters of the colours.</summary>
internal sealed class StyleCache(RenditionResolver resolver, SgrRenditions? sgr)
{
    private const int PlaceBits = 8;

    private Entries _entries;

    public void Clear()
    {
        foreach (ref PreparedStyle entry in _entries)
        {
            entry.Key = default;
        }
    }

    /// <summary>A cell's style as a key. The bits of the character are all set, so no key is that of an empty entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedCell KeyOf(PackedCell cell) => new(cell.Face | PackedCell.GlyphMask, cell.Colors);

    /// <summary>The entry that holds a key if any does. It is good until the next call of <see cref="Get"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref PreparedStyle PlaceOf(PackedCell key) => ref _entries[(byte)CacheHash.Place(CacheHash.Of(key), PlaceBits)];

    /// <summary>The entry for a cell's colours and the attributes that curses knows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly PreparedStyle Get(PackedCell cell)
    {
        PackedCell key = KeyOf(new PackedCell(cell.Face & PackedCell.ClassicAttributes, cell.Colors));
        ref PreparedStyle entry = ref PlaceOf(key);
        if (!entry.Key.Equals(key))
        {
            Prepare(ref entry, key);
        }

        return ref entry;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Prepare(ref PreparedStyle entry, PackedCell key)
    {
        Rendition rendition = resolver.Resolve(key);
        int foreground = sgr?.WriteColor(entry.Colors, 0, rendition.Foreground, layer: 0) ?? -1;
        int both = foreground < 0 ? -1 : sgr!.WriteColor(entry.Colors, foreground, rendition.Background, layer: 1);
        (entry.Key, entry.Rendition) = (key, rendition);
        (entry.ForegroundLength, entry.BackgroundLength) = ((byte)foreground, (byte)(both - foreground));
        entry.Kind = both < 0 ? PreparedStyle.NotSgr : PreparedStyle.KindOf(rendition);
    }

    [InlineArray(1 << PlaceBits)]
    private struct Entries
    {
        private PreparedStyle _first;
    }
}
