using System.Buffers;
using System.Text;
using static ManagedCurses.Input.ControlSequence;

namespace ManagedCurses.Input;

/// <summary>Turns a terminal's bytes into tokens, for both APIs. It does no I/O and has no clock.</summary>
/// <remarks>
/// The caller drops each token's bytes from the front of its input. After <see cref="TokenKind.None"/> it calls again with
/// more bytes, or with the silence that the token awaits. What is left waiting is never more than one sequence.
/// </remarks>
internal sealed class InputDecoder(KeyTable keys, Encoding encoding)
{
    private readonly CharacterDecoder _characters = new(encoding);
    private readonly SplitSequence _split = new();
    private PasteCollector? _paste;

    // The second byte of the over-long sequence that is being discarded, or 0.
    private byte _discarding;

    /// <summary>The next token for the object API.</summary>
    /// <param name="input">The bytes not yet used.</param>
    /// <param name="silence">How long no more have come.</param>
    /// <param name="expected">What the terminal was asked for, which settles what could also be typing after an Esc.</param>
    public InputToken Next(ReadOnlySpan<byte> input, Silence silence, ReportKinds expected = ReportKinds.None)
    {
        if (_paste is not null)
        {
            var piece = _paste.Next(input, silence);
            _paste = piece.Paste is { IsFinal: true } ? null : _paste;
            return piece;
        }

        if (_discarding != 0)
        {
            return DiscardRest(input, silence);
        }

        var token = _split.Continue(input, silence, expected) ?? DecodeFresh(input, silence);
        if (token.Kind == TokenKind.Reply && (token.Rejoined ?? input).StartsWith(PasteCollector.StartMarker))
        {
            _paste = new PasteCollector(encoding);
            return InputToken.Skipped(token.Length);
        }

        if (token.Kind == TokenKind.TooLong)
        {
            _discarding = input[1];
            return InputToken.Skipped(token.Length);
        }

        return token;
    }

    /// <summary>The next token for the X/Open API, in which whatever is not a bound key passes through.</summary>
    /// <param name="input">The bytes not yet used.</param>
    /// <param name="silence">How long no more have come.</param>
    /// <param name="keypad">Whether key strings are decoded.</param>
    /// <param name="wide">Whether text comes as code points, and not as bytes.</param>
    /// <param name="mouse">Whether the report that follows the mouse's key string is decoded with it.</param>
    public InputToken NextClassic(ReadOnlySpan<byte> input, Silence silence, bool keypad, bool wide, bool mouse = true)
    {
        if (input.IsEmpty)
        {
            return InputToken.Incomplete(Silence.End);
        }

        if (keypad)
        {
            var binding = keys.Match(input, out bool isPartial);
            bool isReport = mouse && MouseReport.Starts(input);
            if (binding is not null && (binding.Code != (int)KeyCode.Mouse || !isReport))
            {
                return InputToken.Of((KeyCode)binding.Code, binding.Pattern.Length);
            }

            // A description names one form of report, and the terminal may have been asked for the other.
            if (isReport && (binding is not null || keys.Has((int)KeyCode.Mouse)))
            {
                var status = MouseReport.Decode(input, out var report);
                if (status == OperationStatus.Done)
                {
                    return report;
                }

                if (status == OperationStatus.NeedMoreData && silence == Silence.None)
                {
                    return InputToken.Incomplete(Silence.EscapeDelay, MouseReport.LeastMissing(input));
                }
            }
            else if (isPartial && silence == Silence.None)
            {
                return InputToken.Incomplete(Silence.EscapeDelay);
            }
        }

        if (!wide || input[0] < 0x80)
        {
            return new InputToken(TokenKind.Character, 1) { Code = input[0] };
        }

        return _characters.TryDecode(input, silence, out var character, out int length)
            ? new InputToken(TokenKind.Character, length) { Code = character.Value }
            : InputToken.Incomplete(Silence.Stall, _characters.Missing(input));
    }

    /// <summary>Forgets a paste or a sequence under way, whose remaining bytes have been thrown out.</summary>
    public void Reset()
    {
        _paste = null;
        _discarding = 0;
        _split.Forget();
    }

    private InputToken DecodeFresh(ReadOnlySpan<byte> input, Silence silence)
    {
        if (input.IsEmpty)
        {
            return InputToken.Incomplete(Silence.End);
        }

        var token = Decode(input, silence, allowAltPrefix: true);
        if (silence is not (Silence.None or Silence.End) && input[0] == Escape && token.Length == input.Length
            && token.Kind is TokenKind.Keystroke or TokenKind.Skipped && input.Length < Limit)
        {
            _split.Remember(input);
        }

        return token;
    }

    private InputToken Decode(ReadOnlySpan<byte> input, Silence silence, bool allowAltPrefix)
    {
        if (keys.Match(input, out bool isPartial) is { Meaning: { } meaning } binding)
        {
            return InputToken.Of(meaning, binding.Pattern.Length);
        }

        bool mayBeIntroducer = input is [Escape] or [Escape, (byte)'[' or (byte)'O' or (byte)']' or (byte)'P' or (byte)'_'];
        if ((isPartial || mayBeIntroducer) && silence == Silence.None)
        {
            return InputToken.Incomplete(Silence.EscapeDelay);
        }

        if (input is [Escape, _, _, ..] && SequenceDecoder.Decode(input, silence) is { } control)
        {
            return control;
        }

        if (allowAltPrefix && input is [Escape, _, ..])
        {
            return DecodeAfterEscape(input[1..], silence);
        }

        return _characters.TryDecode(input, silence, out var character, out int length)
            ? InputToken.Of(Keystroke.Sending(character), length)
            : InputToken.Incomplete(Silence.Stall);
    }

    // Esc before a key is Alt. Before anything else, another Esc included, it is the Esc key.
    private InputToken DecodeAfterEscape(ReadOnlySpan<byte> rest, Silence silence)
    {
        var next = Decode(rest, silence, allowAltPrefix: false);
        return next switch
        {
            { Kind: TokenKind.Keystroke, Keystroke.Key: not Key.Escape } =>
                InputToken.Of(next.Keystroke.With(KeyModifiers.Alt), next.Length + 1),
            { Kind: TokenKind.None } => next,
            _ => InputToken.Of(new Keystroke(Key.Escape), 1),
        };
    }

    private InputToken DiscardRest(ReadOnlySpan<byte> input, Silence silence)
    {
        if (Measure(_discarding, input, out int length) != OperationStatus.NeedMoreData || silence >= Silence.Stall)
        {
            _discarding = 0;
        }

        return length > 0 || _discarding == 0 ? InputToken.Skipped(length) : InputToken.Incomplete(Silence.Stall);
    }
}
