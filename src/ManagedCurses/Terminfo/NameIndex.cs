using System.Numerics;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Terminfo;

/// <summary>Finds the place of a name in a list. Of equal names it finds the last. Any thread may use it.</summary>
/// <remarks>Nearly all names have at most eight bytes. Such a name is its own key, so one comparison confirms a match.</remarks>
internal sealed class NameIndex
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private readonly string[] _names;

    // A hash table that is at most half full. A key of 0 marks a free slot, and a key that collides takes the next one.
    private readonly ulong[] _keys;
    private readonly int[] _places;

    public NameIndex(string[] names)
    {
        _names = names;
        _keys = new ulong[BitOperations.RoundUpToPowerOf2((uint)(2 * names.Length) + 1)];
        _places = new int[_keys.Length];
        for (int place = 0; place < names.Length; place++)
        {
            if (KeyOf(names[place]) is not 0 and var key)
            {
                int slot = SlotOf(key);
                (_keys[slot], _places[slot]) = (key, place);
            }
        }
    }

    /// <summary>Adds a name's next character to its key, which starts at 0. False if the name can have no key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryAppend(ref ulong key, int character)
    {
        bool fits = key >> 56 == 0 && character is > 0 and <= byte.MaxValue;
        key = (key << 8) | (byte)character;
        return fits;
    }

    /// <summary>The place, or -1.</summary>
    public int IndexOf(string name) => KeyOf(name) is not 0 and var key ? IndexOf(key) : Array.LastIndexOf(_names, name);

    /// <summary>The place of the name with a key, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(ulong key) => SlotOf(key) is var slot && _keys[slot] != 0 ? _places[slot] : -1;

    private static ulong KeyOf(string name)
    {
        ulong key = 0;
        foreach (char character in name)
        {
            if (!TryAppend(ref key, character))
            {
                return 0;
            }
        }

        return key;
    }

    /// <summary>The slot that has a key, or else the free one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(ulong key)
    {
        int mask = _keys.Length - 1, slot = (int)((key * GoldenRatio) >> 48) & mask;
        while (_keys[slot] != key && _keys[slot] != 0)
        {
            slot = (slot + 1) & mask;
        }

        return slot;
    }
}
