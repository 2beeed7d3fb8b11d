using System.Text;

namespace ManagedCurses.Terminals;

/// <summary>Turns the console's input records into UTF-8. In virtual-terminal mode every key comes as characters.</summary>
internal sealed class ConsoleText
{
    /// <summary>A record can show the surrogate before it to be a lone one, and so give two characters.</summary>
    public const int MostBytesPerRecord = 6;

    private const ushort AltKey = 0x12;
    private const ushort SpaceKey = 0x20;
    private const ushort Digit2Key = 0x32;

    // Keeps a high surrogate until the record with the low one comes.
    private readonly Encoder _encoder = Encoding.UTF8.GetEncoder();

    public static bool HasText(in Kernel32.InputRecord record)
    {
        // A character typed by its number on the keypad comes when Alt is let go.
        bool typed = record.KeyDown != 0 || (record.VirtualKey == AltKey && record.Character != 0);

        // Shift and its kin have no character. NUL is real only from Ctrl-Space and Ctrl-2, or without any key.
        bool hasCharacter = record.Character != 0 || record.VirtualKey is 0 or SpaceKey or Digit2Key;
        return record.EventType == Kernel32.KeyEvent && typed && hasCharacter;
    }

    /// <summary>Writes a record's bytes, if it has any, and gives their count.</summary>
    public int Translate(in Kernel32.InputRecord record, Span<byte> destination) =>
        HasText(record) ? _encoder.GetBytes([(char)record.Character], destination, flush: false) : 0;
}
