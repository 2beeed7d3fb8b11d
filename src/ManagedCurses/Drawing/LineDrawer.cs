using System.Runtime.CompilerServices;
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

    /// <summary>Draws the parts around the edge. It uses their span for its own work.</summary>
    public static void Border(Canvas canvas, Span<PackedCell> parts)
    {
        if (canvas.Rows < 2 || canvas.Columns < 2 || !AreNarrow(canvas.Clusters, parts))
        {
            DrawInTurn(canvas, parts);
            return;
        }

        foreach (ref PackedCell part in parts)
        {
            part = BackgroundRules.Combine(canvas, part);
        }

        (int bottom, int right) = (canvas.Rows - 1, canvas.Columns - 1);
        DrawEdge(canvas.Overwrite(0, 0, canvas.Columns), parts[(int)Part.Top], parts[(int)Part.TopLeft..]);
        DrawEdge(canvas.Overwrite(bottom, 0, canvas.Columns), parts[(int)Part.Bottom], parts[(int)Part.BottomLeft..]);
        canvas.FillColumn(1, bottom, 0, parts[(int)Part.Left]);
        canvas.FillColumn(1, bottom, right, parts[(int)Part.Right]);
    }

    /// <summary>Draws to the right over at most a number of columns, and tells whether they were all in the window.</summary>
    public static bool Horizontal(Canvas canvas, int row, int column, PackedCell character, int length)
    {
        PackedCell cell = Prepare(canvas, character, out int width);
        int count = Math.Min(length, canvas.Columns - column);
        if (width == 1 && count > 0)
        {
            CellSpans.Fill(canvas.Overwrite(row, column, count), cell);
        }
        else
        {
            for (int at = column; at + width - column <= count; at += width)
            {
                canvas.Put(row, at, cell, width);
            }
        }

        return length == count;
    }

    /// <summary>Draws downwards over at most a number of rows, and tells whether they were all in the window.</summary>
    public static bool Vertical(Canvas canvas, int row, int column, PackedCell character, int length)
    {
        PackedCell cell = Prepare(canvas, character, out int width);
        int end = column + width > canvas.Columns ? row : row + Math.Clamp(length, 0, canvas.Rows - row);
        if (width == 1)
        {
            canvas.FillColumn(row, end, column, cell);
        }
        else
        {
            for (int at = row; at < end; at++)
            {
                canvas.Put(at, column, cell, width);
            }
        }

        return length <= end - row;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreNarrow(ClusterTable clusters, ReadOnlySpan<PackedCell> parts)
    {
        foreach (PackedCell part in parts)
        {
            if (WidthOf(clusters, part.Code) != 1)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WidthOf(ClusterTable clusters, int code) =>
        CharacterWidth.IsPrintableAscii(code) || (code is >= 0x2500 and <= 0x257F && clusters.Multibyte is null)
            ? 1
            : clusters.WidthInLine(code);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void DrawEdge(Span<PackedCell> row, PackedCell line, ReadOnlySpan<PackedCell> corners)
    {
        CellSpans.Fill(row, line);
        (row[0], row[^1]) = (corners[0], corners[1]);
    }

    // Where parts are wide or the window is thin, they overlap, and the later one wins.
    private static void DrawInTurn(Canvas canvas, ReadOnlySpan<PackedCell> parts)
    {
        (int bottom, int right) = (canvas.Rows - 1, canvas.Columns - 1);
        Horizontal(canvas, 0, 0, parts[(int)Part.Top], canvas.Columns);
        Horizontal(canvas, bottom, 0, parts[(int)Part.Bottom], canvas.Columns);
        Down(0, 0, parts[(int)Part.Left], canvas.Rows);
        Down(0, right, parts[(int)Part.Right], canvas.Rows);
        Down(0, 0, parts[(int)Part.TopLeft], 1);
        Down(0, right, parts[(int)Part.TopRight], 1);
        Down(bottom, 0, parts[(int)Part.BottomLeft], 1);
        Down(bottom, right, parts[(int)Part.BottomRight], 1);

        void Down(int row, int column, PackedCell part, int length)
        {
            int last = canvas.Columns - Math.Max(canvas.Clusters.WidthInLine(part.Code), 1);
            Vertical(canvas, row, Math.Clamp(last, 0, column), part, length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PackedCell Prepare(Canvas canvas, PackedCell character, out int width)
    {
        int ownWidth = WidthOf(canvas.Clusters, character.Code);
        PackedCell cell = BackgroundRules.Combine(canvas, character);
        width = Math.Max(ownWidth, 1);
        return ownWidth == 0 ? CellArrays.OnSpace(canvas.Clusters, cell) : cell;
    }
}
