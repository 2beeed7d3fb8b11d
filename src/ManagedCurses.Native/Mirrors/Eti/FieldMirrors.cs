using System.Runtime.InteropServices;
using ManagedCurses.Forms;

namespace ManagedCurses.Native.Mirrors;

/// <summary>Keeps each FIELD in step with its <see cref="Field"/>.</summary>
/// <remarks>A call on a field also changes the fields that are linked to it, and draws in their forms.</remarks>
internal static unsafe class FieldMirrors
{
    private static MirrorPool<Field> Pool => field ??= new(sizeof(FIELD));

    // Null would mean the defaults, so a freed pointer stands for this.
    private static Field Freed => field ??= Spent.By(new Field(1, 1, 0, 0), CursesForms.free_field);

    public static Field? At(FIELD* mirror) => mirror is null ? null : MirrorPool<Field>.At(mirror) ?? Freed;

    public static FIELD* PointerTo(Field? field) => field is null ? null : (FIELD*)field.Mirror;

    /// <summary>The fields of an array that a null pointer ends.</summary>
    public static Field[]? AllAt(FIELD** mirrors)
    {
        Field[]? fields = mirrors is null ? null : new Field[CStrings.CountPointers(mirrors)];
        for (int index = 0; index < fields?.Length; index++)
        {
            fields[index] = At(mirrors[index])!;
        }

        return fields;
    }

    public static FIELD* Add(Field? field, FIELD* linkedTo = null)
    {
        if (field is null)
        {
            return null;
        }

        var mirror = (FIELD*)(field.Mirror = (nint)Pool.Bind(field));
        mirror->link = mirror;
        if (linkedTo is not null)
        {
            mirror->link = linkedTo->link;
            linkedTo->link = mirror;
        }

        Store(field);
        TypeMirrors.PublishUses(field.Type);
        return mirror;
    }

    public static void Remove(Field field)
    {
        FIELD* mirror = PointerTo(field), before = mirror;
        while (before->link != mirror)
        {
            before = before->link;
        }

        before->link = mirror->link;
        for (int index = 0; mirror->Texts is not null && index < field.Buffers.Count; index++)
        {
            mirror->Texts[index].Free();
        }

        NativeMemory.Free(mirror->Texts);
        TypeMirrors.PublishUses(TypeMirrors.At(mirror->type));
        *mirror = default;
        Pool.Release(mirror);
        field.Mirror = 0;
    }

    /// <summary>Takes up what C has set in the windows that a call may draw in.</summary>
    public static void Enter(FIELD* mirror)
    {
        foreach (Field link in LinksOf(mirror))
        {
            Windows.EnterWithAncestors(link.Form is null ? null : CursesForms.form_sub(link.Form));
        }
    }

    public static void Publish(FIELD* mirror)
    {
        foreach (Field link in LinksOf(mirror))
        {
            Store(link);
            if (link.Form is { } form)
            {
                FormMirrors.Store(form);
            }
        }
    }

    /// <summary>Publishes one field, and not its form.</summary>
    public static void Store(Field field)
    {
        // A new link has no structure yet while copy_arg runs.
        FIELD* mirror = PointerTo(field);
        if (mirror is null)
        {
            return;
        }

        mirror->status = (ushort)((field.IsChanged ? FIELD.IsChanged : 0) | (field.StartsPage ? FIELD.StartsPage : 0)
            | (field.CanGrow ? FIELD.CanGrow : 0));
        (mirror->rows, mirror->cols) = ((short)field.Rows, (short)field.Columns);
        (mirror->frow, mirror->fcol) = ((short)field.Top, (short)field.Left);
        (mirror->drows, mirror->dcols, mirror->maxgrow) = (field.Buffers.Rows, field.Buffers.Columns, field.Limit);
        (mirror->nrow, mirror->nbuf) = (field.OffscreenRows, (short)(field.Buffers.Count - 1));
        (mirror->just, mirror->page, mirror->index) = ((short)field.Justification, (short)field.Page, (short)field.Index);
        (mirror->pad, mirror->opts) = (PadOf(field), (int)field.Options);
        mirror->fore = Characters.ToC(CursesForms.field_fore(field));
        mirror->back = Characters.ToC(CursesForms.field_back(field));
        mirror->form = FormMirrors.PointerTo(field.Form);
        mirror->type = TypeMirrors.PointerTo(field.Type);
        mirror->arg = TypeMirrors.ArgumentOf(field);
        mirror->usrptr = UserPointer.Unbox(field.Tag);
    }

    public static int PadOf(Field? field) => (int)Characters.ToC(CursesForms.field_pad(field));

    /// <summary>A copy of a buffer's text, in a block that is used again for the same buffer.</summary>
    public static byte* Hold(Field field, int buffer, string text)
    {
        FIELD* mirror = PointerTo(field);
        if (mirror->Texts is null)
        {
            mirror->Texts = (HeldText*)NativeMemory.AllocZeroed((nuint)field.Buffers.Count, (nuint)sizeof(HeldText));
        }

        mirror->Texts[buffer].Set(text);
        return mirror->Texts[buffer].Bytes;
    }

    private static ReadOnlySpan<Field> LinksOf(FIELD* mirror) =>
        CollectionsMarshal.AsSpan(MirrorPool<Field>.At(mirror)?.Buffers.Fields);
}
