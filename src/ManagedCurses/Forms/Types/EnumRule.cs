namespace ManagedCurses.Forms;

/// <summary>TYPE_ENUM: one of a list of values, which the user need only begin.</summary>
internal sealed class EnumRule(string[] values, StringComparison comparison, bool mustBeUnique) : FieldRule
{
    public static EnumRule? Read(FieldArguments arguments) =>
        (arguments.NextStrings(), arguments.NextInt(), arguments.NextInt()) is (var values, int matchesCase, int isUnique)
            ? new EnumRule(
                values ?? [], matchesCase != 0 ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase, isUnique != 0)
            : null;

    public override string? Accept(string text)
    {
        string typed = text.Trim(' ');
        string[] begun = typed == "" ? [] : Array.FindAll(values, value => value.TrimStart(' ').StartsWith(typed, comparison));
        int exact = IndexOf(typed);
        string? value = !mustBeUnique && begun.Length > 0 ? begun[0]
            : exact >= 0 ? values[exact]
            : begun.Length == 1 ? begun[0]
            : null;
        return value is null ? null : new string(value);
    }

    public override string? Choose(string text, bool next)
    {
        int index = IndexOf(text.Trim(' '));
        return values.Length == 0 ? null
            : index >= 0 ? values[(index + values.Length + (next ? 1 : -1)) % values.Length]
            : text.AsSpan().Trim(' ').IsEmpty ? values[next ? 0 : ^1]
            : null;
    }

    private int IndexOf(string typed) => Array.FindIndex(values, value => value.Trim(' ').Equals(typed, comparison));
}
