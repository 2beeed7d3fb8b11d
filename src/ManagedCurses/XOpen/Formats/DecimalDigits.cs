using System.Globalization;

namespace ManagedCurses.XOpen;

/// <summary>The exact decimal digits of a number, which it rounds as C does: a tie goes to the even digit.</summary>
/// <param name="Digits">From the first digit that is not 0 to the last; empty for zero.</param>
/// <param name="Exponent">The power of ten of the first digit.</param>
internal readonly record struct DecimalDigits(string Digits, int Exponent)
{
    // No double has more than 767 significant digits, and no decimal more than 29.
    public static DecimalDigits Of(double value) => Parse(Math.Abs(value).ToString("e770", CultureInfo.InvariantCulture));

    public static DecimalDigits Of(decimal value) => Parse(Math.Abs(value).ToString("e30", CultureInfo.InvariantCulture));

    /// <summary>The number with at most this many significant digits.</summary>
    public DecimalDigits Round(int count)
    {
        if (count >= Digits.Length)
        {
            return this;
        }

        if (count < 0)
        {
            return new("", 0);
        }

        bool isTie = Digits[count] == '5' && Digits.Length == count + 1;
        bool isOdd = count > 0 && (Digits[count - 1] - '0') % 2 == 1;
        if (isTie ? !isOdd : Digits[count] < '5')
        {
            return new(Digits[..count].TrimEnd('0'), Exponent);
        }

        string kept = Digits[..count].TrimEnd('9');
        return kept.Length == 0 ? new("1", Exponent + 1) : new(kept[..^1] + (char)(kept[^1] + 1), Exponent);
    }

    /// <summary>The digits from one power of ten downwards, with zeros wherever the number has none.</summary>
    public string Read(int fromPower, int count) => string.Create(count, (Digits, Start: Exponent - fromPower), (text, source) =>
    {
        for (int i = 0; i < text.Length; i++)
        {
            text[i] = (uint)(source.Start + i) < (uint)source.Digits.Length ? source.Digits[source.Start + i] : '0';
        }
    });

    private static DecimalDigits Parse(string scientific)
    {
        int mark = scientific.LastIndexOf('e');
        string digits = string.Concat(scientific.AsSpan(0, 1), scientific.AsSpan(2, mark - 2).TrimEnd('0'));
        return new(digits == "0" ? "" : digits, int.Parse(scientific.AsSpan(mark + 1), CultureInfo.InvariantCulture));
    }
}
