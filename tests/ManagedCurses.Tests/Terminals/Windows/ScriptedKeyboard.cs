using static ManagedCurses.Terminals.Kernel32;

namespace ManagedCurses.Tests.Terminals;

/// <summary>The records that keys leave in a console: strings in virtual-terminal mode, and otherwise the keys.</summary>
internal static class ScriptedKeyboard
{
    public const uint RightAlt = 0x1, LeftAlt = 0x2, LeftControl = 0x8;

    public static InputRecord Record(ushort key, ushort scanCode, char character, uint controlKeys = 0) => new()
    {
        EventType = 1,
        KeyDown = 1,
        RepeatCount = 1,
        VirtualKey = key,
        ScanCode = scanCode,
        Character = character,
        ControlKeys = controlKeys,
    };

    /// <summary>Types a text, in which \b is the Backspace key. Each half of a surrogate pair is a key of its own.</summary>
    public static void Type(this ScriptedConsole console, string text)
    {
        foreach (char unit in text.Where(unit => !console.TakesAsSignal(unit)))
        {
            ushort key = unit is '\b' or '\r' || char.IsAsciiLetterOrDigit(unit) ? char.ToUpperInvariant(unit) : (ushort)0xE7;
            console.Press(Record(key, scanCode: 0x1E, unit), unit == '\b' ? "\x7F" : unit.ToString());
        }
    }

    /// <param name="console">The console.</param>
    /// <param name="keyOfNul">What <c>VkKeyScanW(0)</c> gives in the user's layout.</param>
    public static void PressControlSpace(this ScriptedConsole console, ushort keyOfNul)
    {
        console.Add(Record(0x11, 0x1D, '\0', LeftControl));
        console.Press(Record(0x20, 0x39, ' ', LeftControl), "\0", keyOfNul);
        console.Add(Record(0x11, 0x1D, '\0') with { KeyDown = 0 });
    }

    /// <summary>Presses a key that has no string, and lets it go.</summary>
    public static void PressUntranslated(this ScriptedConsole console, InputRecord key)
    {
        console.Add(key);
        console.Add(key with { KeyDown = 0 });
    }

    private static void Press(this ScriptedConsole console, InputRecord key, string translated, ushort translatedKey = 0)
    {
        if (console.IsInVirtualTerminalMode)
        {
            console.AddText(translated, translatedKey);
        }
        else
        {
            console.Add(key);
        }

        console.Add(key with { KeyDown = 0 });
    }
}
