namespace ManagedCurses.Forms;

/// <summary>The current field's text while it is edited, with the caret and the part in view.</summary>
/// <remarks>As in ncurses, edits reach the field's buffer only when something saves them.</remarks>
internal sealed class Draft
{
    // No edit reaches above the caret. So saving and growing need not look at the rows above the highest that it has been in.
    private int _firstUnsavedRow;
    private int _firstRowToReset;

    public Field Field { get; private set; } = Field.Defaults;

    public Sheet Sheet { get; } = new();

    public int Row
    {
        get;
        set => (field, _firstUnsavedRow, _firstRowToReset) =
            (value, Math.Min(_firstUnsavedRow, value), Math.Min(_firstRowToReset, value));
    }

    public int Column { get; set; }

    /// <summary>The first row and column in view.</summary>
    public int TopRow { get; set; }

    /// <inheritdoc cref="TopRow"/>
    public int LeftColumn { get; set; }

    /// <summary>Whether the sheet has edits that the buffer lacks.</summary>
    public bool IsEdited
    {
        get;
        set => (field, IsUnpainted) = (value, IsUnpainted || value);
    }

    /// <summary>Whether the window lacks a change. Programs draw over fields, so one with no change is left alone.</summary>
    public bool IsUnpainted { get; set; }

    /// <summary>Whether edits were saved that the field's type has not checked.</summary>
    public bool IsUnchecked { get; set; }

    public bool Overwrites { get; set; }

    /// <summary>Whether the caret is after a full row. There is no column for that, so it shows on the last.</summary>
    public bool IsAtEdge { get; set; }

    /// <summary>Whether the caret may, this once, show just after the field.</summary>
    public bool DelaysScroll { get; set; }

    /// <summary>Room for <see cref="Wrapping"/> to plan in.</summary>
    public List<Wrapping.Cut> Cuts { get; } = [];

    public Span<Glyph> Line => Sheet[Row];

    /// <summary>The caret as an index into all rows.</summary>
    public int Offset => (Row * Sheet.Columns) + Column;

    public bool IsOnLastRow => Row == Sheet.Rows - 1;

    /// <summary>The columns of the character at the caret.</summary>
    public int WidthAtCaret => Math.Max((int)Line[Column].Width, 1);

    public bool Scrolls => Field.Buffers.Rows > Field.Rows || Field.Buffers.Columns > Field.Columns;

    public void Open(Field field, bool keepsCaret = false)
    {
        keepsCaret &= field == Field;
        (Field, IsEdited, IsUnpainted) = (field, false, Justifier.Applies(field));
        Load(keepsLook: field.ShowsAsEdited && !Scrolls, keepsIndent: Scrolls);
        if (!keepsCaret)
        {
            Rewind();
        }

        FollowSize();
    }

    public void Rewind() => (Row, Column, TopRow, LeftColumn, IsAtEdge) = (0, 0, 0, 0, false);

    /// <summary>Takes the text from the buffer. A justified field is edited at its left edge.</summary>
    public void Load(bool keepsLook = false, bool keepsIndent = false)
    {
        Sheet.CopyFrom(Field.Buffers[0]);
        _firstRowToReset = 0;
        if (!keepsIndent && Justifier.Applies(Field) && Field.Has(FieldOptions.Public) && !Field.Has(FieldOptions.NoLeftStrip))
        {
            Sheet[0].Close(0, Sheet[0].TextStart());
        }

        if (!keepsLook)
        {
            ResetLook();
        }

        SnapCaret();
    }

    /// <summary>Has the blanks inside each row's text show in the text's style, and those after it not.</summary>
    public void ResetLook()
    {
        for (int row = _firstRowToReset; row < Sheet.Rows; row++)
        {
            int end = Sheet[row].TextEnd();
            Sheet[row][..end].MarkWritten();
            foreach (ref Glyph blank in Sheet[row][end..])
            {
                blank = blank with { IsWritten = false };
            }
        }

        _firstRowToReset = Row;
    }

    public void Save()
    {
        if (IsEdited)
        {
            int start = _firstUnsavedRow * Sheet.Columns;
            Sheet.All[start..].CopyTo(Field.Buffers[0].All[start..]);
            (IsEdited, IsUnchecked, _firstUnsavedRow) = (false, true, Row);
        }
    }

    public void FollowSize()
    {
        Sheet.Resize(Field.Buffers.Rows, Field.Buffers.Columns);
        SnapCaret();
        (TopRow, LeftColumn) = (Math.Min(TopRow, Row), Math.Min(LeftColumn, Column));
    }

    /// <summary>Moves the caret to an index into all rows, or as near to it as there is a character.</summary>
    public void MoveTo(int offset)
    {
        (Row, Column) = Math.DivRem(Math.Min(offset, Sheet.All.Length - 1), Sheet.Columns);
        SnapCaret();
    }

    /// <summary>Keeps the caret inside the sheet, and off the second half of a wide character.</summary>
    public void SnapCaret()
    {
        (Row, Column) = (Math.Min(Row, Sheet.Rows - 1), Math.Min(Column, Sheet.Columns - 1));
        Column -= Line[Column].IsSecondHalf ? 1 : 0;
    }

    public void ScrollToCaret()
    {
        TopRow = Math.Clamp(TopRow, Row - Field.Rows + 1, Row);
        int end = Column + (DelaysScroll ? 0 : WidthAtCaret);
        LeftColumn = Math.Clamp(LeftColumn, Math.Min(end - Field.Columns, Column), Column);
        DelaysScroll = false;
    }

    public bool HasTextBehind() => TopRow > 0 || LeftColumn > 0;

    public bool HasTextAhead() =>
        Sheet.All.TextEnd() > (Field.IsOneRow ? LeftColumn + Field.Columns : (TopRow + Field.Rows) * Sheet.Columns);
}
