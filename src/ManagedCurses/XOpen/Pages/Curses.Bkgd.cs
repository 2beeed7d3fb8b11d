using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses;

// curs_bkgd and curs_bkgrnd: window backgrounds.
public static partial class Curses
{
    /// <summary>
    /// Sets the background and applies it to every cell, as <see cref="Screen.Dialect"/> says. A character that is not one byte
    /// in the screen's encoding, nor an ACS_ symbol, leaves the former one. With immedok, the Svr4 dialect returns the number of
    /// bytes that the refresh wrote.
    /// </summary>
    public static int wbkgd(Window? win, chtype ch) => IsLive(win) ? ClassicBackground.Apply(win, Narrow(win, ch)) : ERR;

    /// <inheritdoc cref="wbkgd"/>
    public static int bkgd(chtype ch) => wbkgd(stdscr, ch);

    /// <summary>Sets the background. No cell changes.</summary>
    public static int wbkgdset(Window? win, chtype ch) => IsLive(win) ? win.SetBackground(Narrow(win, ch), repaint: false) : ERR;

    /// <inheritdoc cref="wbkgdset"/>
    public static int bkgdset(chtype ch) => wbkgdset(stdscr, ch);

    /// <summary>The background without its combining marks, or ERR.</summary>
    public static chtype getbkgd(Window? win) =>
        IsLive(win) ? chtype.From(ClassicBackground.Of(win), win.Desktop.Clusters) : ERR;

    /// <summary>
    /// Sets the background and applies it to every cell, as <see cref="wbkgd"/> does. A wide or control character leaves the
    /// former one, and combining marks alone are added to it.
    /// </summary>
    public static int wbkgrnd(Window? win, Cell? wch) =>
        IsLive(win) && wch is { } cell ? ClassicBackground.Apply(win, cell.Pack(win.Desktop.Clusters)) : ERR;

    /// <inheritdoc cref="wbkgrnd"/>
    public static int bkgrnd(Cell? wch) => wbkgrnd(stdscr, wch);

    /// <summary>Sets the background. No cell changes.</summary>
    public static int wbkgrndset(Window? win, Cell? wch) =>
        IsLive(win) && wch is { } cell ? win.SetBackground(cell.Pack(win.Desktop.Clusters), repaint: false) : ERR;

    /// <inheritdoc cref="wbkgrndset"/>
    public static int bkgrndset(Cell? wch) => wbkgrndset(stdscr, wch);

    /// <summary>Reads the background.</summary>
    public static int wgetbkgrnd(Window? win, out Cell wch)
    {
        wch = IsLive(win) ? win.Background : default;
        return Status(IsLive(win));
    }

    /// <inheritdoc cref="wgetbkgrnd"/>
    public static int getbkgrnd(out Cell wch) => wgetbkgrnd(stdscr, out wch);

    private static PackedCell Narrow(Window win, chtype ch) =>
        ch.Cell is var cell && (cell.IsAlternate ? cell.Code <= byte.MaxValue : IsSingleByte(win, cell.Code))
            ? cell
            : ClassicBackground.KeepCharacter(win, cell);

    private static bool IsSingleByte(Window win, int code) => code <= '~' || Screen.Of(win).Display.IsSingleByte(code);
}
