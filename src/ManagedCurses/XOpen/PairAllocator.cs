using System.Runtime.InteropServices;
using ManagedCurses.Rendering;

namespace ManagedCurses.XOpen;

/// <summary>Knows which pairs are in use and by which colours, and hands out the free ones, then the oldest.</summary>
internal sealed class PairAllocator(ColorPairs pairs)
{
    private readonly Dictionary<(int Foreground, int Background), SortedSet<int>> _byColors = [];
    private readonly Dictionary<int, LinkedListNode<int>> _inUse = [];
    private readonly LinkedList<int> _oldestFirst = new();
    private int _latest;

    public void Define(int pair, int foreground, int background)
    {
        Free(pair);
        pairs.Define(pair, foreground, background);
        if (pair != 0)
        {
            (CollectionsMarshal.GetValueRefOrAddDefault(_byColors, pairs[pair], out _) ??= []).Add(pair);
            _inUse.Add(pair, _oldestFirst.AddLast(pair));
        }
    }

    /// <summary>The pair with these colours, or -1.</summary>
    public int Find(int foreground, int background) =>
        _byColors.GetValueOrDefault((Math.Max(foreground, -1), Math.Max(background, -1)))?.Min ?? -1;

    public int Allocate(int foreground, int background)
    {
        int pair = Find(foreground, background);
        if (pair < 0 && pairs.Limit > 1)
        {
            Define(pair = _latest = NextFree(), foreground, background);
        }

        return pair;
    }

    public void Reset()
    {
        _byColors.Clear();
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
            SortedSet<int> holders = _byColors[pairs[pair]];
            holders.Remove(pair);
            if (holders.Count == 0)
            {
                _byColors.Remove(pairs[pair]);
            }
        }
    }
}
