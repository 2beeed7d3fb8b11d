using System.Text;
using static ManagedCurses.Terminals.Kernel32;

namespace ManagedCurses.Terminals;

/// <summary>Turns the console's input records into UTF-8.</summary>
/// <remarks>
/// In virtual-terminal mode the console makes a record for each character of a key's string, with no scan code. What was typed
/// before that mode began is still as the keyboard gave it.
/// </remarks>
internal sealed class ConsoleText
{
    /// <summary>A record can show the surrogate before it to be a lone one, and so give two characters and Alt's Esc.</summary>
    public const int MostBytesPerRecord = 7;

    private const ushort BackspaceKey = 0x08;
    private const ushort AltKey = 0x12;
    private const ushort SpaceKey = 0x20;
    private const ushort FirstPunctuationKey = 0xBA;
    private const ushort LastPunctuationKey = 0xE4;
    private const ushort NoKeyInLayout = 0xFF;
    private const char Delete = '\x7F';

    // Keeps a high surrogate until the record with the low one comes.
    private readonly Encoder _encoder = Encoding.UTF8.GetEncoder();

    /// <summary>Writes a record's bytes once, if it has any, and gives their count.</summary>
    public int Translate(in InputRecord record, Span<byte> destination) =>
        CharacterOf(record) is { } character
            ? _encoder.GetBytes(IsUntranslatedAlt(record) ? ['\e', character] : [character], destination, flush: false)
            : 0;

    public void Reset() => _encoder.Reset();

    private static char? CharacterOf(in InputRecord record) => record switch
    {
        { EventType: not Kernel32.KeyEvent } => null,

        // A character typed by its number on the keypad comes when Alt is let go.
        { KeyDown: 0 } => record is { VirtualKey: AltKey, Character: not 0 } ? (char)record.Character : null,
        { VirtualKey: BackspaceKey, Character: '\b' } => Delete,
        { VirtualKey: SpaceKey } or { VirtualKey: '2', Character: 0 } when HasControlWithoutAlt(record) => '\0',
        { Character: not 0 } => (char)record.Character,

        // The console gives NUL the key that types it in the user's layout. A dead key has no character either, but a scan code.
        { ScanCode: 0 } when CanTypeCharacters(record.VirtualKey) => '\0',
        _ => null,
    };

    // AltGr counts as both.
    private static bool HasControlWithoutAlt(in InputRecord record) =>
        (record.ControlKeys & EitherControlPressed) != 0 && (record.ControlKeys & EitherAltPressed) == 0;

    private static bool IsUntranslatedAlt(in InputRecord record) =>
        record is { KeyDown: not 0, Character: not 0 }
        && (record.ControlKeys & EitherAltPressed) != 0 && (record.ControlKeys & EitherControlPressed) == 0;

    // Shift, an arrow and their kin also lack a scan code when a program presses them.
    private static bool CanTypeCharacters(ushort key) =>
        key is 0 or SpaceKey or (>= '0' and <= 'Z') or (>= FirstPunctuationKey and <= LastPunctuationKey) or NoKeyInLayout;
}
