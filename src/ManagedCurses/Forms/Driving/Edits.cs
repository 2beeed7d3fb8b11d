using static ManagedCurses.Forms.CursesForms;

namespace ManagedCurses.Forms;

/// <summary>The requests that change a field's text. Each tells whether it could, and none pushes text out.</summary>
internal static class Edits
{
    /// <summary>Carries out a request from REQ_NEW_LINE to REQ_CLR_FIELD.</summary>
    public static bool Edit(this Draft draft, int request)
    {
        bool isDone = request switch
        {
            REQ_NEW_LINE => draft.BreakLine(),
            REQ_INS_CHAR => draft.MakeRoom(1) && draft.InsertBlank(),
            REQ_INS_LINE => draft.InsertLine(),
            REQ_DEL_CHAR => draft.Delete(draft.WidthAtCaret),
            REQ_DEL_PREV => draft.Column > 0 ? draft.Move(REQ_LEFT_CHAR) && draft.Delete(draft.WidthAtCaret) : draft.JoinLines(),
            REQ_DEL_LINE => draft.DeleteLine(),
            REQ_DEL_WORD => draft.DeleteWord(),
            REQ_CLR_EOL => Clear(draft.Line[draft.Column..]),
            REQ_CLR_EOF => Clear(draft.Sheet.All[draft.Offset..]),
            _ => draft.ClearField(),
        };
        draft.IsEdited |= isDone;
        return isDone;
    }

    /// <summary>Whether the caret's row has some free columns at its end, or the field has now grown them.</summary>
    public static bool MakeRoom(this Draft draft, int columns)
    {
        while (Math.Max(draft.Line.TextEnd(), draft.Column) + columns > draft.Sheet.Columns)
        {
            if (!draft.Field.IsOneRow || !draft.Field.TryGrow())
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether the rows below the caret can shift down, or the field has now grown so that they can.</summary>
    public static bool HasSpareRow(this Draft draft)
    {
        if (!draft.IsOnLastRow)
        {
            draft.Save();
        }

        return (!draft.IsOnLastRow && draft.Sheet[draft.Sheet.Rows - 1].TextEnd() == 0)
            || (!draft.Field.IsOneRow && draft.Field.TryGrow());
    }

    public static bool ClearField(this Draft draft)
    {
        draft.MoveTo(0);
        return Clear(draft.Sheet.All);
    }

    private static bool Clear(Span<Glyph> run)
    {
        run.Clear();
        return true;
    }

    private static bool Delete(this Draft draft, int columns)
    {
        draft.Line.Close(draft.Column, columns);
        return true;
    }

    private static bool InsertBlank(this Draft draft)
    {
        draft.Line.Open(draft.Column, 1);
        return draft.Wrap();
    }

    private static bool InsertLine(this Draft draft)
    {
        if (!draft.HasSpareRow())
        {
            return false;
        }

        draft.Column = 0;
        draft.Sheet.InsertRow(draft.Row);
        return true;
    }

    private static bool DeleteLine(this Draft draft)
    {
        draft.Column = 0;
        draft.Sheet.DeleteRow(draft.Row);
        return true;
    }

    private static bool BreakLine(this Draft draft)
    {
        if (draft.Overwrites ? !draft.HasRowBelow() : !draft.HasSpareRow())
        {
            return false;
        }

        Span<Glyph> rest = draft.Line[draft.Column..];
        if (!draft.Overwrites)
        {
            draft.Sheet.InsertRow(draft.Row + 1);
            rest[..rest.TextEnd()].CopyTo(draft.Sheet[draft.Row + 1]);
            draft.Sheet[draft.Row + 1][..rest.TextEnd()].MarkWritten();
        }

        rest.Clear();
        draft.MoveTo(draft.LineStart(1));
        return true;
    }

    private static bool JoinLines(this Draft draft)
    {
        if (draft.Row == 0 || draft.Overwrites)
        {
            return false;
        }

        draft.Save();
        Span<Glyph> above = draft.Sheet[draft.Row - 1], text = draft.Line[..draft.Line.TextEnd()];
        int end = above.TextEnd();
        if (end + text.Length > above.Length)
        {
            return false;
        }

        text.MarkWritten();
        text.CopyTo(above[end..]);
        draft.Sheet.DeleteRow(draft.Row);
        draft.MoveTo(draft.LineStart(-1) + Math.Min(end, above.Length - 1));

        // After a full row there was no break to delete, so its last character goes.
        return end < above.Length || draft.Delete(draft.WidthAtCaret);
    }

    private static bool DeleteWord(this Draft draft)
    {
        draft.Save();
        Span<Glyph> line = draft.Line;
        if (line[draft.Column].IsBlank)
        {
            return false;
        }

        int start = line[..draft.Column].AfterLast(blank: true);
        int next = line.Find(blank: true, start) is >= 0 and var blank ? line.Find(blank: false, blank) : -1;
        int kept = next < 0 ? 0 : line.TextEnd() - next;
        line.Slice(Math.Max(next, 0), kept).CopyTo(line[start..]);
        line.Slice(start, kept).MarkWritten();
        draft.Column = start;
        return Clear(line[(start + kept)..]);
    }
}
