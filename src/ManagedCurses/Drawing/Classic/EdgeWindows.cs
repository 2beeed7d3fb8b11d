namespace ManagedCurses.Drawing;

/// <summary>Windows in the rows that a desktop reserves. They span the screen, and follow its edge in a resize.</summary>
internal static class EdgeWindows
{
    /// <summary>Makes one that starts some rows above the bottom if that number is given, or else below the top.</summary>
    public static Window Create(Desktop desktop, int rows, int rowsAbove, int? rowsFromBottom)
    {
        Window window = desktop.CreateWindow(rows, desktop.Columns, Top(), 0);
        window.RowOffset = rowsAbove;
        desktop.Resized += () =>
        {
            if (!window.IsDisposed)
            {
                window.ScreenTop = Top();
                Resizer.Resize(window, rows, desktop.Columns);
                if (rowsFromBottom is not null)
                {
                    window.Canvas.Touch();
                    Compositor.StageWindow(window);
                }
            }
        };
        return window;

        int Top() => desktop.Next.Canvas.Rows - rowsAbove - rowsFromBottom ?? 0;
    }
}
