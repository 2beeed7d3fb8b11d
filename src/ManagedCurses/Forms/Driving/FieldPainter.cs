using static ManagedCurses.Curses;

namespace ManagedCurses.Forms;

/// <summary>Draws fields into a posted form's window.</summary>
/// <remarks>
/// Each row is drawn in a window of its own that has the field's background, and is then copied. So text and background combine
/// by the rules of windows, and the program stays free to resize or delete the form's window.
/// </remarks>
internal sealed class FieldPainter : IDisposable
{
    private readonly Window _row;

    private FieldPainter(Window window, Window row) => (Window, _row) = (window, row);

    public Window Window { get; }

    private bool IsLive => getmaxy(Window) != ERR && getmaxy(_row) != ERR;

    public static FieldPainter? For(Window? window)
    {
        // A copy is the only way to a new window on the same screen, and one of a single cell is cheap.
        using Window? corner = derwin(window, 1, 1, 0, 0);
        return window is not null && dupwin(corner) is { } row ? new FieldPainter(window, row) : null;
    }

    /// <summary>Erases the window.</summary>
    public void Dispose()
    {
        _ = werase(Window);
        _row.Dispose();
    }

    public void Paint(FormPage page)
    {
        _ = werase(Window);
        foreach (Field field in page.Fields)
        {
            if (field.Has(FieldOptions.Visible))
            {
                Paint(field);
            }
        }
    }

    /// <summary>Paints a field from the start of its buffer.</summary>
    public void Paint(Field field)
    {
        field.ShowsAsEdited = false;
        for (int row = 0; row < field.Rows; row++)
        {
            ReadOnlySpan<Glyph> text = field.Has(FieldOptions.Public) && row < field.Buffers.Rows ? field.Buffers[0][row] : [];
            int column = Justifier.Place(field, ref text);
            PaintRow(field, row, column, text, isAllWritten: true);
        }

        wsyncup(Window);
        Touch();
    }

    /// <summary>Paints the part of a draft that is in view.</summary>
    public void Paint(Draft draft)
    {
        Field field = draft.Field;
        for (int row = 0; row < field.Rows && field.Has(FieldOptions.Visible); row++)
        {
            bool hasText = field.Has(FieldOptions.Public) && draft.TopRow + row < draft.Sheet.Rows;
            PaintRow(field, row, 0, hasText ? draft.Sheet[draft.TopRow + row][draft.LeftColumn..] : [], isAllWritten: false);
        }

        wsyncup(Window);
    }

    /// <summary>Touches the whole window, as ncurses does. That repairs what another window has covered.</summary>
    public void Touch() => _ = touchwin(Window);

    public void PlaceCursor(Draft draft)
    {
        _ = wmove(Window, draft.Field.Top + draft.Row - draft.TopRow, draft.Field.Left + draft.Column - draft.LeftColumn);
        wcursyncup(Window);
    }

    /// <summary>Shows what has changed with the options of a field on the current page.</summary>
    public void FollowOptions(Field field, FieldOptions changed)
    {
        if (field.Has(FieldOptions.Visible))
        {
            if ((changed & (FieldOptions.Visible | FieldOptions.Public)) != 0
                || (changed.HasFlag(FieldOptions.Static) && field.IsOneRow && field.Justification != CursesForms.NO_JUSTIFICATION))
            {
                Paint(field);
            }
        }
        else if (changed.HasFlag(FieldOptions.Visible))
        {
            Erase(field);
        }
    }

    private void Erase(Field field)
    {
        for (int row = 0; row < field.Rows && IsLive; row++)
        {
            StartRow(field, Window.Background, Window.Style);
            CopyRow(field, row);
        }

        wsyncup(Window);
        Touch();
    }

    private void PaintRow(Field field, int row, int left, ReadOnlySpan<Glyph> text, bool isAllWritten)
    {
        if (!IsLive)
        {
            return;
        }

        StartRow(field, field.Background, field.Style);
        for (int index = 0; index < Math.Min(text.Length, field.Columns - left); index++)
        {
            Glyph glyph = text[index];
            if ((glyph.IsWritten || isAllWritten) && !glyph.IsSecondHalf && left + index + glyph.Width <= field.Columns)
            {
                _row.Write(0, left + index, glyph.IsBlank ? new Cell(' ') : new Cell(glyph.Text!));
            }
        }

        CopyRow(field, row);
    }

    private void StartRow(Field field, Cell background, Style style)
    {
        if (_row.Rows != 1 || _row.Columns != field.Columns)
        {
            _row.Resize(1, field.Columns);
        }

        (_row.AutoScroll, _row.AutoRefresh) = (false, false);
        _row.SetBackground(background, repaint: false);
        _row.Style = style;
        _row.Erase();
    }

    private void CopyRow(Field field, int row) => _row.CopyTo(Window, field.Top + row, field.Left);
}
