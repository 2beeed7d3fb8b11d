using static ManagedCurses.Forms.CursesForms;

namespace ManagedCurses.Forms;

/// <summary>The fields that show together, and the ways from one to another. Every way wraps around at its end.</summary>
internal sealed class FormPage(Field[] fields)
{
    /// <summary>In the program's order.</summary>
    public Field[] Fields => fields;

    /// <summary>In reading order.</summary>
    public Field[] Sorted { get; } = InReadingOrder([.. fields]);

    /// <summary>Where the focus starts. A page with nothing to edit has a current field too.</summary>
    public Field Entry => Step(fields, fields[^1], 1);

    /// <summary>The same, as ncurses finds it for a form that is not posted.</summary>
    public Field EntryBeforePosting => Entry.IsSelectable ? Entry
        : Array.Find(fields, static each => each.Has(FieldOptions.Visible)) ?? fields[0];

    /// <summary>Divides a form's fields into pages, and numbers them.</summary>
    public static FormPage[] Divide(Field[] fields)
    {
        List<FormPage> pages = [];
        for (int index = 0, start = 0; index < fields.Length; index++)
        {
            (fields[index].Index, fields[index].Page) = (index, pages.Count);
            if (index + 1 == fields.Length || fields[index + 1].StartsPage)
            {
                pages.Add(new FormPage(fields[start..(index + 1)]));
                start = index + 1;
            }
        }

        return pages.ToArray();
    }

    /// <summary>The field that a request between REQ_NEXT_FIELD and REQ_DOWN_FIELD leads to.</summary>
    public Field Follow(int request, Field from) => request switch
    {
        REQ_NEXT_FIELD => Step(fields, from, 1),
        REQ_PREV_FIELD => Step(fields, from, -1),
        REQ_FIRST_FIELD => Entry,
        REQ_LAST_FIELD => Step(fields, fields[0], -1),
        REQ_SNEXT_FIELD => Step(Sorted, from, 1),
        REQ_SPREV_FIELD => Step(Sorted, from, -1),
        REQ_SFIRST_FIELD => Step(Sorted, Sorted[^1], 1),
        REQ_SLAST_FIELD => Step(Sorted, Sorted[0], -1),
        REQ_LEFT_FIELD => Sideways(from, -1),
        REQ_RIGHT_FIELD => Sideways(from, 1),
        REQ_UP_FIELD => InNextRow(from, -1),
        _ => InNextRow(from, 1),
    };

    /// <summary>The first selectable field that covers a cell of the form's window, or null.</summary>
    public Field? At(int row, int column)
    {
        foreach (Field field in fields)
        {
            if (field.IsSelectable && (uint)(row - field.Top) < field.Rows && (uint)(column - field.Left) < field.Columns)
            {
                return field;
            }
        }

        return null;
    }

    // Of two fields at the same place, the later one comes first.
    private static Field[] InReadingOrder(Field[] fields)
    {
        Array.Sort(fields, static (a, b) =>
            a.Top != b.Top ? a.Top - b.Top : a.Left != b.Left ? a.Left - b.Left : b.Index - a.Index);
        return fields;
    }

    /// <summary>The next selectable field in a direction, and in a row if one is given; or else the same field.</summary>
    private static Field Step(Field[] order, Field from, int direction, int? row = null)
    {
        int start = Array.IndexOf(order, from);
        for (int steps = 1; steps < order.Length; steps++)
        {
            Field field = order[(start + order.Length + (steps * direction)) % order.Length];
            if (field.IsSelectable && field.Top == (row ?? field.Top))
            {
                return field;
            }
        }

        return from;
    }

    private Field Sideways(Field from, int direction) => Step(Sorted, from, direction, from.Top);

    // Going down, it takes the first field that starts at or after the same column. Going up is the mirror image.
    private Field InNextRow(Field from, int direction)
    {
        Field field = Step(Sorted, from, direction);
        for (int steps = 0; steps < Sorted.Length && field.Top == from.Top && field.Left != from.Left; steps++)
        {
            field = Step(Sorted, field, direction);
        }

        while (field.Top != from.Top && (from.Left - field.Left) * direction > 0
            && Step(Sorted, field, direction) is var next && next.Top == field.Top
            && (Array.IndexOf(Sorted, next) - Array.IndexOf(Sorted, field)) * direction > 0)
        {
            field = next;
        }

        return field;
    }
}
