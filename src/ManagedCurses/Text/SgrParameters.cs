namespace ManagedCurses.Text;

/// <summary>What the parameters of an SGR sequence do to a style.</summary>
internal ref struct SgrParameters
{
    // Any larger number means as little as this one.
    private const int Largest = 0xFFFF;

    // The first number of a colour.
    private const int RgbKind = 2;
    private const int IndexedKind = 5;

    private readonly char _separator;
    private ReadOnlySpan<char> _rest;
    private bool _isAtEnd;

    private SgrParameters(ReadOnlySpan<char> text, char separator)
    {
        _rest = text;
        _separator = separator;
    }

    private readonly bool NextHasParts => _rest.IndexOfAny(':', ';') is >= 0 and int end && _rest[end] == ':';

    /// <summary>Applies parameters that hold only digits, colons and semicolons. Those that are not known do nothing.</summary>
    public static Style Apply(ReadOnlySpan<char> text, Style style)
    {
        for (var parameters = new SgrParameters(text, ';'); !parameters._isAtEnd;)
        {
            var parts = new SgrParameters(parameters.NextText(), ':');
            int code = parts.Next();
            if (code is 38 or 48 or 58)
            {
                // Some programs mix the two forms, as in 38;5:1.
                parts = parts._isAtEnd && parameters.NextHasParts ? new SgrParameters(parameters.NextText(), ':') : parts;
                Color? color = parts._isAtEnd ? parameters.NextColor() : parts.NextColor();
                style = color is { } given ? WithColor(style, code, given) : style;
            }
            else
            {
                style = code == 4 && !parts._rest.IsEmpty ? WithUnderline(style, parts.Next()) : With(style, code);
            }
        }

        return style;
    }

    private static Style With(Style style, int code) => code switch
    {
        0 => new Style { Link = style.Link },
        1 => On(style, TextAttributes.Bold),
        2 => On(style, TextAttributes.Dim),
        3 => On(style, TextAttributes.Italic),
        4 => style with { Underline = UnderlineStyle.Single },
        5 or 6 => On(style, TextAttributes.Blink),
        7 => On(style, TextAttributes.Reverse),
        8 => On(style, TextAttributes.Invisible),
        9 => On(style, TextAttributes.Strikethrough),
        21 => style with { Underline = UnderlineStyle.Double },
        22 => Off(style, TextAttributes.Bold | TextAttributes.Dim),
        23 => Off(style, TextAttributes.Italic),
        24 => style with { Underline = UnderlineStyle.None },
        25 => Off(style, TextAttributes.Blink),
        27 => Off(style, TextAttributes.Reverse),
        28 => Off(style, TextAttributes.Invisible),
        29 => Off(style, TextAttributes.Strikethrough),
        >= 30 and <= 37 => style with { Foreground = Color.Indexed(code - 30) },
        >= 40 and <= 47 => style with { Background = Color.Indexed(code - 40) },
        39 or 49 or 59 => WithColor(style, code - 1, Color.Unset),
        53 => On(style, TextAttributes.Overline),
        55 => Off(style, TextAttributes.Overline),
        >= 90 and <= 97 => style with { Foreground = Color.Indexed(code - 90 + 8) },
        >= 100 and <= 107 => style with { Background = Color.Indexed(code - 100 + 8) },
        _ => style,
    };

    private static Style On(Style style, TextAttributes attributes) => style with { Attributes = style.Attributes | attributes };

    private static Style Off(Style style, TextAttributes attributes) =>
        style with { Attributes = style.Attributes & ~attributes };

    private static Style WithUnderline(Style style, int shape) =>
        shape <= (int)UnderlineStyle.Dashed ? style with { Underline = (UnderlineStyle)shape } : style;

    private static Style WithColor(Style style, int code, Color color) => code switch
    {
        38 => style with { Foreground = color },
        48 => style with { Background = color },
        _ => style with { UnderlineColor = color },
    };

    /// <summary>Uses up the numbers of a colour. Null if it is cut short, out of range, or of an unknown kind.</summary>
    private Color? NextColor()
    {
        int kind = Next();
        if (kind == IndexedKind)
        {
            return !_isAtEnd && Next() is <= byte.MaxValue and int index ? Color.Indexed(index) : null;
        }

        if (kind != RgbKind)
        {
            return null;
        }

        // The form with colons has a place for a colour space, which many programs leave out.
        if (_separator == ':' && _rest.Count(':') >= 3)
        {
            Next();
        }

        (int red, int green, bool isWhole, int blue) = (Next(), Next(), !_isAtEnd, Next());
        return isWhole && (red | green | blue) <= byte.MaxValue ? Color.Rgb(red, green, blue) : null;
    }

    /// <summary>The next number, which is 0 if it is empty or missing.</summary>
    private int Next()
    {
        int value = 0;
        foreach (char digit in NextText())
        {
            if (digit == ':')
            {
                break;
            }

            value = Math.Min((10 * value) + (digit - '0'), Largest);
        }

        return value;
    }

    private ReadOnlySpan<char> NextText()
    {
        int end = _rest.IndexOf(_separator);
        ReadOnlySpan<char> text = end < 0 ? _rest : _rest[..end];
        _rest = end < 0 ? [] : _rest[(end + 1)..];
        _isAtEnd = end < 0;
        return text;
    }
}
