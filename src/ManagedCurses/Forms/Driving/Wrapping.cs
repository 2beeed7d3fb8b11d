namespace ManagedCurses.Forms;

/// <summary>Moves the word at the end of a full row to the next row, and from there on whatever makes room for it.</summary>
internal static class Wrapping
{
    /// <summary>Wraps after an insertion at the caret. If the rows below are too full, it takes that insertion back.</summary>
    public static bool Wrap(this Draft draft)
    {
        Field field = draft.Field;
        if (!field.Has(FieldOptions.Wrap) || field.IsOneRow || draft.Line[^1].IsBlank || (draft.IsOnLastRow && !field.CanGrow))
        {
            return true;
        }

        draft.IsEdited = true;
        draft.HasRowBelow();
        draft.Save();
        int wordStart = draft.Line.AfterLast(blank: true);
        if (wordStart == 0)
        {
            return true;
        }

        if (!draft.PushDown(draft.Row, wordStart))
        {
            draft.Line.Close(draft.Column, draft.WidthAtCaret);
            draft.Line.CopyTo(field.Buffers[0][draft.Row]);
            return false;
        }

        if (draft.Column >= wordStart)
        {
            (draft.Row, draft.Column) = (draft.Row + 1, draft.Column - wordStart);
        }

        return true;
    }

    /// <summary>Moves the end of a row to the start of the next. It changes no text unless all rows then fit.</summary>
    private static bool PushDown(this Draft draft, int firstRow, int firstCut)
    {
        Sheet sheet = draft.Sheet;
        List<int> cuts = draft.Cuts;
        cuts.Clear();
        cuts.Add(firstCut);
        for (int row = firstRow + 1; ; row++)
        {
            // The words that come in are followed by a blank, unless they fill the row.
            int room = Math.Max(sheet.Columns - (sheet[row - 1].TextEnd() - cuts[^1]) - 1, 0);
            if (sheet[row].TextEnd() <= room)
            {
                break;
            }

            if (row == sheet.Rows - 1 && !draft.Field.TryGrow())
            {
                return false;
            }

            cuts.Add(sheet[row][..sheet[row].Find(blank: false, room)].AfterLast(blank: true));
        }

        for (int index = cuts.Count - 1; index >= 0; index--)
        {
            Span<Glyph> rest = sheet[firstRow + index][cuts[index]..], words = rest[..rest.TextEnd()];
            words.MarkWritten();
            words.CopyTo(sheet[firstRow + index + 1].Open(0, Math.Min(words.Length + 1, sheet.Columns)));
            rest.Clear();
        }

        return true;
    }
}
