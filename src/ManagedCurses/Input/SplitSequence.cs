using System.Buffers;
using static ManagedCurses.Input.ControlSequence;

namespace ManagedCurses.Input;

/// <summary>Keeps the start of a sequence that was given up after a silence, and recognizes the rest if that comes.</summary>
/// <remarks>
/// The start may have been a real Esc, with typing after it. So the rest must have a form that nobody types, and bytes that
/// turn out to be anything else are left to be decoded as usual.
/// </remarks>
internal sealed class SplitSequence
{
    private const int IntroducerLength = 2;

    private static readonly SearchValues<byte> NumberBytes = SearchValues.Create("0123456789:;"u8);

    private byte[] _joined = [];
    private int _startLength;

    // A stall has passed since the start, so that a lone "[" is no longer worth holding back.
    private bool _isStale;

    // The first byte of the rest came alone, as a typed one does.
    private bool _cameSingly;

    // More than an Esc or an Alt key was given up, so it cannot have been typed.
    private bool IsCertain => _startLength > IntroducerLength;

    public void Remember(ReadOnlySpan<byte> start)
    {
        Forget();
        Join(start);
        (_startLength, _isStale, _cameSingly) = (start.Length, false, false);
    }

    public void Forget() => _startLength = 0;

    /// <summary>The whole sequence's token, with the length of the rest. Null when the input is no such rest.</summary>
    public InputToken? Continue(ReadOnlySpan<byte> input, Silence silence, ReportKinds expected)
    {
        if (_startLength == 0)
        {
            return null;
        }

        if (input.IsEmpty && silence != Silence.End)
        {
            _isStale |= silence >= Silence.Stall;
            return InputToken.Incomplete(_isStale ? Silence.End : Silence.Stall);
        }

        int start = _startLength;
        ReadOnlySpan<byte> whole = Join(input[..Math.Min(input.Length, Limit - start)]);
        OperationStatus status = Measure(whole, expected, out int length);
        if (status == OperationStatus.NeedMoreData && whole.Length < Limit
            && Patience(whole, expected) is var awaits && silence < awaits)
        {
            _cameSingly |= input.Length == 1;
            return InputToken.Incomplete(awaits);
        }

        Forget();
        return status == OperationStatus.Done && length > start && SequenceDecoder.Decode(whole[..length], silence) is { } token
            ? token with { Length = length - start, Rejoined = whole[..length].ToArray() }
            : null;
    }

    // Mouse reports, replies, paste markers, and keys with numbers.
    private OperationStatus MeasureNumbered(ReadOnlySpan<byte> whole, out int length)
    {
        char marker = whole[IntroducerLength] is (byte)'<' or (byte)'>' or (byte)'?' ? (char)whole[IntroducerLength] : '\0';
        ReadOnlySpan<byte> rest = whole[(IntroducerLength + (marker == '\0' ? 0 : 1))..];
        ReadOnlySpan<byte> numbers = rest.IndexOfAnyExcept(NumberBytes) is >= 0 and int end ? rest[..end] : rest;
        ReadOnlySpan<byte> ending = rest[numbers.Length..];
        length = whole.Length - ending.Length + (ending is [(byte)'$', ..] ? 2 : 1);
        if (rest is [var first, ..] && !char.IsAsciiDigit((char)first))
        {
            return OperationStatus.InvalidData;
        }

        if (ending is [] or [(byte)'$'])
        {
            return OperationStatus.NeedMoreData;
        }

        int separators = numbers.Count((byte)';');
        bool isKnown = (marker, (char)ending[0]) switch
        {
            ('<', var final) => final is 'M' or 'm' && separators == 2,
            (_, '$') => ending[1] == 'y',
            ('?' or '>', var final) => final is 'c' or 'n' or 'u' or 'R' or 'S',
            (_, '~') => true,
            (_, 'u') => IsCertain || separators > 0 || numbers.SequenceEqual("27"u8),
            (_, var final) => final is (>= 'A' and <= 'H') or (>= 'P' and <= 'S') or 't' && separators > 0,
        };
        return isKnown ? OperationStatus.Done : OperationStatus.InvalidData;
    }

    private OperationStatus Measure(ReadOnlySpan<byte> whole, ReportKinds expected, out int length)
    {
        length = 0;
        bool looksTyped = _cameSingly || (_isStale && whole.Length == _startLength + 1);
        switch (whole)
        {
            case [_] or [_, (byte)'[' or (byte)']' or (byte)'P' or (byte)'_']:
                return OperationStatus.NeedMoreData;

            // These also start words and commands of vi, so they count only where they were asked for and come at once.
            case [_, (byte)'[', (byte)'I' or (byte)'O', ..] when expected.HasFlag(ReportKinds.Focus) && !looksTyped:
                length = IntroducerLength + 1;
                return OperationStatus.Done;
            case [_, (byte)'[', (byte)'M', ..] when IsCertain || (expected.HasFlag(ReportKinds.Mouse) && !looksTyped):
                OperationStatus report = MouseReport.Decode(whole, out InputToken token);
                length = token.Length;
                return report;
            case [_, (byte)'[', ..]:
                return MeasureNumbered(whole, out length);
            case [_, var introducer, var first, ..] when StartsString(introducer, first):
                OperationStatus text = MeasureString(whole[IntroducerLength..], out length);
                length += IntroducerLength;
                return text;
            default:
                return OperationStatus.InvalidData;
        }
    }

    // What may well be typing is held back only briefly, and only while a report is likely.
    private Silence Patience(ReadOnlySpan<byte> whole, ReportKinds expected) => whole[_startLength..] switch
    {
        { Length: > 2 } => Silence.Stall,
        _ when IsCertain || (!_isStale && (whole is [_, (byte)'[', ..] || expected.HasFlag(ReportKinds.Replies))) => Silence.Lull,
        _ => Silence.None,
    };

    private ReadOnlySpan<byte> Join(ReadOnlySpan<byte> rest)
    {
        int length = _startLength + rest.Length;
        if (length > _joined.Length)
        {
            Array.Resize(ref _joined, length);
        }

        rest.CopyTo(_joined.AsSpan(_startLength));
        return _joined.AsSpan(0, length);
    }
}
