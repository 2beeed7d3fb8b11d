using System.Text;

namespace ManagedCurses.Input;

/// <summary>A <see cref="KeyEvent"/> as a value.</summary>
internal readonly record struct Keystroke(Key Key, KeyModifiers Modifiers = KeyModifiers.None, Rune Character = default)
{
    /// <summary>The text that the terminal says the key produced, in place of the character.</summary>
    public string? Text { get; init; }

    public bool IsRelease { get; init; }

    /// <summary>The character that the tty would have seen, if a keyboard protocol had not spelled the key out.</summary>
    public byte? HiddenCharacter { get; init; }

    /// <summary>The key that sends a character, which for a control character is a named key or Ctrl with another.</summary>
    public static Keystroke Sending(Rune character) => character.Value switch
    {
        '\e' => new(Key.Escape),
        '\t' => new(Key.Tab),

        // What was typed before the screen opened has had its Return turned into a line feed.
        '\r' or '\n' => new(Key.Enter),

        // Descriptions are often wrong about which of the two it is.
        '\b' or 0x7F => new(Key.Backspace),
        0 => WithControl(' '),
        <= 26 => WithControl('a' + character.Value - 1),
        < ' ' => WithControl('@' + character.Value),
        _ => new(Key.Character, KeyModifiers.None, character),
    };

    /// <summary>Function key 1 to 24.</summary>
    public static Keystroke Function(int number) => new(Key.F1 + (number - 1));

    public Keystroke With(KeyModifiers more) => this with { Modifiers = Modifiers | more };

    private static Keystroke WithControl(int character) => new(Key.Character, KeyModifiers.Control, new Rune(character));
}
