namespace ManagedCurses.Terminfo;

/// <summary>A number as C writes it, and so terminfo source, LINES and COLUMNS: 255, 0377 or 0xff.</summary>
internal static class IntegerLiteral
{
    /// <summary>The value of an environment variable, or -1 when it is unset or no number.</summary>
    public static int FromEnvironment(string variable) =>
        Environment.GetEnvironmentVariable(variable) is { } text ? Parse(text.AsSpan().TrimStart()) : -1;

    /// <summary>The value, or -1 when the text is anything else or too large for an int.</summary>
    public static int Parse(ReadOnlySpan<char> text)
    {
        int radix = text is ['0', 'x' or 'X', ..] ? 16 : text is ['0', ..] ? 8 : 10;
        var digits = radix == 16 ? text[2..] : text;
        long value = 0;
        foreach (char digit in digits)
        {
            value = (value * radix) + DigitValue(digit);
            if (DigitValue(digit) >= radix || value > int.MaxValue)
            {
                return -1;
            }
        }

        return digits.IsEmpty ? -1 : (int)value;
    }

    /// <summary>The value of a hexadecimal digit; 16 for any other character.</summary>
    public static int DigitValue(char digit) =>
        char.IsAsciiDigit(digit) ? digit - '0' : char.IsAsciiHexDigit(digit) ? (digit | 0x20) - 'a' + 10 : 16;
}
