using System.Text;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses.Layout;

/// <summary>Changes every cell of a rectangle that lies in a canvas and is not empty.</summary>
internal static class AreaCells
{
    public static void Erase(Canvas canvas, Rect rect)
    {
        if (rect.Columns == canvas.Columns)
        {
            Eraser.Rows(canvas, rect.Top, rect.Bottom);
            return;
        }

        for (int row = rect.Top; row < rect.Bottom; row++)
        {
            CellSpans.Fill(canvas.Overwrite(row, rect.Left, rect.Columns), canvas.Background);
        }
    }

    public static void Fill(Canvas canvas, Rect rect, PackedCell character)
    {
        if (character.Code == 0)
        {
            character = character.WithCode(' ');
        }
        else if (canvas.Clusters.WidthOf(character.Code) == CharacterWidth.Control && !character.IsAlternate)
        {
            character = character.WithCode(Rune.ReplacementChar.Value);
        }

        int odd = canvas.Clusters.WidthInLine(character.Code) == 2 ? rect.Columns % 2 : 0;
        for (int row = rect.Top; row < rect.Bottom; row++)
        {
            LineDrawer.Horizontal(canvas, row, rect.Left, character, rect.Columns);
            if (odd > 0)
            {
                LineDrawer.Horizontal(canvas, row, rect.Right - odd, character.WithCode(' '), odd);
            }
        }
    }

    /// <summary>A wide character that an edge cuts keeps its style, since both of its halves must have the same.</summary>
    public static void Restyle(Canvas canvas, Rect rect, in Style style)
    {
        DecorationTable table = canvas.Clusters.Decorations;
        for (int row = rect.Top; row < rect.Bottom; row++)
        {
            int left = rect.Left + (canvas[row, rect.Left].IsRightHalf ? 1 : 0);
            int right = rect.Right - (canvas[row, rect.Right - 1].IsLeftHalf ? 1 : 0);
            if (left < right)
            {
                foreach (ref PackedCell cell in canvas.Edit(row, left, right - left))
                {
                    cell = BackgroundRules.Layer(style, cell, table);
                }

                canvas.Dirty.Mark(row, left, right);
            }
        }
    }
}
