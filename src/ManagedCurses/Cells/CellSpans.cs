using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ManagedCurses.Cells;

/// <summary>Fills and compares runs of cells with vector instructions, four cells at a time.</summary>
/// <remarks>
/// The loops are compiled optimised at once. In the JIT's first tier each vector operation is a call, and a frame then takes
/// longer than on ncurses.
/// </remarks>
internal static class CellSpans
{
    private const int Block = 4;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fill(Span<PackedCell> cells, PackedCell fill)
    {
        var one = Vector128.Create(fill.Face, fill.Colors.Bits);
        var two = Vector256.Create(one, one);
        foreach (ref Four block in MemoryMarshal.Cast<PackedCell, Four>(cells))
        {
            (block.Lower, block.Upper) = (two, two);
        }

        foreach (ref PackedCell cell in cells[(cells.Length & -Block)..])
        {
            cell = fill;
        }
    }

    public static bool AreEqual(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right) =>
        CommonPrefix(left, right) == left.Length;

    /// <summary>How many cells at the start of two runs of one length are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int CommonPrefix(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right)
    {
        right = right[..left.Length];
        int length = 0;
        while (length + Block <= left.Length && BlocksAreEqual(left, right, length))
        {
            length += Block;
        }

        while (length < left.Length && left[length].Equals(right[length]))
        {
            length++;
        }

        return length;
    }

    /// <summary>How many cells at the end of two runs of one length are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int CommonSuffix(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right)
    {
        right = right[..left.Length];
        int start = left.Length;
        while (start >= Block && BlocksAreEqual(left, right, start - Block))
        {
            start -= Block;
        }

        while (start > 0 && left[start - 1].Equals(right[start - 1]))
        {
            start--;
        }

        return left.Length - start;
    }

    /// <summary>How many cells of two runs of one length differ, counted no further than a limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int CountDifferences(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right, int limit)
    {
        int count = 0;
        for (int index = 0; index < left.Length && count < limit; index++)
        {
            count += Unsafe.BitCast<bool, byte>(!left[index].Equals(right[index]));
        }

        return count;
    }

    /// <summary>How many cells of two runs of one length are equal and hold something other than a space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int CountEqualText(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right)
    {
        int count = 0;
        for (int index = 0; index < left.Length; index++)
        {
            count += Unsafe.BitCast<bool, byte>(left[index].Equals(right[index]) & (left[index].Code != ' '));
        }

        return count;
    }

    // The callers have checked that both runs hold a block at the index.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool BlocksAreEqual(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right, int index)
    {
        ref Four first = ref Unsafe.As<PackedCell, Four>(ref Unsafe.Add(ref MemoryMarshal.GetReference(left), (uint)index));
        ref Four second = ref Unsafe.As<PackedCell, Four>(ref Unsafe.Add(ref MemoryMarshal.GetReference(right), (uint)index));
        Vector256<ulong> difference = (first.Lower ^ second.Lower) | (first.Upper ^ second.Upper);
        return Vector256.IsHardwareAccelerated
            ? difference == Vector256<ulong>.Zero
            : (difference.GetLower() | difference.GetUpper()) == Vector128<ulong>.Zero;
    }

    [StructLayout(LayoutKind.Sequential, Pack = sizeof(ulong))]
    private struct Four
    {
        public Vector256<ulong> Lower;
        public Vector256<ulong> Upper;
    }
}
