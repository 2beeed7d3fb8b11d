using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using Part = ManagedCurses.Drawing.LineDrawer.Part;

namespace ManagedCurses.Layout;

/// <summary>Draws lines and borders in an area, in the pen. All positions are the canvas's.</summary>
/// <param name="canvas">Where to draw.</param>
/// <param name="clip">The cells that may change.</param>
/// <param name="symbols">The characters of the lines, from <see cref="LineDrawer.PartsOf"/>.</param>
/// <param name="joins">Whether a line that meets another makes a joint with it, or covers it.</param>
internal readonly struct AreaLines(Canvas canvas, Rect clip, string symbols, bool joins)
{
    /// <summary>Draws a border. A rectangle of one row or column has room only for a line.</summary>
    public void Border(Rect rect)
    {
        (int bottom, int right) = (rect.Bottom - 1, rect.Right - 1);
        if (rect.Rows == 1)
        {
            Horizontal(rect);
        }
        else if (rect.Columns == 1)
        {
            Vertical(rect);
        }
        else if (!rect.IsEmpty)
        {
            Draw(new Rect(rect.Top, rect.Left + 1, 1, rect.Columns - 2), Part.Top);
            Draw(new Rect(bottom, rect.Left + 1, 1, rect.Columns - 2), Part.Bottom);
            Draw(new Rect(rect.Top + 1, rect.Left, rect.Rows - 2, 1), Part.Left);
            Draw(new Rect(rect.Top + 1, right, rect.Rows - 2, 1), Part.Right);
            Draw(new Rect(rect.Top, rect.Left, 1, 1), Part.TopLeft);
            Draw(new Rect(rect.Top, right, 1, 1), Part.TopRight);
            Draw(new Rect(bottom, rect.Left, 1, 1), Part.BottomLeft);
            Draw(new Rect(bottom, right, 1, 1), Part.BottomRight);
        }
    }

    /// <summary>Draws a line of one row. Its ends reach only inwards from a line that they meet, as in ├ and ┤.</summary>
    public void Horizontal(Rect line)
    {
        if (line.Columns > 1)
        {
            Draw(line with { Columns = 1 }, Part.Top, LineJoints.Right);
            Draw(line with { Left = line.Right - 1, Columns = 1 }, Part.Top, LineJoints.Left);
            line = line with { Left = line.Left + 1, Columns = line.Columns - 2 };
        }

        Draw(line, Part.Top);
    }

    /// <summary>Draws a line of one column, with ends as in ┬ and ┴.</summary>
    public void Vertical(Rect line)
    {
        if (line.Rows > 1)
        {
            Draw(line with { Rows = 1 }, Part.Left, LineJoints.Down);
            Draw(line with { Top = line.Bottom - 1, Rows = 1 }, Part.Left, LineJoints.Up);
            line = line with { Top = line.Top + 1, Rows = line.Rows - 2 };
        }

        Draw(line, Part.Left);
    }

    private void Draw(Rect line, Part part, int reach = LineJoints.All)
    {
        char symbol = symbols[(int)part];
        line = line.Intersect(clip);
        if (line.IsEmpty)
        {
            return;
        }

        if (joins)
        {
            Join(line, symbol, reach);
        }
        else if (line.Rows == 1)
        {
            LineDrawer.Horizontal(canvas, line.Top, line.Left, new PackedCell(symbol), line.Columns);
        }
        else
        {
            LineDrawer.Vertical(canvas, line.Top, line.Left, new PackedCell(symbol), line.Rows);
        }
    }

    private void Join(Rect line, char symbol, int reach)
    {
        for (int row = line.Top; row < line.Bottom; row++)
        {
            for (int column = line.Left; column < line.Right; column++)
            {
                char joint = LineJoints.Join(LineSymbols.Shown(canvas[row, column]).Code, symbol, reach);
                canvas.Put(row, column, BackgroundRules.Combine(canvas, new PackedCell(joint)), width: 1);
            }
        }
    }
}
