using System.Runtime.InteropServices;
using ManagedCurses.Terminals;

namespace ManagedCurses.Native;

// Keys, lines and the mouse.
internal static unsafe partial class Calls
{
    public static int wgetch(Window? win) => EndRead(win, Curses.wgetch(BeginRead(win)));

    public static int wget_wch(Window? win, int* wch)
    {
        int code = 0;
        int result = wch is null ? ERR : EndRead(win, Curses.wget_wch(BeginRead(win), out code));
        Optional.Store(wch, code);
        return result;
    }

    public static int wgetstr(Window? win, byte* str) => wgetnstr(win, str, -1);

    public static int wgetnstr(Window? win, byte* str, int n)
    {
        if (win is null || str is null)
        {
            return ERR;
        }

        int result = Curses.wgetnstr(BeginRead(win), out string line, n);
        Locale.Encode(line, str, LimitOf(n));
        return EndRead(win, result);
    }

    public static int wget_wstr(Window? win, int* wstr) => wgetn_wstr(win, wstr, -1);

    public static int wgetn_wstr(Window? win, int* wstr, int n)
    {
        if (win is null || wstr is null)
        {
            return ERR;
        }

        int result = Curses.wgetn_wstr(BeginRead(win), out string line, n);
        wstr[WideStrings.Store(line, wstr, LimitOf(n))] = 0;
        return EndRead(win, result);
    }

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

    private static HostTerminal? TerminalOf(Window? win) =>
        win is null ? null : (HostTerminal)((Screens.Display)win.Desktop.Host).Screen.Terminal;

    private static Window? BeginRead(Window? win)
    {
        TerminalOf(win)?.CheckSize();
        TerminalOf(win)?.WasInterrupted = false;
        return win;
    }

    // Programs tell a signal from the end of input by errno.
    private static int EndRead(Window? win, int result)
    {
        if (result == ERR && TerminalOf(win) is { WasInterrupted: true })
        {
            Marshal.SetLastSystemError(Libc.EINTR);
        }

        return result;
    }
}
