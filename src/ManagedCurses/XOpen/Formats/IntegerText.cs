using System.Numerics;
using System.Runtime.CompilerServices;
using ManagedCurses.Drawing;

namespace ManagedCurses.XOpen;

/// <summary>The conversions d, i, u, o, x, b and p of printf, and their capitals.</summary>
internal static class IntegerText
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryAppendDecimal(ref TextBuffer output, in PrintField field, in PrintArgument argument)
    {
        int bits = SizeOf(field, argument);
        if (argument.Bits == 0 || bits > 64 || field.Precision == 0)
        {
            return TryAppend(ref output, field, argument);
        }

        ulong magnitude = argument.Low << (64 - bits) >> (64 - bits);
        char sign = '\0';
        if (field.Conversion != 'u')
        {
            long value = (long)argument.Low << (64 - bits) >> (64 - bits);
            magnitude = (ulong)(value < 0 ? -value : value);
            sign = field.Sign(value < 0);
        }

        int digits = Math.Max(DecimalNumbers.Count(magnitude | 1), field.Precision);
        var writer = field.StartNumber(ref output, sign, digits, mayPadWithZeros: field.Precision < 0);
        writer.WriteDigits(magnitude, digits);
        writer.Close();
        return true;
    }

    /// <summary>Any conversion of an integer of any size. <see cref="TryAppendDecimal"/> is quicker for d, i and u.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryAppend(ref TextBuffer output, in PrintField field, in PrintArgument argument)
    {
        if (argument.Bits == 0)
        {
            return false;
        }

        int bits = SizeOf(field, argument);
        if (bits > 64)
        {
            Append(ref output, field, (UInt128)argument.Integer, unusedBits: 0);
        }
        else
        {
            Append(ref output, field, argument.Low, 64 - bits);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryAppendPointer(ref TextBuffer output, in PrintField field, in PrintArgument argument)
    {
        if (argument.Bits > 0 ? argument.Integer != 0 : argument is not { Kind: ArgumentKind.Object, Reference: null })
        {
            return TryAppend(ref output, field with { Flags = field.Flags | PrintFlags.Alternate, Bits = 0 }, argument);
        }

        const string Null = "(nil)";
        field.AppendText(ref output, Null, Null.Length);
        return true;
    }

    // Without a modifier the argument keeps its own size, so %d does not cut a long.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SizeOf(in PrintField field, in PrintArgument argument) => field.Bits > 0 ? field.Bits : argument.Bits;

    [SkipLocalsInit]
    private static void Append<T>(ref TextBuffer output, in PrintField field, T value, int unusedBits)
        where T : IBinaryInteger<T>, IUnsignedNumber<T>
    {
        bool isSigned = field.Conversion is 'd' or 'i';
        value <<= unusedBits;
        bool negative = isSigned && T.IsZero(T.LeadingZeroCount(value));
        T magnitude = (negative ? -value : value) >>> unusedBits;

        (int bitsPerDigit, char letter) = field.Conversion switch
        {
            'x' or 'X' or 'p' => (4, 'x'),
            'o' => (3, '\0'),
            'b' or 'B' => (1, 'b'),
            _ => (0, '\0'),
        };
        ReadOnlySpan<char> digits = Digits(magnitude, bitsPerDigit, field.IsCapital, stackalloc char[128]);
        int zeros = Math.Max(
            (field.Precision < 0 ? 1 : field.Precision) - digits.Length, field.Alternate && field.Conversion == 'o' ? 1 : 0);
        var writer = field.StartNumber(
            ref output,
            isSigned || field.Conversion == 'p' ? field.Sign(negative) : '\0',
            zeros + digits.Length,
            mayPadWithZeros: field.Precision < 0,
            field.Alternate && !digits.IsEmpty ? letter : '\0');
        writer.Repeat('0', zeros);
        writer.Write(digits);
        writer.Close();
    }

    /// <summary>The digits of a number, which are decimal if they have no whole number of bits; none for zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<char> Digits<T>(T value, int bitsPerDigit, bool capitals, Span<char> room)
        where T : IBinaryInteger<T>
    {
        string symbols = capitals ? "0123456789ABCDEF" : "0123456789abcdef";
        int start = room.Length;
        while (!T.IsZero(value))
        {
            (value, T digit) = bitsPerDigit == 0
                ? T.DivRem(value, T.CreateTruncating(10))
                : (value >>> bitsPerDigit, value & ((T.One << bitsPerDigit) - T.One));
            room[--start] = symbols[int.CreateTruncating(digit)];
        }

        return room[start..];
    }
}
