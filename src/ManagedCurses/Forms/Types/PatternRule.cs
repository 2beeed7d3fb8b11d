using System.Text.RegularExpressions;

namespace ManagedCurses.Forms;

/// <summary>TYPE_REGEXP: a POSIX extended expression, which must match somewhere in the buffer.</summary>
internal sealed class PatternRule(Regex pattern) : FieldRule
{
    // Far more than any expression needs that a user can wait for at each field.
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(1);

    public static PatternRule? Read(FieldArguments arguments)
    {
        try
        {
            return arguments.NextString() is { } posix && PosixPattern.Translate(posix) is { } translated
                ? new PatternRule(new Regex(translated, RegexOptions.CultureInvariant | RegexOptions.Singleline, Timeout))
                : null;
        }
        catch (RegexParseException)
        {
            return null;
        }
    }

    public override string? Accept(string text)
    {
        try
        {
            return pattern.IsMatch(text) ? text : null;
        }
        catch (RegexMatchTimeoutException)
        {
            return null;
        }
    }
}
