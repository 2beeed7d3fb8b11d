using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>What ncurses does to a window when the screen, whose desktop has the new size already, changes size.</summary>
/// <remarks>
/// A window as high or as wide as the screen stays so, a larger one is cut, and one below the screen's ordinary rows, such as a
/// ripped-off line, moves with the bottom edge. Pads stay as they are.
/// </remarks>
internal readonly struct ScreenResize(int formerRows, int formerColumns, int growth, bool isShrinking)
{
    public void Apply(Window window, bool withSubwindows)
    {
        // A subwindow must fit its parent at every step.
        if (!isShrinking)
        {
            Adjust(window);
        }

        foreach (Window child in withSubwindows ? window.Children : [])
        {
            Apply(child, withSubwindows);
        }

        if (isShrinking)
        {
            Adjust(window);
        }
    }

    private void Adjust(Window window)
    {
        if (window.IsPad)
        {
            return;
        }

        Desktop desktop = window.Desktop;
        bool isBelow = window.RowOffset + window.ScreenTop >= desktop.ReservedAbove + formerRows;
        window.ScreenTop += isBelow ? growth : 0;
        bool spansRows = !isBelow && window.Canvas.Rows == formerRows;
        int rows = spansRows ? desktop.Rows : Math.Min(window.Canvas.Rows, desktop.Next.Canvas.Rows);
        int columns = window.Canvas.Columns == formerColumns ? desktop.Columns : Math.Min(window.Canvas.Columns, desktop.Columns);
        if (CellGrid.IsAllowed(rows, columns))
        {
            Resizer.Resize(window, rows, columns);
        }
    }
}
