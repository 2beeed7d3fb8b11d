using ManagedCurses.Drawing;
using ManagedCurses.Layout;

namespace ManagedCurses;

// The members that change all cells, or draw lines. Each hands on to the type that holds the rule.
public readonly partial record struct Area
{
    /// <summary>Fills the area with the window's background.</summary>
    public void Erase()
    {
        if (TryOpen(out Surface surface))
        {
            AreaCells.Erase(surface.Canvas, surface.Clip);
            Window!.Finish();
        }
    }

    /// <summary>Fills the area with a character. Its style is combined with the window's style and background.</summary>
    /// <remarks>A column that a wide character leaves over is blank. A control character is shown as U+FFFD.</remarks>
    public void Fill(Cell cell)
    {
        if (TryOpen(out Surface surface))
        {
            AreaCells.Fill(surface.Canvas, surface.Clip, cell.Pack(surface.Canvas.Clusters));
            Window!.Finish();
        }
    }

    /// <summary>Lays a style over the cells. They keep their text and what the style leaves unset. Attributes add up.</summary>
    /// <remarks>A wide character that lies half outside the area stays as it is.</remarks>
    public void Restyle(Style style)
    {
        if (TryOpen(out Surface surface))
        {
            AreaCells.Restyle(surface.Canvas, surface.Clip, style);
            Window!.Finish();
        }
    }

    /// <summary>Draws a border in the area's outermost cells. The cells inside stay as they are.</summary>
    /// <param name="lines">The look of the lines.</param>
    /// <param name="style">The style, in place of the window's <see cref="Window.Style"/>.</param>
    /// <param name="join">Whether it makes joints such as <c>┬</c> with the lines that are there, or covers them.</param>
    /// <returns>The inside.</returns>
    public Area DrawBorder(LineStyle lines = LineStyle.Thin, Style? style = null, bool join = false) =>
        DrawBorder([], lines, style, titleStyle: default, join);

    /// <summary>Draws a border with a title in its top line. The cells inside stay as they are.</summary>
    /// <param name="title">The title. If it is too long, it ends in <c>…</c>.</param>
    /// <param name="lines">The look of the lines.</param>
    /// <param name="style">The style, in place of the window's <see cref="Window.Style"/>.</param>
    /// <param name="titleStyle">The title's style. What it leaves unset is as in the lines.</param>
    /// <param name="join">Whether it makes joints such as <c>┬</c> with the lines that are there, or covers them.</param>
    /// <returns>The inside.</returns>
    public Area DrawBorder(
        ReadOnlySpan<char> title,
        LineStyle lines = LineStyle.Thin,
        Style? style = null,
        Style titleStyle = default,
        bool join = false)
    {
        string symbols = LineDrawer.PartsOf(lines);
        if (TryOpen(out Surface surface))
        {
            using (var pen = new BorrowedPen(surface.Canvas, style))
            {
                new AreaLines(surface.Canvas, surface.Clip, symbols, join).Border(_bounds);
                AreaText.WriteTitle(surface, title, titleStyle, pen);
            }

            Window!.Finish();
        }

        return Inset(1);
    }

    /// <summary>Draws a line across the area, in one of its rows.</summary>
    /// <param name="row">The row.</param>
    /// <param name="lines">The look of the line.</param>
    /// <param name="style">The style, in place of the window's <see cref="Window.Style"/>.</param>
    /// <param name="join">Whether it makes joints such as <c>├</c> with the lines that are there, or covers them.</param>
    public void DrawHorizontalLine(int row, LineStyle lines = LineStyle.Thin, Style? style = null, bool join = false) =>
        Row(row).DrawLine(isVertical: false, LineDrawer.PartsOf(lines), style, join);

    /// <summary>Draws a line down the area, in one of its columns.</summary>
    /// <param name="column">The column.</param>
    /// <param name="lines">The look of the line.</param>
    /// <param name="style">The style, in place of the window's <see cref="Window.Style"/>.</param>
    /// <param name="join">Whether it makes joints such as <c>┬</c> with the lines that are there, or covers them.</param>
    public void DrawVerticalLine(int column, LineStyle lines = LineStyle.Thin, Style? style = null, bool join = false) =>
        Slice(0, column, Rows, 1).DrawLine(isVertical: true, LineDrawer.PartsOf(lines), style, join);

    private void DrawLine(bool isVertical, string symbols, in Style? style, bool join)
    {
        if (TryOpen(out Surface surface))
        {
            using (new BorrowedPen(surface.Canvas, style))
            {
                var lines = new AreaLines(surface.Canvas, surface.Clip, symbols, join);
                if (isVertical)
                {
                    lines.Vertical(_bounds);
                }
                else
                {
                    lines.Horizontal(_bounds);
                }
            }

            Window!.Finish();
        }
    }

    /// <summary>Starts a drawing call, and tells whether there is a cell to draw in.</summary>
    private bool TryOpen(out Surface surface)
    {
        surface = Window is null ? default : new Surface(Window, _bounds);
        return !surface.Clip.IsEmpty;
    }
}
