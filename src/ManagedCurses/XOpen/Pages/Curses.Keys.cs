using System.Text;
using ManagedCurses.Input;
using ManagedCurses.Terminfo;
using ManagedCurses.XOpen;

namespace ManagedCurses;

// define_key, keyok, key_defined, keybound, keyname and erasechar: what the keys are.
public static partial class Curses
{
    private const int UsualKeyLength = 16;

    /// <summary>Whether the terminal has a string for a key code.</summary>
    public static bool has_key(int ch) => CurrentScreen.Screen?.Keys.Has(ch) == true;

    /// <summary>Binds a string to a key code. A code below 1 unbinds the string, and a null string unbinds the code.</summary>
    public static int define_key(string? definition, int keycode) => Status(
        CurrentScreen.Screen?.Keys is { } keys
        && (definition is null ? keys.Undefine(keycode) : keys.Define(ByteString.ToBytes(definition), keycode)));

    /// <summary>Turns the decoding of a key code on or off. Gives ERR if that changes nothing.</summary>
    public static int keyok(int keycode, bool enable) => Status(CurrentScreen.Screen?.Keys.Enable(keycode, enable) == true);

    /// <summary>The key code of a string, 0 if it has none, or -1 if it is only the start of others.</summary>
    public static int key_defined(string? definition) =>
        definition is not null && CurrentScreen.Screen?.Keys is { } keys
            ? keys.CodeOf(ByteString.ToBytes(definition, stackalloc byte[UsualKeyLength]))
            : ERR;

    /// <summary>One of the strings of a key code, counted from 0, or null.</summary>
    public static string? keybound(int keycode, int count) =>
        CurrentScreen.Screen?.Keys.BindingOf(keycode, count) is { } binding ? ByteString.FromBytes(binding.Text) : null;

    /// <summary>The name of a byte or a key code, such as ^A, M-a or KEY_UP, or null.</summary>
    public static string? keyname(int c) =>
        KeyNames.Of(c, CurrentScreen.Screen?.Keys, meta: CurrentScreen.Screen?.Terminal.Modes.Current.EightBit ?? true);

    /// <summary>A code point as <see cref="unctrl"/> shows it, or null if it is none.</summary>
    public static string? key_name(int w) => w is >= 0 and < 0x80 ? KeyNames.Of(w) : Rune.IsValid(w) ? unctrl(w) : null;

    /// <summary>The tty's character that erases the last one, or ERR.</summary>
    public static int erasechar() => CurrentScreen.Screen?.Terminal.Modes.EraseCharacter ?? ERR;

    /// <summary>The tty's character that erases the line, or ERR.</summary>
    public static int killchar() => CurrentScreen.Screen?.Terminal.Modes.KillCharacter ?? ERR;

    /// <summary>Reads <see cref="erasechar"/>.</summary>
    public static int erasewchar(out int ch) => Status((ch = erasechar()) != ERR);

    /// <summary>Reads <see cref="killchar"/>.</summary>
    public static int killwchar(out int ch) => Status((ch = killchar()) != ERR);
}
