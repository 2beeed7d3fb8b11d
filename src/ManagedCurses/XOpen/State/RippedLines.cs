using ManagedCurses.Drawing;
using ManagedCurses.XOpen.Labels;

namespace ManagedCurses.XOpen;

/// <summary>Makes the windows of the lines that are ripped off a screen, and hands them to whoever asked.</summary>
internal static class RippedLines
{
    // Every screen opens through here, and LINQ would be one more assembly to load before the first frame.
    public static int CountRows(LineRequest[] requests, TerminalDescription description, bool atTop)
    {
        int rows = 0;
        foreach (LineRequest request in requests)
        {
            rows += request.IsAtTop == atTop ? request.RowsOn(description) : 0;
        }

        return rows;
    }

    /// <summary>The first request at each edge gets the outermost line.</summary>
    public static void Create(Screen screen, LineRequest[] requests)
    {
        (int above, int below) = (0, 0);
        foreach (LineRequest request in requests)
        {
            int rows = request.RowsOn(screen.Description);
            if (rows == 0)
            {
                ClassicState.Of(screen).Labels = new SoftLabels(new HardwareLabels(screen));
                continue;
            }

            below += request.IsAtTop ? 0 : rows;
            Window window = EdgeWindows.Create(screen.Desktop, rows, above, request.IsAtTop ? null : below);
            above += request.IsAtTop ? rows : 0;
            if (request.LabelFormat is { } format)
            {
                var labels = ClassicState.Of(screen).Labels = new SoftLabels(new LabelLine(window, format, screen.Description));
                screen.Desktop.Resized += labels.Repaint;
            }

            request.Initialize?.Invoke(window, window.Columns);
        }
    }
}
