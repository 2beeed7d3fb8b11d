using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ManagedCurses.Drawing;

/// <summary>Counts and stores the decimal digits of an integer, without a branch for each.</summary>
internal static class DecimalNumbers
{
    /// <summary>The greatest power of ten that 64 bits hold.</summary>
    public const int MaxPower = 19;

    /// <summary>The digits that are stored at once.</summary>
    public const int Group = 8;
    public const uint GroupLimit = 100_000_000;

    // An array, because unoptimised code allocates each time that it makes a span of constants wider than a byte.
    private static readonly ulong[] PowersOfTen =
    [
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000, 100_000_000_000,
        1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000, 10_000_000_000_000_000,
        100_000_000_000_000_000, 1_000_000_000_000_000_000, 10_000_000_000_000_000_000,
    ];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong PowerOfTen(int power) => PowersOfTen[power];

    /// <summary>The number of digits, which for zero is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ulong value)
    {
        int atLeast = PowerOfTenBelow(BitOperations.Log2(value) + 1);
        return atLeast + (value >= PowersOfTen[atLeast] ? 1 : 0);
    }

    /// <summary>The greatest power of ten that is not above a power of two, for any exponent of a double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PowerOfTenBelow(int powerOfTwo) => (powerOfTwo * 78_913) >> 18; // The factor is log10(2).

    /// <summary>Stores a number as one or more digits, with zeros before it. Up to seven further characters are spoilt.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(ref char target, ulong value, int count)
    {
        Debug.Assert(count >= Math.Max(Count(value), 1), "The number has no more digits than the caller has room for.");
        if (count <= Group)
        {
            StoreGroup(ref target, (uint)value, count);
        }
        else
        {
            StoreGroups(ref target, value, count);
        }
    }

    /// <summary>A number as one to eight digits, each in a byte, with the first lowest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Split(uint value, int count)
    {
        // Each multiplication and shift divides all the parts of the word at once, by 100 and then by 10.
        uint upper = value / 10_000;
        ulong fours = upper | ((ulong)(value - (upper * 10_000)) << 32);
        ulong hundreds = ((fours * 10_486) >> 20) & 0x0000_007F_0000_007F;
        ulong pairs = hundreds | ((fours - (hundreds * 100)) << 16);
        ulong tens = ((pairs * 103) >> 10) & 0x000F_000F_000F_000F;
        return (tens | ((pairs - (tens * 10)) << 8)) >> (8 * (Group - count));
    }

    /// <summary>Stores all eight bytes of a result of <see cref="Split"/> as characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreSplit(ref char target, ulong digits) =>
        (Vector128.WidenLower(Vector128.CreateScalar(digits).AsByte()) | Vector128.Create((ushort)'0'))
        .StoreUnsafe(ref Unsafe.As<char, ushort>(ref target));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void StoreGroups(ref char target, ulong value, int count)
    {
        Debug.Assert(count > Group, "The last group starts after the target.");
        int zeros = Math.Max(count - (MaxPower + 1), 0);
        for (int i = 0; i < zeros; i++)
        {
            Unsafe.Add(ref target, i) = '0';
        }

        ulong upper = value / GroupLimit;
        Store(ref Unsafe.Add(ref target, zeros), upper, count - zeros - Group);
        StoreGroup(ref Unsafe.Add(ref target, count - Group), (uint)(value - (upper * GroupLimit)), Group);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreGroup(ref char target, uint value, int count)
    {
        Debug.Assert(count is >= 1 and <= Group, "The store ends at most seven characters after the digits.");
        StoreSplit(ref target, Split(value, count));
    }
}
