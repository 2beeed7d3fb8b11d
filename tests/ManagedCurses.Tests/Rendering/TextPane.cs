namespace ManagedCurses.Tests.Rendering;

/// <summary>The ways in which a program moves the text of a pane.</summary>
public enum PaneKind
{
    Window,
    Subwindow,
    Pad,
    Redrawn,
}

/// <summary>A part of a screen that shows some lines of a text.</summary>
internal sealed class TextPane
{
    public const int Lines = 200;

    private readonly PaneKind _kind;
    private readonly Window _frame;
    private readonly Window _window;
    private readonly (int Rows, int Columns, int Top, int Left) _area;
    private readonly (string Text, Style Style)[][] _text;

    /// <param name="screen">Where it is.</param>
    /// <param name="kind">How it scrolls.</param>
    /// <param name="area">Its place, with any border.</param>
    /// <param name="line">The pieces of a line, by its number. What does not fit is left out.</param>
    /// <param name="background">Its background.</param>
    /// <param name="hasBorder">Whether it has a border, with a title and a scrollbar in it.</param>
    public TextPane(
        Screen screen, PaneKind kind, (int Rows, int Columns, int Top, int Left) area,
        Func<int, IEnumerable<(string Text, Style Style)>> line, Cell? background = null, bool hasBorder = false)
    {
        _frame = hasBorder ? screen.CreateWindow(area.Rows, area.Columns, area.Top, area.Left) : null;
        (_kind, _area) = (kind, hasBorder ? (area.Rows - 2, area.Columns - 2, area.Top + 1, area.Left + 1) : area);
        _text = [.. Enumerable.Range(0, Lines).Select(number => Fit(line(number)).ToArray())];
        _window = kind switch
        {
            PaneKind.Pad => screen.CreatePad(Lines, _area.Columns),
            PaneKind.Subwindow => screen.Root.CreateSubwindow(_area.Rows, _area.Columns, _area.Top, _area.Left),
            _ => screen.CreateWindow(_area.Rows, _area.Columns, _area.Top, _area.Left),
        };
        _window.SetBackground(background ?? new Cell(' '));
        WriteRows(0, _window.Rows);

        IEnumerable<(string, Style)> Fit(IEnumerable<(string Text, Style Style)> pieces)
        {
            int room = _area.Columns;
            return pieces.TakeWhile(piece => (room -= screen.MeasureText(piece.Text)) >= 0);
        }
    }

    public int FirstLine { get; private set; }

    /// <summary>The row of a bar in reverse video, or -1. Only a pane that is drawn again has one.</summary>
    public int Selected { get; set; } = -1;

    public void ScrollBy(int count)
    {
        count = Math.Clamp(FirstLine + count, 0, Lines - _area.Rows) - FirstLine;
        FirstLine += count;
        if (_kind == PaneKind.Redrawn)
        {
            _window.Erase();
            WriteRows(0, _area.Rows);
            _window.Restyle(Selected, 0, _area.Columns, new Style { Attributes = TextAttributes.Reverse });
        }
        else if (_kind != PaneKind.Pad && count != 0)
        {
            _window.AutoScroll = true;
            _window.Scroll(count);
            _window.AutoScroll = false;
            WriteRows(count > 0 ? Math.Max(_area.Rows - count, 0) : 0, count > 0 ? _area.Rows : Math.Min(-count, _area.Rows));
        }
    }

    public void Stage()
    {
        if (_frame is not null)
        {
            Span<char> title = stackalloc char[8];
            FirstLine.TryFormat(title, out int length, provider: null);
            _frame.DrawBorder();
            _frame.Write(0, 1, title[..length]);
            _frame.Write(1 + (FirstLine * _area.Rows / Lines), _frame.Columns - 1, "█");
            _frame.Stage();
        }

        if (_kind == PaneKind.Pad)
        {
            _window.SetViewport(FirstLine, 0, _area.Rows, _area.Columns, _area.Top, _area.Left);
        }

        _window.Invalidate();
        _window.Stage();
    }

    private void WriteRows(int top, int end)
    {
        for (int row = top; row < end; row++)
        {
            _window.Move(row, 0);
            foreach ((string text, Style style) in _text[FirstLine + row])
            {
                _window.Write(text, style);
            }
        }
    }
}
