using static ManagedCurses.Curses;
using static ManagedCurses.Eti.Setter;

namespace ManagedCurses.Forms;

// field_just, field_opts and form_opts.
public static partial class CursesForms
{
    /// <summary>Text shows where it is in the buffer.</summary>
    public const int NO_JUSTIFICATION = 0;

    /// <summary>Text shows at the left edge.</summary>
    public const int JUSTIFY_LEFT = 1;

    /// <summary>Text shows in the middle, except while it is edited.</summary>
    public const int JUSTIFY_CENTER = 2;

    /// <summary>Text shows at the right edge, except while it is edited.</summary>
    public const int JUSTIFY_RIGHT = 3;

    /// <summary>The field is shown.</summary>
    public const int O_VISIBLE = 1 << 0;

    /// <summary>The user can go to the field.</summary>
    public const int O_ACTIVE = 1 << 1;

    /// <summary>The text is shown. Turn it off for a password.</summary>
    public const int O_PUBLIC = 1 << 2;

    /// <summary>The user can change the text.</summary>
    public const int O_EDIT = 1 << 3;

    /// <summary>A word that reaches the end of a row moves to the next.</summary>
    public const int O_WRAP = 1 << 4;

    /// <summary>Typing at the start of an unchanged field clears it.</summary>
    public const int O_BLANK = 1 << 5;

    /// <summary>Typing into the last position goes to the next field.</summary>
    public const int O_AUTOSKIP = 1 << 6;

    /// <summary>A blank field passes without a check.</summary>
    public const int O_NULLOK = 1 << 7;

    /// <summary>An unchanged field passes without a check.</summary>
    public const int O_PASSOK = 1 << 8;

    /// <summary>The field does not grow.</summary>
    public const int O_STATIC = 1 << 9;

    /// <summary>A field that can grow is justified too. It is off at first.</summary>
    public const int O_DYNAMIC_JUSTIFY = 1 << 10;

    /// <summary>Justifying keeps the blanks before the text. It is off at first.</summary>
    public const int O_NO_LEFT_STRIP = 1 << 11;

    /// <summary>Typing into the last column in view does not scroll yet. It is off at first.</summary>
    public const int O_EDGE_INSERT_STAY = 1 << 12;

    /// <summary>set_max_field may shrink the field. It is off at first.</summary>
    public const int O_INPUT_LIMIT = 1 << 13;

    /// <summary>A form's option: REQ_NEW_LINE at the start of a field, or in its last row, goes to the next field.</summary>
    public const int O_NL_OVERLOAD = 1 << 0;

    /// <summary>A form's option: REQ_DEL_PREV at the start of a field goes to the previous field.</summary>
    public const int O_BS_OVERLOAD = 1 << 1;

    /// <summary>Sets where the text of a field of one row shows.</summary>
    public static int set_field_just(Field? field, int justification) =>
        OrDefault(field)?.SetJustification(justification) ?? E_BAD_ARGUMENT;

    /// <summary>Where a field's text shows.</summary>
    public static int field_just(Field? field) => OrDefault(field)?.Justification ?? 0;

    /// <summary>Sets all options of a field. Gives E_CURRENT for the current field of a posted form.</summary>
    public static int set_field_opts(Field? field, int opts) =>
        OrDefault(field)?.SetOptions((FieldOptions)opts) ?? E_BAD_ARGUMENT;

    /// <summary>Turns some options of a field on, as <see cref="set_field_opts"/> does.</summary>
    public static int field_opts_on(Field? field, int opts) => set_field_opts(field, field_opts(field) | opts);

    /// <summary>Turns some options of a field off, as <see cref="set_field_opts"/> does.</summary>
    public static int field_opts_off(Field? field, int opts) => set_field_opts(field, field_opts(field) & ~opts);

    /// <summary>The options of a field.</summary>
    public static int field_opts(Field? field) => (int?)OrDefault(field)?.Options ?? 0;

    /// <summary>Sets all options of a form.</summary>
    public static int set_form_opts(Form? form, int opts) =>
        Set(OrDefault(form), opts & (O_NL_OVERLOAD | O_BS_OVERLOAD), static (form, opts) => form.Options = opts);

    /// <summary>Turns some options of a form on.</summary>
    public static int form_opts_on(Form? form, int opts) => set_form_opts(form, form_opts(form) | opts);

    /// <summary>Turns some options of a form off.</summary>
    public static int form_opts_off(Form? form, int opts) => set_form_opts(form, form_opts(form) & ~opts);

    /// <summary>The options of a form.</summary>
    public static int form_opts(Form? form) => OrDefault(form)?.Options ?? 0;
}
