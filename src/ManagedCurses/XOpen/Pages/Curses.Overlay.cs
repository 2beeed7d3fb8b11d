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
        var area = new Rect(dminrow, dmincol, dmaxrow - dminrow + 1, dmaxcol - dmincol + 1);
        return Status(IsLive(srcwin) && IsLive(dstwin) && dmaxrow >= dminrow && dmaxcol >= dmincol
            && ClassicCopies.Copy(srcwin, sminrow, smincol, dstwin, area, overlay));
    }

    private static int CopyOverlap(Window? source, Window? target, bool skipBlanks) =>
        Status(IsLive(source) && IsLive(target) && ClassicCopies.CopyOverlap(source, target, skipBlanks));
}
