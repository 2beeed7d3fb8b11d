using CsCheck;

namespace ManagedCurses.Tests.Support;

/// <summary>The numbers that a formatter most easily gets wrong.</summary>
internal static class HardNumbers
{
    /// <summary>Of every length, and on both sides of each power of ten.</summary>
    public static Gen<long> Integers { get; } = Gen.OneOf(
        Gen.Select(Gen.Long, Gen.Int[0, 63], (bits, shift) => bits >> shift),
        Gen.Select(Gen.Int[0, 19], Gen.Int[-1, 1], (power, step) => (long)(ulong)Math.Pow(10, power) + step),
        Gen.OneOf(long.MinValue, long.MaxValue, int.MinValue, int.MaxValue));

    /// <summary>Exact ties, decimal fractions that only look like ties, runs of nines, and the neighbours of all these.</summary>
    public static Gen<double> Doubles { get; } = Gen.Select(
        Gen.OneOf(
            Gen.Select(Integers, Gen.Int[-100, 70], (mantissa, power) => Math.ScaleB(mantissa, power)),
            Gen.Select(Gen.Int[0, 4000], Gen.Int[0, 12], (mantissa, power) => Math.ScaleB(mantissa, -power)),
            Gen.Select(Gen.Int[0, 4000], Gen.Int[0, 9], (digits, power) => ((digits * 10) + 5) / Math.Pow(10, power)),
            Gen.Select(Gen.Int[0, 4000], Gen.Int[0, 22], (digits, power) => ((digits * 10) + 5) * Math.Pow(10, power)),
            Gen.Select(Gen.Int[0, 17], Gen.Int[-30, 30], (nines, power) => (Math.Pow(10, nines) - 0.5) * Math.Pow(10, power))),
        Gen.Int[0, 3],
        Gen.OneOf(1.0, -1.0),
        (value, step, sign) => sign * step switch { 0 => Math.BitDecrement(value), 1 => Math.BitIncrement(value), _ => value });
}
