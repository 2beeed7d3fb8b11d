using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses.Layout;

/// <summary>Makes a style a canvas's current rendition for one call, and puts the former one back when it is disposed.</summary>
internal readonly ref struct BorrowedPen
{
    private readonly Canvas _canvas;
    private readonly PackedCell _former;
    private readonly PackedCell _base;

    /// <summary>With no style, the pen stays as it is.</summary>
    public BorrowedPen(Canvas canvas, in Style? style)
    {
        (_canvas, _former, _base) = (canvas, canvas.Pen, canvas.Pen);
        if (style is { } given)
        {
            canvas.Clusters.Decorations.Mark(_former);
            canvas.Pen = _base = canvas.Clusters.Decorations.Pack(0, given);
        }
    }

    public BorrowedPen(Canvas canvas, PackedCell rendition)
    {
        canvas.Clusters.Decorations.Mark(canvas.Pen);
        (_canvas, _former, _base, canvas.Pen) = (canvas, canvas.Pen, rendition, rendition);
    }

    /// <summary>Draws in another style from here on. What that leaves unset comes from the style of the call.</summary>
    public void Layer(in Style style)
    {
        // Neither pen is in a cell, and both must outlive a collection that the new one brings about.
        DecorationTable table = _canvas.Clusters.Decorations;
        table.Mark(_former);
        table.Mark(_base);
        _canvas.Pen = BackgroundRules.Layer(style, _base, table);
    }

    public void Dispose() => _canvas.Pen = _former;
}
