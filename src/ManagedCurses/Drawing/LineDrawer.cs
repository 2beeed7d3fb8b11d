using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Draws lines and borders. They never wrap, and the cursor stays.</summary>
internal static class LineDrawer
{
    /// <summary>The parts of a border, in the order of curses.</summary>
    public enum Part
    {
        Left,
        Right,
        Top,
        Bottom,
        TopLeft,
        TopRight,
        BottomLeft,
        BottomRight,
    }

    /// <summary>The characters of a style, in the order of <see cref="Part"/>.</summary>
    public static string PartsOf(LineStyle style) => style switch
    {
        LineStyle.Thin => "││──┌┐└┘",
        LineStyle.Rounded => "││──╭╮╰╯",
        LineStyle.Thick => "┃┃━━┏┓┗┛",
        LineStyle.Double => "║║══╔╗╚╝",
        _ => throw new ArgumentOutOfRangeException(nameof(style), style, "Not a line style."),
    };

    public static void Border(Canvas canvas, ReadOnlySpan<PackedCell> parts)
    {
        (int bottom, int right) = (canvas.Rows - 1, canvas.Columns - 1);
        Horizontal(canvas, 0, 0, parts[(int)Part.Top], canvas.Columns);
        Horizontal(canvas, bottom, 0, parts[(int)Part.Bottom], canvas.Columns);
        Vertical(canvas, 0, 0, parts[(int)Part.Left], canvas.Rows);
        int rightSide = Math.Max(canvas.Columns - WidthOf(canvas, parts[(int)Part.Right]), 0);
        Vertical(canvas, 0, rightSide, parts[(int)Part.Right], canvas.Rows);
        Corner(0, 0, parts[(int)Part.TopLeft]);
        Corner(0, right, parts[(int)Part.TopRight]);
        Corner(bottom, 0, parts[(int)Part.BottomLeft]);
        Corner(bottom, right, parts[(int)Part.BottomRight]);

        void Corner(int row, int column, PackedCell corner) =>
            Vertical(canvas, row, Math.Clamp(canvas.Columns - WidthOf(canvas, corner), 0, column), corner, 1);
    }

    /// <summary>Draws to the right over at most a number of columns, and tells whether they were all in the window.</summary>
    public static bool Horizontal(Canvas canvas, int row, int column, PackedCell character, int length)
    {
        int width = WidthOf(canvas, character);
        int end = column + Math.Clamp(length, 0, canvas.Columns - column);
        PackedCell cell = Prepare(canvas, character);
        if (width == 1 && end > column)
        {
            CellSpans.Fill(canvas.Overwrite(row, column, end - column), cell);
        }
        else
        {
            for (int at = column; at + width <= end; at += width)
            {
                canvas.Put(row, at, cell, width);
            }
        }

        return length <= canvas.Columns - column;
    }

    /// <summary>Draws downwards over at most a number of rows, and tells whether they were all in the window.</summary>
    public static bool Vertical(Canvas canvas, int row, int column, PackedCell character, int length)
    {
        int width = WidthOf(canvas, character);
        int end = column + width > canvas.Columns ? row : row + Math.Clamp(length, 0, canvas.Rows - row);
        PackedCell cell = Prepare(canvas, character);
        for (int at = row; at < end; at++)
        {
            canvas.Put(at, column, cell, width);
        }

        return length <= end - row;
    }

    private static int WidthOf(Canvas canvas, PackedCell character) => Math.Max(canvas.Clusters.WidthInLine(character.Code), 1);

    private static PackedCell Prepare(Canvas canvas, PackedCell character) =>
        CellArrays.Standalone(canvas.Clusters, BackgroundRules.Combine(canvas, character));
}
