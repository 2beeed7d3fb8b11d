using System.Text;
using ManagedCurses.Eti;
using static ManagedCurses.Curses;
using static ManagedCurses.Eti.Setter;

namespace ManagedCurses.Forms;

/// <summary>The form library of System V, with the names of form.h. Import it with <c>using static</c>.</summary>
/// <remarks>
/// A call gives E_OK or another code of eti.h, which <see cref="Curses"/> has; or null. It throws only what a hook throws.
/// To a setting, a null field or form means the defaults that new ones get.
/// </remarks>
public static partial class CursesForms
{
    /// <summary>Creates a form. Its fields end at the first null, if there is one. Gives null if they are refused.</summary>
    public static Form? new_form(Field?[]? fields) => new_form_sp(null, fields);

    /// <summary>As <see cref="new_form"/>, for a form whose default window is on a given screen.</summary>
    public static Form? new_form_sp(Screen? sp, Field?[]? fields) =>
        Form.Create(sp) is var form && set_form_fields(form, fields) == E_OK ? form : null;

    /// <summary>Frees a form that is not posted. Its fields can then join another.</summary>
    public static int free_form(Form? form) => Live(form)?.Free() ?? E_BAD_ARGUMENT;

    /// <summary>Replaces the fields of a form that is not posted. With null, it has none.</summary>
    public static int set_form_fields(Form? form, Field?[]? fields) =>
        Live(form)?.SetFields(fields is null ? null : NullEnded.Take(fields)) ?? E_BAD_ARGUMENT;

    /// <summary>A copy of the list of fields, or null if there are none.</summary>
    public static Field[]? form_fields(Form? form) => Live(form) is { FieldCount: > 0 } live ? [.. live.Fields] : null;

    /// <summary>The number of fields, or ERR for no form.</summary>
    public static int field_count(Form? form) => Live(form)?.FieldCount ?? ERR;

    /// <summary>Sets the window around the fields, in which the driver takes clicks. Null is stdscr.</summary>
    public static int set_form_win(Form? form, Window? win) =>
        form is { IsPosted: true } ? E_POSTED : Set(OrDefault(form), win, static (form, win) => form.Frame = win);

    /// <summary>The window around the fields.</summary>
    public static Window? form_win(Form? form) => OrDefault(form) is { } live ? live.Frame ?? live.StandardWindow : null;

    /// <summary>Sets the window in which the fields are drawn. Null is stdscr.</summary>
    public static int set_form_sub(Form? form, Window? sub) =>
        form is { IsPosted: true } ? E_POSTED : Set(OrDefault(form), sub, static (form, sub) => form.Subwindow = sub);

    /// <summary>The window in which the fields are drawn.</summary>
    public static Window? form_sub(Form? form) => OrDefault(form) is { } live ? live.Subwindow ?? live.StandardWindow : null;

    /// <summary>The size that the subwindow needs.</summary>
    public static int scale_form(Form? form, out int rows, out int columns)
    {
        (rows, columns) = Live(form)?.Size ?? default;
        return Live(form) is not { } live ? E_BAD_ARGUMENT : live.FieldCount == 0 ? E_NOT_CONNECTED : E_OK;
    }

    /// <summary>Erases the subwindow, and draws the current page in it.</summary>
    public static int post_form(Form? form) => Live(form)?.Show(isClassic: true) ?? E_BAD_ARGUMENT;

    /// <summary>Erases the subwindow. Edits that were not saved in the current field's buffer are dropped.</summary>
    public static int unpost_form(Form? form) => Live(form)?.Hide() ?? E_BAD_ARGUMENT;

    /// <summary>Puts the window's cursor back into the current field.</summary>
    public static int pos_form_cursor(Form? form) => Live(form)?.Focus.PlaceCursor() ?? E_BAD_ARGUMENT;

    /// <summary>Takes a request, KEY_MOUSE, or a character as getch gives it: in ASCII, or as its bytes of UTF-8.</summary>
    public static int form_driver(Form? form, int c) => Live(form)?.Driver.Drive(c) ?? E_BAD_ARGUMENT;

    /// <summary>Takes what get_wch gives: OK and a code point, or KEY_CODE_YES and a request or KEY_MOUSE.</summary>
    public static int form_driver_w(Form? form, int c, int wch) => Live(form)?.Driver is not { } driver ? E_BAD_ARGUMENT
        : form is { IsPosted: false, FieldCount: > 0 } ? E_NOT_POSTED
        : c == OK && Rune.TryCreate(wch, out Rune character) ? driver.Drive(character)
        : driver.Drive(c == KEY_CODE_YES && wch > byte.MaxValue ? wch : ERR);

    /// <summary>Whether the current field has text after the part in view.</summary>
    public static bool data_ahead(Form? form) => form?.Focus.Draft?.HasTextAhead() ?? false;

    /// <summary>Whether the current field has scrolled.</summary>
    public static bool data_behind(Form? form) => form?.Focus.Draft?.HasTextBehind() ?? false;

    /// <summary>Goes to a field on any page, if the present one's text is valid.</summary>
    public static int set_current_field(Form? form, Field? field) =>
        Live(field) is { } target ? Live(form)?.Focus.MoveTo(target) ?? E_BAD_ARGUMENT : E_BAD_ARGUMENT;

    /// <summary>The current field, or null.</summary>
    public static Field? current_field(Form? form) => form?.Current;

    /// <summary>Leaves the form with no current field.</summary>
    public static int unfocus_current_field(Form? form) => Live(form)?.Focus.Release() ?? E_BAD_ARGUMENT;

    /// <summary>Goes to a page, counted from 0, if the current field's text is valid.</summary>
    public static int set_form_page(Form? form, int n) => Live(form)?.Focus.MoveToPage(n) ?? E_BAD_ARGUMENT;

    /// <summary>The current page, or ERR if there are no fields.</summary>
    public static int form_page(Form? form) => form?.PageIndex ?? ERR;

    /// <summary>Sets the hook that runs after posting, and after a change of page.</summary>
    public static int set_form_init(Form? form, Action<Form>? func) =>
        Set(OrDefault(form)?.Hooks, func, static (hooks, func) => hooks.PageEntered = func);

    /// <summary>The hook of <see cref="set_form_init"/>.</summary>
    public static Action<Form>? form_init(Form? form) => OrDefault(form)?.Hooks.PageEntered;

    /// <summary>Sets the hook that runs before unposting, and before a change of page.</summary>
    public static int set_form_term(Form? form, Action<Form>? func) =>
        Set(OrDefault(form)?.Hooks, func, static (hooks, func) => hooks.PageLeaving = func);

    /// <summary>The hook of <see cref="set_form_term"/>.</summary>
    public static Action<Form>? form_term(Form? form) => OrDefault(form)?.Hooks.PageLeaving;

    /// <summary>Sets the hook that runs after posting, and after a change of field.</summary>
    public static int set_field_init(Form? form, Action<Form>? func) =>
        Set(OrDefault(form)?.Hooks, func, static (hooks, func) => hooks.FieldEntered = func);

    /// <summary>The hook of <see cref="set_field_init"/>.</summary>
    public static Action<Form>? field_init(Form? form) => OrDefault(form)?.Hooks.FieldEntered;

    /// <summary>Sets the hook that runs before unposting, and before a change of field.</summary>
    public static int set_field_term(Form? form, Action<Form>? func) =>
        Set(OrDefault(form)?.Hooks, func, static (hooks, func) => hooks.FieldLeaving = func);

    /// <summary>The hook of <see cref="set_field_term"/>.</summary>
    public static Action<Form>? field_term(Form? form) => OrDefault(form)?.Hooks.FieldLeaving;

    /// <summary>Keeps an object with a form.</summary>
    public static int set_form_userptr(Form? form, object? userptr) =>
        Set(OrDefault(form), userptr, static (form, userptr) => form.Tag = userptr);

    /// <summary>The object that is kept with a form.</summary>
    public static object? form_userptr(Form? form) => OrDefault(form)?.Tag;

    private static Form? Live(Form? form) => form is { IsFreed: false } ? form : null;

    private static Form? OrDefault(Form? form) => Live(form ?? Form.Defaults);
}
