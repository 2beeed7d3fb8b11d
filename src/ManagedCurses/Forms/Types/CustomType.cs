using System.Text;
using static ManagedCurses.Curses;

namespace ManagedCurses.Forms;

/// <summary>A type whose checks are the program's own.</summary>
internal sealed class CustomType(Func<Field, object?, bool>? checkField, Func<int, object?, bool>? checkCharacter) : FieldType
{
    /// <summary>Makes a field's argument, or gives null if it cannot. Without it, the type takes no arguments.</summary>
    public Func<FieldArguments, object?>? MakeArgument { get; set; }

    public Func<object?, object?>? CopyArgument { get; set; }

    public Action<object?>? DisposeArgument { get; set; }

    public Func<Field, object?, bool>? NextChoice { get; set; }

    public Func<Field, object?, bool>? PreviousChoice { get; set; }

    internal override bool TryMakeArgument(FieldArguments arguments, out object? argument) =>
        (argument = MakeArgument?.Invoke(arguments)) is not null || MakeArgument is null;

    internal override bool TryCopyArgument(object? argument, out object? copy) =>
        (copy = CopyArgument is null || argument is null ? argument : CopyArgument(argument)) is not null || argument is null;

    internal override void FreeArgument(object? argument)
    {
        if (argument is not null)
        {
            DisposeArgument?.Invoke(argument);
        }
    }

    internal override bool Accepts(Field field, object? argument) => checkField?.Invoke(field, argument) ?? true;

    internal override bool Accepts(Rune character, object? argument) => checkCharacter?.Invoke(character.Value, argument) ?? true;

    internal override bool Choose(Field field, object? argument, bool next) =>
        (next ? NextChoice : PreviousChoice)?.Invoke(field, argument) ?? false;

    internal override int Free() => (IsFreed = Uses == 0) ? E_OK : E_CONNECTED;
}
