using System.Runtime.CompilerServices;

namespace ManagedCurses.Input;

/// <summary>Key bindings by the bytes that arrive, so that matching takes one step a byte.</summary>
internal sealed class KeyTree
{
    // The root is no node's branch or sibling, so its place also stands for none.
    private const int Root = 0;

    // Enough for xterm's keys.
    private Node[] _nodes = new Node[320];
    private int _count = 1;

    /// <inheritdoc cref="KeyTable.Match"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public KeyBinding? Match(ReadOnlySpan<byte> input, out bool isPartial)
    {
        isPartial = false;
        int node = Root;
        foreach (byte next in input)
        {
            if ((node = BranchOf(node, next)) == Root)
            {
                return null;
            }

            for (var binding = _nodes[node].Newest; binding is not null; binding = binding.Older)
            {
                if (binding.IsEnabled)
                {
                    return binding;
                }
            }
        }

        isPartial = _nodes[node].EnabledCount > 0;
        return null;
    }

    /// <summary>The binding that was defined with a text, enabled or not.</summary>
    public KeyBinding? Find(ReadOnlySpan<byte> text)
    {
        int node = Root;
        foreach (byte next in KeyBinding.PatternOf(text))
        {
            if ((node = BranchOf(node, next)) == Root)
            {
                return null;
            }
        }

        var binding = _nodes[node].Newest;
        while (binding is not null && !binding.Text.SequenceEqual(text))
        {
            binding = binding.Older;
        }

        return binding;
    }

    public void Add(KeyBinding binding)
    {
        ref Node end = ref Count(binding, 1);
        (binding.Older, end.Newest) = (end.Newest, binding);
    }

    public void Remove(KeyBinding binding)
    {
        ref KeyBinding? link = ref Count(binding, binding.IsEnabled ? -1 : 0).Newest;
        while (link != binding)
        {
            link = ref link!.Older;
        }

        link = binding.Older;
    }

    /// <summary>Enables a binding that is disabled, or the reverse.</summary>
    public void Toggle(KeyBinding binding)
    {
        binding.IsEnabled = !binding.IsEnabled;
        Count(binding, binding.IsEnabled ? 1 : -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BranchOf(int node, byte next)
    {
        int branch = _nodes[node].FirstBranch;
        while (branch != Root && _nodes[branch].Byte != next)
        {
            branch = _nodes[branch].NextSibling;
        }

        return branch;
    }

    /// <summary>Changes the count of each node on the way to a binding, and gives the last.</summary>
    private ref Node Count(KeyBinding binding, int change)
    {
        int node = Root;
        foreach (byte next in binding.Pattern)
        {
            node = BranchOf(node, next) is not Root and int branch ? branch : Grow(node, next);
            _nodes[node].EnabledCount += change;
        }

        return ref _nodes[node];
    }

    // A new branch goes last, because descriptions have the common keys first.
    private int Grow(int node, byte next)
    {
        if (_count == _nodes.Length)
        {
            Array.Resize(ref _nodes, 2 * _count);
        }

        ref int link = ref _nodes[node].FirstBranch;
        while (link != Root)
        {
            link = ref _nodes[link].NextSibling;
        }

        _nodes[_count].Byte = next;
        return link = _count++;
    }

    private struct Node
    {
        public KeyBinding? Newest;
        public int FirstBranch;
        public int NextSibling;

        // How many enabled bindings end here or further on.
        public int EnabledCount;
        public byte Byte;
    }
}
