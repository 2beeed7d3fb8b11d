using System.Text;

namespace ManagedCurses.XOpen;

/// <summary>One step of a scanf format: white space, a character to match, or a conversion.</summary>
/// <param name="Conversion">Its letter, '[' or '%'; <see cref="Space"/>; or <see cref="Literal"/>.</param>
/// <param name="Text">The character to match, or what stands between the brackets of a set.</param>
/// <param name="Width">The most characters that it may read.</param>
/// <param name="Target">The index of its result; -1 when it has none.</param>
internal sealed record ScanDirective(char Conversion, string Text = "", int Width = int.MaxValue, int Target = -1)
{
    public const char Space = ' ';
    public const char Literal = '=';

    /// <summary>The steps of a format; null when it is malformed or holds %n.</summary>
    public static List<ScanDirective>? Parse(string format)
    {
        List<ScanDirective> directives = [];
        var cursor = new FormatCursor(format);
        int nextTarget = 0;
        while (!cursor.AtEnd)
        {
            char next = cursor.Next();
            var directive = next == '%' ? ReadConversion(ref cursor, ref nextTarget)
                : ScanInput.IsSpace(next) ? new(Space)
                : new(Literal, next.ToString());
            if (directive is null)
            {
                return null;
            }

            directives.Add(directive);
        }

        return directives;
    }

    /// <summary>Whether the set of a %[ conversion takes a character.</summary>
    public bool SetContains(Rune character)
    {
        bool negated = Text.StartsWith('^');
        var members = Text.AsSpan(negated ? 1 : 0);
        Rune? previous = null;
        while (!members.IsEmpty)
        {
            Rune.DecodeFromUtf16(members, out var member, out int length);
            members = members[length..];
            Rune.DecodeFromUtf16(members, out var following, out _);

            // A dash is itself at either end, and between characters that are out of order.
            bool isRange = member.Value == '-' && !members.IsEmpty && previous <= following;
            if (isRange ? previous <= character && character <= following : member == character)
            {
                return !negated;
            }

            previous = member;
        }

        return negated;
    }

    private static ScanDirective? ReadConversion(ref FormatCursor cursor, ref int nextTarget)
    {
        int position = cursor.ReadPosition();
        bool suppressed = cursor.Skip('*');
        int width = cursor.ReadNumber();

        // The type of the target says what these would: whether to allocate, and the size.
        cursor.Skip('m');
        cursor.ReadLengthModifier();

        char conversion = cursor.Next() switch
        {
            'a' or 'A' or 'e' or 'E' or 'F' or 'g' or 'G' => 'f',
            'X' => 'x',
            'C' => 'c',
            'S' => 's',
            var other => other,
        };
        string? set = conversion == '[' ? ReadSet(ref cursor) : "";
        if (set is null || conversion is not ('d' or 'i' or 'u' or 'o' or 'x' or 'p' or 'f' or 'c' or 's' or '[' or '%'))
        {
            return null;
        }

        int target = suppressed || conversion == '%' ? -1 : position > 0 ? position - 1 : nextTarget++;
        return new(conversion, set, width > 0 ? width : conversion == 'c' ? 1 : int.MaxValue, target);
    }

    private static string? ReadSet(ref FormatCursor cursor)
    {
        // A bracket that comes first is a member.
        string start = (cursor.Skip('^') ? "^" : "") + (cursor.Skip(']') ? "]" : "");
        string set = string.Concat(start, cursor.ReadUntil(']'));
        return cursor.Skip(']') ? set : null;
    }
}
