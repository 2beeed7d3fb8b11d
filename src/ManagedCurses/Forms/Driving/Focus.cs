using static ManagedCurses.Curses;

namespace ManagedCurses.Forms;

/// <summary>Which field of a form is the current one, and what happens when that changes: checks, hooks and painting.</summary>
internal sealed class Focus(Form form)
{
    private readonly Draft _draft = new();
    private bool _isEditing;

    public Field? Field { get; private set; }

    /// <summary>The current field's draft, while the form is posted.</summary>
    public Draft? Draft => _isEditing ? _draft : null;

    /// <summary>The last draft, which keeps the caret and the mode while the form is not posted.</summary>
    public Draft LastDraft => _draft;

    private FormHooks Hooks => form.Hooks;

    /// <summary>Starts over with new fields. As in ncurses, a form with no current field gets one only when posted.</summary>
    public void Reset() => Field = Field is null ? null : form.Pages.FirstOrDefault()?.EntryBeforePosting;

    /// <summary>Starts on a form that has just been posted.</summary>
    public void Begin(bool keepsCaret)
    {
        FormPage page = form.Pages[form.PageIndex];
        form.Painter.Paint(page);
        Enter(Field ?? page.Entry, keepsCaret);
        Hooks.Run(Hooks.PageEntered, form);
        Hooks.Run(Hooks.FieldEntered, form);
        Show();
    }

    public void End()
    {
        Hooks.Run(Hooks.FieldLeaving, form);
        Hooks.Run(Hooks.PageLeaving, form);
        _isEditing = false;
    }

    /// <summary>Saves the draft, and has the field's type check it if it has changed.</summary>
    public int Validate()
    {
        if (Hooks.IsRunning)
        {
            return E_BAD_STATE;
        }

        Draft?.Save();
        if (Draft is { Field: var field } draft && (draft.IsUnchecked || !field.Has(FieldOptions.PassOk)))
        {
            if (!Hooks.Accept(field))
            {
                return E_INVALID_FIELD;
            }

            (draft.IsUnchecked, field.IsChanged) = (false, true);
            field.ShowNewTextInLinks();
        }

        return E_OK;
    }

    /// <summary>Makes a field of any page the current one.</summary>
    public int MoveTo(Field field, bool validates = true)
    {
        if (field.Form != form || !field.IsSelectable)
        {
            return E_REQUEST_DENIED;
        }

        if (!form.IsPosted)
        {
            (Field, form.PageIndex) = (field, field.Page);
            return E_OK;
        }

        int result = Hooks.IsRunning ? E_BAD_STATE : field != Field && validates ? Validate() : E_OK;
        if (result == E_OK && field != Field)
        {
            Change(field.Page, field.Page != form.PageIndex, field, request: 0);
            Show();
        }

        return result;
    }

    public int MoveToPage(int page)
    {
        if ((uint)page >= form.Pages.Length)
        {
            return E_BAD_ARGUMENT;
        }

        if (!form.IsPosted)
        {
            (Field, form.PageIndex) = (form.Pages[page].EntryBeforePosting, page);
            return E_OK;
        }

        int result = Hooks.IsRunning ? E_BAD_STATE : E_OK;
        if (result == E_OK && page != form.PageIndex && (result = TurnTo(page)) == E_OK)
        {
            Show();
        }

        return result;
    }

    /// <summary>Carries out a request for a page. The hooks run even if that is the current page.</summary>
    public int TurnTo(int page)
    {
        int result = Validate();
        if (result == E_OK)
        {
            Change(page, runsPageHooks: true, target: null, request: 0);
        }

        return result;
    }

    /// <summary>Carries out a request for a field of this page. The hooks run even if it leads to the current field.</summary>
    public int Follow(int request)
    {
        int result = Validate();
        if (result == E_OK)
        {
            Change(form.PageIndex, runsPageHooks: false, target: null, request);
        }

        return result;
    }

    /// <summary>Goes to a field of this page as a click does in ncurses: with no check, and with no hooks.</summary>
    public void JumpTo(Field field)
    {
        if (field != Field)
        {
            Leave();
            Enter(field);
        }

        _draft.Rewind();
    }

    /// <summary>Leaves the form with no current field.</summary>
    public int Release()
    {
        if (Field is null || Hooks.IsRunning)
        {
            return Field is null ? E_REQUEST_DENIED : E_BAD_STATE;
        }

        Leave();
        Field = null;
        return E_OK;
    }

    /// <summary>Paints the current field, scrolled to the caret, and puts the cursor there.</summary>
    public void Show()
    {
        if (Draft is { } draft)
        {
            draft.ScrollToCaret();
            form.Painter.Paint(draft);
            form.Painter.PlaceCursor(draft);
        }
    }

    public int PlaceCursor()
    {
        if (Draft is not { } draft)
        {
            return form.IsPosted ? E_SYSTEM_ERROR : E_NOT_POSTED;
        }

        form.Painter.PlaceCursor(draft);
        return E_OK;
    }

    /// <summary>Puts the caret after the text, where the object API has it in a field that is entered.</summary>
    public void ShowEnd()
    {
        Draft?.MoveToEnd();
        Show();
    }

    /// <summary>Shows the current field's buffer in place of the draft.</summary>
    public void ShowNewText()
    {
        _draft.Rewind();
        _draft.Load();
        _draft.IsUnpainted = true;
        Show();
    }

    public void ShowNewLook()
    {
        _draft.Save();
        _draft.Load();
        _draft.IsUnpainted = true;
        form.Painter.Paint(_draft);

        // ncurses moves the cursor here only for a field that hides its text.
        if (!_draft.Field.Has(FieldOptions.Public))
        {
            form.Painter.PlaceCursor(_draft);
        }
    }

    // The hooks may change which fields are active, so the way is found only after they have run.
    private void Change(int page, bool runsPageHooks, Field? target, int request)
    {
        Hooks.Run(Hooks.FieldLeaving, form);
        Hooks.Run(runsPageHooks ? Hooks.PageLeaving : null, form);
        if (page != form.PageIndex)
        {
            Draft?.Save();
            _isEditing = false;
            form.PageIndex = page;
            form.Painter.Paint(form.Pages[page]);
            Enter(target ?? form.Pages[page].Entry);
        }
        else if ((request == 0 ? target : form.Pages[page].Follow(request, Field!)) is { } next)
        {
            JumpTo(next);
        }

        Hooks.Run(runsPageHooks ? Hooks.PageEntered : null, form);
        Hooks.Run(Hooks.FieldEntered, form);
    }

    private void Leave()
    {
        if (Draft is { Field: var field } draft)
        {
            // Even unedited, the draft has what now shows: a justified text has lost the blanks before it.
            // But a link that is current in another form may have saved newer text.
            if (draft.IsEdited || !field.Buffers.Fields.Exists(static link => link.Draft is { IsUnchecked: true }))
            {
                field.Buffers[0].CopyFrom(draft.Sheet);
            }

            _isEditing = false;
            draft.ScrollToCaret();
            form.Painter.PlaceCursor(draft);
            form.Painter.Touch();
            if (field.Has(FieldOptions.Visible) && Justifier.Applies(field))
            {
                form.Painter.Paint(field);
            }
            else
            {
                field.ShowsAsEdited = true;
                form.Painter.Paint(draft);
            }
        }
    }

    private void Enter(Field field, bool keepsCaret = false)
    {
        _draft.Open(field, keepsCaret);
        (Field, _isEditing) = (field, true);
    }
}
