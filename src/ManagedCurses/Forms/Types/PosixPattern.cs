using System.Globalization;
using System.Text;

namespace ManagedCurses.Forms;

/// <summary>Rewrites a POSIX extended regular expression, with GNU's escapes, in the syntax of .NET.</summary>
internal sealed class PosixPattern
{
    private const int MaxRepeats = short.MaxValue;

    // .NET does not look at the time while it repeats what matches nothing, so counts in one another have a bound together.
    private const int MaxNestedRepeats = 100_000;

    private const string SurrogatePair = @"[\uD800-\uDBFF][\uDC00-\uDFFF]";

    // Deeper nesting than anyone writes, and a bound on the work of translating.
    private const int MaxDepth = 200;

    private readonly string _source;
    private readonly StringBuilder _result = new();
    private readonly Stack<(int Start, long RepeatsBefore)> _groups = new();
    private int _position;

    // Where in the result the thing starts that a quantifier would repeat, or -1; and how many it has already.
    private int _atomStart = -1;
    private int _quantifiers;

    // How often counts repeat the innermost part of that thing, and of any in the open group.
    private long _atomRepeats = 1;
    private long _groupRepeats = 1;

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

        return pattern._groups.Count == 0 ? pattern._result.ToString() : null;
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
        "graph" => @"\p{L}\p{M}\p{N}\p{P}\p{S}",
        _ => null,
    };

    private static string Literal(char character) => $@"\u{(int)character:X4}";

    private bool TranslateNext()
    {
        char character = _source[_position++];
        switch (character)
        {
            case '(':
                _groups.Push((_result.Length, _groupRepeats));
                _groupRepeats = 1;
                return _groups.Count <= MaxDepth && Mark("(");
            case ')' when _groups.TryPop(out var group):
                _result.Append(')');
                (_atomStart, _quantifiers, _atomRepeats) = (group.Start, 0, _groupRepeats);
                _groupRepeats = Math.Max(_groupRepeats, group.RepeatsBefore);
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
                return Atom($@"(?:{SurrogatePair}|[^\uD800-\uDFFF])");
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
        (_atomStart, _quantifiers, _atomRepeats) = (_result.Length, 0, 1);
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
        if (bounds is not ([not ""] or [_, _]) || !Array.TrueForAll(bounds, bound => CountOf(bound) <= MaxRepeats))
        {
            return null;
        }

        _atomRepeats *= Math.Max(CountOf(bounds[0]), 1);
        _groupRepeats = Math.Max(_groupRepeats, _atomRepeats);
        return _atomRepeats > MaxNestedRepeats ? null : $"{{{(bounds[0] == "" ? "0" : "")}{string.Join(',', bounds)}}}";

        static int CountOf(string bound) => bound == "" ? 0
            : int.TryParse(bound, NumberStyles.None, CultureInfo.InvariantCulture, out int count) ? count
            : int.MaxValue;
    }

    // In brackets a backslash is itself, and so is a closing bracket that comes first. .NET's brackets hold no surrogate pairs.
    private string? ReadBrackets()
    {
        bool isNegated = Skip("^");
        (StringBuilder set, StringBuilder pairs) = (new(), new("(?!)"));
        for (bool isFirst = true; isFirst || !Skip("]"); isFirst = false)
        {
            if (_position < _source.Length && char.IsSurrogatePair(_source, _position))
            {
                pairs.Append('|').Append(Literal(_source[_position++])).Append(Literal(_source[_position++]));
            }
            else if ((Skip("[:") ? ClassNamed(ReadUpTo(":]") ?? "") : ReadRange()) is { } member)
            {
                set.Append(member);
            }
            else
            {
                return null;
            }
        }

        return isNegated ? $@"(?:(?!{pairs}){SurrogatePair}|[^{set}\uD800-\uDFFF])"
            : set.Length > 0 ? $"(?:{pairs}|[{set}])"
            : $"(?:{pairs})";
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
