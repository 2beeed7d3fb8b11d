using System.Buffers;
using System.Globalization;
using System.Text;

namespace ManagedCurses.Cells;

/// <summary>Reads a colour as people write it in settings, and as <see cref="Color.ToString"/> prints it.</summary>
internal static class ColorParser
{
    private const string Bright = "bright";
    private const string IndexStart = "Indexed(";
    private const int MostQuoted = 40;

    private static readonly string[] Names = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");

    public static Color? Parse(ReadOnlySpan<char> text) => text.Trim() switch
    {
        ['#', .. var digits] => OfHex(digits),
        [>= '0' and <= '9', ..] number => OfIndex(number),
        [.. var call, ')'] when StartsWith(call, IndexStart) => OfIndex(call[IndexStart.Length..]),
        var name => OfName(name),
    };

    /// <summary>The message may be printed on a terminal, so it repeats no control of the text.</summary>
    public static FormatException Refusal(ReadOnlySpan<char> text)
    {
        string start = text.Length <= MostQuoted ? text.ToString() : $"{text[..MostQuoted]}...";
        return new FormatException(
            $"'{string.Concat(start.Select(character => char.IsControl(character) ? '?' : character))}' is not a colour. "
            + "Use a name such as red, bright-red or default, a palette number from 0 to 255, #rrggbb or #rgb.");
    }

    private static Color? OfHex(ReadOnlySpan<char> digits)
    {
        if (digits.Length is not (3 or 6) || digits.ContainsAnyExcept(HexDigits))
        {
            return null;
        }

        int value = int.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        return digits.Length == 6
            ? new Color(ColorKind.Rgb, value)
            : Color.Rgb((value >> 8) * 0x11, ((value >> 4) & 0xF) * 0x11, (value & 0xF) * 0x11);
    }

    // A longer number, such as 000080, is an RGB colour that has lost its "#".
    private static Color? OfIndex(ReadOnlySpan<char> digits) =>
        digits.Length <= 3 && !digits.ContainsAnyExceptInRange('0', '9')
        && byte.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out byte index)
            ? Color.Indexed(index)
            : null;

    private static Color? OfName(ReadOnlySpan<char> name)
    {
        if (StartsWith(name, Bright))
        {
            ReadOnlySpan<char> rest = name[Bright.Length..];
            return OfPlainName(rest is ['-' or '_' or ' ', .. var plain] ? plain : rest, first: Names.Length);
        }

        return Ascii.EqualsIgnoreCase(name, "default") ? Color.Default
            : Ascii.EqualsIgnoreCase(name, "unset") ? Color.Unset
            : Ascii.EqualsIgnoreCase(name, "gray") || Ascii.EqualsIgnoreCase(name, "grey") ? Color.BrightBlack
            : OfPlainName(name, first: 0);
    }

    private static Color? OfPlainName(ReadOnlySpan<char> name, int first)
    {
        for (int index = 0; index < Names.Length; index++)
        {
            if (Ascii.EqualsIgnoreCase(name, Names[index]))
            {
                return Color.Indexed(first + index);
            }
        }

        return null;
    }

    private static bool StartsWith(ReadOnlySpan<char> text, string start) =>
        text.Length >= start.Length && Ascii.EqualsIgnoreCase(text[..start.Length], start);
}
