using ManagedCurses.Drawing;

namespace ManagedCurses;

// curs_refresh, curs_touch and the refreshes of curs_pad.
public static partial class Curses
{
    /// <summary>Stages a window and updates the terminal. With curscr, it clears the terminal and paints everything.</summary>
    public static int wrefresh(Window? win) => wnoutrefresh(win) == OK ? Update(win!) : ERR;

    /// <inheritdoc cref="wrefresh"/>
    public static int refresh() => wrefresh(stdscr);

    /// <summary>Copies what changed in a window into the next frame, or of a pad the part that was last shown.</summary>
    public static int wnoutrefresh(Window? win)
    {
        if (win is { IsPad: true, Viewport: var view })
        {
            return pnoutrefresh(win, win.ViewportRow, win.ViewportColumn, view.Top, view.Left, view.Bottom - 1, view.Right - 1);
        }

        if (!IsLive(win))
        {
            return ERR;
        }

        win.Stage();
        return OK;
    }

    /// <summary>Sends the terminal what differs in the next frame. After endwin it takes the terminal again.</summary>
    public static int doupdate() => OnScreen(static screen => screen.Update());

    /// <summary>Copies the part of a pad that starts at a position into a rectangle of the next frame.</summary>
    public static int pnoutrefresh(Window? pad, int pminrow, int pmincol, int sminrow, int smincol, int smaxrow, int smaxcol)
    {
        if (!IsLive(pad) || !pad.IsPad)
        {
            return ERR;
        }

        (pminrow, pmincol) = (Math.Max(pminrow, 0), Math.Max(pmincol, 0));
        (sminrow, smincol) = (Math.Max(sminrow, 0), Math.Max(smincol, 0));
        int rows = Length(sminrow, smaxrow, pad.Rows - pminrow);
        int columns = Length(smincol, smaxcol, pad.Columns - pmincol);
        var view = new Rect(sminrow, smincol, rows, columns);
        if (!view.FitsIn(pad.Desktop.Next.Rows, pad.Desktop.Columns))
        {
            return ERR;
        }

        pad.SetViewport(pminrow, pmincol, view.Rows, view.Columns, view.Top, view.Left);
        pad.Stage();
        return OK;

        static int Length(int first, int last, int available) => (int)Math.Max(Math.Min((long)last - first + 1, available), 0);
    }

    /// <summary>Stages part of a pad and updates the terminal.</summary>
    public static int prefresh(Window? pad, int pminrow, int pmincol, int sminrow, int smincol, int smaxrow, int smaxcol) =>
        pnoutrefresh(pad, pminrow, pmincol, sminrow, smincol, smaxrow, smaxcol) == OK ? Update(pad!) : ERR;

    /// <summary>Writes a character to a pad, and refreshes the part of it that was last shown.</summary>
    public static int pechochar(Window? pad, chtype ch) => wechochar(pad, ch);

    /// <inheritdoc cref="pechochar"/>
    public static int pecho_wchar(Window? pad, Cell? wch) => wecho_wchar(pad, wch);

    /// <summary>Has the next refresh paint some rows of a window anew, since the terminal may not show them.</summary>
    public static int wredrawln(Window? win, int beg_line, int num_lines)
    {
        if (wtouchln(win, beg_line = Math.Max(beg_line, 0), num_lines, 1) == ERR)
        {
            return ERR;
        }

        Window frame = win!.Desktop.Next;
        Rect area = new Rect(win.RowOffset + win.Top + beg_line, win.Left, Math.Min(num_lines, win.Rows - beg_line), win.Columns)
            .Intersect(new Rect(0, 0, frame.Rows, frame.Columns));
        Screen.Of(win).Display.Distrust(area);
        return Status(win.RowOffset + win.Top + beg_line < frame.Rows);
    }

    /// <summary>Has the next refresh paint a window anew.</summary>
    public static int redrawwin(Window? win) => wredrawln(win, 0, getmaxy(win));

    /// <summary>Marks n rows from y on as changed, or with 0 as unchanged.</summary>
    public static int wtouchln(Window? win, int y, int n, int changed) =>
        Status(IsLive(win) && ChangeMarks.Set(win, y, n, changed != 0));

    /// <summary>Marks some rows as changed.</summary>
    public static int touchline(Window? win, int start, int count) => wtouchln(win, start, count, 1);

    /// <summary>Marks the whole window as changed.</summary>
    public static int touchwin(Window? win) => wtouchln(win, 0, getmaxy(win), 1);

    /// <summary>Marks the whole window as unchanged.</summary>
    public static int untouchwin(Window? win) => wtouchln(win, 0, getmaxy(win), 0);

    /// <summary>Whether a row has changed since the window was last staged.</summary>
    public static bool is_linetouched(Window? win, int line) => IsLive(win) && ChangeMarks.AnyIn(win, line);

    /// <summary>Whether any row has changed since the window was last staged.</summary>
    public static bool is_wintouched(Window? win) => IsLive(win) && ChangeMarks.AnyIn(win);

    private static int Update(Window win)
    {
        win.Desktop.Host.Update();
        return OK;
    }
}
