namespace ManagedCurses.Forms;

/// <summary>Moves the end of a full row to the next row, and from there on whatever makes room for it.</summary>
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

        bool wasChanged = draft.IsEdited || draft.IsUnchecked || draft.Overwrites;
        draft.IsEdited = true;
        draft.HasRowBelow();
        draft.Save();
        int wordStart = draft.Line.AfterLast(blank: true);
        if (wordStart == 0 || draft.PushDown(new Cut(wordStart, IsInWord: false)))
        {
            return true;
        }

        draft.Line.Close(draft.Column, draft.WidthAtCaret);
        draft.Line.CopyTo(field.Buffers[0][draft.Row]);
        draft.IsUnchecked = wasChanged;
        return false;
    }

    /// <summary>Frees some columns of the caret's row before an insertion, by its last word or else the end of that.</summary>
    public static bool Spill(this Draft draft, int columns)
    {
        if (draft.Field.IsOneRow || columns >= draft.Sheet.Columns || !draft.HasRowBelow())
        {
            return false;
        }

        ReadOnlySpan<Glyph> text = draft.Line[..draft.Line.TextEnd()];
        int room = draft.Sheet.Columns - columns, wordStart = text[..Math.Min(room + 1, text.Length)].AfterLast(blank: true);
        bool isPushed = draft.PushDown(wordStart > 0 ? new Cut(wordStart, IsInWord: false) : CutInWord(text, room));
        draft.IsEdited |= isPushed;
        return isPushed;
    }

    private static Cut CutInWord(ReadOnlySpan<Glyph> row, int room) =>
        new(room - (row[room].IsSecondHalf ? 1 : 0), IsInWord: true);

    /// <summary>Moves the end of the caret's row to the next. It changes no text unless all rows then fit.</summary>
    private static bool PushDown(this Draft draft, Cut first)
    {
        if (!draft.PlanCuts(first))
        {
            return false;
        }

        for (int index = draft.Cuts.Count - 1; index >= 0; index--)
        {
            (Cut cut, int row) = (draft.Cuts[index], draft.Row + index);
            Span<Glyph> rest = draft.Sheet[row][cut.Column..], words = rest[..rest.TextEnd()];
            words.MarkWritten();
            words.CopyTo(draft.Sheet[row + 1].Open(0, cut.ColumnsNeededBy(draft.Sheet[row])));
            rest.Clear();
        }

        if (draft.Column > first.Column || (draft.Column == first.Column && !first.IsInWord))
        {
            (draft.Row, draft.Column) = (draft.Row + 1, draft.Column - first.Column);
        }

        return true;
    }

    private static bool PlanCuts(this Draft draft, Cut first)
    {
        (Sheet sheet, List<Cut> cuts) = (draft.Sheet, draft.Cuts);
        cuts.Clear();
        cuts.Add(first);
        for (int row = draft.Row + 1; ; row++)
        {
            int room = sheet.Columns - cuts[^1].ColumnsNeededBy(sheet[row - 1]);
            if (sheet[row].TextEnd() <= room)
            {
                return true;
            }

            if (row == sheet.Rows - 1 && !draft.Field.TryGrow())
            {
                return false;
            }

            // A word that is longer than a row goes on being cut. Any other moves whole.
            int wordStart = sheet[row][..sheet[row].Find(blank: false, room)].AfterLast(blank: true);
            cuts.Add(wordStart == 0 && cuts[^1].IsInWord ? CutInWord(sheet[row], room) : new Cut(wordStart, IsInWord: false));
        }
    }

    /// <summary>The column from which a row gives its text to the next.</summary>
    internal readonly record struct Cut(int Column, bool IsInWord)
    {
        /// <summary>Whole words are followed by a blank, unless they fill the row.</summary>
        public int ColumnsNeededBy(ReadOnlySpan<Glyph> row) => Math.Min(row.TextEnd() - Column + (IsInWord ? 0 : 1), row.Length);
    }
}
