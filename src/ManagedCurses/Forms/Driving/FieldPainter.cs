using ManagedCurses.Eti;
using static ManagedCurses.Curses;

namespace ManagedCurses.Forms;

/// <summary>Draws fields into a posted form's window.</summary>
/// <remarks>
/// Each row is drawn in a window of its own that has the field's background, and is then copied. So text and background combine
/// by the rules of windows, and the program stays free to resize or delete the form's window.
/// </remarks>
/// <param name="window">The form's window, which is live.</param>
/// <param name="isClassic">
/// Whether the whole window is the form's, as in curses. In the object API only the fields are, and they show its colours.
/// </param>
internal sealed class FieldPainter(Window window, bool isClassic)
{
    private readonly Window _row = HostWindows.NewScratch(window);
    private FormPage? _page;

    public Window Window => window;

    private bool IsLive => HostWindows.IsLive(window);

    /// <summary>Takes the form off the window.</summary>
    public void Close()
    {
        ErasePage();
        _row.Dispose();
    }

    public void Paint(FormPage page)
    {
        ErasePage();
        _page = page;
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

    /// <summary>Paints the part of a draft that is in view, if that may have changed.</summary>
    public void Paint(Draft draft)
    {
        if (!draft.IsUnpainted && !draft.Scrolls)
        {
            return;
        }

        draft.IsUnpainted = false;
        Field field = draft.Field;
        for (int row = 0; row < field.Rows && field.Has(FieldOptions.Visible); row++)
        {
            bool hasText = field.Has(FieldOptions.Public) && draft.TopRow + row < draft.Sheet.Rows;
            ReadOnlySpan<Glyph> text = hasText ? draft.Sheet[draft.TopRow + row][draft.LeftColumn..] : [];
            PaintRow(field, row, 0, text, isAllWritten: false);
        }

        wsyncup(Window);
    }

    /// <summary>Touches the whole window, as ncurses does, which repairs what another has covered.</summary>
    public void Touch() => _ = touchwin(Window);

    public void PlaceCursor(Draft draft)
    {
        Field field = draft.Field;
        _ = wmove(Window, field.Top + draft.Row - draft.TopRow, field.Left + draft.Column - draft.LeftColumn);
        wcursyncup(Window);
    }

    /// <summary>Shows what has changed with the options of a field on the current page.</summary>
    public void FollowOptions(Field field, FieldOptions changed)
    {
        FieldOptions shown = FieldOptions.Visible | FieldOptions.Public
            | (field.IsOneRow && field.Justification != CursesForms.NO_JUSTIFICATION ? FieldOptions.Static : 0);
        if (field.Has(FieldOptions.Visible) && (changed & shown) != 0)
        {
            Paint(field);
        }
        else if (changed.HasFlag(FieldOptions.Visible))
        {
            Erase(field);
        }
    }

    private void ErasePage()
    {
        if (isClassic)
        {
            _ = werase(Window);
            return;
        }

        foreach (Field field in _page?.Fields ?? [])
        {
            if (field.Has(FieldOptions.Visible))
            {
                Erase(field);
            }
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

        Style blanks = isClassic ? field.Background.Style : field.Background.Style.Over(Window.Background.Style);
        StartRow(field, field.Background with { Style = blanks }, field.Style);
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

        _row.SetBackground(background, repaint: false);
        _row.Style = style;
        _row.Erase();
    }

    private void CopyRow(Field field, int row) => _row.CopyTo(Window, field.Top + row, field.Left);
}
