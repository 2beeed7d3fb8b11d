using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ManagedCurses.Cells;

/// <summary>Vector operations that are one instruction on x86, and for which the portable API takes several.</summary>
/// <remarks>They need no more than SSE2, which is all that Native AOT counts on by default.</remarks>
internal static class Lanes
{
    /// <summary>Halves the width of each number of two vectors. One that does not fit saturates, so only 0 becomes 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Squeeze(Vector128<int> lower, Vector128<int> upper) =>
        (Sse2.IsSupported ? Sse2.PackSignedSaturate(lower, upper) : Vector128.NarrowWithSaturation(lower, upper)).AsInt32();

    /// <summary>As <see cref="Squeeze"/>, from 16 bits to 8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<sbyte> SqueezeToBytes(Vector128<int> lower, Vector128<int> upper) => Sse2.IsSupported
        ? Sse2.PackSignedSaturate(lower.AsInt16(), upper.AsInt16())
        : Vector128.NarrowWithSaturation(lower.AsInt16(), upper.AsInt16());

    /// <summary>Lanes 0 and 2 of one vector, and then of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Evens(Vector128<int> lower, Vector128<int> upper) => Sse.IsSupported
        ? Sse.Shuffle(lower.AsSingle(), upper.AsSingle(), 0b10_00_10_00).AsInt32()
        : Vector128.Narrow(lower.AsInt64(), upper.AsInt64());

    /// <summary>The last byte of one vector, and then all but the last of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<sbyte> ShiftIn(Vector128<sbyte> before, Vector128<sbyte> bytes) => Sse2.IsSupported
        ? Sse2.ShiftRightLogical128BitLane(before, 15) | Sse2.ShiftLeftLogical128BitLane(bytes, 1)
        : Vector128.Shuffle(bytes, Vector128<sbyte>.Indices - Vector128<sbyte>.One).WithElement(0, before.GetElement(15));

    /// <summary>The first words of two vectors: of two cells, their faces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<ulong> Firsts(Vector128<ulong> left, Vector128<ulong> right) =>
        Sse2.IsSupported ? Sse2.UnpackLow(left, right) : left.WithElement(1, right.GetElement(0));

    /// <summary>The second words of two vectors: of two cells, their colours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<ulong> Seconds(Vector128<ulong> left, Vector128<ulong> right) =>
        Sse2.IsSupported ? Sse2.UnpackHigh(left, right) : right.WithElement(0, left.GetElement(1));
}
