using System.Text;

namespace ManagedCurses.Forms;

/// <summary>What a field accepts. It is <c>FIELDTYPE</c> in the X/Open API.</summary>
/// <remarks><see cref="CursesForms"/> has the seven built-in types, and makes new ones.</remarks>
public abstract class FieldType
{
    private protected FieldType()
    {
    }

    /// <summary>The fields and the linked types that have it.</summary>
    internal int Uses { get; set; }

    internal bool IsFreed { get; private protected set; }

    /// <summary>The C library's structure for this object.</summary>
    internal nint Mirror { get; set; }

    /// <summary>Reads this type's arguments, and makes of them what a field keeps and hands to the other methods.</summary>
    internal abstract bool TryMakeArgument(FieldArguments arguments, out object? argument);

    internal virtual bool TryCopyArgument(object? argument, out object? copy)
    {
        copy = argument;
        return true;
    }

    internal virtual void FreeArgument(object? argument)
    {
    }

    /// <summary>Checks a field's buffer, and may rewrite it in the type's usual form.</summary>
    internal abstract bool Accepts(Field field, object? argument);

    internal virtual bool Accepts(Rune character, object? argument) => true;

    /// <summary>Replaces a field's text with the next or the previous value.</summary>
    internal virtual bool Choose(Field field, object? argument, bool next) => false;

    /// <summary>The built-in types cannot be freed.</summary>
    internal virtual int Free() => Curses.E_CONNECTED;
}
