using ManagedCurses.Forms;

namespace ManagedCurses.Native;

// Forms and their fields: what makes or frees a structure, and what has text or an array.
internal static unsafe partial class Calls
{
    public static FIELD* new_field(int height, int width, int toprow, int leftcol, int offscreen, int nbuffers) =>
        FieldMirrors.Add(CursesForms.new_field(height, width, toprow, leftcol, offscreen, nbuffers));

    public static FIELD* dup_field(Field? field, int toprow, int leftcol) =>
        FieldMirrors.Add(CursesForms.dup_field(field, toprow, leftcol));

    public static FIELD* link_field(FIELD* field, int toprow, int leftcol) =>
        FieldMirrors.Add(CursesForms.link_field(FieldMirrors.At(field), toprow, leftcol), linkedTo: field);

    public static int free_field(Field? field)
    {
        int result = CursesForms.free_field(field);
        if (result == Curses.E_OK)
        {
            FieldMirrors.Remove(field!);
        }

        return result;
    }

    public static int set_field_buffer(Field? field, int buf, byte* value) =>
        CursesForms.set_field_buffer(field, buf, Locale.Read(value));

    public static byte* field_buffer(Field? field, int buffer) =>
        CursesForms.field_buffer(field, buffer) is { } text ? FieldMirrors.Hold(field!, buffer, text) : null;

    public static int set_field_pad(Field? field, int pad) =>
        CursesForms.set_field_pad(field, pad is >= 0 and <= byte.MaxValue ? Locale.CharacterOf((byte)pad) : ERR);

    public static int field_pad(Field? field) => FieldMirrors.PadOf(field);

    public static FORM* new_form(FIELD** fields) => new_form_sp(CurrentScreen.Screen, fields);

    public static FORM* new_form_sp(Screen? sp, FIELD** fields)
    {
        var form = Form.Create(sp);
        int result = CursesForms.set_form_fields(form, FieldMirrors.AllAt(fields));
        C.host_give_reason(result);
        return result == Curses.E_OK ? FormMirrors.Add(form, fields) : null;
    }

    public static int free_form(Form? form)
    {
        FormPage[] pages = form?.Pages ?? [];
        int result = CursesForms.free_form(form);
        if (result == Curses.E_OK)
        {
            FormMirrors.Remove(form!, pages);
        }

        return result;
    }

    public static int set_form_fields(Form? form, FIELD** fields)
    {
        FormPage[] former = form?.Pages ?? [];
        int result = CursesForms.set_form_fields(form, FieldMirrors.AllAt(fields));
        if (result == Curses.E_OK)
        {
            FormMirrors.PublishConnection(FormMirrors.PointerTo(form), fields, former);
        }

        return result;
    }

    public static FIELD** form_fields(FORM* form) => form is null ? null : form->field;

    public static int form_driver(FORM* form, int c) =>
        form is null ? CursesForms.form_driver(null, c) : form->Typed.Drive(FormMirrors.At(form), c, &CursesForms.form_driver);
}
