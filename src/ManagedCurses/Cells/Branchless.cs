using System.Runtime.CompilerServices;

namespace ManagedCurses.Cells;

/// <summary>Choices by arithmetic, where a branch would depend on the text and so be mispredicted.</summary>
internal static class Branchless
{
    /// <summary>1 for true and 0 for false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Bit(bool condition) => Unsafe.BitCast<bool, byte>(condition);

    /// <summary>The smaller of two numbers that are not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Min(int first, int second) => second + ((first - second) & ((first - second) >> 31));

    /// <summary>The larger of two numbers that are not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int first, int second) => first - ((first - second) & ((first - second) >> 31));
}
