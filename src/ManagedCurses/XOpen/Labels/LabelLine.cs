using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen.Labels;

/// <summary>Soft labels in a window at the bottom of the screen.</summary>
internal sealed class LabelLine(Window window, LabelFormat format, TerminalDescription terminal) : ILabelSurface
{
    private const int StandoutInNcv = 1;

    public int Count => format.Count;

    public int Width => format.Width;

    // As in ncurses, standout is used only where ncv is given and allows it beside colour.
    public chtype Highlight =>
        (terminal.Number(NumberCapability.NoColorVideo) & StandoutInNcv) == 0 ? Curses.A_STANDOUT : Curses.A_REVERSE;

    private int Columns => window.Desktop.Columns;

    public int WidthOf(int codePoint) => window.Desktop.Clusters.WidthInText(codePoint);

    public void Draw(int label, string text, chtype attributes)
    {
        if (format.HasIndex)
        {
            DrawIndex();
        }

        ClassicPen.Set(window, attributes.Rendition);
        Write(format.Rows - 1, label, text);
    }

    public void Stage() => Compositor.StageWindow(window);

    public void Erase() => ClassicBackground.EraseLike(window, window.Desktop.Root);

    private void DrawIndex()
    {
        ClassicPen.Set(window, ClassicPen.Of(window.Desktop.Root));
        Positions.MoveCursor(window, 0, 0);
        ClassicLines.Horizontal(window, Curses.ACS_HLINE.Cell, Columns);
        for (int label = 0; label < Count; label++)
        {
            string key = $"F{label + 1}";
            Write(0, label, key[..Math.Clamp(Columns - format.ColumnOf(label, Columns), 0, key.Length)]);
        }
    }

    private void Write(int row, int label, string text)
    {
        if (Positions.MoveCursor(window, row, format.ColumnOf(label, Columns)))
        {
            ClassicText.Add(window, text);
        }
    }
}
