using static ManagedCurses.Curses;

namespace ManagedCurses.Forms;

// field_validation and fieldtype.
public static partial class CursesForms
{
    /// <summary>Letters. Its argument is the least number of them.</summary>
    public static FieldType TYPE_ALPHA { get; } = new BuiltInType(arguments => WordRule.Read(arguments, allowsDigits: false));

    /// <summary>Letters and digits. Its argument is the least number of them.</summary>
    public static FieldType TYPE_ALNUM { get; } = new BuiltInType(arguments => WordRule.Read(arguments, allowsDigits: true));

    /// <summary>
    /// One of some strings, completed from its start. Its arguments are the strings, whether letter case counts, and whether a
    /// start must fit only one of them.
    /// </summary>
    public static FieldType TYPE_ENUM { get; } = new BuiltInType(EnumRule.Read);

    /// <summary>
    /// A whole number. Its arguments are the digits to pad it to, the least value and the greatest. With 0, 0 any value passes.
    /// </summary>
    public static FieldType TYPE_INTEGER { get; } = new BuiltInType(IntegerRule.Read);

    /// <summary>
    /// A decimal number. Its arguments are the places to round it to, and a range as for <see cref="TYPE_INTEGER"/>.
    /// </summary>
    public static FieldType TYPE_NUMERIC { get; } = new BuiltInType(NumericRule.Read);

    /// <summary>
    /// Text that matches its argument, a POSIX extended regular expression. That sees the blanks after the text too, so end it
    /// with <c> *$</c>. A match that takes over a second fails.
    /// </summary>
    public static FieldType TYPE_REGEXP { get; } = new BuiltInType(PatternRule.Read);

    /// <summary>An IPv4 address. It has no arguments.</summary>
    public static FieldType TYPE_IPV4 { get; } = new BuiltInType(_ => new AddressRule());

    /// <summary>Sets a field's type, or with null none. Gives E_SYSTEM_ERROR if the arguments do not suit the type.</summary>
    public static int set_field_type(Field? field, FieldType? type, params ReadOnlySpan<object?> args) =>
        OrDefault(field)?.SetType(type, new BoxedArguments(args.ToArray())) ?? E_BAD_ARGUMENT;

    /// <summary>A field's type, or null.</summary>
    public static FieldType? field_type(Field? field) => OrDefault(field)?.Type;

    /// <summary>What the field's type has made of its arguments, or null.</summary>
    public static object? field_arg(Field? field) => OrDefault(field)?.Argument;

    /// <summary>Creates a type from a check of a field, a check of a typed code point, or both. Each gets the argument.</summary>
    public static FieldType? new_fieldtype(Func<Field, object?, bool>? field_check, Func<int, object?, bool>? char_check) =>
        field_check is null && char_check is null ? null : new CustomType(field_check, char_check);

    /// <summary>Creates a type that accepts what either accepts. It takes the arguments of the first, then the second.</summary>
    public static FieldType? link_fieldtype(FieldType? type1, FieldType? type2) =>
        type1 is { IsFreed: false } && type2 is { IsFreed: false }
        && LinkedType.PartsOf(type1) + LinkedType.PartsOf(type2) <= LinkedType.MaxParts ? new LinkedType(type1, type2) : null;

    /// <summary>Frees a type of the program's that no field and no linked type uses.</summary>
    public static int free_fieldtype(FieldType? fieldtype) => fieldtype is { IsFreed: false } ? fieldtype.Free() : E_BAD_ARGUMENT;

    /// <summary>Has a type from <see cref="new_fieldtype"/> take arguments.</summary>
    /// <param name="fieldtype">The type.</param>
    /// <param name="make_arg">Dequeues the type's arguments, and gives the object that a field keeps; or null to refuse.</param>
    /// <param name="copy_arg">Copies that object for a copy of the field. Without it, they share the object.</param>
    /// <param name="free_arg">Is told when a field drops the object.</param>
    public static int set_fieldtype_arg(
        FieldType? fieldtype, Func<Queue<object?>, object?>? make_arg,
        Func<object?, object?>? copy_arg = null, Action<object?>? free_arg = null)
    {
        if (fieldtype is not CustomType { IsFreed: false } type || make_arg is null)
        {
            return E_BAD_ARGUMENT;
        }

        type.MakeArgument = arguments => make_arg(((BoxedArguments)arguments).Values);
        (type.CopyArgument, type.DisposeArgument) = (copy_arg, free_arg);
        return E_OK;
    }

    /// <summary>Gives a type from <see cref="new_fieldtype"/> the functions for REQ_NEXT_CHOICE and REQ_PREV_CHOICE.</summary>
    public static int set_fieldtype_choice(
        FieldType? fieldtype, Func<Field, object?, bool>? next_choice, Func<Field, object?, bool>? prev_choice)
    {
        if (fieldtype is not CustomType { IsFreed: false } type || next_choice is null || prev_choice is null)
        {
            return E_BAD_ARGUMENT;
        }

        (type.NextChoice, type.PreviousChoice) = (next_choice, prev_choice);
        return E_OK;
    }
}
