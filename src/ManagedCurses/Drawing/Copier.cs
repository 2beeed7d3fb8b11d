using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Copies cells from one window to another of the same screen.</summary>
internal static class Copier
{
    /// <summary>Copies an area that lies in the source to a position where it lies in the target.</summary>
    /// <remarks>
    /// Cells go one at a time from the top left, so a copy between windows that share cells smears as it does in ncurses.
    /// </remarks>
    public static void Copy(Canvas source, Area area, Canvas target, int top, int left, bool skipBlanks)
    {
        bool changed = false;
        for (int row = 0; row < area.Rows; row++)
        {
            for (int column = 0; column < area.Columns; column++)
            {
                PackedCell cell = source[area.Top + row, area.Left + column].Fresh();
                int width = cell.IsLeftHalf && column + 1 < area.Columns ? 2 : 1;
                cell = cell.IsHalf && width == 1 ? cell.WithCode(' ') : cell;
                if (cell != target[top + row, left + column] && !(skipBlanks && source.Clusters.FirstCodePoint(cell.Code) == ' '))
                {
                    target.Put(top + row, left + column, skipBlanks ? BackgroundRules.OnBackground(target, cell) : cell, width);
                    changed = true;
                }

                column += width - 1;
            }
        }

        if (changed)
        {
            target.Touch(top, area.Rows);
        }
    }

    /// <summary>Copies from the top left, as far as both reach.</summary>
    public static void CopyWhatFits(Canvas source, Canvas target) => Copy(
        source, new Area(0, 0, Math.Min(source.Rows, target.Rows), Math.Min(source.Columns, target.Columns)), target, 0, 0, skipBlanks: false);
}
