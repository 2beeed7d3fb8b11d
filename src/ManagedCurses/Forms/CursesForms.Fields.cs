using System.Text;
using ManagedCurses.Eti;
using static ManagedCurses.Curses;
using static ManagedCurses.Eti.Setter;

namespace ManagedCurses.Forms;

// field_new, field_info, field_buffer, field_attributes and their kin.
public static partial class CursesForms
{
    /// <summary>Creates a field with the default settings. Gives null for a bad size or place.</summary>
    public static Field? new_field(int height, int width, int toprow, int leftcol, int offscreen, int nbuffers) =>
        Field.IsValid(height, width, toprow, leftcol, offscreen, nbuffers)
            ? Field.Create(height, width, toprow, leftcol, offscreen, nbuffers)
            : null;

    /// <summary>Creates a field with the text and the settings of another.</summary>
    public static Field? dup_field(Field? field, int toprow, int leftcol) =>
        Field.IsPlace(toprow, leftcol) ? Live(field)?.CopyAt(toprow, leftcol, isLinked: false) : null;

    /// <summary>Creates a field with the settings of another, which shares its buffers.</summary>
    public static Field? link_field(Field? field, int toprow, int leftcol) =>
        Field.IsPlace(toprow, leftcol) ? Live(field)?.CopyAt(toprow, leftcol, isLinked: true) : null;

    /// <summary>Frees a field that is in no form.</summary>
    public static int free_field(Field? field) => Live(field)?.Free() ?? E_BAD_ARGUMENT;

    /// <summary>Moves a field that is in no form.</summary>
    public static int move_field(Field? field, int frow, int fcol) => Live(field)?.MoveTo(frow, fcol) ?? E_BAD_ARGUMENT;

    /// <summary>The size and place of a field, as it was created.</summary>
    public static int field_info(Field? field, out int rows, out int cols, out int frow, out int fcol, out int nrow, out int nbuf)
    {
        Field known = Live(field) ?? Field.Defaults;
        (rows, cols, frow, fcol) = (known.Rows, known.Columns, known.Top, known.Left);
        (nrow, nbuf) = (known.OffscreenRows, known.Buffers.Count - 1);
        return known == field ? E_OK : E_BAD_ARGUMENT;
    }

    /// <summary>The size that a field has grown to, and its limit or 0.</summary>
    public static int dynamic_field_info(Field? field, out int rows, out int cols, out int max)
    {
        Field known = Live(field) ?? Field.Defaults;
        (rows, cols, max) = (known.Buffers.Rows, known.Buffers.Columns, known.Limit);
        return known == field ? E_OK : E_BAD_ARGUMENT;
    }

    /// <summary>Limits growth: in columns for a field of one row, and else in rows. With 0 there is no limit.</summary>
    public static int set_max_field(Field? field, int max) => Live(field)?.SetLimit(max) ?? E_BAD_ARGUMENT;

    /// <summary>A field's place in its form's list, or ERR.</summary>
    public static int field_index(Field? field) => field?.Form is null ? ERR : field.Index;

    /// <summary>Sets a buffer. Buffer 0 is the text that shows. A field grows for the text if it can, and else cuts it.</summary>
    public static int set_field_buffer(Field? field, int buf, string? value) =>
        value is null ? E_BAD_ARGUMENT : Live(field)?.SetBuffer(buf, value) ?? E_BAD_ARGUMENT;

    /// <summary>A buffer, with its rows end to end and a space for each blank; or null.</summary>
    /// <remarks>The current field's edits reach its buffer with REQ_VALIDATION, or when the user leaves it.</remarks>
    public static string? field_buffer(Field? field, int buffer) =>
        Live(field)?.Buffers is { } buffers && (uint)buffer < buffers.Count ? buffers[buffer].ToString() : null;

    /// <summary>Sets the flag that <see cref="field_status"/> gives.</summary>
    public static int set_field_status(Field? field, bool status) =>
        Set(OrDefault(field), status, static (field, status) => field.IsChanged = status);

    /// <summary>Whether the text has changed since the flag was last cleared.</summary>
    public static bool field_status(Field? field) => OrDefault(field)?.IsChanged ?? false;

    /// <summary>Sets the attributes and pair of the text.</summary>
    public static int set_field_fore(Field? field, chtype attr) => !Renditions.IsRendition(attr) ? E_BAD_ARGUMENT
        : Set(OrDefault(field), Renditions.ToStyle(attr), static (field, style) => field.Style = style);

    /// <summary>The attributes and pair of the text.</summary>
    public static chtype field_fore(Field? field) => Renditions.FromStyle(OrDefault(field)?.Style ?? default);

    /// <summary>Sets the attributes and pair of the background.</summary>
    public static int set_field_back(Field? field, chtype attr) => !Renditions.IsRendition(attr) ? E_BAD_ARGUMENT
        : Set(
            OrDefault(field), Renditions.ToStyle(attr),
            static (field, style) => field.Background = field.Background with { Style = style });

    /// <summary>The attributes and pair of the background.</summary>
    public static chtype field_back(Field? field) => Renditions.FromStyle(OrDefault(field)?.Background.Style ?? default);

    /// <summary>Sets the character that blanks show. It must take one column.</summary>
    public static int set_field_pad(Field? field, int pad) =>
        !Rune.TryCreate(pad, out Rune character) || new Cell(character).Width != 1 ? E_BAD_ARGUMENT
        : Set(OrDefault(field), character, static (field, pad) => field.Background = new Cell(pad, field.Background.Style));

    /// <summary>The character that blanks show.</summary>
    public static int field_pad(Field? field) =>
        OrDefault(field)?.Background.Text is [_, ..] text ? char.ConvertToUtf32(text, 0) : ' ';

    /// <summary>Says whether a field that is in no form yet starts a page.</summary>
    public static int set_new_page(Field? field, bool new_page_flag) => field?.Form is not null ? E_CONNECTED
        : Set(OrDefault(field), new_page_flag, static (field, flag) => field.StartsPage = flag);

    /// <summary>Whether a field starts a page.</summary>
    public static bool new_page(Field? field) => OrDefault(field)?.StartsPage ?? false;

    /// <summary>Keeps an object with a field.</summary>
    public static int set_field_userptr(Field? field, object? userptr) =>
        Set(OrDefault(field), userptr, static (field, userptr) => field.Tag = userptr);

    /// <summary>The object that is kept with a field.</summary>
    public static object? field_userptr(Field? field) => OrDefault(field)?.Tag;

    private static Field? Live(Field? field) => field is { IsFreed: false } ? field : null;

    private static Field? OrDefault(Field? field) => Live(field ?? Field.Defaults);
}
