using ManagedCurses.Drawing;

namespace ManagedCurses;

// curs_overlay: copying between the windows of one screen.
public static partial class Curses
{
    /// <summary>Copies the cells of one window that are not blank into another, where they overlap on the screen.</summary>
    public static int overlay(Window? srcwin, Window? dstwin) => CopyOverlap(srcwin, dstwin, skipBlanks: true);

    /// <summary>Copies the cells of one window into another, where they overlap on the screen.</summary>
    public static int overwrite(Window? srcwin, Window? dstwin) => CopyOverlap(srcwin, dstwin, skipBlanks: false);

    /// <summary>
    /// Copies cells from a position in one window into a rectangle of another; with overlay, only those that are not blank.
    /// </summary>
    public static int copywin(
        Window? srcwin, Window? dstwin, int sminrow, int smincol,
        int dminrow, int dmincol, int dmaxrow, int dmaxcol, bool overlay)
    {
        if (!IsLive(srcwin) || !IsLive(dstwin) || srcwin.Desktop != dstwin.Desktop || dmaxrow < dminrow || dmaxcol < dmincol)
        {
            return ERR;
        }

        var target = new Area(dminrow, dmincol, dmaxrow - dminrow + 1, dmaxcol - dmincol + 1);
        Area source = target with { Top = sminrow, Left = smincol };

        // ncurses accepts a source that is one row or column too small, and programs pass such.
        if (!target.FitsIn(dstwin.Rows, dstwin.Columns) || !source.FitsIn(srcwin.Rows + 1, srcwin.Columns + 1))
        {
            return ERR;
        }

        source = source.Intersect(new Area(0, 0, srcwin.Rows, srcwin.Columns));
        Copier.Copy(srcwin.Canvas, source, dstwin.Canvas, dminrow, dmincol, overlay);
        return OK;
    }

    private static int CopyOverlap(Window? source, Window? target, bool skipBlanks)
    {
        if (!IsLive(source) || !IsLive(target))
        {
            return ERR;
        }

        Area both = new Area(source.Top, source.Left, source.Rows, source.Columns)
            .Intersect(new Area(target.Top, target.Left, target.Rows, target.Columns));
        (int top, int left) = (both.Top - target.Top, both.Left - target.Left);
        (int bottom, int right) = (top + both.Rows - 1, left + both.Columns - 1);
        return copywin(source, target, both.Top - source.Top, both.Left - source.Left, top, left, bottom, right, skipBlanks);
    }
}
