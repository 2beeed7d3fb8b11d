using System.Text;
using ManagedCurses.Eti;
using static ManagedCurses.Curses;
using static ManagedCurses.Forms.CursesForms;

namespace ManagedCurses.Forms;

/// <summary>Hands each request and character to the part that carries it out, and then shows the current field.</summary>
internal sealed class FormDriver(Form form)
{
    private TypedBytes _bytes;

    // The field that the last character has filled, and made the focus leave. A mark that follows still belongs there.
    private Field? _filled;

    private Focus Focus => form.Focus;

    /// <summary>Why the form takes no input now, or E_OK.</summary>
    public int Refusal => form.FieldCount == 0 || Focus.Field is null ? E_NOT_CONNECTED
        : form.Hooks.IsInHook ? E_BAD_STATE
        : !form.IsPosted ? E_NOT_POSTED
        : E_OK;

    /// <summary>Takes a request, KEY_MOUSE, or a byte of UTF-8.</summary>
    public int Drive(int key)
    {
        if (Refusal != E_OK)
        {
            return Refusal;
        }

        if (key is >= 0 and <= byte.MaxValue)
        {
            return _bytes.Add((byte)key, out Rune character) ?? Drive(character);
        }

        _bytes.Clear();
        return Shown(key == KEY_MOUSE ? FormMouse.Drive(form) : Request(key));
    }

    public int Drive(Rune character) => Refusal != E_OK ? Refusal : Shown(Type(character));

    /// <summary>Carries out a request on a form that takes input, and does not show the result.</summary>
    public int Request(int request)
    {
        Draft draft = Focus.Draft!;
        bool wasAtEdge = draft.IsAtEdge;
        (draft.IsAtEdge, _filled) = (false, null);
        int result = CarryOut(draft, request);
        draft.IsAtEdge |= wasAtEdge && result != E_OK;
        return result;
    }

    /// <summary>Types a character into a form that takes input, and does not show the result.</summary>
    public int Type(Rune character, bool maySkip = true)
    {
        Draft draft = Focus.Draft!;
        Field field = draft.Field;
        if (form.Hooks.IsRunning)
        {
            return E_BAD_STATE;
        }

        if (_filled?.Form == form && draft is { Offset: 0, IsEdited: false } && Glyph.IsMark(character))
        {
            Typing.AddMarkAtEnd(_filled, character);
            return E_OK;
        }

        _filled = null;
        if (Rune.IsControl(character) || !form.Hooks.Accept(field, character))
        {
            return E_UNKNOWN_COMMAND;
        }

        if (!field.IsEditable
            || !(draft.Joined(character) is { } joined ? draft.ReplacePrevious(joined) : draft.Enter(character)))
        {
            return E_REQUEST_DENIED;
        }

        bool isAtEnd = draft.Offset + draft.WidthAtCaret == draft.Sheet.All.Length;
        if (isAtEnd && !field.CanGrow && field.Has(FieldOptions.AutoSkip) && maySkip)
        {
            int result = Focus.Follow(REQ_NEXT_FIELD);
            (_filled, draft.IsAtEdge) = result == E_OK ? (field, false) : (null, true);
            return result;
        }

        draft.IsAtEdge = !draft.Advance();
        draft.DelaysScroll = field.Has(FieldOptions.EdgeInsertStay) && draft.Column == draft.LeftColumn + field.Columns;
        return E_OK;
    }

    private static int Result(bool isDone) => isDone ? E_OK : E_REQUEST_DENIED;

    private static int SetMode(Draft draft, bool overwrites)
    {
        draft.Overwrites = overwrites;
        return E_OK;
    }

    private int CarryOut(Draft draft, int request)
    {
        int pages = form.Pages.Length;
        return request switch
        {
            < MIN_FORM_COMMAND or > MAX_FORM_COMMAND => E_UNKNOWN_COMMAND,
            REQ_NEXT_PAGE => Focus.TurnTo((form.PageIndex + 1) % pages),
            REQ_PREV_PAGE => Focus.TurnTo((form.PageIndex + pages - 1) % pages),
            REQ_FIRST_PAGE => Focus.TurnTo(0),
            REQ_LAST_PAGE => Focus.TurnTo(pages - 1),
            <= REQ_DOWN_FIELD => Focus.Follow(request),
            <= REQ_DOWN_CHAR => Result(draft.Move(request)),
            <= REQ_CLR_FIELD => Edit(draft, request),
            REQ_OVL_MODE or REQ_INS_MODE => SetMode(draft, overwrites: request == REQ_OVL_MODE),
            <= REQ_SCR_HBHALF => Result(draft.Scroll(request)),
            REQ_VALIDATION => Focus.Validate(),
            _ => Choose(draft, next: request == REQ_NEXT_CHOICE),
        };
    }

    private int Shown(int result)
    {
        Focus.Show();
        return result;
    }

    private int Edit(Draft draft, int request)
    {
        if (request == REQ_DEL_PREV && draft.Offset == 0 && (form.Options & O_BS_OVERLOAD) != 0)
        {
            return Focus.Follow(REQ_PREV_FIELD);
        }

        bool mayLeave = request == REQ_NEW_LINE && (form.Options & O_NL_OVERLOAD) != 0;
        if (mayLeave && draft.Offset == 0)
        {
            return Focus.Follow(REQ_NEXT_FIELD);
        }

        bool isEditable = draft.Field.Has(FieldOptions.Edit);
        if (mayLeave && draft.IsOnLastRow && (draft.Field.IsOneRow || !draft.Field.CanGrow))
        {
            _ = isEditable && draft.Overwrites && draft.Edit(REQ_CLR_EOL);
            return Focus.Follow(REQ_NEXT_FIELD);
        }

        if (!isEditable)
        {
            return E_REQUEST_DENIED;
        }

        bool insertsBlank = request is REQ_INS_CHAR or REQ_INS_LINE;
        return insertsBlank && form.Hooks.IsRunning ? E_BAD_STATE
            : Result((!insertsBlank || form.Hooks.Accept(draft.Field, new Rune(' '))) && draft.Edit(request));
    }

    private int Choose(Draft draft, bool next)
    {
        draft.Save();
        return form.Hooks.IsRunning ? E_BAD_STATE : Result(form.Hooks.Choose(draft.Field, next));
    }
}
