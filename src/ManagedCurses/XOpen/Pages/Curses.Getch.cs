using System.Runtime.CompilerServices;
using System.Text;
using ManagedCurses.Input;
using ManagedCurses.XOpen;

namespace ManagedCurses;

// curs_getch and curs_get_wch: reading keys.
public static partial class Curses
{
    /// <summary>
    /// Refreshes the window if it has changed, and reads a byte or, with keypad, a key code. Gives ERR after the time-out, and at
    /// the end of input.
    /// </summary>
    public static int wgetch(Window? win) =>
        ReadKey(win, wide: false) is { Kind: TokenKind.Character or TokenKind.KeyCode } key ? key.Code : ERR;

    /// <inheritdoc cref="wgetch"/>
    public static int getch() => wgetch(stdscr);

    /// <inheritdoc cref="wgetch"/>
    public static int mvwgetch(Window? win, int y, int x) => wgetch(At(win, y, x));

    /// <inheritdoc cref="wgetch"/>
    public static int mvgetch(int y, int x) => mvwgetch(stdscr, y, x);

    /// <summary>As <see cref="wgetch"/>, and gives OK with a code point, KEY_CODE_YES with a key code, or ERR.</summary>
    public static int wget_wch(Window? win, out int wch)
    {
        ClassicKey key = ReadKey(win, wide: true);
        wch = key.Code;
        return key.Kind == TokenKind.KeyCode && wch != ERR ? KEY_CODE_YES : Status(key.Kind == TokenKind.Character);
    }

    /// <inheritdoc cref="wget_wch"/>
    public static int get_wch(out int wch) => wget_wch(stdscr, out wch);

    /// <inheritdoc cref="wget_wch"/>
    public static int mvwget_wch(Window? win, int y, int x, out int wch) => wget_wch(At(win, y, x), out wch);

    /// <inheritdoc cref="wget_wch"/>
    public static int mvget_wch(int y, int x, out int wch) => mvwget_wch(stdscr, y, x, out wch);

    /// <summary>Has the next read give a byte or a key code. Up to 4,096 can wait.</summary>
    public static int ungetch(int ch) => Status(CurrentScreen.State?.Input.PushBack(ch) == true);

    /// <summary>Has the next read give a code point, or the reads of getch its bytes. The encoding must have it.</summary>
    public static int unget_wch(int wch) =>
        Status(Rune.TryCreate(wch, out Rune character) && CurrentScreen.State?.Input.PushBack(character) == true);

    /// <summary>Throws away what was typed or pushed back, and not yet read.</summary>
    public static int flushinp() => OnInput(static input => input.Discard());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ClassicKey ReadKey(Window? win, bool wide) =>
        ScreenOf(win) is { } screen ? ClassicState.Of(screen).Input.Read(win!, wide) : default;

    /// <summary>The window with its cursor moved, or null if it cannot be.</summary>
    private static Window? At(Window? win, int y, int x) => Moved(win, y, x) ? win : null;

    /// <summary>A window is read from its own screen, which need not be the current one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Screen? ScreenOf(Window? win) => IsLive(win) ? Screen.Of(win) : null;

    private static int OnInput(Action<ClassicInput> action)
    {
        if (CurrentScreen.State is not { } state)
        {
            return ERR;
        }

        action(state.Input);
        return OK;
    }
}
