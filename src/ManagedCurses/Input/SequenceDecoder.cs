using System.Buffers;
using static ManagedCurses.Input.ControlSequence;

namespace ManagedCurses.Input;

/// <summary>Decodes the control sequences that need no terminal description: common keys, mouse, focus and replies.</summary>
internal static class SequenceDecoder
{
    private const int IntroducerLength = 2;

    /// <summary>Decodes input that has ESC and at least two more bytes. Null when they start no sequence.</summary>
    public static InputToken? Decode(ReadOnlySpan<byte> input, Silence silence)
    {
        if (MouseReport.Starts(input))
        {
            switch (MouseReport.Decode(input, out var report))
            {
                case OperationStatus.Done:
                    return report;
                case OperationStatus.NeedMoreData:
                    return SkipOnceStalled(input, silence);
            }
        }

        if (input[1] == 'O')
        {
            return DecodeSs3(input, silence);
        }

        // The Linux console's F1 to F5. To ECMA-48 the second bracket would end the sequence.
        switch (input)
        {
            case [_, (byte)'[', (byte)'[']:
                return SkipOnceStalled(input, silence);
            case [_, (byte)'[', (byte)'[', >= (byte)'A' and <= (byte)'E' and var letter, ..]:
                return InputToken.Of(Keystroke.Function(letter - 'A' + 1), IntroducerLength + 2);
        }

        return input[1] == '[' || StartsString(input[1], input[2]) ? DecodeSequence(input, silence) : null;
    }

    /// <summary>Decodes a CSI sequence or a string. Null when nothing of one follows the introducer.</summary>
    private static InputToken? DecodeSequence(ReadOnlySpan<byte> input, Silence silence)
    {
        input = input[..Math.Min(input.Length, Limit)];

        // rxvt ends its shifted keys with "$", which is not a final byte.
        int digits = input[IntroducerLength..].IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        if (input[1] == '[' && digits > 0 && input[IntroducerLength + digits] == '$')
        {
            return Interpret(input[..(IntroducerLength + digits + 1)]);
        }

        return Measure(input[1], input[IntroducerLength..], out int length) switch
        {
            OperationStatus.Done => Interpret(input[..(IntroducerLength + length)]),
            OperationStatus.InvalidData => length == 0 ? null : InputToken.Skipped(IntroducerLength + length),
            _ when input.Length == Limit => new InputToken(TokenKind.TooLong, IntroducerLength + length),
            _ => SkipOnceStalled(input, silence),
        };
    }

    /// <summary>Decodes ESC O, perhaps a modifier, and a final byte. Null when it is not that.</summary>
    private static InputToken? DecodeSs3(ReadOnlySpan<byte> input, Silence silence)
    {
        const int Longest = 7;
        input = input[..Math.Min(input.Length, Longest)];
        int parameters = input[IntroducerLength..].IndexOfAnyExceptInRange((byte)'0', (byte)';');
        if (parameters < 0)
        {
            return input.Length < Longest && silence == Silence.None ? InputToken.Incomplete(Silence.EscapeDelay) : null;
        }

        int length = IntroducerLength + parameters + 1;
        return CommonKeys.Parse(input[..length]) is { } key ? InputToken.Of(key, length) : null;
    }

    private static InputToken Interpret(ReadOnlySpan<byte> sequence) => sequence switch
    {
        [_, (byte)'[', (byte)'I'] => new(TokenKind.FocusGained, sequence.Length),
        [_, (byte)'[', (byte)'O'] => new(TokenKind.FocusLost, sequence.Length),
        _ => CommonKeys.Parse(sequence) is { } key ? InputToken.Of(key, sequence.Length) : new(TokenKind.Reply, sequence.Length),
    };

    private static InputToken SkipOnceStalled(ReadOnlySpan<byte> input, Silence silence) =>
        silence >= Silence.Stall ? InputToken.Skipped(input.Length) : InputToken.Incomplete(Silence.Stall);
}
