using System.Buffers;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Input;

/// <summary>One report from the mouse, as the terminal gave it. A release in the legacy form does not name its button.</summary>
internal readonly record struct MouseReport(int Row, int Column, MouseAction Action, MouseButton Button, KeyModifiers Modifiers)
{
    // The bits of a report's first number.
    private const int ButtonBits = 0b11;
    private const int ShiftBit = 4;
    private const int AltBit = 8;
    private const int ControlBit = 16;
    private const int MotionBit = 32;
    private const int WheelBit = 64;
    private const int SideButtonBit = 128;

    private const int LegacyLength = 6;
    private const int LegacyOffset = 32;

    private static ReadOnlySpan<byte> LegacyPrefix => "\e[M"u8;

    private static ReadOnlySpan<byte> SgrPrefix => "\e[<"u8;

    /// <summary>Whether the input starts as a report does, in the SGR or the legacy form.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Starts(ReadOnlySpan<byte> input) =>
        input is [ControlSequence.Escape, (byte)'[', (byte)'<' or (byte)'M', ..];

    /// <summary>Decodes input of which <see cref="Starts"/> is true.</summary>
    public static OperationStatus Decode(ReadOnlySpan<byte> input, out InputToken token)
    {
        token = default;
        if (input.StartsWith(LegacyPrefix))
        {
            if (input.Length < LegacyLength)
            {
                return OperationStatus.NeedMoreData;
            }

            // The first position past the form's range comes as NUL, and wraps round to its right value.
            token = Token(
                (byte)(input[3] - LegacyOffset), (byte)(input[4] - LegacyOffset - 1), (byte)(input[5] - LegacyOffset - 1),
                released: false, LegacyLength);
            return OperationStatus.Done;
        }

        var body = input[SgrPrefix.Length..Math.Min(input.Length, ControlSequence.Limit)];
        var status = ControlSequence.MeasureCsi(body, out int length);
        if (status != OperationStatus.Done)
        {
            return input.Length < ControlSequence.Limit ? status : OperationStatus.InvalidData;
        }

        char final = (char)body[length - 1];
        if (final is not ('M' or 'm') || !Parameters.TryParse(body[..(length - 1)], out var numbers) || numbers.Count != 3)
        {
            return OperationStatus.InvalidData;
        }

        token = Token(numbers.First, numbers.Second - 1, numbers.Third - 1, released: final == 'm', SgrPrefix.Length + length);
        return OperationStatus.Done;
    }

    /// <summary>The fewest bytes that can complete a report as terminals send it, with all of its three numbers.</summary>
    public static int LeastMissing(ReadOnlySpan<byte> start)
    {
        if (start.StartsWith(LegacyPrefix))
        {
            return LegacyLength - start.Length;
        }

        // Each number has a digit, and then a semicolon or the final byte.
        int numbersLeft = 3 - start.Count((byte)';');
        return (2 * numbersLeft) - (char.IsAsciiDigit((char)start[^1]) ? 1 : 0);
    }

    private static InputToken Token(int bits, int column, int row, bool released, int length)
    {
        int number = bits & ButtonBits;
        var button = (bits & (WheelBit | SideButtonBit), number) switch
        {
            (0, < 3) => MouseButton.Left + number,
            (SideButtonBit, < 2) => MouseButton.Back + number,
            _ => MouseButton.None,
        };
        MouseAction? action = bits switch
        {
            _ when (bits & SideButtonBit) != 0 && button == MouseButton.None => null,

            // Some terminals report the release of a wheel's step too.
            _ when (bits & WheelBit) != 0 => released ? null : MouseAction.WheelUp + number,
            _ when (bits & MotionBit) != 0 => button == MouseButton.None ? MouseAction.Move : MouseAction.Drag,
            _ => released || button == MouseButton.None ? MouseAction.Release : MouseAction.Press,
        };
        var modifiers = ((bits & ShiftBit) != 0 ? KeyModifiers.Shift : 0)
            | ((bits & AltBit) != 0 ? KeyModifiers.Alt : 0)
            | ((bits & ControlBit) != 0 ? KeyModifiers.Control : 0);
        return action is null ? InputToken.Skipped(length) : new InputToken(TokenKind.Mouse, length)
        {
            Code = (int)KeyCode.Mouse,
            Mouse = new(Math.Max(row, 0), Math.Max(column, 0), action.Value, button, modifiers),
        };
    }
}
