using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses.Layout;

/// <summary>An area for the length of one call: its canvas, and what is left of it if the window has shrunk since.</summary>
internal readonly ref struct Surface
{
    public Surface(Window window, Rect bounds)
    {
        (Canvas, Bounds) = (window.Live, bounds);
        (Ruler, Clip) = (window.Desktop.Ruler, bounds.Intersect(new Rect(0, 0, Canvas.Rows, Canvas.Columns)));
    }

    public Canvas Canvas { get; }

    public Ruler Ruler { get; }

    /// <summary>Where the area is in the canvas. Layout goes by this.</summary>
    public Rect Bounds { get; }

    /// <summary>The cells that may change. It starts where the bounds do.</summary>
    public Rect Clip { get; }

    public bool HasRow(int row) => (uint)row < (uint)Clip.Rows && Clip.Columns > 0;

    /// <summary>A line that starts at a position in the area, in a row that it has.</summary>
    public ClippedLine LineAt(int row, long column) =>
        new(Canvas, Ruler, Clip.Top + row, new ColumnRange(Clip.Left, Clip.Right), Clip.Left + column);
}
