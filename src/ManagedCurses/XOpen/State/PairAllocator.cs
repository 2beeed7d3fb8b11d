using System.Runtime.InteropServices;
using ManagedCurses.Rendering;

namespace ManagedCurses.XOpen;

/// <summary>Knows which pairs are in use and by which colours, and hands out the free ones, then the oldest.</summary>
internal sealed class PairAllocator(ColorPairs pairs)
{
    private readonly Dictionary<int, LinkedListNode<int>> _inUse = [];
    private readonly LinkedList<int> _oldestFirst = new();
    private int _latest;

    // Built at the first search, which most programs never make.
    private PairsByColors? _byColors;

    public void Define(int pair, int foreground, int background)
    {
        if (_inUse.TryGetValue(pair, out LinkedListNode<int>? node))
        {
            _oldestFirst.Remove(node);
        }

        // Many programs define their pairs again for each frame, most often as they were.
        bool isListed = node is not null && pairs[pair] == (foreground, background);
        if (node is not null && !isListed)
        {
            _byColors?.Remove(pair);
        }

        pairs.Define(pair, foreground, background);
        if (pair != 0)
        {
            _oldestFirst.AddLast(node ?? (_inUse[pair] = new LinkedListNode<int>(pair)));
            if (!isListed)
            {
                _byColors?.Add(pair);
            }
        }
    }

    /// <summary>The pair with these colours, or -1.</summary>
    public int Find(int foreground, int background) =>
        (_byColors ??= new PairsByColors(pairs, _oldestFirst)).Lowest(Math.Max(foreground, -1), Math.Max(background, -1));

    /// <summary>Finds or defines a pair, or gives -1. As in ncurses, a refused call skips the next free pair.</summary>
    public int Allocate(int foreground, int background, bool areValid)
    {
        int pair = areValid ? Find(foreground, background) : -1;
        if (pair < 0 && pairs.Limit > 1)
        {
            _latest = NextFree();
            if (areValid)
            {
                Define(pair = _latest, foreground, background);
            }
        }

        return pair;
    }

    public void Reset()
    {
        _byColors = null;
        _inUse.Clear();
        _oldestFirst.Clear();
        pairs.Reset();
    }

    private int NextFree()
    {
        if (_inUse.Count == pairs.Limit - 1)
        {
            return _oldestFirst.First!.Value;
        }

        int pair = _latest;
        do
        {
            pair = pair + 1 < pairs.Limit ? pair + 1 : 1;
        }
        while (_inUse.ContainsKey(pair));
        return pair;
    }

    public void Free(int pair)
    {
        if (_inUse.Remove(pair, out LinkedListNode<int>? node))
        {
            _oldestFirst.Remove(node);
            _byColors?.Remove(pair);
        }
    }

    private sealed class PairsByColors
    {
        private readonly Dictionary<(int Foreground, int Background), SortedSet<int>> _holders = [];
        private readonly ColorPairs _pairs;

        public PairsByColors(ColorPairs pairs, IEnumerable<int> inUse)
        {
            _pairs = pairs;
            foreach (int pair in inUse)
            {
                Add(pair);
            }
        }

        public int Lowest(int foreground, int background) => _holders.GetValueOrDefault((foreground, background))?.Min ?? -1;

        public void Add(int pair) => (CollectionsMarshal.GetValueRefOrAddDefault(_holders, _pairs[pair], out _) ??= []).Add(pair);

        public void Remove(int pair)
        {
            SortedSet<int> holders = _holders[_pairs[pair]];
            holders.Remove(pair);
            if (holders.Count == 0)
            {
                _holders.Remove(_pairs[pair]);
            }
        }
    }
}
