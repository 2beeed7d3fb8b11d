using System.Runtime.CompilerServices;

namespace ManagedCurses.Drawing;

/// <summary>Multiplies the magnitude of a double by a power of ten exactly, and rounds it to an integer, a tie to even.</summary>
internal static class DecimalScaling
{
    private const int FractionBits = 52;
    private const int ExponentBias = 1023;
    private const int MaxPower = 27;
    private const ulong Half = 1UL << 63;

    /// <summary>False when the number is not finite, or the power or the result is too large for integer arithmetic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryScale(double value, int power, out ulong units)
    {
        // The value is mantissa / 2^shift. Zero and subnormal numbers are read as slightly larger, and still round to 0.
        ulong bits = BitConverter.DoubleToUInt64Bits(value);
        ulong mantissa = (bits & ((1UL << FractionBits) - 1)) | (1UL << FractionBits);
        int shift = ExponentBias + FractionBits - (int)(bits << 1 >> (FractionBits + 1));

        // Three decimals are the most whose product always fits one word.
        if ((uint)power <= 3 && shift is > 0 and < 64)
        {
            ulong product = mantissa * DecimalNumbers.PowerOfTen(power);
            units = Round(product >> shift, product << (64 - shift));
            return true;
        }

        (bool fits, units) = power < 0 ? Divide(mantissa, shift, -power) : Multiply(mantissa, shift, power);
        return fits;
    }

    // A factor of ten is one of five, and one place less to shift.
    private static (bool Fits, ulong Units) Multiply(ulong mantissa, int shift, int power)
    {
        shift -= power;
        if (power > MaxPower || shift <= 0)
        {
            return default;
        }

        if (shift >= 128)
        {
            return (true, 0);
        }

        UInt128 product = Math.BigMul(mantissa, PowerOfFive(power));
        UInt128 whole = product >> shift, fraction = product << (128 - shift);
        return (whole < ulong.MaxValue, Round((ulong)whole, (ulong)(fraction >> 64) | ((ulong)fraction != 0 ? 1UL : 0)));
    }

    private static (bool Fits, ulong Units) Divide(ulong mantissa, int shift, int power)
    {
        shift += power;
        if (power > MaxPower || shift is < -64 or > 63)
        {
            return default;
        }

        UInt128 divisor = (UInt128)PowerOfFive(power) << Math.Max(shift, 0);
        (UInt128 whole, UInt128 rest) = UInt128.DivRem((UInt128)mantissa << Math.Max(-shift, 0), divisor);
        rest <<= 1;
        return (whole < ulong.MaxValue, Round((ulong)whole, rest < divisor ? 0 : rest == divisor ? Half : ulong.MaxValue));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Round(ulong whole, ulong fraction) => whole + ((fraction | (whole & 1)) > Half ? 1UL : 0);

    private static ulong PowerOfFive(int power)
    {
        int first = power / 2, second = power - first;
        return (DecimalNumbers.PowerOfTen(first) >> first) * (DecimalNumbers.PowerOfTen(second) >> second);
    }
}
