using System.Text;
using ManagedCurses.Eti;
using static ManagedCurses.Curses;
using static ManagedCurses.Forms.CursesForms;

namespace ManagedCurses.Forms;

/// <summary>What keys, pastes and the mouse do to a posted form in the object API.</summary>
internal sealed class FormKeys(Form form)
{
    private const KeyModifiers None = KeyModifiers.None, Control = KeyModifiers.Control, Alt = KeyModifiers.Alt;

    private readonly FormPaste _paste = new(form);

    private FormDriver Driver => form.Driver;

    public bool Handle(InputEvent input)
    {
        bool isHandled = (input, form.Focus.Draft) switch
        {
            (MouseEvent mouse, _) => Point(mouse),
            (KeyEvent { Key: Key.Tab }, null) => form.Focus.MoveTo(form.Pages[form.PageIndex].Entry) == E_OK,
            (KeyEvent key, { } draft) =>
                Type(draft, key) || Move(draft, key) || Erase(draft, key) || Request(RequestFor(draft, key)),
            (PasteEvent paste, { } draft) => _paste.Insert(draft, paste),
            _ => false,
        };
        if (isHandled)
        {
            form.Focus.Show();
        }

        return isHandled;
    }

    // Shift is part of a character's text. With a named key it is often still held from a capital.
    private static (Key, KeyModifiers, string) Chord(KeyEvent key) =>
        (key.Key, key.Key == Key.Character ? key.Modifiers : key.Modifiers & ~KeyModifiers.Shift, key.Text);

    private static bool Move(Draft draft, KeyEvent key)
    {
        if (Chord(key) is (Key.End, None, _) or (_, Control, "e"))
        {
            draft.MoveToEndOfRow(draft.Row);
            return true;
        }

        int? target = Chord(key) switch
        {
            (Key.Left, None, _) => draft.Before(),
            (Key.Right, None, _) => draft.After(),
            (Key.Left, Control or Alt, _) or (_, Alt, "b") => draft.WordStart(),
            (Key.Right, Control or Alt, _) or (_, Alt, "f") => draft.WordEnd(),
            (Key.Up, None, _) when draft.Row > 0 => draft.Nearest(draft.Row - 1, draft.Column),
            (Key.Down, None, _) when draft.CanGoDown() => draft.Nearest(draft.Row + 1, draft.Column),
            (Key.Home, None, _) or (_, Control, "a") => draft.LineStart(),
            (Key.Home, Control, _) => 0,
            (Key.End, Control, _) => draft.Sheet.All.TextEnd(),
            _ => null,
        };
        if (target is { } offset)
        {
            draft.PlaceCaret(offset);
        }

        return target is not null;
    }

    private static bool Erase(Draft draft, KeyEvent key)
    {
        int? target = Chord(key) switch
        {
            (Key.Backspace, None, _) => draft.Before(),
            (Key.Delete, None, _) or (_, Control, "d") => draft.After(),
            (Key.Backspace, Control or Alt, _) or (_, Control, "w") => draft.WordStart(),
            (Key.Delete, Control or Alt, _) or (_, Alt, "d") => draft.WordEnd(),
            (_, Control, "u") => draft.LineStart(),
            (_, Control, "k") => draft.LineStart() + Math.Max(draft.Line.TextEnd(), draft.Column),
            _ => null,
        };
        if (target is { } offset && draft.Field.IsEditable)
        {
            draft.EraseTo(offset);
        }

        return target is not null;
    }

    private int? RequestFor(Draft draft, KeyEvent key) => Chord(key) switch
    {
        (Key.Tab, None, _) => key.Modifiers == KeyModifiers.Shift ? REQ_PREV_FIELD : REQ_NEXT_FIELD,
        (Key.Up, None, _) => REQ_UP_FIELD,
        (Key.Down, None, _) => REQ_DOWN_FIELD,
        (Key.PageUp, None, _) => form.Pages.Length > 1 ? REQ_PREV_PAGE : REQ_SCR_BPAGE,
        (Key.PageDown, None, _) => form.Pages.Length > 1 ? REQ_NEXT_PAGE : REQ_SCR_FPAGE,
        (_, Control, "n") when draft.Field.Type is not null => REQ_NEXT_CHOICE,
        (_, Control, "p") when draft.Field.Type is not null => REQ_PREV_CHOICE,
        _ => null,
    };

    private bool Request(int? request)
    {
        if (request is null)
        {
            return false;
        }

        // The user goes on from the end of a field's text, as in any other program.
        Field? former = form.Current;
        bool isDone = Driver.Request(request.Value) == E_OK;
        if (isDone && (form.Current != former || request is <= REQ_DOWN_FIELD or >= REQ_NEXT_CHOICE))
        {
            form.Focus.Draft?.MoveToEnd();
        }

        return true;
    }

    private bool Type(Draft draft, KeyEvent key)
    {
        if (Chord(key) is (Key.Enter, None, _) && !draft.Field.IsOneRow)
        {
            draft.BreakRow();
            return true;
        }

        if (key is not { Key: Key.Character, Modifiers: None or KeyModifiers.Shift, Text.Length: > 0 })
        {
            return false;
        }

        foreach (Rune character in key.Text.EnumerateRunes())
        {
            draft.MakeWayFor(character);
            Driver.Type(character);
        }

        return true;
    }

    private bool Point(MouseEvent mouse)
    {
        if (!HostWindows.IsLive(form.Painter.Window) || !form.Painter.Window.Area.Contains(mouse, out int row, out int column)
            || form.Pages[form.PageIndex].At(row, column) is not { } field)
        {
            return false;
        }

        if (mouse is { Action: MouseAction.Press, Button: MouseButton.Left })
        {
            if (form.Focus.MoveTo(field) == E_OK && field.Draft is { } draft)
            {
                draft.PlaceCaret(draft.Nearest(draft.TopRow + row - field.Top, draft.LeftColumn + column - field.Left));
            }

            return true;
        }

        return mouse.Action is MouseAction.WheelUp or MouseAction.WheelDown && field is { IsOneRow: false, Draft: not null }
            && Request(mouse.Action == MouseAction.WheelUp ? REQ_SCR_BLINE : REQ_SCR_FLINE);
    }
}
