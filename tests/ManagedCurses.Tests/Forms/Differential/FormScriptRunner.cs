using ManagedCurses.Forms;
using ManagedCurses.Tests.XOpen.Differential;
using static ManagedCurses.Curses;
using static ManagedCurses.Forms.CursesForms;

namespace ManagedCurses.Tests.Forms.Differential;

/// <summary>Runs a script on this library, and reports as tests/oracles/forms.c does.</summary>
internal sealed class FormScriptRunner() : ScriptRunner(Size.Rows, Size.Columns)
{
    public const int FieldSlots = 7;

    public static readonly (int Rows, int Columns) Size = (10, 20);

    private static readonly string[] Choices = ["ab", "Abc", "abd", "b c", " ca", "c"];

    private string _later;

    public Field[] Fields { get; } = new Field[FieldSlots];

    /// <summary>For each slot, whether its field is a duplicate or a link.</summary>
    public bool[] IsCopy { get; } = new bool[FieldSlots];

    public Form[] Forms { get; } = new Form[2];

    /// <summary>Sees each call that a hook is about to make.</summary>
    public Action<Call> BeforeCallInHook { get; set; }

    // A script may change the defaults, which belong to the process.
    public override void Dispose()
    {
        _ = set_field_type(null, null) | set_field_opts(null, (int)FieldOptions.Standard) | set_field_just(null, 0)
            | set_field_fore(null, 0) | set_field_back(null, 0) | set_field_pad(null, ' ') | set_field_status(null, false)
            | set_new_page(null, false) | set_form_opts(null, O_NL_OVERLOAD | O_BS_OVERLOAD)
            | set_form_win(null, null) | set_form_sub(null, null) | set_form_init(null, null) | set_form_term(null, null)
            | set_field_init(null, null) | set_field_term(null, null);
        base.Dispose();
    }

    protected override int Dispatch(Call c)
    {
        int slot = c.Count > 1 && c.Name != "later" ? c.N(1) : 0;
        (Field f, Form m) = (Fields.ElementAtOrDefault(slot), Forms.ElementAtOrDefault(slot));
        if (c.Name is "new_field" or "dup_field" or "link_field")
        {
            IsCopy[slot] = c.Name != "new_field";
        }

        return c.Name switch
        {
            "new_field" => Keep(Fields, slot, new_field(c.N(2), c.N(3), c.N(4), c.N(5), c.N(6), c.N(7))),
            "dup_field" => Keep(Fields, slot, dup_field(Fields[c.N(2)], c.N(3), c.N(4))),
            "link_field" => Keep(Fields, slot, link_field(Fields[c.N(2)], c.N(3), c.N(4))),
            "free_field" => Drop(Fields, slot, free_field(f)),
            "move_field" => move_field(f, c.N(2), c.N(3)),
            "set_new_page" => set_new_page(f, c.B(2)),
            "set_max_field" => set_max_field(f, c.N(2)),
            "set_field_just" => set_field_just(f, c.N(2)),
            "set_field_fore" => set_field_fore(f, c.C(2)),
            "set_field_back" => set_field_back(f, c.C(2)),
            "set_field_pad" => set_field_pad(f, c.N(2)),
            "set_field_buffer" => set_field_buffer(f, c.N(2), c.Text(3)),
            "set_field_status" => set_field_status(f, c.B(2)),
            "set_field_opts" => set_field_opts(f, c.N(2)),
            "field_opts_on" => field_opts_on(f, c.N(2)),
            "field_opts_off" => field_opts_off(f, c.N(2)),
            "type_none" => set_field_type(f, null),
            "type_alpha" => set_field_type(f, TYPE_ALPHA, c.N(2)),
            "type_alnum" => set_field_type(f, TYPE_ALNUM, c.N(2)),
            "type_enum" => set_field_type(f, TYPE_ENUM, Choices, c.N(2), c.N(3)),
            "type_integer" => set_field_type(f, TYPE_INTEGER, c.N(2), c.N(3), c.N(4)),
            "type_numeric" => set_field_type(f, TYPE_NUMERIC, c.N(2), c.N(3) / 4.0, c.N(4) / 4.0),
            "type_regexp" => set_field_type(f, TYPE_REGEXP, c.Text(2)),
            "type_ipv4" => set_field_type(f, TYPE_IPV4),
            "type_own" => set_field_type(f, OwnType(), c.N(2)),
            "type_number_or_choice" => set_field_type(f, link_fieldtype(TYPE_INTEGER, TYPE_ENUM), c.N(2), 0, 0, Choices, 0, 0),
            "type_word_or_own" => set_field_type(f, link_fieldtype(TYPE_ALPHA, OwnType()), c.N(2), c.N(3)),
            "new_form" => Keep(Forms, slot, new_form(Listed(c))),
            "set_form_fields" => set_form_fields(m, c.Count > 2 ? Listed(c) : null),
            "free_form" => Drop(Forms, slot, free_form(m)),
            "set_form_win" => set_form_win(m, c.W(2)),
            "set_form_sub" => set_form_sub(m, c.W(2)),
            "set_form_opts" => set_form_opts(m, c.N(2)),
            "post_form" => post_form(m),
            "unpost_form" => unpost_form(m),
            "pos_form_cursor" => pos_form_cursor(m),
            "form_driver" => form_driver(m, c.N(2)),
            "mouse" => form_driver(Forms[0], base.Dispatch(Parse($"click {c.N(1)} {c.N(2)} {c.N(3)}"))),
            "form_driver_w" => form_driver_w(m, c.N(2), c.N(3)),
            "set_current_field" => set_current_field(m, Fields[c.N(2)]),
            "unfocus_current_field" => unfocus_current_field(m),
            "set_form_page" => set_form_page(m, c.N(2)),
            "data_ahead" => Number(data_ahead(m)),
            "data_behind" => Number(data_behind(m)),
            "hooks" => set_form_init(m, Hook("form_init")) | set_form_term(m, Hook("form_term"))
                | set_field_init(m, Hook("field_init")) | set_field_term(m, Hook("field_term")),
            "later" => Done(() => _later = c.ToString()["later ".Length..]),
            "settings" => PrintSettings(f),
            "scale_form" => Printed(scale_form(m, out int y, out int x), $"{y}x{x} {field_count(m)} {form_opts(m):x} "),
            "forms" => Printed(OK, string.Concat(Forms.Select(Describe).Concat(Fields.Select(Describe)))),
            _ => base.Dispatch(c),
        };
    }

    public Field[] Listed(Call c) => [.. Enumerable.Range(2, c.Count - 2).Select(index => Fields[c.N(index)]).OfType<Field>()];

    private static int Number(bool flag) => flag ? 1 : 0;

    private static int Keep<T>(T[] slots, int slot, T made) => (slots[slot] = made) is null ? ERR : OK;

    private static int Drop<T>(T[] slots, int slot, int result)
    {
        slots[slot] = result == E_OK ? default : slots[slot];
        return result;
    }

    private string Describe(Field field, int slot) =>
        dynamic_field_info(field, out int rows, out int columns, out int limit) != E_OK ? ""
        : $"| {slot}: {rows}x{columns} {limit} {Number(field_status(field))} " + string.Concat(
            Enumerable.Range(0, IsCopy[slot] ? 0 : field.Buffers.Count).Select(buffer => $"'{field_buffer(field, buffer)}' "));

    private string Describe(Form form, int slot) => form is null ? ""
        : $"form {slot}: {SlotOf(current_field(form))} {form_page(form)} "
            + $"cursor {getcury(form_sub(form))},{getcurx(form_sub(form))} ";

    private int SlotOf(Field field) => field is null ? -1 : Array.IndexOf(Fields, field);

    private bool Say(string text) => Printed(OK, $"<{text}> ") == OK;

    private Action<Form> Hook(string name) => form =>
    {
        Say($"{name} {SlotOf(current_field(form))} {form_page(form)} {getcury(form_sub(form))},{getcurx(form_sub(form))}");
        if (Interlocked.Exchange(ref _later, null) is { } line)
        {
            BeforeCallInHook?.Invoke(Parse(line));
            Printed(OK, $"{Dispatch(Parse(line))} ");
        }
    };

    private FieldType OwnType()
    {
        FieldType type = new_fieldtype(
            (field, refused) => Say($"check '{field_buffer(field, 0)}'") && field_buffer(field, 0)[0] != (int)refused,
            (character, _) => character != 'c');
        _ = set_fieldtype_arg(
            type, arguments => arguments.Dequeue(),
            argument => Say("copy") ? argument : null, argument => Say($"free {argument}"));
        _ = set_fieldtype_choice(type, (field, _) => set_field_buffer(field, 0, "next") == E_OK, (_, _) => false);
        return type;
    }

    private int PrintSettings(Field f) => Printed(
        field_info(f, out int rows, out int columns, out int top, out int left, out int offscreen, out int buffers),
        $"{rows} {columns} {top} {left} {offscreen} {buffers} {Call.ToC(field_fore(f)):x} {Call.ToC(field_back(f)):x} "
        + $"{field_pad(f)} {field_just(f)} {field_opts(f):x} {Number(new_page(f))} {field_index(f)} ");
}
