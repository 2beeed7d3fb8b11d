namespace ManagedCurses.XOpen;

/// <summary>Reads the pieces that the formats of printf and scanf share.</summary>
internal ref struct FormatCursor(ReadOnlySpan<char> format)
{
    private ReadOnlySpan<char> _rest = format;

    public readonly bool AtEnd => _rest.IsEmpty;

    /// <summary>The next character, or NUL at the end.</summary>
    public readonly char Peek => AtEnd ? '\0' : _rest[0];

    public char Next()
    {
        char next = Peek;
        _rest = AtEnd ? _rest : _rest[1..];
        return next;
    }

    public bool Skip(char expected) => Peek == expected && Next() == expected;

    /// <summary>Reads up to a character, or to the end.</summary>
    public ReadOnlySpan<char> ReadUntil(char end)
    {
        var text = _rest.IndexOf(end) is >= 0 and var index ? _rest[..index] : _rest;
        _rest = _rest[text.Length..];
        return text;
    }

    /// <summary>Reads digits: 0 when there are none, and int.MaxValue for anything larger.</summary>
    public int ReadNumber()
    {
        long value = 0;
        while (char.IsAsciiDigit(Peek))
        {
            value = Math.Min((value * 10) + (Next() - '0'), int.MaxValue);
        }

        return (int)value;
    }

    /// <summary>Reads "n$", and gives n. Gives 0, and reads nothing, when something else is next.</summary>
    public int ReadPosition()
    {
        var start = _rest;
        int position = ReadNumber();
        if (position > 0 && Skip('$'))
        {
            return position;
        }

        _rest = start;
        return 0;
    }

    /// <summary>Reads a length modifier, and gives the bits of the integer that it names; 0 when there is none.</summary>
    public int ReadLengthModifier()
    {
        if (Skip('h'))
        {
            return Skip('h') ? 8 : 16;
        }

        if (Skip('l'))
        {
            Skip('l');
            return 64;
        }

        return Skip('j') || Skip('z') || Skip('t') || Skip('q') || Skip('L') ? 64 : 0;
    }
}
