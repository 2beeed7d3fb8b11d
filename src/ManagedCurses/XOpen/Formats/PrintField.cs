using System.Text;

namespace ManagedCurses.XOpen;

/// <summary>One conversion of a printf format, and how its flags lay out a value.</summary>
internal struct PrintField
{
    public bool LeftAligned;
    public bool AlwaysSigned;
    public bool SpaceForSign;
    public bool Alternate;
    public bool ZeroPadded;
    public int Width;

    /// <summary>Negative when the format gives none.</summary>
    public int Precision;

    /// <summary>The size that a length modifier gives an integer, or 0.</summary>
    public int Bits;

    public char Conversion;

    /// <summary>Takes in a flag. False when the character is not one.</summary>
    public bool TakeFlag(char flag)
    {
        LeftAligned |= flag == '-';
        AlwaysSigned |= flag == '+';
        SpaceForSign |= flag == ' ';
        Alternate |= flag == '#';
        ZeroPadded |= flag == '0';

        // The flag for grouping digits does nothing in the C locale.
        return flag is '-' or '+' or ' ' or '#' or '0' or '\'';
    }

    public readonly string Sign(bool negative) => negative ? "-" : AlwaysSigned ? "+" : SpaceForSign ? " " : "";

    /// <summary>Appends a number. Zeros that fill the width go between the prefix and the digits.</summary>
    public readonly void AppendNumber(StringBuilder output, string prefix, string digits, bool mayPadWithZeros)
    {
        bool zeros = ZeroPadded && mayPadWithZeros && !LeftAligned;
        string text = prefix + (zeros ? digits.PadLeft(Math.Max(Width - prefix.Length, 0), '0') : digits);
        AppendText(output, char.IsAsciiLetterUpper(Conversion) ? text.ToUpperInvariant() : text, text.Length);
    }

    /// <summary>Appends text of a known number of characters, filling the width with spaces.</summary>
    public readonly void AppendText(StringBuilder output, ReadOnlySpan<char> text, int characters)
    {
        int spaces = Math.Max(Width - characters, 0);
        output.Append(' ', LeftAligned ? 0 : spaces).Append(text).Append(' ', LeftAligned ? spaces : 0);
    }
}
