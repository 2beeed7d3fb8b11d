using System.Text;

namespace ManagedCurses.Forms;

/// <summary>One of the seven types. Its arguments become a rule, which never changes, so copies of a field share it.</summary>
/// <param name="read">Makes the rule, or gives null for bad arguments.</param>
internal sealed class BuiltInType(Func<FieldArguments, FieldRule?> read) : FieldType
{
    internal override bool TryMakeArgument(FieldArguments arguments, out object? argument) =>
        (argument = read(arguments)) is not null;

    internal override bool Accepts(Field field, object? argument)
    {
        string text = field.Buffers[0].ToString();
        var rule = (FieldRule)argument!;
        string? accepted = rule.Accept(text);
        if (accepted is not null && !ReferenceEquals(accepted, text) && !rule.IsSpoiledByCutting(accepted, field.Capacity))
        {
            field.SetBuffer(0, accepted);
        }

        return accepted is not null;
    }

    internal override bool Accepts(Rune character, object? argument) => ((FieldRule)argument!).Allows(character);

    internal override bool Choose(Field field, object? argument, bool next) =>
        ((FieldRule)argument!).Choose(field.Buffers[0].ToString(), next) is { } value && field.SetBuffer(0, value) == Curses.E_OK;
}
