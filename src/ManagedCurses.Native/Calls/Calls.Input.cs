namespace ManagedCurses.Native;

// Keys, lines and the mouse.
internal static unsafe partial class Calls
{
    public static int wgetch(Window? win) => Curses.wgetch(BeginRead(win, isKey: true));

    public static int wget_wch(Window? win, int* wch)
    {
        int result = wch is null ? ERR : Curses.wget_wch(BeginRead(win, isKey: true), out *wch);
        if (result == OK)
        {
            *wch = Locale.Typed(*wch);
        }

        return result;
    }

    public static int wgetstr(Window? win, byte* str) => wgetnstr(win, str, -1);

    public static int wgetnstr(Window? win, byte* str, int n)
    {
        if (win is null || str is null)
        {
            return ERR;
        }

        int result = Curses.wgetnstr(BeginRead(win, isKey: false), out string line, n);
        Locale.Encode(line, str, LimitOf(n));
        return result;
    }

    public static int wget_wstr(Window? win, int* wstr) => wgetn_wstr(win, wstr, -1);

    public static int wgetn_wstr(Window? win, int* wstr, int n)
    {
        if (win is null || wstr is null)
        {
            return ERR;
        }

        int result = Curses.wgetn_wstr(BeginRead(win, isKey: false), out string line, n);
        wstr[WideStrings.Store(line, wstr, LimitOf(n))] = 0;
        for (; *wstr != 0; wstr++)
        {
            *wstr = Locale.Typed(*wstr);
        }

        return result;
    }

    public static int define_key(byte* definition, int keycode) => definition is null
        ? Curses.define_key(null, keycode)
        : Status(CurrentScreen.Screen?.Keys.Define(CStrings.Bytes(definition), keycode) == true);

    public static int key_defined(byte* definition) =>
        definition is null ? ERR : CurrentScreen.Screen?.Keys.CodeOf(CStrings.Bytes(definition)) ?? ERR;

    // The caller frees the result.
    public static byte* keybound(int keycode, int count) =>
        CurrentScreen.Screen?.Keys.BindingOf(keycode, count) is { } binding ? CStrings.Replace(null, binding.Text) : null;

    public static int erasechar() => CurrentScreen.Screen is null ? ModesOfTerminal()?.EraseCharacter ?? ERR : Curses.erasechar();

    public static int killchar() => CurrentScreen.Screen is null ? ModesOfTerminal()?.KillCharacter ?? ERR : Curses.killchar();

    public static int erasewchar(int* ch) => Status(ch is not null && (*ch = erasechar()) != ERR);

    public static int killwchar(int* ch) => Status(ch is not null && (*ch = killchar()) != ERR);

    public static uint mousemask(uint newmask, uint* oldmask)
    {
        uint mask = Curses.mousemask(newmask, out uint former);
        Optional.Store(oldmask, former);
        return mask;
    }

    // MEVENT has the layout of C's.
    public static int getmouse(MEVENT* mouse) => mouse is null ? ERR : Curses.getmouse(out *mouse);

    public static int ungetmouse(MEVENT* mouse) => mouse is null ? ERR : Curses.ungetmouse(*mouse);

    public static bool wmouse_trafo(Window? win, int* row, int* column, bool toScreen) =>
        row is not null && column is not null && Curses.wmouse_trafo(win, ref *row, ref *column, toScreen);

    private static Window? BeginRead(Window? win, bool isKey)
    {
        if (win is not null && Screen.Of(win) is { Terminal.Transport: HostTransport host } screen)
        {
            host.CheckSize();
            host.IsReadRepeatable = isKey && !host.Modes.Current.LineBuffered && !win.Options.WaitsForWholeKeys;
            ClassicState.Of(screen).Input.IsResumed = host.IsReadRepeatable && C.host_is_repeating() != 0;
        }

        return win;
    }
}
