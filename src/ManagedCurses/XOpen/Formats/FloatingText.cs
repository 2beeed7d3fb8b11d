using System.Globalization;
using System.Text;

namespace ManagedCurses.XOpen;

/// <summary>The conversions f, e, g and a of printf, and their capitals.</summary>
internal static class FloatingText
{
    private const int DefaultPrecision = 6;
    private const int FractionBits = 52;
    private const int FractionHexDigits = FractionBits / 4;
    private const int ExponentBias = 1023;

    public static bool TryAppend(StringBuilder output, PrintField field, object? argument)
    {
        if (ValueOf(argument) is not { } value)
        {
            return false;
        }

        // double.NaN has its sign bit set, but stands for C's NAN, which has not.
        string sign = field.Sign(double.IsNegative(value) && !double.IsNaN(value));
        if (!double.IsFinite(value))
        {
            field.AppendNumber(output, sign, double.IsNaN(value) ? "nan" : "inf", mayPadWithZeros: false);
        }
        else if (field.Conversion is 'a' or 'A')
        {
            field.AppendNumber(output, sign + "0x", Hexadecimal(Math.Abs(value), field), mayPadWithZeros: true);
        }
        else
        {
            var number = argument is decimal exact ? DecimalDigits.Of(exact) : DecimalDigits.Of(value);
            int precision = field.Precision < 0 ? DefaultPrecision : field.Precision;
            string digits = field.Conversion switch
            {
                'f' or 'F' => Fixed(number, precision, field.Alternate),
                'e' or 'E' => Scientific(number, precision, field.Alternate),
                _ => General(number, Math.Max(precision, 1), field.Alternate),
            };
            field.AppendNumber(output, sign, digits, mayPadWithZeros: true);
        }

        return true;
    }

    private static double? ValueOf(object? argument) => argument switch
    {
        double value => value,
        float value => value,
        Half value => (double)value,
        decimal value => (double)value,
        _ => null,
    };

    private static string Fixed(DecimalDigits number, int precision, bool keepPoint)
    {
        number = number.Round(number.Exponent + 1 + precision);
        int highest = Math.Max(number.Exponent, 0);
        return Join(number.Read(highest, highest + 1), number.Read(-1, precision), keepPoint);
    }

    private static string Scientific(DecimalDigits number, int precision, bool keepPoint)
    {
        number = number.Round(precision + 1);
        return Join(number.Read(number.Exponent, 1), number.Read(number.Exponent - 1, precision), keepPoint)
            + "e" + number.Exponent.ToString("+00;-00", CultureInfo.InvariantCulture);
    }

    private static string General(DecimalDigits number, int significant, bool keepZeros)
    {
        number = number.Round(significant);
        int shown = keepZeros ? significant : Math.Max(number.Digits.Length, 1);
        return number.Exponent < -4 || number.Exponent >= significant
            ? Scientific(number, shown - 1, keepZeros)
            : Fixed(number, Math.Max(shown - 1 - number.Exponent, 0), keepZeros);
    }

    private static string Hexadecimal(double value, PrintField field)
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

        string digits = mantissa.ToString("x14", CultureInfo.InvariantCulture);
        string fraction = digits[1..].TrimEnd('0').PadRight(Math.Max(field.Precision, 0), '0');
        return Join(digits[..1], fraction, field.Alternate) + "p" + exponent.ToString("+0;-0", CultureInfo.InvariantCulture);
    }

    private static string Join(string whole, string fraction, bool keepPoint) =>
        fraction.Length > 0 || keepPoint ? whole + "." + fraction : whole;
}
