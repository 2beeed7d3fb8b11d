using System.Text;

namespace ManagedCurses.Forms;

/// <summary>Rewrites a POSIX extended regular expression, with GNU's escapes, in the syntax of .NET.</summary>
internal sealed class PosixPattern
{
    private const int MaxRepeats = short.MaxValue;

    // Deeper nesting than anyone writes, and a bound on the work of translating.
    private const int MaxDepth = 200;

    private readonly string _source;
    private readonly StringBuilder _result = new();
    private readonly Stack<int> _groupStarts = new();
    private int _position;

    // Where in the result the thing starts that a quantifier would repeat, or -1; and how many it has already.
    private int _atomStart = -1;
    private int _quantifiers;

    private PosixPattern(string source) => _source = source;

    /// <summary>The same expression for .NET, or null if it is not valid.</summary>
    public static string? Translate(string source)
    {
        var pattern = new PosixPattern(source);
        while (pattern._position < source.Length)
        {
            if (!pattern.TranslateNext())
            {
                return null;
            }
        }

        return pattern._groupStarts.Count == 0 ? pattern._result.ToString() : null;
    }

    private static string? ClassNamed(string name) => name switch
    {
        "alpha" => @"\p{L}\p{M}",
        "alnum" => @"\p{L}\p{M}\p{Nd}",
        "digit" => "0-9",
        "xdigit" => "0-9A-Fa-f",
        "upper" => @"\p{Lu}",
        "lower" => @"\p{Ll}",
        "space" => @"\s",
        "blank" => @"\t\p{Zs}",
        "punct" => @"\p{P}\p{S}",
        "cntrl" => @"\p{Cc}",
        "print" => @"\P{Cc}",
        "graph" => @"\p{L}\p{M}\p{N}\p{P}\p{S}\p{Cs}",
        _ => null,
    };

    private static string Literal(char character) => $@"\u{(int)character:X4}";

    private bool TranslateNext()
    {
        char character = _source[_position++];
        switch (character)
        {
            case '(':
                _groupStarts.Push(_result.Length);
                return _groupStarts.Count <= MaxDepth && Mark("(");
            case ')' when _groupStarts.TryPop(out int start):
                _result.Append(')');
                (_atomStart, _quantifiers) = (start, 0);
                return true;
            case '|' or '^':
                return Mark(character.ToString());
            case '$':
                return Mark(@"\z");
            case '*' or '+' or '?':
                return Repeat(character.ToString());
            case '{':
                return Repeat(ReadInterval());
            case '.':
                return Atom(@"(?:[\uD800-\uDBFF][\uDC00-\uDFFF]|[^\uD800-\uDFFF])");
            case '[':
                return Atom(ReadBrackets());
            case '\\':
                return _position < _source.Length && TranslateEscape(_source[_position++]);
            default:
                return Atom(char.IsHighSurrogate(character) && _position < _source.Length
                    ? $"(?:{Literal(character)}{Literal(_source[_position++])})"
                    : Literal(character));
        }
    }

    private bool TranslateEscape(char character) => character switch
    {
        (>= '1' and <= '9') or 'w' or 'W' or 's' or 'S' => Atom($@"\{character}"),
        'b' or 'B' => Mark($@"\{character}"),
        '<' => Mark(@"\b(?=\w)"),
        '>' => Mark(@"\b(?<=\w)"),
        '`' => Mark(@"\A"),
        '\'' => Mark(@"\z"),
        _ => Atom(Literal(character)),
    };

    /// <summary>Adds something that cannot be repeated.</summary>
    private bool Mark(string text)
    {
        _result.Append(text);
        _atomStart = -1;
        return true;
    }

    private bool Atom(string? text)
    {
        (_atomStart, _quantifiers) = (_result.Length, 0);
        _result.Append(text);
        return text is not null;
    }

    // A second quantifier repeats the first, where .NET would make that lazy or refuse it.
    private bool Repeat(string? quantifier)
    {
        if (quantifier is null || _atomStart < 0 || _quantifiers == MaxDepth)
        {
            return false;
        }

        if (_quantifiers++ > 0)
        {
            _result.Insert(_atomStart, "(?:").Append(')');
        }

        _result.Append(quantifier);
        return true;
    }

    private string? ReadInterval()
    {
        string[]? bounds = ReadUpTo("}")?.Split(',');
        return bounds is [not ""] or [_, _] && bounds.All(IsCount)
            ? $"{{{(bounds[0] == "" ? "0" : "")}{string.Join(',', bounds)}}}"
            : null;

        static bool IsCount(string bound) =>
            bound == "" || (bound.All(char.IsAsciiDigit) && int.TryParse(bound, out int count) && count <= MaxRepeats);
    }

    // In brackets a backslash is itself, and so is a closing bracket that comes first.
    private string? ReadBrackets()
    {
        var set = new StringBuilder(Skip("^") ? "[^" : "[");
        for (bool isFirst = true; isFirst || !Skip("]"); isFirst = false)
        {
            string? member = Skip("[:") ? ClassNamed(ReadUpTo(":]") ?? "") : ReadRange();
            if (member is null)
            {
                return null;
            }

            set.Append(member);
        }

        return set.Append(']').ToString();
    }

    private string? ReadRange()
    {
        string? first = ReadMember();
        return first is null || _source.AsSpan(_position).StartsWith("-]") || !Skip("-") ? first
            : ReadMember() is { } last ? $"{first}-{last}"
            : null;
    }

    private string? ReadMember()
    {
        string? member = Skip("[.") ? ReadUpTo(".]")
            : Skip("[=") ? ReadUpTo("=]")
            : _position < _source.Length ? $"{_source[_position++]}"
            : null;
        return member is [var character] ? Literal(character) : null;
    }

    private bool Skip(string text)
    {
        bool isNext = _source.AsSpan(_position).StartsWith(text);
        _position += isNext ? text.Length : 0;
        return isNext;
    }

    private string? ReadUpTo(string end)
    {
        int start = _position, index = _source.IndexOf(end, start, StringComparison.Ordinal);
        _position = index < 0 ? _source.Length : index + end.Length;
        return index < 0 ? null : _source[start..index];
    }
}
