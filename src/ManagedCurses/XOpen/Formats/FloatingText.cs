using System.Numerics;
using System.Runtime.CompilerServices;
using ManagedCurses.Drawing;

namespace ManagedCurses.XOpen;

/// <summary>The conversions f, e, g and a of printf, and their capitals.</summary>
internal static class FloatingText
{
    private const int DefaultPrecision = 6;
    private const int FractionBits = 52;
    private const int FractionHexDigits = FractionBits / 4;
    private const int ExponentBias = 1023;

    /// <summary>The conversion f. Most numbers have few enough digits to be written as one integer.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryAppendFixed(ref TextBuffer output, in PrintField field, in PrintArgument argument)
    {
        int decimals = PrecisionOf(field);
        if (argument.Kind != ArgumentKind.Double
            || decimals > DecimalNumbers.MaxPower
            || !DecimalScaling.TryScale(argument.Double, decimals, out ulong units))
        {
            return TryAppend(ref output, field, argument);
        }

        int digits = Math.Max(DecimalNumbers.Count(units), decimals + 1);
        int point = PointLength(field, decimals);
        var writer = field.StartNumber(ref output, field.Sign(double.IsNegative(argument.Double)), digits + point);
        writer.WriteFixed(units, digits, decimals, point > 0 ? '.' : '\0');
        writer.Close();
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryAppend(ref TextBuffer output, in PrintField field, in PrintArgument argument)
    {
        if (argument.Kind is not (ArgumentKind.Double or ArgumentKind.Decimal))
        {
            return false;
        }

        // double.NaN has its sign bit set, but stands for C's NAN, which has not.
        double value = argument.Kind == ArgumentKind.Double ? argument.Double : (double)argument.Decimal;
        char sign = field.Sign(double.IsNegative(value) && !double.IsNaN(value));
        if (!double.IsFinite(value))
        {
            string word = double.IsNaN(value) ? (field.IsCapital ? "NAN" : "nan") : (field.IsCapital ? "INF" : "inf");
            var writer = field.StartNumber(ref output, sign, word.Length, mayPadWithZeros: false);
            writer.Write(word);
            writer.Close();
        }
        else if (field.Conversion is 'a' or 'A')
        {
            AppendHexadecimal(ref output, field, sign, Math.Abs(value));
        }
        else
        {
            AppendDecimal(ref output, field, sign, argument);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PrecisionOf(in PrintField field) => field.Precision < 0 ? DefaultPrecision : field.Precision;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PointLength(in PrintField field, int decimals) => decimals > 0 || field.Alternate ? 1 : 0;

    [SkipLocalsInit]
    private static void AppendDecimal(ref TextBuffer output, in PrintField field, char sign, in PrintArgument argument)
    {
        Span<char> room = stackalloc char[DecimalDigits.Room];
        int precision = PrecisionOf(field);
        bool isFixed = field.Conversion is 'f' or 'F', isGeneral = field.Conversion is 'g' or 'G';
        int significant = isGeneral ? Math.Max(precision, 1) : precision + 1;
        var number = argument.Kind == ArgumentKind.Decimal ? DecimalDigits.Of(argument.Decimal, room)
            : isFixed ? DecimalDigits.Of(argument.Double, room)
            : DecimalDigits.Of(argument.Double, significant, room);
        number.Round(isFixed ? number.Exponent + 1 + precision : significant);
        if (isGeneral)
        {
            int shown = field.Alternate ? significant : Math.Max(number.Count, 1);
            isFixed = number.Exponent >= -4 && number.Exponent < significant;
            precision = isFixed ? Math.Max(shown - 1 - number.Exponent, 0) : shown - 1;
        }

        // The powers of ten of the first digit, and of the one before the point.
        (int first, int units) = isFixed ? (Math.Max(number.Exponent, 0), 0) : (number.Exponent, number.Exponent);
        int exponentDigits = Math.Abs(number.Exponent) < 100 ? 2 : 3;
        int point = PointLength(field, precision);
        int length = first - units + 1 + point + precision + (isFixed ? 0 : 2 + exponentDigits);
        var writer = field.StartNumber(ref output, sign, length);
        for (int power = first; power >= units - precision; power--)
        {
            writer.Write(number.At(power));
            if (power == units && point > 0)
            {
                writer.Write('.');
            }
        }

        if (!isFixed)
        {
            WriteExponent(ref writer, field.InCase('e'), number.Exponent, exponentDigits);
        }

        writer.Close();
    }

    private static void AppendHexadecimal(ref TextBuffer output, in PrintField field, char sign, double value)
    {
        const ulong LeadingOne = 1UL << FractionBits;
        ulong bits = BitConverter.DoubleToUInt64Bits(value);
        ulong mantissa = (bits % LeadingOne) + (double.IsNormal(value) ? LeadingOne : 0);
        int exponent = value == 0 ? 0 : Math.Max((int)(bits >> FractionBits), 1) - ExponentBias;
        if (field.Precision is >= 0 and < FractionHexDigits)
        {
            // Adding just under half a unit, and one more for an odd last digit, rounds a tie to even.
            ulong unit = LeadingOne >> (4 * field.Precision);
            mantissa = (mantissa + (unit / 2) - 1 + (mantissa / unit % 2)) / unit * unit;
        }

        int endingZeros = BitOperations.TrailingZeroCount(mantissa | LeadingOne) / 4;
        int decimals = Math.Max(FractionHexDigits - endingZeros, field.Precision);
        int exponentDigits = DecimalNumbers.Count((uint)Math.Abs(exponent) | 1);
        int point = PointLength(field, decimals);
        var writer = field.StartNumber(ref output, sign, 1 + point + decimals + 2 + exponentDigits, radixLetter: 'x');
        for (int place = 0; place <= decimals; place++)
        {
            int digit = place <= FractionHexDigits ? (int)(mantissa >> (FractionBits - (4 * place))) & 0xF : 0;
            writer.Write(digit < 10 ? (char)('0' + digit) : field.InCase((char)('a' + digit - 10)));
            writer.WriteIfAny(place == 0 && point > 0 ? '.' : '\0');
        }

        WriteExponent(ref writer, field.InCase('p'), exponent, exponentDigits);
        writer.Close();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteExponent(ref FieldWriter writer, char letter, int exponent, int digits)
    {
        writer.Write(letter);
        writer.Write(exponent < 0 ? '-' : '+');
        writer.WriteDigits((uint)Math.Abs(exponent), digits);
    }
}
