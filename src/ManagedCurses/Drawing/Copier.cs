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
    public static void CopyWhatFits(Canvas source, Canvas target)
    {
        var shared = new Area(0, 0, Math.Min(source.Rows, target.Rows), Math.Min(source.Columns, target.Columns));
        Copy(source, shared, target, 0, 0, skipBlanks: false);
    }

    /// <summary>A grid of another size with the cells that fit, none of them stale, and blanks for the rest.</summary>
    public static CellGrid FreshCopy(Canvas source, int rows, int columns)
    {
        var copy = new CellGrid(rows, columns, PackedCell.Blank);
        for (int row = 0; row < Math.Min(rows, source.Rows); row++)
        {
            for (int column = 0; column < Math.Min(columns, source.Columns); column++)
            {
                PackedCell cell = source[row, column].Fresh();
                copy.Edit(row, column) = cell.IsLeftHalf && column == columns - 1 ? cell.WithCode(' ') : cell;
            }
        }

        return copy;
    }

    /// <summary>Makes a canvas of the same size a duplicate: cells, changed rows, cursor, rendition and scrolling.</summary>
    public static void CopyWithState(Canvas source, Canvas target)
    {
        CopyWhatFits(source, target);
        for (int row = 0; row < source.Rows; row++)
        {
            target.Dirty.Set(row, source.Dirty[row]);
        }

        (target.Row, target.Column, target.HasWrapped) = (source.Row, source.Column, source.HasWrapped);
        (target.Stop, target.ColumnBeforeReturn) = (source.Stop, source.ColumnBeforeReturn);
        target.InheritRendition(source);
        (target.Scrolls, target.ScrollTop, target.ScrollEnd) = (source.Scrolls, source.ScrollTop, source.ScrollEnd);
    }
}
