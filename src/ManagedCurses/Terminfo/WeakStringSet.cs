using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ManagedCurses.Terminfo;

/// <summary>A set of strings by identity, which keeps none of them alive. Any thread may use it.</summary>
/// <remarks>A ConditionalWeakTable leaves its former tables to finalizers, and the C library runs none.</remarks>
internal sealed class WeakStringSet
{
    private const int FewestSlots = 16;

    private readonly Lock _lock = new();

    // At most half are taken, counting those whose strings are gone. A string is in the first free one from its hash on.
    private WeakGCHandle<string>[] _slots = new WeakGCHandle<string>[FewestSlots];
    private int _taken;

    public void Add(string text)
    {
        lock (_lock)
        {
            if (2 * _taken == _slots.Length)
            {
                Rebuild();
            }

            Store(text);
        }
    }

    public bool Contains(string text)
    {
        lock (_lock)
        {
            return SlotOf(text).IsAllocated;
        }
    }

    private void Store(string text)
    {
        ref WeakGCHandle<string> slot = ref SlotOf(text);
        if (!slot.IsAllocated)
        {
            slot = new WeakGCHandle<string>(text);
            _taken++;
        }
    }

    /// <summary>The slot that holds a string, or else the free one where it belongs.</summary>
    private ref WeakGCHandle<string> SlotOf(string text)
    {
        for (int index = RuntimeHelpers.GetHashCode(text); ; index++)
        {
            ref WeakGCHandle<string> slot = ref _slots[index & (_slots.Length - 1)];
            if (!slot.IsAllocated || (slot.TryGetTarget(out string? held) && ReferenceEquals(held, text)))
            {
                return ref slot;
            }
        }
    }

    private void Rebuild()
    {
        List<string> alive = [];
        foreach (WeakGCHandle<string> slot in _slots)
        {
            if (slot.IsAllocated && slot.TryGetTarget(out string? text))
            {
                alive.Add(text);
            }
        }

        // Made before any handle is freed, so that the set stays whole if memory runs out.
        var slots = new WeakGCHandle<string>[BitOperations.RoundUpToPowerOf2((uint)Math.Max(4 * alive.Count, FewestSlots))];
        Array.ForEach(_slots, slot => slot.Dispose());
        (_slots, _taken) = (slots, 0);
        alive.ForEach(Store);
    }
}
