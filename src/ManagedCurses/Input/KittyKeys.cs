using System.Text;

namespace ManagedCurses.Input;

/// <summary>Keys that come by their code point: CSI code:shifted:base ; modifiers:event ; text u, and xterm's CSI 27.</summary>
internal static class KittyKeys
{
    private const int Release = 3;
    private const int ControlBits = 0x1F;
    private const byte Delete = 0x7F;
    private const int HyperAndMeta = 0b11_0000;
    private const int CapsLock = 0b100_0000;
    private const int FirstFunctionKey = 57376;
    private const int FirstKeypadCharacter = 57399;
    private const string KeypadCharacters = "0123456789./*-+\r=,";

    private static ReadOnlySpan<Key> KeypadKeys =>
        [Key.Left, Key.Right, Key.Up, Key.Down, Key.PageUp, Key.PageDown, Key.Home, Key.End, Key.Insert, Key.Delete, Key.Begin];

    /// <summary>The key for the bytes between CSI and "u".</summary>
    public static Keystroke? Parse(ReadOnlySpan<byte> body)
    {
        if (!Parameters.TryParse(TakeField(ref body), out Parameters codes, ':') || codes.Count == 0
            || !Parameters.TryParse(TakeField(ref body), out Parameters state, ':') || !TryParseText(body, out string text))
        {
            return null;
        }

        int bits = Math.Max(state.First - 1, 0);
        KeyModifiers modifiers = CommonKeys.Modifiers(state.First) | ((bits & HyperAndMeta) != 0 ? KeyModifiers.Super : 0);
        if (text.Length > 0 && (modifiers & (KeyModifiers.Control | KeyModifiers.Super)) == 0)
        {
            return new Keystroke(Key.Character, text == " " ? modifiers : modifiers & ~KeyModifiers.Shift)
            {
                Text = text,
                IsRelease = state.Second == Release,
                HiddenCharacter = text is [<= '~' and var only] ? HiddenBy(only, modifiers & ~KeyModifiers.Shift) : null,
            };
        }

        // Ctrl with a Cyrillic or Greek letter is the shortcut of the Latin one on the same key.
        bool usesBase = modifiers.HasFlag(KeyModifiers.Control) && codes.First > 0x7F && codes.Third != 0;
        if ((usesBase ? Of(codes.Third, modifiers) : Of(codes.First, modifiers, codes.Second)) is not { } key)
        {
            return null;
        }

        // The code is the key's own whatever the locks, so Caps Lock is applied here to what is typed as text.
        bool isLocked = (bits & CapsLock) != 0 && key is { Key: Key.Character, Modifiers: KeyModifiers.None };
        Rune character = !isLocked ? key.Character
            : modifiers.HasFlag(KeyModifiers.Shift) ? Rune.ToLowerInvariant(key.Character)
            : Rune.ToUpperInvariant(key.Character);
        return key with { Character = character, IsRelease = state.Second == Release };
    }

    /// <summary>The key for xterm's form, whose code has had Shift and Caps Lock applied.</summary>
    public static Keystroke? OfTyped(int code, KeyModifiers modifiers) =>
        Of(code, modifiers, shiftedCode: modifiers.HasFlag(KeyModifiers.Control) ? 0 : code);

    /// <summary>Takes ":event" off the end of the parameters of another key, and tells whether it is a release.</summary>
    public static bool TakeEvent(ref ReadOnlySpan<byte> body)
    {
        if (body is not [.. var rest, (byte)':', >= (byte)'1' and <= (byte)'3' and var kind])
        {
            return false;
        }

        body = rest;
        return kind - '0' == Release;
    }

    // A key with Shift in its text, as older terminals give it. Beside Ctrl, Shift is among the modifiers too.
    private static Keystroke? Of(int code, KeyModifiers modifiers, int shiftedCode = 0)
    {
        if (Plain(code)?.With(modifiers) is not { } key)
        {
            return null;
        }

        if (key.Key != Key.Character)
        {
            return key with { HiddenCharacter = HiddenBy(code, modifiers) };
        }

        bool hasControl = key.Modifiers.HasFlag(KeyModifiers.Control);
        if (modifiers.HasFlag(KeyModifiers.Shift) && code != ' ')
        {
            Rune shifted = shiftedCode != 0 && Plain(shiftedCode) is { Key: Key.Character } given
                ? given.Character
                : Rune.ToUpperInvariant(key.Character);
            key = key with { Character = shifted, Modifiers = hasControl ? key.Modifiers : modifiers & ~KeyModifiers.Shift };
        }
        else if (hasControl)
        {
            // A shortcut is the same under Caps Lock.
            key = key with { Character = Rune.ToLowerInvariant(key.Character) };
        }

        return key with { HiddenCharacter = HiddenBy(key.Character.Value, key.Modifiers) };
    }

    // Ctrl+Shift with a letter is a key of its own, but some control characters cannot be typed without Shift.
    private static byte? HiddenBy(int code, KeyModifiers modifiers) => (modifiers, code) switch
    {
        (KeyModifiers.None, <= Delete) => (byte)code,
        (KeyModifiers.Control, ' ' or (>= 'a' and <= 'z')) => (byte)(code & ControlBits),
        (not (KeyModifiers.Control or (KeyModifiers.Control | KeyModifiers.Shift)), _) => null,
        (_, '@' or (>= '[' and <= '_')) => (byte)(code & ControlBits),
        (_, '?') => Delete,
        _ => null,
    };

    // The private use area stands for keys without a character. Those for modifiers and media give no event.
    private static Keystroke? Plain(int code) => code switch
    {
        >= FirstFunctionKey and < FirstFunctionKey + 12 => Keystroke.Function(13 + code - FirstFunctionKey),
        >= FirstKeypadCharacter and <= 57416 => Keystroke.Sending(new Rune(KeypadCharacters[code - FirstKeypadCharacter])),
        >= 57417 and <= 57427 => new(KeypadKeys[code - 57417]),
        0 or (>= 0xE000 and <= 0xF8FF) => null,
        _ => Rune.TryCreate(code, out Rune rune) ? Keystroke.Sending(rune) : null,
    };

    private static ReadOnlySpan<byte> TakeField(scoped ref ReadOnlySpan<byte> body)
    {
        int end = body.IndexOf((byte)';');
        ReadOnlySpan<byte> field = end < 0 ? body : body[..end];
        body = end < 0 ? [] : body[(end + 1)..];
        return field;
    }

    private static bool TryParseText(ReadOnlySpan<byte> field, out string text)
    {
        text = "";
        foreach (Range range in field.Split((byte)':'))
        {
            if (!Parameters.TryParse(field[range], out Parameters code) || code.Count > 1
                || !Rune.TryCreate(code.First, out Rune rune))
            {
                return false;
            }

            text += Rune.IsControl(rune) ? "" : rune.ToString();
        }

        return true;
    }
}
