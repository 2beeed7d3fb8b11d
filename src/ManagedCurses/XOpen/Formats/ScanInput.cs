using System.Text;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>Reads the fields of scanf from text. Like C, it never goes back: "1e" is read whole, as the number 1.</summary>
internal ref struct ScanInput(ReadOnlySpan<char> text)
{
    private readonly ReadOnlySpan<char> _text = text;
    private int _position;

    // Where the width of the number being read runs out.
    private int _fieldEnd;

    public readonly bool AtEnd => _position == _text.Length;

    private readonly char Peek => _position < _fieldEnd ? _text[_position] : '\0';

    public static bool IsSpace(char character) => character is ' ' or (>= '\t' and <= '\r');

    public void SkipSpace()
    {
        while (!AtEnd && IsSpace(_text[_position]))
        {
            _position++;
        }
    }

    public bool Match(char expected) => !AtEnd && _text[_position++] == expected;

    /// <summary>Reads for %s, %c or %[. Null when not one character fits.</summary>
    public string? ReadText(ScanDirective directive)
    {
        int start = _position;
        for (int count = 0; count < directive.Width && !AtEnd; count++)
        {
            Rune.DecodeFromUtf16(_text[_position..], out var next, out int length);
            bool fits = directive.Conversion switch
            {
                's' => !IsSpace(_text[_position]),
                '[' => directive.SetContains(next),
                _ => true,
            };
            if (!fits)
            {
                break;
            }

            _position += length;
        }

        return _position > start ? new string(_text[start.._position]) : null;
    }

    /// <summary>Reads an integer as strtol or strtoul does: one that needs more than 64 bits becomes the limit.</summary>
    public long? ReadInteger(char conversion, int width)
    {
        StartField(width);
        bool negative = ReadSign();
        bool anyDigit = Take('0');
        int radix = conversion switch { 'x' or 'p' => 16, 'o' => 8, 'i' when anyDigit => 8, _ => 10 };
        if (anyDigit && conversion is 'x' or 'p' or 'i' && Take('x'))
        {
            radix = 16;
        }

        Int128 tooLarge = (Int128)ulong.MaxValue + 1, value = 0;
        for (; IntegerLiteral.DigitValue(Peek) < radix; _position++, anyDigit = true)
        {
            value = Int128.Min((value * radix) + IntegerLiteral.DigitValue(Peek), tooLarge);
        }

        return !anyDigit ? null
            : conversion is 'd' or 'i' ? long.CreateSaturating(negative ? -value : value)
            : value == tooLarge ? unchecked((long)ulong.MaxValue)
            : long.CreateTruncating(negative ? -value : value);
    }

    /// <summary>Reads a floating-point number, and gives it in a form that .NET parses. Null when there is none.</summary>
    public string? ReadFloating(int width)
    {
        StartField(width);
        int start = _position;
        string sign = ReadSign() ? "-" : "";
        if (Take('n'))
        {
            return Take("an") ? "NaN" : null;
        }

        if (Take('i'))
        {
            return Take("nf") && (!Take('i') || Take("nity")) ? sign + "Infinity" : null;
        }

        // The width must leave room for a digit after "0x".
        bool zero = Take('0'), hexadecimal = zero && width > _position - start + 1 && Take('x');
        int radix = hexadecimal ? 16 : 10;
        string whole = ReadDigits(radix);
        bool point = Take('.');
        string fraction = point ? ReadDigits(radix) : "";
        if (whole.Length + fraction.Length == 0 && (hexadecimal || !zero))
        {
            return hexadecimal && point ? sign + "0" : null;
        }

        int exponent = Take(hexadecimal ? 'p' : 'e') ? ReadExponent() : 0;
        return sign + (hexadecimal
            ? FormattableString.Invariant($"{FromHexadecimal(whole + fraction, exponent - (4L * fraction.Length)):e30}")
            : FormattableString.Invariant($"0{whole}.{fraction}e{exponent}"));
    }

    private static double FromHexadecimal(string digits, long exponent)
    {
        // Fifteen digits are more than a double holds. The rest matter only for not being zero, which breaks a tie.
        const int KeptDigits = 15;
        digits = digits.TrimStart('0').PadLeft(1, '0');
        int kept = Math.Min(digits.Length, KeptDigits);
        long mantissa = Convert.ToInt64(digits[..kept], 16) | (digits.AsSpan(kept).ContainsAnyExcept('0') ? 1L : 0);
        return Math.ScaleB(mantissa, int.CreateSaturating(exponent + (4L * (digits.Length - kept))));
    }

    private int ReadExponent()
    {
        const int BeyondAnyNumber = 100_000_000;
        bool negative = ReadSign();
        int exponent = Math.Min(new FormatCursor(ReadDigits(10)).ReadNumber(), BeyondAnyNumber);
        return negative ? -exponent : exponent;
    }

    private string ReadDigits(int radix)
    {
        int start = _position;
        while (IntegerLiteral.DigitValue(Peek) < radix)
        {
            _position++;
        }

        return new string(_text[start.._position]);
    }

    private void StartField(int width) => _fieldEnd = _position + Math.Min(width, _text.Length - _position);

    /// <summary>Reads a sign if there is one. True for minus.</summary>
    private bool ReadSign() => !Take('+') && Take('-');

    /// <summary>Reads a character, in either case, if it is next.</summary>
    private bool Take(char expected)
    {
        bool found = Peek == expected || (char.IsAsciiLetterUpper(Peek) && char.ToLowerInvariant(Peek) == expected);
        _position += found ? 1 : 0;
        return found;
    }

    private bool Take(string word)
    {
        foreach (char letter in word)
        {
            if (!Take(letter))
            {
                return false;
            }
        }

        return true;
    }
}
