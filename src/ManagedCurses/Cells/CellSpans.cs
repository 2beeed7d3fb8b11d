using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ManagedCurses.Cells;

/// <summary>Fills, compares and hashes runs of cells with vector instructions.</summary>
internal static class CellSpans
{
    private const int WordsPerCell = 2;

    public static void Fill(Span<PackedCell> cells, PackedCell fill)
    {
        var value = Vector128.Create(fill.Face, fill.Colors.Bits);
        Span<Vector128<ulong>> vectors = MemoryMarshal.Cast<PackedCell, Vector128<ulong>>(cells);
        int done = 0;
        if (Vector256.IsHardwareAccelerated)
        {
            Span<Vector512<ulong>> fours = MemoryMarshal.Cast<PackedCell, Vector512<ulong>>(cells);
            var four = Vector512.Create(Vector256.Create(value, value), Vector256.Create(value, value));
            foreach (ref Vector512<ulong> target in fours)
            {
                target = four;
            }

            done = 4 * fours.Length;
        }

        foreach (ref Vector128<ulong> target in vectors[done..])
        {
            target = value;
        }
    }

    public static bool AreEqual(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right) =>
        MemoryMarshal.AsBytes(left).SequenceEqual(MemoryMarshal.AsBytes(right));

    /// <summary>How many cells at the start of two runs of one length are equal.</summary>
    public static int CommonPrefix(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right)
    {
        ReadOnlySpan<Vector256<ulong>> leftTwos = MemoryMarshal.Cast<PackedCell, Vector256<ulong>>(left);
        ReadOnlySpan<Vector256<ulong>> rightTwos = MemoryMarshal.Cast<PackedCell, Vector256<ulong>>(right)[..leftTwos.Length];
        int two = 0;
        while (two < leftTwos.Length && leftTwos[two] == rightTwos[two])
        {
            two++;
        }

        int length = 2 * two;
        return length < left.Length && left[length] == right[length] ? length + 1 : length;
    }

    /// <summary>How many cells at the end of two runs of one length are equal.</summary>
    public static int CommonSuffix(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right)
    {
        int odd = left.Length % 2;
        ReadOnlySpan<Vector256<ulong>> leftTwos = MemoryMarshal.Cast<PackedCell, Vector256<ulong>>(left[odd..]);
        ReadOnlySpan<Vector256<ulong>> rightTwos = MemoryMarshal.Cast<PackedCell, Vector256<ulong>>(right[odd..]);
        int two = leftTwos.Length;
        while (two > 0 && leftTwos[two - 1] == rightTwos[two - 1])
        {
            two--;
        }

        int start = odd + (2 * two);
        return left.Length - (start > 0 && left[start - 1] == right[start - 1] ? start - 1 : start);
    }

    /// <summary>How many cells of two runs of one length differ.</summary>
    public static int CountDifferences(ReadOnlySpan<PackedCell> left, ReadOnlySpan<PackedCell> right)
    {
        int count = 0;
        for (int i = 0; i < left.Length; i++)
        {
            count += Unsafe.BitCast<bool, byte>(left[i] != right[i]);
        }

        return count;
    }

    /// <summary>A hash for finding rows that may be equal.</summary>
    public static ulong Hash(ReadOnlySpan<PackedCell> cells)
    {
        const ulong Multiplier = 0x9E3779B97F4A7C15;

        // Two running sums, as in Fletcher's checksum: the second makes the order of the cells count.
        ReadOnlySpan<Vector<ulong>> vectors = MemoryMarshal.Cast<PackedCell, Vector<ulong>>(cells);
        Vector<ulong> sums = default;
        Vector<ulong> weighted = default;
        foreach (Vector<ulong> vector in vectors)
        {
            sums += vector;
            weighted += sums;
        }

        ulong hash = 0;
        for (int lane = 0; lane < Vector<ulong>.Count; lane++)
        {
            hash = (BitOperations.RotateLeft(hash, 23) + sums[lane] + (weighted[lane] * Multiplier)) * Multiplier;
        }

        foreach (PackedCell cell in cells[(vectors.Length * Vector<ulong>.Count / WordsPerCell)..])
        {
            hash = (BitOperations.RotateLeft(hash, 23) + cell.Face + (cell.Colors.Bits * Multiplier)) * Multiplier;
        }

        return hash;
    }
}
