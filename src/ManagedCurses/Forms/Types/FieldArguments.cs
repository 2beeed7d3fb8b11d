namespace ManagedCurses.Forms;

/// <summary>The arguments after the type in set_field_type, read in order as C reads a va_list.</summary>
/// <remarks>Each method gives null if the argument is missing or of another kind.</remarks>
internal abstract class FieldArguments
{
    /// <summary>The decimal point of the program's locale.</summary>
    public virtual string DecimalPoint => ".";

    public abstract int? NextInt();

    public abstract long? NextLong();

    public abstract double? NextDouble();

    public abstract string? NextString();

    public abstract string[]? NextStrings();
}
