using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen.Labels;

/// <summary>Soft labels in a window at the bottom of the screen.</summary>
internal sealed class LabelLine(Window window, LabelFormat format, TerminalDescription terminal) : ILabelSurface
{
    private const int StandoutInNcv = 1;

    private readonly Canvas _canvas = window.Canvas;

    public int Count => format.Count;

    public int Width => format.Width;

    // As in ncurses, standout is used only where ncv is given and allows it beside colour.
    public chtype Highlight =>
        (terminal.Number(NumberCapability.NoColorVideo) & StandoutInNcv) == 0 ? Curses.A_STANDOUT : Curses.A_REVERSE;

    public int WidthOf(int codePoint) => _canvas.Clusters.WidthInText(codePoint);

    public void Draw(int label, string text, chtype attributes)
    {
        if (format.HasIndex)
        {
            DrawIndex();
        }

        _canvas.Pen = attributes.Rendition;
        Write(format.Rows - 1, label, text);
    }

    public void Stage() => Compositor.StageWindow(window);

    public void Erase()
    {
        _canvas.Background = window.Desktop.Root.Canvas.Background;
        Eraser.All(_canvas);
    }

    private void DrawIndex()
    {
        _canvas.Pen = window.Desktop.Root.Canvas.Pen;
        CellSpans.Fill(_canvas.Overwrite(0, 0, _canvas.Columns), BackgroundRules.Combine(_canvas, Curses.ACS_HLINE.Cell));
        for (int label = 0; label < Count; label++)
        {
            string key = $"F{label + 1}";
            Write(0, label, key[..Math.Clamp(_canvas.Columns - format.ColumnOf(label, _canvas.Columns), 0, key.Length)]);
        }
    }

    private void Write(int row, int label, string text)
    {
        if (_canvas.Move(row, format.ColumnOf(label, _canvas.Columns)))
        {
            Typesetter.Add(_canvas, text, window.Desktop);
        }
    }
}
