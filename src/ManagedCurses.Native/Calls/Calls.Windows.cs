namespace ManagedCurses.Native;

// Windows, panels, soft labels and dumps.
internal static unsafe partial class Calls
{
    private static readonly Dictionary<int, nint> LabelTexts = [];

    public static int delwin(Window? win)
    {
        if (Curses.delwin(win) == ERR)
        {
            return ERR;
        }

        Windows.Remove(win);
        PartialCharacter.Forget(win!);
        return OK;
    }

    public static int wresize(Window? win, int lines, int columns) => InFamily(win, Curses.wresize(win, lines, columns));

    public static int mvderwin(Window? win, int y, int x) => InFamily(win, Curses.mvderwin(win, y, x));

    public static void wcursyncup(Window? win)
    {
        Curses.wcursyncup(win);
        Windows.PublishFamily(win);
    }

    public static int copywin(
        Window? source, Window? target, int sy, int sx, int top, int left, int bottom, int right, int overlay) =>
        Curses.copywin(source, target, sy, sx, top, left, bottom, right, overlay != 0);

    public static Panel? new_panel(Window? win) => Panels.Add(Curses.new_panel(win));

    // Programs often delete the window first, which in the engine takes its panel along.
    public static int del_panel(Panel? pan)
    {
        Curses.del_panel(pan);
        Panels.Remove(pan);
        return Status(pan is not null);
    }

    public static void update_panels()
    {
        Curses.update_panels();
        Windows.PublishRefresh(Windows.PointerTo(Curses.stdscr), Curses.stdscr);
        for (Panel? panel = Curses.panel_above(null); panel is not null; panel = panel.Above)
        {
            Windows.PublishRefresh(Windows.PointerTo(panel.Window), panel.Window);
        }
    }

    public static int move_panel(Panel? pan, int y, int x) => InFamily(Curses.panel_window(pan), Curses.move_panel(pan, y, x));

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
        (byte[] bytes, nint former) = (Locale.Encode(text), LabelTexts.GetValueOrDefault(labnum));
        bool isSame = former != 0 && CStrings.Bytes((byte*)former).SequenceEqual(bytes);
        return (byte*)(isSame ? former : LabelTexts[labnum] = (nint)CStrings.Replace((byte*)former, bytes));
    }

    public static int slk_attr_set(chtype attrs, short pair, int* opts) => Curses.slk_attr_set(attrs, Optional.Pair(pair, opts));

    public static int slk_color(short pair) => Curses.slk_color(pair);

    public static int putwin(Window? win, void* file) => Curses.putwin(win, StdioStream.On(file));

    public static Window? getwin(void* file) => Curses.getwin(StdioStream.On(file));

    public static int scr_dump(byte* path) => Curses.scr_dump(CStrings.ReadPath(path));

    public static int scr_restore(byte* path) => Curses.scr_restore(CStrings.ReadPath(path));

    public static int scr_init(byte* path) => Curses.scr_init(CStrings.ReadPath(path));

    public static int scr_set(byte* path) => Curses.scr_set(CStrings.ReadPath(path));

    private static int InFamily(Window? win, int result)
    {
        Windows.PublishFamily(win);
        return result;
    }
}
