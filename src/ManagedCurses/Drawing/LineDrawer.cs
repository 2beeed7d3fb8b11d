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

    /// <summary>Draws a border of line symbols in one rendition. They are in the order of <see cref="Part"/>.</summary>
    public static void Border(Canvas canvas, string symbols, PackedCell rendition = default)
    {
        if (canvas.Rows < 2 || canvas.Columns < 2)
        {
            DrawInTurn(canvas, symbols, rendition);
            return;
        }

        PackedCell ink = BackgroundRules.Combine(canvas, rendition);
        DrawEdge(canvas, 0, Of(Part.TopLeft), Of(Part.Top), Of(Part.TopRight));
        DrawEdge(canvas, canvas.Rows - 1, Of(Part.BottomLeft), Of(Part.Bottom), Of(Part.BottomRight));
        DrawSides(canvas, Of(Part.Left), Of(Part.Right));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        PackedCell Of(Part part) => ink with { Face = ink.Face | symbols[(int)part] };
    }

    /// <summary>Draws a border of any characters.</summary>
    public static void Border(Canvas canvas, ReadOnlySpan<PackedCell> parts)
    {
        if (canvas.Rows < 2 || canvas.Columns < 2 || !AreNarrow(canvas.Clusters, parts))
        {
            DrawInTurn(canvas, parts);
            return;
        }

        DrawEdge(canvas, 0, Of(parts, Part.TopLeft), Of(parts, Part.Top), Of(parts, Part.TopRight));
        DrawEdge(canvas, canvas.Rows - 1, Of(parts, Part.BottomLeft), Of(parts, Part.Bottom), Of(parts, Part.BottomRight));
        DrawSides(canvas, Of(parts, Part.Left), Of(parts, Part.Right));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        PackedCell Of(ReadOnlySpan<PackedCell> parts, Part part) => BackgroundRules.Combine(canvas, parts[(int)part]);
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
            canvas.Dirty.Mark(row, end - row, new ColumnRange(column, column + 1));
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
    private static void DrawEdge(Canvas canvas, int row, PackedCell left, PackedCell line, PackedCell right)
    {
        Span<PackedCell> cells = canvas.Overwrite(row, 0, canvas.Columns);
        CellSpans.Fill(cells, line);
        (cells[0], cells[^1]) = (left, right);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void DrawSides(Canvas canvas, PackedCell left, PackedCell right)
    {
        canvas.Touch();
        canvas.FillColumn(1, canvas.Rows - 1, 0, left);
        canvas.FillColumn(1, canvas.Rows - 1, canvas.Columns - 1, right);
    }

    private static void DrawInTurn(Canvas canvas, string symbols, PackedCell rendition)
    {
        Span<PackedCell> parts = stackalloc PackedCell[symbols.Length];
        for (int index = 0; index < parts.Length; index++)
        {
            parts[index] = rendition.WithCode(symbols[index]);
        }

        DrawInTurn(canvas, parts);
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
