using System.Buffers;

namespace ManagedCurses.Input;

/// <summary>Finds where a control sequence ends, whatever it means.</summary>
/// <remarks>
/// Each method takes the bytes after the introducer. The length covers the terminator when the result is
/// <see cref="OperationStatus.Done"/>, and otherwise only the bytes that belong to the sequence for certain.
/// </remarks>
internal static class ControlSequence
{
    public const byte Escape = 0x1B;

    /// <summary>The longest sequence that is decoded. A longer one is discarded.</summary>
    public const int Limit = 4096;

    private const byte Bell = 0x07;

    /// <summary>Measures a sequence of the kind that the byte after its ESC names.</summary>
    public static OperationStatus Measure(byte introducer, ReadOnlySpan<byte> body, out int length) =>
        introducer == '[' ? MeasureCsi(body, out length) : MeasureString(body, out length);

    /// <summary>Measures what follows ESC [: parameters and intermediates, then a final byte.</summary>
    public static OperationStatus MeasureCsi(ReadOnlySpan<byte> body, out int length)
    {
        length = 0;
        while (length < body.Length && body[length] is >= (byte)' ' and <= (byte)'?')
        {
            length++;
        }

        if (length == body.Length)
        {
            return OperationStatus.NeedMoreData;
        }

        if (!IsFinal(body[length]))
        {
            return OperationStatus.InvalidData;
        }

        length++;
        return OperationStatus.Done;
    }

    /// <summary>Measures a DCS, OSC or APC string. Any other control breaks it off, so the user is never locked out.</summary>
    public static OperationStatus MeasureString(ReadOnlySpan<byte> body, out int length)
    {
        int control = body.IndexOfAnyInRange((byte)0, (byte)0x1F);
        length = control < 0 ? body.Length : control;
        switch (body[length..])
        {
            case [] or [Escape]:
                return OperationStatus.NeedMoreData;
            case [Bell, ..]:
                length++;
                return OperationStatus.Done;
            case [Escape, (byte)'\\', ..]:
                length += 2;
                return OperationStatus.Done;
            default:
                return OperationStatus.InvalidData;
        }
    }

    /// <summary>Tells a reply's first two bytes after ESC from Alt with a key, followed by more typing.</summary>
    public static bool StartsString(byte introducer, byte first) => (char)introducer switch
    {
        ']' => char.IsAsciiDigit((char)first) || (char)first is 'l' or 'L',
        'P' => first is >= (byte)'!' and <= (byte)'?',
        '_' => first == 'G',
        _ => false,
    };

    private static bool IsFinal(byte value) => value is >= (byte)'@' and <= (byte)'~';
}
