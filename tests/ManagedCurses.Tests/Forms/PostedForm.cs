using ManagedCurses.Forms;
using static ManagedCurses.Curses;
using static ManagedCurses.Forms.CursesForms;

namespace ManagedCurses.Tests.Forms;

/// <summary>Fields from new_field in a form that is posted on a screen of its own, which just holds them.</summary>
internal sealed class PostedForm
{
    public PostedForm(params Field[] fields)
    {
        Form = new_form(fields);
        Window = Windows.Blank(Form.Size.Rows, Form.Size.Columns);
        Assert.Equal(E_OK, set_form_sub(Form, Window) | post_form(Form));
    }

    public Form Form { get; }

    public Window Window { get; }

    /// <summary>The current field's buffer, with its edits.</summary>
    public string Buffer => form_driver(Form, REQ_VALIDATION) == E_OK ? field_buffer(Form.Current, 0) : null;

    public static Field NewField(int rows, int columns, string text = "", int top = 0, int off = O_AUTOSKIP | O_BLANK)
    {
        Field field = new_field(rows, columns, top, 0, 0, 0);
        Assert.Equal(E_OK, field_opts_off(field, off) | set_field_buffer(field, 0, text));
        return field;
    }

    /// <summary>Types a text, and gives the result of its last character.</summary>
    public int Type(string text) => text.EnumerateRunes().Select(rune => form_driver_w(Form, OK, rune.Value)).ToList()[^1];

    /// <summary>Makes requests, and gives the result of the last.</summary>
    public int Ask(params int[] requests) => requests.Select(request => form_driver(Form, request)).ToList()[^1];
}
