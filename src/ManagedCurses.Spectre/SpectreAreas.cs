using ManagedCurses.Renderables;
using Spectre.Console.Rendering;

namespace ManagedCurses;

/// <summary>Draws the tables, trees, markup and charts of Spectre.Console in an <see cref="Area"/>.</summary>
public static class SpectreAreas
{
    /// <summary>Lays a renderable out for the area's width, and draws the lines that the area has rows for.</summary>
    /// <remarks>
    /// Default colours are those of the window's background, and cells that the renderable does not reach stay as they are. In an
    /// area that is too narrow for it, it is laid out as narrow as it can be, and clipped.
    /// </remarks>
    /// <param name="area">Where to draw. It may be empty.</param>
    /// <param name="renderable">What to draw.</param>
    /// <param name="firstLine">The line to show in the first row, from 0.</param>
    /// <returns>The number of lines in the whole renderable. It is 0 in an area with no columns.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="renderable"/> is null.</exception>
    public static int Draw(this Area area, IRenderable renderable, int firstLine = 0)
    {
        ArgumentNullException.ThrowIfNull(renderable);
        if (area.Columns == 0)
        {
            return 0;
        }

        List<SegmentLine> lines = RenderedLines.Of(renderable, area.Rows, area.Columns);
        for (int line = Math.Max(firstLine, 0); line < Math.Min(lines.Count, (long)firstLine + area.Rows); line++)
        {
            new LinePainter(area.Row(line - firstLine)).Paint(lines[line]);
        }

        return lines.Count;
    }
}
