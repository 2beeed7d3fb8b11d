using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>Remembers for the styles of recent cells what the terminal shows, and the SGR parameters of the colours.</summary>
internal sealed class StyleCache(RenditionResolver resolver, SgrRenditions? sgr)
{
    private const int IndexBits = 8;

    // No style has a character, so this is the key of an empty entry.
    private static readonly PackedCell Nothing = PackedCell.Blank;

    private readonly PreparedStyle[] _entries = Empty(new PreparedStyle[1 << IndexBits]);
    private bool _isEmpty = true;

    public void Clear()
    {
        if (!_isEmpty)
        {
            Empty(_entries);
            _isEmpty = true;
        }
    }

    /// <summary>The entry that holds a style if any does. It is good until the next call of <see cref="Get"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref PreparedStyle PlaceOf(PackedCell style) => ref _entries[style.Spread() >> (64 - IndexBits)];

    /// <summary>The entry for a cell's colours and the attributes that curses knows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly PreparedStyle Get(PackedCell cell)
    {
        var style = new PackedCell(cell.Face & PackedCell.ClassicAttributes, cell.Colors);
        ref PreparedStyle entry = ref PlaceOf(style);
        if (!entry.Style.Equals(style))
        {
            Prepare(ref entry, style);
        }

        return ref entry;
    }

    private static PreparedStyle[] Empty(PreparedStyle[] entries)
    {
        foreach (ref PreparedStyle entry in entries.AsSpan())
        {
            entry.Style = Nothing;
        }

        return entries;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Prepare(ref PreparedStyle entry, PackedCell style)
    {
        Rendition rendition = resolver.Resolve(style);
        int foreground = sgr?.WriteColor(entry.Colors, 0, rendition.Foreground, layer: 0) ?? -1;
        int both = foreground < 0 ? -1 : sgr!.WriteColor(entry.Colors, foreground, rendition.Background, layer: 1);
        (entry.Style, entry.Rendition, _isEmpty) = (style, rendition, false);
        (entry.ForegroundLength, entry.BackgroundLength) = ((byte)foreground, (byte)(both - foreground));
        entry.Kind = both < 0 ? PreparedStyle.NotSgr
            : (byte)(Branchless.Bit(rendition.Foreground < 0) + (2 * Branchless.Bit(rendition.Background < 0)));
    }
}
