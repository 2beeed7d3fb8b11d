using ManagedCurses.Drawing;
using ManagedCurses.XOpen;

namespace ManagedCurses;

// curs_mouse: the mouse.
public static partial class Curses
{
    private static ClassicMouse? Mouse => CurrentScreen.State?.Input.Mouse;

    /// <summary>Whether mousemask has found a mouse.</summary>
    public static bool has_mouse() => Mouse is { IsStarted: true };

    /// <summary>
    /// Chooses the events for which a read with keypad gives KEY_MOUSE. Gives those that can come: 0 with no mouse.
    /// </summary>
    public static uint mousemask(uint newmask, out uint oldmask)
    {
        oldmask = Mouse?.Mask ?? 0;
        Mouse?.SetMask(newmask);
        return Mouse?.Mask ?? 0;
    }

    /// <inheritdoc cref="mousemask(uint, out uint)"/>
    public static uint mousemask(uint newmask, object? oldmask = null) => mousemask(newmask, out _);

    /// <summary>Takes the event of the last KEY_MOUSE.</summary>
    public static int getmouse(out MEVENT mevent)
    {
        mevent = default;
        return Status(Mouse?.TryClaim(out mevent) == true);
    }

    /// <summary>Has the next read give KEY_MOUSE, and getmouse this event.</summary>
    public static int ungetmouse(MEVENT? mevent)
    {
        if (mevent is not { } pushed || ungetch(KEY_MOUSE) == ERR)
        {
            return ERR;
        }

        Mouse!.Offer(pushed);
        return OK;
    }

    /// <summary>
    /// Sets the most milliseconds from a press to its release in a click, unless erval is negative. Gives the former setting.
    /// </summary>
    public static int mouseinterval(int erval)
    {
        int former = Mouse?.Interval ?? ClassicMouse.DefaultInterval;
        Mouse?.Interval = erval < 0 ? former : erval;
        return former;
    }

    /// <summary>Converts a position from the window's to the screen's, or back. It must lie in the window.</summary>
    public static bool wmouse_trafo(Window? win, ref int pY, ref int pX, bool to_screen)
    {
        if (!IsLive(win) || !(to_screen ? Positions.Contains(win, pY, pX) : wenclose(win, pY, pX)))
        {
            return false;
        }

        int direction = to_screen ? 1 : -1;
        (pY, pX) = (pY + (direction * (win.Top + win.RowOffset)), pX + (direction * win.Left));
        return true;
    }

    /// <inheritdoc cref="wmouse_trafo"/>
    public static bool mouse_trafo(ref int pY, ref int pX, bool to_screen) => wmouse_trafo(stdscr, ref pY, ref pX, to_screen);
}
