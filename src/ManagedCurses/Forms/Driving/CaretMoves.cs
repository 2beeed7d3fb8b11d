using static ManagedCurses.Forms.CursesForms;

namespace ManagedCurses.Forms;

/// <summary>The requests that move the caret inside a field, or scroll it. Each tells whether it could.</summary>
internal static class CaretMoves
{
    /// <summary>Carries out a request from REQ_NEXT_CHAR to REQ_DOWN_CHAR.</summary>
    public static bool Move(this Draft draft, int request) => request switch
    {
        REQ_NEXT_CHAR => draft.Advance(),
        REQ_PREV_CHAR => draft.Offset > 0 && draft.Jump(draft.Offset - 1),
        // As in ncurses, the caret keeps its column in a row that has just grown.
        REQ_NEXT_LINE => draft.IsOnLastRow ? draft.Move(REQ_DOWN_CHAR) : draft.Jump(draft.LineStart(1)),
        REQ_PREV_LINE => draft.Row > 0 && draft.Jump(draft.LineStart(-1)),
        REQ_LEFT_CHAR => draft.Column > 0 && draft.Jump(draft.Offset - 1),
        REQ_RIGHT_CHAR => draft.HasColumnAfter() && draft.Jump(draft.Offset + draft.WidthAtCaret),
        REQ_UP_CHAR => draft.Row > 0 && draft.Jump(draft.Offset - draft.Sheet.Columns),
        REQ_DOWN_CHAR => draft.HasRowBelow() && draft.Jump(draft.Offset + draft.Sheet.Columns),
        _ => draft.Jump(draft.FindInText(request)),
    };

    /// <summary>Carries out a request from REQ_SCR_FLINE to REQ_SCR_HBHALF. The caret moves along.</summary>
    public static bool Scroll(this Draft draft, int request)
    {
        (int rows, int columns) = (draft.Field.Rows, draft.Field.Columns);
        int distance = request switch
        {
            REQ_SCR_FPAGE or REQ_SCR_BPAGE => rows,
            REQ_SCR_FHPAGE or REQ_SCR_BHPAGE => (rows + 1) / 2,
            REQ_SCR_HFLINE or REQ_SCR_HBLINE => columns,
            REQ_SCR_HFHALF or REQ_SCR_HBHALF => (columns + 1) / 2,
            _ => 1,
        };

        // Each forward request is followed by its backward one.
        distance *= (request - REQ_SCR_FLINE) % 2 == 0 ? 1 : -1;
        (int down, int right) = request < REQ_SCR_FCHAR
            ? (Limit(distance, draft.TopRow, draft.Sheet.Rows - rows), 0)
            : (0, Limit(distance, draft.LeftColumn, draft.Sheet.Columns - columns));
        (draft.TopRow, draft.LeftColumn) = (draft.TopRow + down, draft.LeftColumn + right);
        (draft.Row, draft.Column) = (draft.Row + down, Math.Min(draft.Column + right, draft.Sheet.Columns - 1));
        draft.Column += draft.Line[draft.Column].IsSecondHalf && right > 0 && draft.Column + 1 < draft.Sheet.Columns ? 1 : 0;
        draft.SnapCaret();
        return down != 0 || right != 0;

        static int Limit(int distance, int first, int last) => Math.Clamp(first + distance, 0, Math.Max(last, first)) - first;
    }

    /// <summary>Moves past the character at the caret, to the next row if need be.</summary>
    public static bool Advance(this Draft draft) =>
        (draft.HasColumnAfter() || draft.HasRowBelow()) && draft.Jump(draft.Offset + draft.WidthAtCaret);

    /// <summary>Whether there is a row below the caret, or the field has now grown one.</summary>
    public static bool HasRowBelow(this Draft draft) => !draft.IsOnLastRow || (!draft.Field.IsOneRow && draft.Field.TryGrow());

    public static int LineStart(this Draft draft, int rowsDown = 0) => (draft.Row + rowsDown) * draft.Sheet.Columns;

    private static bool HasColumnAfter(this Draft draft) =>
        draft.Column + draft.WidthAtCaret < draft.Sheet.Columns || (draft.Field.IsOneRow && draft.Field.TryGrow());

    private static bool Jump(this Draft draft, int offset)
    {
        draft.MoveTo(offset);
        return true;
    }

    // As in ncurses, these look at the buffer, where the text of a justified field may still have blanks before it.
    private static int FindInText(this Draft draft, int request)
    {
        draft.Save();
        ReadOnlySpan<Glyph> all = draft.Field.Buffers[0].All, line = draft.Field.Buffers[0][draft.Row];
        return request switch
        {
            REQ_NEXT_WORD => all.Find(blank: true, draft.Offset) is >= 0 and var blank
                ? Math.Max(all.Find(blank: false, blank), blank)
                : draft.Offset,
            REQ_PREV_WORD => PreviousWord(all, draft.Offset),
            REQ_BEG_FIELD => all.TextStart(),
            REQ_END_FIELD => all.TextEnd(),
            REQ_BEG_LINE => draft.LineStart() + line.TextStart(),
            _ => draft.LineStart() + Math.Min(line.TextEnd(), line.Length - 1),
        };
    }

    // From inside a word, that is the word before it.
    private static int PreviousWord(ReadOnlySpan<Glyph> text, int offset)
    {
        int thisWord = text[..offset].AfterLast(blank: true);
        return text[..text[..thisWord].TextEnd()].AfterLast(blank: true);
    }
}
