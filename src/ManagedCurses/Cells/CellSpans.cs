using System.Diagnostics;
using System.Numerics;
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
    private const int BlockBytes = Block * 16;

    // The last step of the loop overlaps the one before it, and so do the stores of a short run.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fill(Span<PackedCell> cells, PackedCell fill)
    {
        Vector128<ulong> cell = fill.ToVector();
        ref PackedCell at = ref MemoryMarshal.GetReference(cells);
        if (cells.Length >= Block)
        {
            ref PackedCell last = ref Unsafe.Add(ref at, (uint)(cells.Length - Block));
            for (; Unsafe.IsAddressLessThan(ref at, ref last); at = ref Unsafe.Add(ref at, Block))
            {
                Debug.Assert(Unsafe.ByteOffset(ref at, ref cells[^Block]) >= 0, "The block lies in the cells.");
                FillBlock(ref at, cell);
            }

            Debug.Assert(Unsafe.AreSame(ref last, ref cells[^Block]), "The block ends the cells.");
            FillBlock(ref last, cell);
        }
        else if (!cells.IsEmpty)
        {
            PackedCell.Store(ref at, cell);
            PackedCell.Store(ref cells[cells.Length / 2], cell);
            PackedCell.Store(ref cells[^1], cell);
        }
    }

    /// <summary>Copies cells to the start of a run that does not overlap them. For a row it is quicker than a call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ReadOnlySpan<PackedCell> source, Span<PackedCell> target)
    {
        target = target[..source.Length];
        Debug.Assert(!source.Overlaps(target), "Blocks are copied twice, so the runs must lie apart.");
        ref PackedCell from = ref MemoryMarshal.GetReference(source);
        ref PackedCell to = ref MemoryMarshal.GetReference(target);
        if (source.Length >= Block)
        {
            nuint last = (uint)(source.Length - Block);
            for (nuint index = 0; index < last; index += Block)
            {
                Debug.Assert((int)index + Block <= target.Length, "The block lies in both runs.");
                Unsafe.CopyBlockUnaligned(ref BytesAt(ref to, index), ref BytesAt(ref from, index), BlockBytes);
            }

            Debug.Assert((int)last + Block == target.Length, "The block ends both runs.");
            Unsafe.CopyBlockUnaligned(ref BytesAt(ref to, last), ref BytesAt(ref from, last), BlockBytes);
        }
        else if (!source.IsEmpty)
        {
            (to, target[source.Length / 2], target[^1]) = (from, source[source.Length / 2], source[^1]);
        }
    }

    /// <summary>Whether a run equals the start of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool AreEqual(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right)
    {
        if (left.Length < Block)
        {
            return CommonPrefix(left, right) == left.Length;
        }

        right = right[..left.Length];
        int last = left.Length - Block;
        for (int index = 0; index < last; index += Block)
        {
            if (!BlocksAreEqual(left, right, index))
            {
                return false;
            }
        }

        return BlocksAreEqual(left, right, last);
    }

    /// <summary>From the first difference between two runs of one length, which is not 0, to the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ColumnRange Differences(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right)
    {
        int start = left[0].Equals(right[0]) ? CommonPrefix(left, right) : 0;
        bool endsAlike = start < left.Length && left[^1].Equals(right[left.Length - 1]);
        return new ColumnRange(start, endsAlike ? left.Length - CommonSuffix(left, right) : left.Length);
    }

    /// <summary>How many cells at the start of two runs of one length are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int CommonPrefix(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right)
    {
        right = right[..left.Length];
        int length = 0;
        if (left.Length < Block)
        {
            while (length < left.Length && left[length].Equals(right[length]))
            {
                length++;
            }

            return length;
        }

        int last = left.Length - Block;
        while (length < last && BlocksAreEqual(left, right, length))
        {
            length += Block;
        }

        length = Math.Min(length, last);
        return length + BitOperations.TrailingZeroCount(DifferencesInBlock(left, right, length) | (1 << Block));
    }

    /// <summary>How many cells at the end of two runs of one length are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int CommonSuffix(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right)
    {
        right = right[..left.Length];
        int start = left.Length;
        if (left.Length < Block)
        {
            while (start > 0 && left[start - 1].Equals(right[start - 1]))
            {
                start--;
            }

            return left.Length - start;
        }

        start -= Block;
        while (start > 0 && BlocksAreEqual(left, right, start))
        {
            start -= Block;
        }

        start = Math.Max(start, 0);
        return left.Length - start - BitOperations.Log2((2 * DifferencesInBlock(left, right, start)) + 1);
    }

    /// <summary>How many cells at the start of a run, which is not empty, have the colours of the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LengthOfFirstColors(ReadOnlySpan<PackedCell> cells)
    {
        (ulong colors, int length) = (cells[0].Colors.Bits, 1);
        while (length < cells.Length && cells[length].Colors.Bits == colors)
        {
            length++;
        }

        return length;
    }

    /// <summary>How many cells of two runs of one length differ, counted no further than a limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int CountDifferences(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right, int limit)
    {
        int count = 0;
        for (int index = 0; index < left.Length && count < limit; index++)
        {
            count += Branchless.Bit(!left[index].Equals(right[index]));
        }

        return count;
    }

    /// <summary>How many cells of two runs of one length are equal, and other than a given cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int CountEqualExcept(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right, PackedCell ignored)
    {
        int count = 0;
        for (int index = 0; index < left.Length; index++)
        {
            count += Branchless.Bit(left[index].Equals(right[index]) & !left[index].Equals(ignored));
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref byte BytesAt(ref PackedCell first, nuint index) =>
        ref Unsafe.As<PackedCell, byte>(ref Unsafe.Add(ref first, index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FillBlock(ref PackedCell first, Vector128<ulong> cell)
    {
        ref ulong words = ref Unsafe.As<PackedCell, ulong>(ref first);
        if (Vector256.IsHardwareAccelerated)
        {
            var two = Vector256.Create(cell);
            two.StoreUnsafe(ref words);
            two.StoreUnsafe(ref words, 4);
        }
        else
        {
            cell.StoreUnsafe(ref words);
            cell.StoreUnsafe(ref words, 2);
            cell.StoreUnsafe(ref words, 4);
            cell.StoreUnsafe(ref words, 6);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool BlocksAreEqual(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right, int index)
    {
        Debug.Assert(index >= 0 && index + Block <= Math.Min(left.Length, right.Length), "The block lies in both runs.");
        ref int first = ref Unsafe.As<PackedCell, int>(ref Unsafe.Add(ref MemoryMarshal.GetReference(left), (uint)index));
        ref int second = ref Unsafe.As<PackedCell, int>(ref Unsafe.Add(ref MemoryMarshal.GetReference(right), (uint)index));
        return Vector256.IsHardwareAccelerated
            ? ((Vector256.LoadUnsafe(ref first) ^ Vector256.LoadUnsafe(ref second))
                | (Vector256.LoadUnsafe(ref first, 8) ^ Vector256.LoadUnsafe(ref second, 8))) == Vector256<int>.Zero
            : (Difference(ref first, ref second, 0) | Difference(ref first, ref second, 1)
                | Difference(ref first, ref second, 2) | Difference(ref first, ref second, 3)).AsByte() == Vector128<byte>.Zero;
    }

    /// <summary>A bit for each cell of a block that differs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint DifferencesInBlock(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right, int index)
    {
        Debug.Assert(index >= 0 && index + Block <= Math.Min(left.Length, right.Length), "The block lies in both runs.");
        ref int first = ref Unsafe.As<PackedCell, int>(ref Unsafe.Add(ref MemoryMarshal.GetReference(left), (uint)index));
        ref int second = ref Unsafe.As<PackedCell, int>(ref Unsafe.Add(ref MemoryMarshal.GetReference(right), (uint)index));
        Vector128<int> differences = Lanes.Squeeze(
            Lanes.Squeeze(Difference(ref first, ref second, 0), Difference(ref first, ref second, 1)),
            Lanes.Squeeze(Difference(ref first, ref second, 2), Difference(ref first, ref second, 3)));
        return Vector128.Equals(differences, Vector128<int>.Zero).ExtractMostSignificantBits() ^ ((1 << Block) - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Difference(ref int first, ref int second, nuint cell)
    {
        Debug.Assert(cell < Block, "The cell lies in the block.");
        return Vector128.LoadUnsafe(ref first, 4 * cell) ^ Vector128.LoadUnsafe(ref second, 4 * cell);
    }
}
