using System.Text;
using ManagedCurses.Drawing;
using ManagedCurses.Terminals;
using ManagedCurses.Terminfo;
using ManagedCurses.XOpen;

namespace ManagedCurses;

// curs_kernel, curs_beep, curs_termattrs and curs_print: the terminal itself.
public static partial class Curses
{
    /// <summary>Saves the tty's modes as the program's.</summary>
    public static int def_prog_mode() => Status(CurrentScreen.Screen?.Terminal.Modes.Save(ModeSlot.Program) == true);

    /// <summary>Saves the tty's modes as those to give back.</summary>
    public static int def_shell_mode() => Status(CurrentScreen.Screen?.Terminal.Modes.Save(ModeSlot.Shell) == true);

    /// <summary>Sets the program's modes.</summary>
    public static int reset_prog_mode() => Status(CurrentScreen.Screen?.Terminal.Modes.Restore(ModeSlot.Program) == true);

    /// <summary>Sets the modes that are given back.</summary>
    public static int reset_shell_mode() => Status(CurrentScreen.Screen?.Terminal.Modes.Restore(ModeSlot.Shell) == true);

    /// <summary>Saves the tty's modes for resetty.</summary>
    public static int savetty() => Status(CurrentScreen.Screen?.Terminal.Modes.Save(ModeSlot.Spare) == true);

    /// <summary>Sets the modes that savetty saved.</summary>
    public static int resetty() =>
        CurrentScreen.Screen?.Terminal.Modes.Restore(ModeSlot.Spare) != true ? ERR : ApplyIfEnded();

    /// <summary>
    /// Takes a line from the top of the next screen, or if line is negative from its bottom, for five lines at most. When the
    /// screen opens, init gets the line's window and its width.
    /// </summary>
    public static int ripoffline(int line, Func<Window, int, int>? init) =>
        Status(init is null || ScreenRequests.Add(new LineRequest(IsAtTop: line >= 0, init, null)));

    /// <summary>Hides the cursor (0), or makes it normal (1) or very visible (2). Gives the former setting, or ERR.</summary>
    public static int curs_set(int visibility) =>
        CurrentScreen.Screen?.Control is { Cursor: var former } switches && visibility is >= 0 and <= 2
            && switches.SetCursor((CursorVisibility)visibility, keepsBlinking: false)
            ? (int)former
            : ERR;

    /// <summary>
    /// Moves the terminal's cursor at once, by the cheapest route. The old position is -1 and -1 if it is unknown.
    /// A column past the edge wraps, and a row past the bottom is the last one.
    /// </summary>
    public static int mvcur(int oldrow, int oldcol, int newrow, int newcol)
    {
        if (newscr is not { } frame || newrow < 0 || newcol < 0)
        {
            return ERR;
        }

        (newrow, newcol) = Positions.Wrap(frame, newrow, newcol);
        (oldrow, oldcol) = Positions.Contains(frame, oldrow, oldcol) ? (oldrow, oldcol) : (-1, -1);
        CurrentScreen.Screen!.Display.MoveCursor(oldrow, oldcol, newrow, newcol);
        return OK;
    }

    /// <summary>Sleeps for some milliseconds.</summary>
    public static int napms(int ms)
    {
        Thread.Sleep(Math.Max(ms, 0));
        return OK;
    }

    /// <summary>Puts a delay of some milliseconds into the output: pad characters, or a pause.</summary>
    public static int delay_output(int ms)
    {
        string delay = FormattableString.Invariant($"$<{Math.Max(ms, 0)}/>");
        return OnScreen(screen => screen.Control.SendNow(Encoding.ASCII.GetBytes(delay)));
    }

    /// <summary>Rings the bell, or else flashes the screen.</summary>
    public static int beep() => Status(CurrentScreen.Screen?.Control.Alert(prefersFlash: false) == true);

    /// <summary>Flashes the screen, or else rings the bell.</summary>
    public static int flash() => Status(CurrentScreen.Screen?.Control.Alert(prefersFlash: true) == true);

    /// <summary>The speed of the line, 0 if it has none, or ERR.</summary>
    public static int baudrate() => CurrentTerminal.Padding?.BaudRate ?? ERR;

    /// <summary>Whether the terminal can insert and delete characters.</summary>
    public static bool has_ic() =>
        (HasAny(StringCapability.InsertCharacter, StringCapability.ParmIch) || Has(StringCapability.EnterInsertMode))
            && HasAny(StringCapability.DeleteCharacter, StringCapability.ParmDch);

    /// <summary>Whether the terminal can insert and delete lines.</summary>
    public static bool has_il() =>
        HasAny(StringCapability.InsertLine, StringCapability.ParmInsertLine)
            && HasAny(StringCapability.DeleteLine, StringCapability.ParmDeleteLine);

    /// <summary>The attributes that the terminal has, with A_COLOR once colours are started.</summary>
    public static chtype termattrs() =>
        cur_term is null ? A_NORMAL : new chtype(0, CurrentTerminal.Attributes, 0) | (COLORS > 0 ? A_COLOR : A_NORMAL);

    /// <inheritdoc cref="termattrs"/>
    public static chtype term_attrs() => termattrs();

    /// <summary>
    /// Sends len bytes to the terminal's printer. Gives ERR, or their number with those that switch the printer.
    /// </summary>
    public static int mcprint(ReadOnlySpan<byte> data, int len) =>
        len > 0 && len <= data.Length && CurrentScreen.Screen is { } screen ? Printer.Print(screen, data[..len]) : ERR;

    private static bool Has(StringCapability capability) => cur_term?.Text(capability) is not null;

    private static bool HasAny(StringCapability first, StringCapability second) => Has(first) || Has(second);
}
