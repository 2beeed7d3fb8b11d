using System.Globalization;
using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing.Dumps;

/// <summary>How scr_dump(5) spells characters and renditions, as in <c>\{BOLD|C1}e\+\u0301\s</c>.</summary>
internal static class CellNotation
{
    /// <summary>The code points that a cell of ncurses holds.</summary>
    public const int MaxCodePoints = 5;

    private const string Normal = "NORMAL";
    private const string StartOfRendition = @"\{";
    private const string StartOfMark = @"\+";

    // In the order of their bits.
    private static readonly string[] AttributeNames =
    [
        "STANDOUT", "UNDERLINE", "REVERSE", "BLINK", "DIM", "BOLD", "ALTCHARSET", "INVIS", "PROTECT",
        "HORIZONTAL", "LEFT", "LOW", "RIGHT", "TOP", "VERTICAL", "ITALIC",
    ];

    /// <summary>Writes the attributes and the pair of a cell.</summary>
    public static StringBuilder AppendRendition(this StringBuilder line, PackedCell cell)
    {
        // ncurses 6.4 adds to the former attributes unless NORMAL comes first, and takes ITALIC for NORMAL.
        line.Append(StartOfRendition).Append(Normal);
        for (int bit = AttributeNames.Length - 1; bit >= 0; bit--)
        {
            if (((int)cell.Attributes & (1 << bit)) != 0)
            {
                line.Append('|').Append(AttributeNames[bit]);
            }
        }

        return line.Append(CultureInfo.InvariantCulture, $"|C{cell.Colors.Pair}}}");
    }

    /// <summary>Writes the first code points of a cell's text.</summary>
    public static StringBuilder AppendText(this StringBuilder line, ReadOnlySpan<char> text, int most = MaxCodePoints)
    {
        int count = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (count++ < most)
            {
                AppendCodePoint(count > 1 ? line.Append(StartOfMark) : line, rune.Value);
            }
        }

        return line;
    }

    /// <summary>
    /// Reads the renditions at the start of some text. Each replaces the attributes, and the pair if it names one.
    /// </summary>
    public static PackedCell ReadRendition(DumpLine line, ref ReadOnlySpan<char> rest, PackedCell rendition)
    {
        while (rest.StartsWith(StartOfRendition))
        {
            int end = rest.IndexOf('}') is >= 0 and int at ? at : throw line.Error("a list of attributes lacks its '}'");
            ReadOnlySpan<char> names = rest[StartOfRendition.Length..end];
            (int attributes, PackedColors colors) = (0, rendition.Colors);
            foreach (Range range in names.Split('|'))
            {
                string name = names[range].ToString();
                if (name.StartsWith('C'))
                {
                    colors = PackedColors.OfPair(line.Part(name[1..]).ToInteger("a pair", 0, PackedColors.MaxPair));
                }
                else if (name != Normal)
                {
                    attributes |= Array.IndexOf(AttributeNames, name) is >= 0 and int bit
                        ? 1 << bit
                        : throw line.Error($"{line.Part(name).Quoted} is not an attribute");
                }
            }

            rendition = new PackedCell(0, (TextAttributes)attributes, colors);
            rest = rest[(end + 1)..];
        }

        return rendition;
    }

    /// <summary>Reads a character and the marks that are joined to it.</summary>
    public static Cell ReadText(DumpLine line, ref ReadOnlySpan<char> rest, bool byCluster = false)
    {
        Rune first = ReadCodePoint(line, ref rest);
        if (!rest.StartsWith(StartOfMark))
        {
            return new Cell(first);
        }

        var text = new StringBuilder(first.ToString());
        while (rest.StartsWith(StartOfMark))
        {
            rest = rest[StartOfMark.Length..];
            Rune mark = ReadCodePoint(line, ref rest);
            text.Append(Rune.IsControl(mark) ? throw line.Error("a control character is joined to a cell") : mark.ToString());
        }

        return Cell.FromStartOf(text.ToString(), default, out _, byCluster);
    }

    /// <summary>Writes any text, with no space in it.</summary>
    public static StringBuilder AppendString(this StringBuilder line, string text) =>
        text.EnumerateRunes().Aggregate(line, (built, rune) => AppendCodePoint(built, rune.Value));

    public static string ReadString(DumpLine line)
    {
        var text = new StringBuilder();
        for (ReadOnlySpan<char> rest = line.Text; !rest.IsEmpty;)
        {
            text.Append(ReadCodePoint(line, ref rest).ToString());
        }

        return text.ToString();
    }

    // ncurses 6.4 drops a bare closing brace when it reads.
    private static StringBuilder AppendCodePoint(StringBuilder line, int code) => code switch
    {
        ' ' => line.Append(@"\s"),
        '\\' => line.Append(@"\\"),
        > ' ' and <= '~' and not '}' => line.Append((char)code),
        <= 0xFF => line.Append('\\').Append(code >> 6).Append((code >> 3) & 7).Append(code & 7),
        <= 0xFFFF => line.Append(CultureInfo.InvariantCulture, $@"\u{code:x4}"),
        _ => line.Append(CultureInfo.InvariantCulture, $@"\U{code:x8}"),
    };

    private static Rune ReadCodePoint(DumpLine line, ref ReadOnlySpan<char> rest)
    {
        (int code, int length) = rest switch
        {
            [] => throw line.Error("a character is missing at its end"),
            [not '\\' and var plain, ..] => (plain, 1),
            [_, 's', ..] => (' ', 2),
            [_, '\\', ..] => ('\\', 2),
            [_, >= '0' and <= '3', >= '0' and <= '7', >= '0' and <= '7', ..] =>
                (((rest[1] - '0') << 6) | ((rest[2] - '0') << 3) | (rest[3] - '0'), 4),
            [_, 'u', ..] when rest.Length >= 6 => (Hexadecimal(rest[2..6]), 6),
            [_, 'U', ..] when rest.Length >= 10 => (Hexadecimal(rest[2..10]), 10),
            _ => (-1, 0),
        };
        Rune rune = Rune.IsValid(code)
            ? new Rune(code)
            : throw line.Error($"{line.Part(rest.ToString()).Quoted} is not a character");
        rest = rest[length..];
        return rune;
    }

    private static int Hexadecimal(ReadOnlySpan<char> digits) =>
        int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int value) ? value : -1;
}
