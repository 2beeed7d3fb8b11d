using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>Remembers the bytes that went from one cell style to another, and the rendition that they left.</summary>
/// <remarks>Text goes back and forth among a few styles, and working out each change is a chain of mispredicted branches.</remarks>
internal sealed class TransitionCache
{
    private const int IndexBits = 9;
    private const int MaxLength = 16;

    private readonly Entry[] _entries = new Entry[1 << IndexBits];

    // Entries of an earlier generation are void, so that forgetting them all costs nothing.
    private ushort _generation = 1;

    public void Clear()
    {
        if (++_generation == 0)
        {
            Array.Clear(_entries);
            _generation = 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryWrite(PackedCell from, PackedCell to, OutputBuffer output, ref Rendition result)
    {
        ref Entry entry = ref EntryFor(from, to);
        if (!(entry.From.Equals(from) & entry.To.Equals(to) & (entry.Generation == _generation)))
        {
            return false;
        }

        entry.Bytes.CopyTo(output.GetSpan(MaxLength));
        output.Advance(entry.Length);
        result = entry.Result;
        return true;
    }

    /// <summary>Remembers a change that has just been written to a buffer from an offset on, unless it is too long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(PackedCell from, PackedCell to, OutputBuffer output, int start, Rendition result)
    {
        if (output.Length - start <= MaxLength)
        {
            ref Entry entry = ref EntryFor(from, to);
            output.Bytes[start..].CopyTo(MemoryMarshal.AsBytes(new Span<Vector128<byte>>(ref entry.Bytes)));
            (entry.From, entry.To, entry.Result) = (from, to, result);
            (entry.Length, entry.Generation) = ((ushort)(output.Length - start), _generation);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Entry EntryFor(PackedCell from, PackedCell to)
    {
        ulong hash = ((from.Face + from.Colors.Bits) * 0x9E3779B97F4A7C15) + ((to.Face + to.Colors.Bits) * 0xC2B2AE3D27D4EB4F);
        return ref _entries[hash >> (64 - IndexBits)];
    }

    private struct Entry
    {
        public Vector128<byte> Bytes;
        public PackedCell From;
        public PackedCell To;
        public Rendition Result;
        public ushort Length;
        public ushort Generation;
    }
}
