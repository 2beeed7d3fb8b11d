using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.XOpen;

namespace ManagedCurses;

// curs_window, curs_pad and wresize: making, moving and deleting windows.
public static partial class Curses
{
    /// <summary>Makes a window, or gives null. A size of 0 reaches to the edge of the screen.</summary>
    public static Window? newwin(int nlines, int ncols, int begin_y, int begin_x)
    {
        if (CurrentScreen.Screen is not { } screen || (uint)begin_y > CellGrid.MaxSide || (uint)begin_x > CellGrid.MaxSide)
        {
            return null;
        }

        (nlines, ncols) = (nlines == 0 ? screen.Rows - begin_y : nlines, ncols == 0 ? screen.Columns - begin_x : ncols);
        return CellGrid.IsAllowed(nlines, ncols)
            ? IfMemoryAllows(screen, new Rect(begin_y, begin_x, nlines, ncols), static (screen, area) =>
                ClearingIfFull(screen.CreateWindow(area.Rows, area.Columns, area.Top, area.Left)))
            : null;
    }

    /// <summary>Makes a window that shares cells with another, at a position in it. A size of 0 reaches to its edge.</summary>
    public static Window? derwin(Window? orig, int nlines, int ncols, int begin_y, int begin_x) =>
        IsLive(orig)
            && (nlines == 0 ? orig.Rows - begin_y : nlines, ncols == 0 ? orig.Columns - begin_x : ncols) is var (rows, columns)
            && new Rect(begin_y, begin_x, rows, columns) is var area
            && area.FitsIn(orig.Rows, orig.Columns)
            && orig.Depth < Subwindows.MaxDepth
            ? ClearingIfFull(Subwindows.Create(orig, area))
            : null;

    /// <summary>As <see cref="derwin"/>, at a position on the screen.</summary>
    public static Window? subwin(Window? orig, int nlines, int ncols, int begin_y, int begin_x) =>
        IsLive(orig) ? derwin(orig, nlines, ncols, begin_y - orig.Top, begin_x - orig.Left) : null;

    /// <summary>Makes a copy of a window that shares nothing with it.</summary>
    public static Window? dupwin(Window? win) =>
        IsLive(win) ? IfMemoryAllows(win, default, static (win, _) => win.Duplicate()) : null;

    /// <summary>Deletes a window. It fails for one that still has subwindows.</summary>
    public static int delwin(Window? win)
    {
        if (!IsLive(win) || win.Children.Count > 0)
        {
            return ERR;
        }

        touchwin(win.IsPad ? null : win.Parent);
        win.Dispose();
        return Status(win.IsDisposed);
    }

    /// <summary>Moves a window on the screen. It fails for a pad, and for a place that is not wholly on the screen.</summary>
    public static int mvwin(Window? win, int y, int x) =>
        IsLive(win) && !win.IsPad && new Rect(y, x, win.Rows, win.Columns).FitsIn(win.Desktop.Next.Rows, win.Desktop.Columns)
            ? With(win, (y, x), static (win, to) => win.MoveAlone(to.y, to.x))
            : ERR;

    /// <summary>Makes a subwindow show another part of its parent, at the same place on the screen.</summary>
    public static int mvderwin(Window? win, int par_y, int par_x) =>
        Status(IsLive(win) && Subwindows.MoveInParent(win, par_y, par_x));

    /// <summary>Changes the size of a window. New cells hold the background.</summary>
    public static int wresize(Window? win, int lines, int columns) =>
        Status(IsLive(win) && CellGrid.IsAllowed(lines, columns)
            && IfMemoryAllows(win, new Rect(0, 0, lines, columns), static (win, size) => win.TryResize(size.Rows, size.Columns)));

    /// <summary>Sets whether every change of a subwindow is marked in its ancestors too.</summary>
    public static int syncok(Window? win, bool bf) => With(win, bf, static (win, bf) => win.SyncsUp = bf);

    /// <summary>Marks in the ancestors of a window what is marked as changed in it.</summary>
    public static void wsyncup(Window? win) => With(win, Subwindows.SyncUp);

    /// <summary>Marks in a window what is marked as changed in its ancestors.</summary>
    public static void wsyncdown(Window? win) => With(win, Subwindows.SyncDown);

    /// <summary>Moves the cursors of a window's ancestors to its own.</summary>
    public static void wcursyncup(Window? win) => With(win, Subwindows.SyncCursorUp);

    /// <summary>Makes a pad: a window that may be larger than the screen, of which prefresh shows a part.</summary>
    public static Window? newpad(int nlines, int ncols) =>
        CellGrid.IsAllowed(nlines, ncols) && CurrentScreen.Screen is { Desktop: var desktop }
            ? IfMemoryAllows(desktop, new Rect(0, 0, nlines, ncols), static (on, size) => on.CreatePad(size.Rows, size.Columns))
            : null;

    /// <summary>As <see cref="derwin"/>, for a pad.</summary>
    public static Window? subpad(Window? orig, int nlines, int ncols, int begin_y, int begin_x) =>
        is_pad(orig) ? derwin(orig, nlines, ncols, begin_y, begin_x) : null;

    // The largest window takes a gigabyte. Its cells are allocated first, so a failure has changed nothing.
    private static T? IfMemoryAllows<TOwner, T>(TOwner owner, Rect area, Func<TOwner, Rect, T> allocate)
    {
        try
        {
            return allocate(owner, area);
        }
        catch (OutOfMemoryException)
        {
            return default;
        }
    }

    // In curses, the first refresh of a window as large as the screen clears the terminal.
    private static Window ClearingIfFull(Window win)
    {
        win.ClearsScreen = !win.IsPad && (win.Rows, win.Columns) == (win.Desktop.Rows, win.Desktop.Columns);
        return win;
    }
}
