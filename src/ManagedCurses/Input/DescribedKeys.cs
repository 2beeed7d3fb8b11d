namespace ManagedCurses.Input;

/// <summary>What the keys that a terminal description names are in the object API.</summary>
internal static class DescribedKeys
{
    public static Keystroke? Meaning(KeyBinding binding)
    {
        // Terminfo calls xterm's Shift+F1 "F13". The sequence itself says what was pressed.
        if (CommonKeys.Parse(binding.Pattern) is { Modifiers: not KeyModifiers.None } spelledOut)
        {
            return spelledOut;
        }

        // These keep their usual meaning, whichever key an old terminal sends them for. So do the keypad's digits.
        bool isKeypad = (KeyCode)binding.Code is >= KeyCode.A1 and <= KeyCode.C3;
        if (binding.Pattern is [0x08 or 0x09 or 0x0D or 0x1B or 0x7F] || (isKeypad && binding.Pattern.StartsWith("\eO"u8)))
        {
            return null;
        }

        return binding.ExtendedName is { } name ? Extended(name) : Standard((KeyCode)binding.Code);
    }

    private static Keystroke? Standard(KeyCode code) => code switch
    {
        KeyCode.Up => new(Key.Up),
        KeyCode.Down => new(Key.Down),
        KeyCode.Left => new(Key.Left),
        KeyCode.Right => new(Key.Right),
        KeyCode.Home or KeyCode.A1 => new(Key.Home),
        KeyCode.End or KeyCode.C1 or KeyCode.Ll => new(Key.End),
        KeyCode.Ppage or KeyCode.A3 => new(Key.PageUp),
        KeyCode.Npage or KeyCode.C3 => new(Key.PageDown),
        KeyCode.Beg or KeyCode.B2 => new(Key.Begin),
        KeyCode.Ic => new(Key.Insert),
        KeyCode.Dc => new(Key.Delete),
        KeyCode.Backspace => new(Key.Backspace),
        KeyCode.Enter => new(Key.Enter),
        KeyCode.Btab => new(Key.Tab, KeyModifiers.Shift),
        KeyCode.Sr => new(Key.Up, KeyModifiers.Shift),
        KeyCode.Sf => new(Key.Down, KeyModifiers.Shift),
        KeyCode.Sleft => new(Key.Left, KeyModifiers.Shift),
        KeyCode.Sright => new(Key.Right, KeyModifiers.Shift),
        KeyCode.Shome => new(Key.Home, KeyModifiers.Shift),
        KeyCode.Send => new(Key.End, KeyModifiers.Shift),
        KeyCode.Sprevious => new(Key.PageUp, KeyModifiers.Shift),
        KeyCode.Snext => new(Key.PageDown, KeyModifiers.Shift),
        KeyCode.Sbeg => new(Key.Begin, KeyModifiers.Shift),
        KeyCode.Sic => new(Key.Insert, KeyModifiers.Shift),
        KeyCode.Sdc => new(Key.Delete, KeyModifiers.Shift),
        > KeyCode.F0 and <= KeyCode.F0 + 24 => Keystroke.Function(code - KeyCode.F0),
        _ => null,
    };

    // As user_caps(5) has it: the name of the shifted key, then xterm's modifier parameter unless that is Shift alone.
    private static Keystroke? Extended(string name)
    {
        bool numbered = char.IsAsciiDigit(name[^1]);
        Key? key = (numbered ? name[..^1] : name) switch
        {
            "kUP" => Key.Up,
            "kDN" => Key.Down,
            "kLFT" => Key.Left,
            "kRIT" => Key.Right,
            "kHOM" => Key.Home,
            "kEND" => Key.End,
            "kPRV" => Key.PageUp,
            "kNXT" => Key.PageDown,
            "kBEG" => Key.Begin,
            "kIC" => Key.Insert,
            "kDC" => Key.Delete,
            _ => null,
        };
        return key is null ? null : new(key.Value, numbered ? CommonKeys.Modifiers(name[^1] - '0') : KeyModifiers.Shift);
    }
}
