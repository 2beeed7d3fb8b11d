using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>The copies that curses makes between the windows of one screen.</summary>
internal static class ClassicCopies
{
    /// <summary>Fills an area of the target from a position in the source. Returns false if either does not fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Copy(Window source, int top, int left, Window target, Rect area, bool skipBlanks)
    {
        Rect wanted = area with { Top = top, Left = left };

        // ncurses accepts a source that is one row or column too small, and programs pass such.
        if (source.Desktop != target.Desktop
            || !area.FitsIn(target.Rows, target.Columns) || !wanted.FitsIn(source.Rows + 1, source.Columns + 1))
        {
            return false;
        }

        Rect present = wanted.Intersect(new Rect(0, 0, source.Rows, source.Columns));
        Copier.Copy(source.Canvas, present, target.Canvas, area.Top, area.Left, skipBlanks);
        return true;
    }

    /// <summary>Copies where two windows overlap on the screen. Returns false if they do not.</summary>
    public static bool CopyOverlap(Window source, Window target, bool skipBlanks)
    {
        Rect both = new Rect(source.Top, source.Left, source.Rows, source.Columns)
            .Intersect(new Rect(target.Top, target.Left, target.Rows, target.Columns));
        Rect inTarget = both with { Top = both.Top - target.Top, Left = both.Left - target.Left };
        return Copy(source, both.Top - source.Top, both.Left - source.Left, target, inTarget, skipBlanks);
    }

    /// <summary>Makes a window and its cursor the next frame, cut or filled with blanks to the size of the screen.</summary>
    public static void CopyToFrame(Window window)
    {
        (Canvas canvas, Canvas frame) = (window.Canvas, window.Desktop.Next.Canvas);
        frame.Grid.Fill(PackedCell.Blank);
        Copier.CopyWhatFits(canvas, frame);
        frame.Touch();
        frame.Move(Math.Min(canvas.Row, frame.Rows - 1), Math.Min(canvas.Column, frame.Columns - 1));
        window.Desktop.Next.PlacesCursor = window.PlacesCursor;
    }
}
