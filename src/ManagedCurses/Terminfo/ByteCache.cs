using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ManagedCurses.Terminfo;

/// <summary>Keeps what was made from strings of bytes, by their contents. Any thread may use it.</summary>
/// <remarks>A string has a set of a few slots. When they are full, it takes the place of the oldest one there.</remarks>
/// <param name="make">Makes a value. It may keep the array, and must not change it.</param>
internal sealed class ByteCache<T>(Func<byte[], T> make)
{
    private const int SetBits = 8;
    private const int SetSize = 4;
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private readonly Entry?[] _slots = new Entry?[SetSize << SetBits];

    public T Get(ReadOnlySpan<byte> bytes)
    {
        ulong hash = HashOf(bytes);
        int first = (int)(hash >> (64 - SetBits)) * SetSize;
        for (int slot = first; slot < first + SetSize; slot++)
        {
            if (_slots[slot] is { } entry && entry.Hash == hash && bytes.SequenceEqual(entry.Bytes))
            {
                return entry.Value;
            }
        }

        return Add(first, hash, bytes.ToArray());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong HashOf(ReadOnlySpan<byte> bytes)
    {
        ulong hash = 0;
        if (bytes.Length < sizeof(ulong))
        {
            foreach (byte value in bytes)
            {
                hash = (hash << 8) | value;
            }

            return hash * GoldenRatio;
        }

        // No multiplication waits for another. The last word may overlap the one before.
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes[..^1]))
        {
            hash = ulong.RotateLeft(hash, 23) + (word * GoldenRatio);
        }

        return (hash ^ MemoryMarshal.Read<ulong>(bytes[^sizeof(ulong)..])) * GoldenRatio;
    }

    private T Add(int first, ulong hash, byte[] bytes)
    {
        var entry = new Entry(hash, bytes, make(bytes));
        Array.Copy(_slots, first, _slots, first + 1, SetSize - 1);
        _slots[first] = entry;
        return entry.Value;
    }

    private sealed record Entry(ulong Hash, byte[] Bytes, T Value);
}
