using System.Runtime.InteropServices;
using ManagedCurses.Forms;

namespace ManagedCurses.Native.Mirrors;

/// <summary>Keeps each FORM in step with its <see cref="Form"/>.</summary>
internal static unsafe class FormMirrors
{
    private static MirrorPool<Form> Pool => field ??= new(sizeof(FORM));

    // Null would mean the defaults, so a freed pointer stands for this.
    private static Form Freed => field ??= Spent.By(Form.Create(screen: null), CursesForms.free_form);

    public static Form? At(FORM* mirror) => mirror is null ? null : MirrorPool<Form>.At(mirror) ?? Freed;

    public static FORM* PointerTo(Form? form) => form is null ? null : (FORM*)form.Mirror;

    public static FORM* Add(Form form, FIELD** fields)
    {
        var mirror = (FORM*)(form.Mirror = (nint)Pool.Bind(form));
        PublishConnection(mirror, fields, former: []);
        return mirror;
    }

    public static void Remove(Form form, FormPage[] pages)
    {
        PublishConnection(PointerTo(form), fields: null, pages);
        Pool.Release((void*)form.Mirror);
        form.Mirror = 0;
    }

    /// <summary>Takes up what C has set in the windows that a call may draw in.</summary>
    public static void Enter(FORM* mirror)
    {
        if (MirrorPool<Form>.At(mirror) is { } form)
        {
            Windows.EnterWithAncestors(CursesForms.form_sub(form));
            FieldMirrors.Enter(FieldMirrors.PointerTo(form.Current));
        }
    }

    /// <summary>Publishes the form, and the fields that its calls change: the former and the present current one.</summary>
    public static void Publish(FORM* mirror)
    {
        if (MirrorPool<Form>.At(mirror) is not { } form)
        {
            return;
        }

        FIELD* current = FieldMirrors.PointerTo(form.Current);
        if (mirror->current != current)
        {
            FieldMirrors.Publish(mirror->current);
        }

        // A field is published with its form.
        if (current is null)
        {
            Store(form);
        }
        else
        {
            FieldMirrors.Publish(current);
        }
    }

    /// <summary>Publishes that a form has other fields, which came in an array of the program's.</summary>
    public static void PublishConnection(FORM* mirror, FIELD** fields, FormPage[] former)
    {
        Form form = At(mirror)!;
        foreach (FormPage page in former)
        {
            Array.ForEach(page.Fields, FieldMirrors.Store);
        }

        NativeMemory.Free(mirror->page);
        mirror->field = fields;
        mirror->page = fields is null ? null : (PAGE*)NativeMemory.Alloc((nuint)form.Pages.Length, (nuint)sizeof(PAGE));
        for (int index = 0; index < form.Pages.Length; index++)
        {
            StorePage(mirror->page + index, form.Pages[index]);
        }

        Store(form);
    }

    /// <summary>Publishes a form and its windows, and none of its fields.</summary>
    public static void Store(Form form)
    {
        FORM* mirror = PointerTo(form);
        Draft draft = form.Focus.LastDraft;
        mirror->status = (ushort)((form.IsPosted ? FORM.IsPosted : 0) | (form.Hooks.IsInHook ? FORM.IsInHook : 0)
            | (draft.Overwrites ? FORM.Overwrites : 0));
        (mirror->rows, mirror->cols, mirror->opts) = ((short)form.Size.Rows, (short)form.Size.Columns, form.Options);
        (mirror->currow, mirror->curcol) = (draft.Row, draft.Column);
        (mirror->toprow, mirror->begincol) = (draft.TopRow, draft.LeftColumn);
        mirror->maxfield = (short)form.FieldCount;
        (mirror->maxpage, mirror->curpage) = ((short)form.Pages.Length, (short)form.PageIndex);
        mirror->win = Windows.PointerTo(CursesForms.form_win(form));
        mirror->sub = Windows.PointerTo(CursesForms.form_sub(form));
        mirror->current = FieldMirrors.PointerTo(form.Current);
        mirror->usrptr = UserPointer.Unbox(form.Tag);
        mirror->forminit = Hook.FunctionOf(form.Hooks.PageEntered);
        mirror->formterm = Hook.FunctionOf(form.Hooks.PageLeaving);
        mirror->fieldinit = Hook.FunctionOf(form.Hooks.FieldEntered);
        mirror->fieldterm = Hook.FunctionOf(form.Hooks.FieldLeaving);
        Windows.PublishWithAncestors(CursesForms.form_sub(form));
    }

    private static void StorePage(PAGE* mirror, FormPage page)
    {
        (mirror->pmin, mirror->pmax) = ((short)page.Fields[0].Index, (short)page.Fields[^1].Index);
        (mirror->smin, mirror->smax) = ((short)page.Sorted[0].Index, (short)page.Sorted[^1].Index);
        FIELD* previous = FieldMirrors.PointerTo(page.Sorted[^1]);
        foreach (Field field in page.Sorted)
        {
            FieldMirrors.Store(field);
            previous->snext = FieldMirrors.PointerTo(field);
            previous->snext->sprev = previous;
            previous = previous->snext;
        }
    }
}
