namespace ManagedCurses.Terminfo;

/// <summary>Reads one entry in the source format of terminfo(5). Its use= fields name built-in descriptions.</summary>
internal static class SourceReader
{
    private const string UsePrefix = "use=";
    private const byte Escape = 0x1B;
    private const byte Delete = 0x7F;

    public static CapabilityTable Read(string source)
    {
        var table = new CapabilityTable();
        Apply(source, table);
        return table;
    }

    // Whatever is applied last wins: the rightmost use= goes first, and the entry's own fields last.
    private static void Apply(string source, CapabilityTable table)
    {
        var fields = SplitFields(source);
        if (fields.Count == 0)
        {
            throw Invalid("it has no names");
        }

        for (int i = fields.Count - 1; i > 0; i--)
        {
            if (IsUse(fields[i]))
            {
                string name = fields[i][UsePrefix.Length..].TrimEnd();
                string? used = BuiltInSources.Terminal(name) ?? BuiltInSources.Part(name);
                Apply(used ?? throw Invalid($"{name} is not built in"), table);
            }
        }

        table.Names = fields[0];
        for (int i = 1; i < fields.Count; i++)
        {
            if (fields[i].Length > 0 && fields[i][0] != '.' && !IsUse(fields[i]))
            {
                ApplyField(fields[i], table);
            }
        }
    }

    private static bool IsUse(string field) => field.StartsWith(UsePrefix, StringComparison.Ordinal);

    private static List<string> SplitFields(string source)
    {
        string[] lines = source.Split('\n');
        for (int i = 0; i < lines.Length; i++)
        {
            string line = lines[i].TrimStart().TrimEnd('\r');
            lines[i] = line.StartsWith('#') ? "" : line;
        }

        string text = string.Concat(lines);
        List<string> fields = [];
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            for (end = start; end < text.Length && text[end] != ','; end++)
            {
                end += StartsEscape(text, end) ? 1 : 0;
            }

            fields.Add(text[start..end].TrimStart());
        }

        return fields;
    }

    // The caret of the operator %^ stands for itself.
    private static bool StartsEscape(string text, int index) =>
        index + 1 < text.Length && (text[index] == '\\' || (text[index] == '^' && (index == 0 || text[index - 1] != '%')));

    private static void ApplyField(string field, CapabilityTable table)
    {
        int mark = 0;
        while (mark < field.Length && field[mark] is not ('=' or '#' or '@'))
        {
            mark++;
        }

        string name = field[..mark].TrimEnd();
        switch (mark < field.Length ? field[mark] : default)
        {
            case '=':
                Store(table, name, CapabilityKind.String, CapabilityTable.Absent, table.NewString(Unescape(field[(mark + 1)..])));
                break;
            case '#':
                Store(table, name, CapabilityKind.Number, ParseNumber(field[(mark + 1)..].TrimEnd()), null);
                break;
            case '@':
                Store(table, name, null, CapabilityTable.Absent, null);
                break;
            default:
                Store(table, name, CapabilityKind.Boolean, 1, null);
                break;
        }
    }

    /// <summary>Sets a capability, or cancels it when the kind is null.</summary>
    private static void Store(CapabilityTable table, string name, CapabilityKind? kind, int number, CapabilityString? text)
    {
        CapabilityKind standardKind;
        int index;
        if ((index = CapabilityNames.Strings.IndexOf(name)) >= 0)
        {
            (standardKind, table.Strings[index]) = (CapabilityKind.String, text);
        }
        else if ((index = CapabilityNames.Numbers.IndexOf(name)) >= 0)
        {
            (standardKind, table.Numbers[index]) = (CapabilityKind.Number, number);
        }
        else if ((index = CapabilityNames.Booleans.IndexOf(name)) >= 0)
        {
            (standardKind, table.Flags[index]) = (CapabilityKind.Boolean, number > 0);
        }
        else
        {
            table.Extended.RemoveAll(capability => capability.Name == name);
            if (kind is { } extendedKind)
            {
                table.Extended.Add(new(name, extendedKind, number, text));
            }

            return;
        }

        if (kind is { } given && given != standardKind)
        {
            throw Invalid($"{name} has a value of the wrong type");
        }
    }

    private static int ParseNumber(string digits) =>
        IntegerLiteral.Parse(digits) is >= 0 and var value ? value : throw Invalid($"'{digits}' is not a number");

    private static byte[] Unescape(string value)
    {
        byte[] bytes = new byte[value.Length];
        int length = 0;
        for (int i = 0; i < value.Length; i++)
        {
            int code = !StartsEscape(value, i) ? value[i]
                : value[i++] == '\\' ? ReadBackslashEscape(value, ref i)
                : value[i] == '?' ? Delete
                : value[i] & 0x1F;
            bytes[length++] = (byte)code == 0 ? ParameterProgram.StoredNul : (byte)code;
        }

        return bytes.AsSpan(0, length).ToArray();
    }

    /// <summary>Reads what follows a backslash, and leaves the index on its last character.</summary>
    private static int ReadBackslashEscape(string value, ref int index)
    {
        if (value[index] is < '0' or > '7')
        {
            return value[index] switch
            {
                'E' or 'e' => Escape,
                'n' or 'l' => '\n',
                'r' => '\r',
                't' => '\t',
                'b' => '\b',
                'f' => '\f',
                'a' => '\a',
                's' => ' ',
                var itself => itself,
            };
        }

        int code = value[index] - '0';
        for (int digits = 1; digits < 3 && index + 1 < value.Length && value[index + 1] is >= '0' and <= '7'; digits++)
        {
            code = (code * 8) + (value[++index] - '0');
        }

        return code;
    }

    private static TerminalException Invalid(string fault) => new($"The terminfo source is not valid: {fault}.");
}
