using static ManagedCurses.Forms.CursesForms;

namespace ManagedCurses.Forms;

/// <summary>The places that keys lead to, as indexes into all rows. Unlike the requests, they stay within the text.</summary>
internal static class TextPlaces
{
    /// <summary>The place in a row that is nearest to a column.</summary>
    public static int Nearest(this Draft draft, int row, int column)
    {
        row = Math.Min(row, draft.Sheet.Rows - 1);
        ReadOnlySpan<Glyph> line = draft.Sheet[row];
        int end = line.Length;
        while (end > 0 && line[end - 1] is { IsBlank: true, IsWritten: false })
        {
            end--;
        }

        // The place after a full row is the start of the next.
        return (row * line.Length) + Math.Min(column, Math.Min(end, line.Length - (row == draft.Sheet.Rows - 1 ? 0 : 1)));
    }

    /// <summary>Whether Down has a row to go to: one with text or before some, or a blank one in view.</summary>
    public static bool CanGoDown(this Draft draft) =>
        draft.HasTextBelow() || draft.Row + 1 < Math.Min(draft.Sheet.Rows, draft.TopRow + draft.Field.Rows);

    public static int Before(this Draft draft) =>
        draft.IsAtEdge ? draft.Offset
        : draft.Column > 0 ? draft.Offset - (draft.Line[draft.Column - 1].IsSecondHalf ? 2 : 1)
        : draft.Row > 0 ? draft.Nearest(draft.Row - 1, int.MaxValue)
        : 0;

    public static int After(this Draft draft) =>
        draft.Line[draft.Column] is not { IsBlank: true, IsWritten: false } || draft.Column < draft.Line.TextEnd()
            ? draft.Offset + draft.WidthAtCaret
        : draft.HasTextBelow() ? draft.LineStart(1)
        : draft.Offset;

    // A secret is one word, so that the caret does not tell where it has spaces.
    public static int WordStart(this Draft draft)
    {
        ReadOnlySpan<Glyph> before = draft.Sheet.All[..draft.Place()];
        return draft.Field.Has(FieldOptions.Public) ? before[..before.TextEnd()].AfterLast(blank: true) : 0;
    }

    public static int WordEnd(this Draft draft)
    {
        ReadOnlySpan<Glyph> all = draft.Sheet.All;
        int start = all.Find(blank: false, draft.Place());
        return start < 0 ? draft.Place()
            : draft.Field.Has(FieldOptions.Public) && all.Find(blank: true, start) is >= 0 and var end ? end
            : all.TextEnd();
    }

    /// <summary>Moves the caret. To go past the end of a full field, it grows that, or stays on the last character.</summary>
    public static void PlaceCaret(this Draft draft, int offset)
    {
        draft.IsAtEdge = offset >= draft.Sheet.All.Length && !draft.Field.TryGrow();
        draft.MoveTo(offset);
    }

    public static void MoveToEnd(this Draft draft) => draft.PlaceCaret(draft.Sheet.All.TextEnd());

    public static void MoveToEndOfRow(this Draft draft, int row)
    {
        draft.PlaceCaret(draft.Nearest(row, int.MaxValue));
        draft.IsAtEdge |= draft.Row == row && !draft.Line[^1].IsBlank;
    }

    /// <summary>Starts a new row at the caret.</summary>
    public static bool BreakRow(this Draft draft)
    {
        if (!draft.Field.IsEditable || !draft.IsAtEdge)
        {
            return draft.Field.IsEditable && draft.Edit(REQ_NEW_LINE);
        }

        if (!draft.HasSpareRow())
        {
            return false;
        }

        draft.PlaceCaret(draft.LineStart(1));
        draft.Sheet.InsertRow(draft.Row);
        return draft.IsEdited = true;
    }

    /// <summary>Erases from the caret to a place in its row, or else joins its row to the one on that side.</summary>
    public static void EraseTo(this Draft draft, int offset)
    {
        (int start, int end) = (Math.Min(offset, draft.Place()), Math.Max(offset, draft.Place()));
        (int first, int last) = (Math.Max(start, draft.LineStart()), Math.Min(end, draft.LineStart(1)));
        if (first < last && (offset < draft.LineStart(1) || draft.Column < draft.Line.TextEnd() || draft.IsOnLastRow))
        {
            draft.PlaceCaret(first);
            draft.Line.Close(draft.Column, last - first);
            draft.IsEdited = true;
        }
        else if (start < end)
        {
            draft.JoinWithNext(offset < first ? draft.Row - 1 : draft.Row);
        }
    }

    // Where the rows are too long to join, the caret only moves.
    private static void JoinWithNext(this Draft draft, int row)
    {
        draft.PlaceCaret((row + 1) * draft.Sheet.Columns);
        if (draft.Line.TextEnd() == 0)
        {
            draft.Edit(REQ_DEL_LINE);
        }
        else if (draft.Edit(REQ_DEL_PREV))
        {
            return;
        }

        draft.MoveToEndOfRow(row);
    }

    private static bool HasTextBelow(this Draft draft) => draft.Sheet.All.TextEnd() > draft.LineStart(1);

    private static int Place(this Draft draft) => draft.Offset + (draft.IsAtEdge ? draft.WidthAtCaret : 0);
}
