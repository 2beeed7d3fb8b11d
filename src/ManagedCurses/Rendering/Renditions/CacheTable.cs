using System.Runtime.CompilerServices;

namespace ManagedCurses.Rendering;

/// <summary>A cache's places, one for each key. It starts small, since a server has a cache for each screen.</summary>
internal struct CacheTable<TEntry>()
    where TEntry : struct
{
    private const int FewestPlaces = 16;
    private const int MostPlaces = 256;

    private TEntry[] _entries = new TEntry[FewestPlaces];

    public readonly Span<TEntry> Entries => _entries;

    /// <summary>The place for a number from <see cref="CacheHash"/>, by its high bits.</summary>
    public readonly ref TEntry this[ulong hash]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            TEntry[] entries = _entries;
            return ref entries[(int)(((hash >> 32) * (uint)entries.Length) >> 32)];
        }
    }

    /// <summary>Two keys have met in one place. Unless the table has its full size, it starts afresh with more places.</summary>
    public void NoteCollision()
    {
        if (_entries.Length < MostPlaces)
        {
            _entries = new TEntry[2 * _entries.Length];
        }
    }
}
