using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Copies cells from one window to another of the same screen.</summary>
internal static class Copier
{
    /// <summary>Copies an area that lies in the source to a position where it lies in the target.</summary>
    /// <remarks>
    /// Between windows that share cells, they go one at a time from the top left, and so smear as they do in ncurses.
    /// </remarks>
    public static void Copy(Canvas source, Rect area, Canvas target, int top, int left, bool skipBlanks)
    {
        bool goesByRows = !skipBlanks && source.Grid != target.Grid && !source.Grid.MayBeStale;
        bool changed = false;
        for (int row = 0; row < area.Rows && area.Columns > 0; row++)
        {
            ReadOnlySpan<PackedCell> cells = source[area.Top + row].Slice(area.Left, area.Columns);
            changed |= goesByRows
                ? CopyRow(cells, target, top + row, left)
                : CopyCells(cells, target, top + row, left, skipBlanks);
        }

        if (changed)
        {
            target.Touch(top, area.Rows);
        }
    }

    /// <summary>Copies from the top left, as far as both reach.</summary>
    public static void CopyWhatFits(Canvas source, Canvas target)
    {
        var shared = new Rect(0, 0, Math.Min(source.Rows, target.Rows), Math.Min(source.Columns, target.Columns));
        Copy(source, shared, target, 0, 0, skipBlanks: false);
    }

    /// <summary>Fills a grid from the top left of one that is at least as large. Half a character is a blank.</summary>
    public static void CopyRows(CellGrid source, CellGrid target)
    {
        for (int row = 0; row < target.Rows; row++)
        {
            Span<PackedCell> cells = target.Edit(row, 0, target.Columns);
            source.Slice(row, 0, cells.Length).CopyTo(cells);
            cells[^1] = cells[^1].IsLeftHalf ? cells[^1].WithCode(' ') : cells[^1];
        }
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

    // Half of a wide character that the area cuts off becomes a blank.
    private static bool CopyRow(ReadOnlySpan<PackedCell> source, Canvas target, int row, int left)
    {
        (int start, int end) = (source[0].IsRightHalf ? 1 : 0, source.Length - (source[^1].IsLeftHalf ? 1 : 0));
        bool changed = start > 0 && CopyCharacter(source[0].WithCode(' '), target, row, left, skipBlanks: false);
        if (start < end && CellSpans.Differences(source[start..end], target[row][(left + start)..]) is { IsEmpty: false } range)
        {
            int length = range.End - range.Start;
            CellSpans.Copy(source.Slice(start + range.Start, length), target.Overwrite(row, left + start + range.Start, length));
            changed = true;
        }

        changed |= end < source.Length && CopyCharacter(source[end].WithCode(' '), target, row, left + end, skipBlanks: false);
        return changed;
    }

    private static bool CopyCells(ReadOnlySpan<PackedCell> source, Canvas target, int row, int left, bool skipBlanks)
    {
        // Only an overlay takes on the background.
        PackedCell background = skipBlanks ? target.Background : default;
        Vector128<ulong> under = (background with { Face = background.Face & PackedCell.AttributeMask }).ToVector();
        int skipped = skipBlanks ? ' ' : -1;
        int endOfSimple = background.IsDecorated ? 0 : PackedCell.FirstCluster;
        Span<PackedCell> cells = target.Edit(row, left, source.Length);
        bool changed = false;
        for (int column = 0; column < source.Length; column++)
        {
            PackedCell cell = source[column].Fresh();
            cell = cell.IsHalf && column == (cell.IsRightHalf ? 0 : source.Length - 1) ? cell.WithCode(' ') : cell;
            if (cell.Code == skipped || cell == cells[column])
            {
                continue;
            }

            if ((uint)(cell.Face & PackedCell.GlyphMask) < endOfSimple && !cells[column].IsHalf)
            {
                PackedCell.Store(ref cells[column], BackgroundRules.Layer(cell.ToVector(), under));
                changed = true;
            }
            else
            {
                // A right half comes alone only where the copy has just overwritten its own source.
                changed |= CopyCharacter(cell.IsRightHalf ? cell.WithCode(' ') : cell, target, row, left + column, skipBlanks);
                column += cell.IsLeftHalf ? 1 : 0;
            }
        }

        return changed;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool CopyCharacter(PackedCell cell, Canvas target, int row, int column, bool skipBlanks)
    {
        if (cell == target[row, column] || (skipBlanks && target.Clusters.FirstCodePoint(cell.Code) == ' '))
        {
            return false;
        }

        target.Put(row, column, skipBlanks ? BackgroundRules.OnBackground(target, cell) : cell, cell.IsHalf ? 2 : 1);
        return true;
    }
}
