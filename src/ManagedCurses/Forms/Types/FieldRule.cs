using System.Text;

namespace ManagedCurses.Forms;

/// <summary>A built-in type with its arguments. It sees a field's buffer, with all of its blanks.</summary>
internal abstract class FieldRule
{
    /// <summary>Null if the text is refused. Otherwise the very same string, or another to store in its place.</summary>
    public abstract string? Accept(string text);

    /// <summary>Whether what <see cref="Accept"/> has given would mean something else if it were cut to a length.</summary>
    public virtual bool IsSpoiledByCutting(string accepted, int length) => false;

    public virtual bool Allows(Rune character) => true;

    /// <summary>The value after or before a text, or null.</summary>
    public virtual string? Choose(string text, bool next) => null;
}
