using System.Globalization;
using System.Text;

namespace ManagedCurses.XOpen;

/// <summary>The formats of C's sscanf, with results boxed as the types that the caller names.</summary>
internal static class ScanFormat
{
    private const int Failed = -1;

    /// <summary>Reads the input by the format.</summary>
    /// <param name="input">The text to read.</param>
    /// <param name="format">C's format. Its length modifiers are ignored: the type of a target gives its size.</param>
    /// <param name="targets">The type of each result. For <see cref="object"/> it is long, double or string.</param>
    /// <param name="results">Gets the values. One that is not assigned stays as it was.</param>
    /// <returns>
    /// The number assigned. -1 when the input ends before the first, and when the format is null, malformed, holds %n, or
    /// does not match the targets in number or kind.
    /// </returns>
    public static int Scan(string input, string? format, ReadOnlySpan<Type> targets, Span<object?> results)
    {
        if (format is null || ScanDirective.Parse(format) is not { } directives || !Matches(directives, targets))
        {
            return Failed;
        }

        var text = new ScanInput(input);
        int assigned = 0;
        foreach (var directive in directives)
        {
            if (directive.Conversion is not ('c' or '[' or ScanDirective.Literal))
            {
                text.SkipSpace();
            }

            if (directive.Conversion == ScanDirective.Space)
            {
                continue;
            }

            if (text.AtEnd)
            {
                return assigned > 0 ? assigned : Failed;
            }

            if (Read(ref text, directive, directive.Target < 0 ? typeof(object) : targets[directive.Target]) is not { } value)
            {
                break;
            }

            if (directive.Target >= 0)
            {
                results[directive.Target] = value;
                assigned++;
            }
        }

        return assigned;
    }

    /// <summary>Whether each target has exactly one conversion, and is of a type that can hold its result.</summary>
    private static bool Matches(List<ScanDirective> directives, ReadOnlySpan<Type> targets)
    {
        bool[] used = new bool[targets.Length];
        foreach (var directive in directives)
        {
            if (directive.Target < 0)
            {
                continue;
            }

            if (directive.Target >= targets.Length || used[directive.Target] || !CanHold(targets[directive.Target], directive))
            {
                return false;
            }

            used[directive.Target] = true;
        }

        return Array.IndexOf(used, false) < 0;
    }

    private static bool CanHold(Type type, ScanDirective directive) => directive.Conversion switch
    {
        'c' when directive.Width == 1 => BoxText(" ", type) is not null,
        'c' or 's' or '[' => type == typeof(string) || type == typeof(object),
        'f' => BoxFloating("0", type) is not null,
        _ => BoxInteger(0, type) is not null,
    };

    /// <summary>Null when the input does not fit the directive.</summary>
    private static object? Read(ref ScanInput input, ScanDirective directive, Type type) => directive.Conversion switch
    {
        ScanDirective.Literal => input.Match(directive.Text[0]) ? directive.Text : null,
        '%' => input.Match('%') ? "%" : null,
        'c' or 's' or '[' => input.ReadText(directive) is { } text ? BoxText(text, type) : null,
        'f' => input.ReadFloating(directive.Width) is { } number ? BoxFloating(number, type) : null,
        _ => input.ReadInteger(directive.Conversion, directive.Width) is { } integer ? BoxInteger(integer, type) : null,
    };

    private static object? BoxText(string text, Type type) => type switch
    {
        _ when type == typeof(string) || type == typeof(object) => text,
        _ when type == typeof(char) && text.Length == 1 => text[0],
        _ when type == typeof(Rune) && Rune.TryGetRuneAt(text, 0, out var rune) => rune,
        _ => null,
    };

    // Each type parses the text itself: going through double would round twice.
    private static object? BoxFloating(string text, Type type) => type switch
    {
        _ when type == typeof(double) || type == typeof(object) => double.Parse(text, CultureInfo.InvariantCulture),
        _ when type == typeof(float) => float.Parse(text, CultureInfo.InvariantCulture),
        _ when type == typeof(Half) => Half.Parse(text, CultureInfo.InvariantCulture),
        _ when type == typeof(decimal) =>
            decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) ? value : null,
        _ => (object?)null,
    };

    // As in C, a narrow target gets the low bits.
    private static object? BoxInteger(long value, Type type) => unchecked(type switch
    {
        _ when type == typeof(long) || type == typeof(object) => value,
        _ when type == typeof(int) => (int)value,
        _ when type == typeof(uint) => (uint)value,
        _ when type == typeof(ulong) => (ulong)value,
        _ when type == typeof(short) => (short)value,
        _ when type == typeof(ushort) => (ushort)value,
        _ when type == typeof(sbyte) => (sbyte)value,
        _ when type == typeof(byte) => (byte)value,
        _ when type == typeof(nint) => (nint)value,
        _ when type == typeof(nuint) => (nuint)value,
        _ => (object?)null,
    });
}
