namespace ManagedCurses.Native;

// Windows, panels, soft labels and dumps.
internal static unsafe partial class Calls
{
    private static Dictionary<int, (string Text, nint Bytes)> LabelTexts => field ??= [];

    public static int delwin(Window? win)
    {
        // The window takes its panels along.
        Panel[] panels = win is { HasPanels: true } ? [.. win.Panels] : [];
        if (Curses.delwin(win) == ERR)
        {
            return ERR;
        }

        foreach (Panel panel in panels)
        {
            Panels.Publish(Panels.PointerTo(panel));
        }

        Windows.Remove(win!);
        PartialCharacter.Forget(win!);
        return OK;
    }

    public static void wcursyncup(Window? win)
    {
        Windows.EnterWithAncestors(win?.Parent);
        Curses.wcursyncup(win);
        for (Window? ancestor = win?.Parent; ancestor is not null; ancestor = ancestor.Parent)
        {
            Windows.PublishCursor(Windows.PointerTo(ancestor), ancestor);
        }
    }

    public static int engine_wmove(Window? win, int y, int x) => Curses.wmove(win, y, x);

    public static int copywin(
        Window? source, Window? target, int sy, int sx, int top, int left, int bottom, int right, int overlay) =>
        Curses.copywin(source, target, sy, sx, top, left, bottom, right, overlay != 0);

    public static Panel? new_panel(Window? win) => Panels.Add(Curses.new_panel(win));

    // Programs often delete the window first, which in the engine takes its panel along.
    public static int del_panel(Panel? pan)
    {
        if (pan is null)
        {
            return ERR;
        }

        Curses.del_panel(pan);
        Panels.Remove(pan);
        return OK;
    }

    public static void update_panels()
    {
        OnPanelWindows(&Enter);
        Curses.update_panels();
        OnPanelWindows(&Windows.PublishRefresh);

        static void Enter(WINDOW* mirror, Window? window) => Windows.Enter(mirror);

        static void OnPanelWindows(delegate*<WINDOW*, Window?, void> action)
        {
            action(Windows.PointerTo(Curses.stdscr), Curses.stdscr);
            for (Panel? panel = Curses.panel_above(null); panel is not null; panel = panel.Above)
            {
                action(Windows.PointerTo(panel.Window), panel.Window);
            }
        }
    }

    public static int move_panel(Panel? pan, int y, int x)
    {
        int result = Curses.move_panel(pan, y, x);
        Windows.PublishPlace(Windows.PointerTo(Curses.panel_window(pan)), Curses.panel_window(pan));
        return result;
    }

    public static WINDOW* panel_window(PANEL* pan) => pan is null ? null : pan->win;

    public static void* panel_userptr(PANEL* pan) => pan is null ? null : pan->user;

    public static int set_panel_userptr(PANEL* pan, nint data)
    {
        Optional.Store(pan is null ? null : (nint*)&pan->user, data);
        return Status(pan is not null);
    }

    public static int slk_set(int labnum, byte* label, int fmt) =>
        Curses.slk_set(labnum, label is null ? "" : Locale.Decode(CStrings.Bytes(label)), fmt);

    public static int slk_wset(int labnum, int* label, int fmt) =>
        label is null ? ERR : Curses.slk_wset(labnum, WideStrings.Read(label, -1, stackalloc char[ShortText]), fmt);

    public static byte* slk_label(int labnum)
    {
        if (Curses.slk_label(labnum) is not { } text)
        {
            return null;
        }

        // The text stays where it is until the label changes.
        (string? known, nint bytes) = LabelTexts.GetValueOrDefault(labnum);
        if (text != known)
        {
            LabelTexts[labnum] = (text, bytes = (nint)CStrings.Replace((byte*)bytes, Locale.Encode(text)));
        }

        return (byte*)bytes;
    }

    public static int slk_attr_set(chtype attrs, short pair, int* opts) => Curses.slk_attr_set(attrs, Optional.Pair(pair, opts));

    public static int slk_color(short pair) => Curses.slk_color(pair);

    public static int putwin(Window? win, void* file) => Curses.putwin(win, StdioStream.On(file));

    public static Window? getwin(void* file) => Curses.getwin(StdioStream.On(file));

    public static int scr_dump(byte* path) => Curses.scr_dump(CStrings.ReadPath(path));

    public static int scr_restore(byte* path) => Curses.scr_restore(CStrings.ReadPath(path));

    public static int scr_init(byte* path) => Curses.scr_init(CStrings.ReadPath(path));

    public static int scr_set(byte* path) => Curses.scr_set(CStrings.ReadPath(path));
}
