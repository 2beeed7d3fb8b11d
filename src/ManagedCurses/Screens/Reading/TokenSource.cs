using System.Runtime.CompilerServices;
using System.Text;
using ManagedCurses.Input;
using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>Feeds a terminal's bytes to the decoder, and times the silences between them. It never waits.</summary>
internal sealed class TokenSource(Transport transport, Encoding encoding, KeyTable keys)
{
    /// <summary>Enough for a whole piece of a paste. After that the caller gets its turn, however much noise comes in.</summary>
    public const int MostReads = 1024;

    // Keys need little room. The full size holds the longest sequence that can be left waiting, and as much again.
    private const int FirstBufferSize = 512;
    private const int FullBufferSize = 2 * ControlSequence.Limit;

    private static readonly TimeSpan LullDelay = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan StallDelay = TimeSpan.FromSeconds(1);

    private readonly InputDecoder _decoder = new(keys, encoding);
    private byte[] _buffer = new byte[FirstBufferSize];
    private int _start;
    private int _end;

    // Counted from when the bytes were first found wanting: for a program that reads slowly, their arrival is long past.
    private TimeSpan? _silentSince;

    // Whether a getch has found no input since the last key, which shows that the program is not waiting on the descriptor.
    private bool _readsUnprompted;

    // The bytes that the terminal had when they were last counted, less those read since. Others may have taken them by now.
    private int _unread;

    // The answer of Transport.MayBeWrittenUnseen, which is slow to get. A no holds for one call, and a yes for good.
    private bool? _mayBeWrittenUnseen;

    public TimeSpan EscapeDelay { get; set; } = TimeSpan.FromMilliseconds(50);

    /// <summary>Why the last <see cref="TokenKind.End"/> was given.</summary>
    public ReadResult End { get; private set; }

    /// <summary>Who takes the replies, and may keep keys from the program. The X/Open API has none.</summary>
    public Negotiation? Negotiation { get; set; }

    public long BytesRead { get; private set; }

    public bool HasBytes => _start < _end;

    private ReadOnlySpan<byte> Input => _buffer.AsSpan(_start, _end - _start);

    /// <summary>The next token that has a meaning, for the object API.</summary>
    /// <param name="mostReads">How many reads may bring input before it gives up.</param>
    /// <param name="retry">With <see cref="TokenKind.None"/>, when to ask again if no input comes before.</param>
    public InputToken Next(int mostReads, out Deadline retry)
    {
        retry = Deadline.Passed;
        var silence = Silence.None;
        for (int reads = 0, tries = 0; reads < mostReads && tries < MostReads;)
        {
            var token = _decoder.Next(Input, silence, Negotiation?.Expected ?? ReportKinds.None);
            _start += token.Length;
            ReadOnlySpan<byte> bytes = token.Rejoined ?? _buffer.AsSpan(_start - token.Length, token.Length);
            token = Negotiation?.Inline is { } inline ? inline.Filter(token, bytes) : token;
            if (token.Kind == TokenKind.Reply)
            {
                Negotiation?.TakeReply(bytes);
            }

            if (token.Kind is TokenKind.Skipped or TokenKind.Reply || Negotiation?.Intercepts(token) == true)
            {
                silence = Silence.None;
                continue;
            }

            if (token.Kind != TokenKind.None)
            {
                _readsUnprompted = false;
                return token;
            }

            if (silence == Silence.End)
            {
                return new InputToken(TokenKind.End);
            }

            // Some input needs one silence after another, and a new call would start again with the first.
            silence = Fill(FullBufferSize, isReadable: false);
            reads += _silentSince is null && silence == Silence.None ? 1 : 0;
            tries++;
            if (silence == Silence.None && _silentSince is { } since)
            {
                var due = Deadline.After(DelayOf(token.Awaits), since);
                if (!due.HasPassed)
                {
                    retry = due;
                    break;
                }

                silence = token.Awaits;
            }
        }

        return default;
    }

    /// <summary>The same for the X/Open API. It takes only the bytes of one key from the terminal.</summary>
    /// <remarks>Curses programs wait on the descriptor themselves, and leave what they do not read to the next program.</remarks>
    /// <param name="how">How the call reads.</param>
    /// <param name="isReadable">Whether a wait has just found input.</param>
    /// <param name="isEndless">Whether the read has no time-out.</param>
    /// <param name="retry">With <see cref="TokenKind.None"/>, when to ask again if no input comes before.</param>
    public InputToken NextClassic(ClassicRead how, bool isReadable, bool isEndless, out Deadline retry)
    {
        retry = Deadline.Passed;
        var silence = Silence.None;
        bool isCounted = false;
        _mayBeWrittenUnseen = _mayBeWrittenUnseen == true ? true : null;
        for (int reads = 0; reads < MostReads;)
        {
            (var awaits, int missing) = (Silence.End, 0);
            if (HasBytes)
            {
                var token = DecodeClassic(how, silence, ref isCounted);
                _start += token.Length;
                if (token.Kind == TokenKind.Skipped || Negotiation?.Intercepts(token) == true)
                {
                    silence = Silence.None;
                    continue;
                }

                if (token.Kind != TokenKind.None)
                {
                    _readsUnprompted = false;
                    return token;
                }

                (awaits, missing) = (token.Awaits, token.Missing);
            }

            if (silence == Silence.End)
            {
                return new InputToken(TokenKind.End);
            }

            // One count spares a check before each further byte. An old one will do for the rest of a character in a read
            // without time-out: should it be wrong, the read waits for that rest as ncurses does.
            if (HasBytes && !isReadable)
            {
                isReadable = (_unread > 0 && isEndless && _buffer[_start] >= 0x80) || CountUnread(ref isCounted) > 0;
            }

            reads++;
            silence = Fill(Math.Max(missing, transport.SmallestRead), isReadable);
            isReadable = false;
            if (silence == Silence.None && _silentSince is { } since)
            {
                _readsUnprompted |= !HasBytes && !how.IsForLine;
                bool waitsForEver = how.WaitsForWholeKeys && awaits != Silence.Instant;
                var due = waitsForEver ? Deadline.Never : Deadline.After(DelayOf(awaits), since);
                if (!due.HasPassed)
                {
                    retry = due;
                    break;
                }

                silence = awaits;
            }
        }

        return default;
    }

    /// <summary>Whether a read can start with its wait, which saves asking the terminal first whether it has input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool PrepareToWaitFirst(ClassicRead how)
    {
        if (HasBytes || !transport.CanWaitFirst)
        {
            return false;
        }

        // Without keypad, it matters to MaySkipReport whether the read had to wait.
        if (how is { Keypad: false, IsForLine: false, Unasked: not ReportKinds.None }
            && _unread == 0 && !_readsUnprompted && _mayBeWrittenUnseen != true)
        {
            _unread = transport.UnreadCount ?? 0;
            _readsUnprompted = _unread == 0;
        }

        return true;
    }

    public void Discard()
    {
        _start = _end = _unread = 0;
        _silentSince = null;
        _decoder.Reset();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private InputToken DecodeClassic(ClassicRead how, Silence silence, ref bool isCounted) =>
        UnaskedReports.MayStart(Input, how.Keypad) && how.Unasked != ReportKinds.None
        && UnaskedReports.Skip(Input, silence, how.Unasked, keys, how.Keypad) is { } report && MaySkipReport(how, ref isCounted)
            ? report
            : _decoder.NextClassic(Input, silence, how.Keypad, how.Wide, how.Mouse);

    private bool MaySkipReport(ClassicRead how, ref bool isCounted)
    {
        if (how.IsForLine || _mayBeWrittenUnseen == true)
        {
            return how.IsForLine;
        }

        // Telling an arrow key from a report takes two more bytes. If those are the last, a program that waits on the
        // descriptor would not learn of them.
        bool wouldHideKey = !how.Keypad && Input.Length == 1 && !_readsUnprompted && CountUnread(ref isCounted) is 1 or 2;
        return !wouldHideKey && !(_mayBeWrittenUnseen ??= transport.MayBeWrittenUnseen);
    }

    /// <summary>How many bytes wait in the terminal, as far as it can tell. It is asked again once those are used up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CountUnread(ref bool isCounted)
    {
        if (!isCounted || _unread == 0)
        {
            (_unread, isCounted) = (transport.UnreadCount ?? 0, true);
        }

        return _unread;
    }

    /// <summary>Reads once, and notes a silence when that gives nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Silence Fill(int most, bool isReadable)
    {
        if (_end > FirstBufferSize / 2 && _buffer.Length < FullBufferSize)
        {
            Array.Resize(ref _buffer, FullBufferSize);
        }

        if (_start > 0)
        {
            Input.CopyTo(_buffer);
            (_start, _end) = (0, _end - _start);
        }

        var result = transport.Read(_buffer.AsSpan(_end, Math.Min(most, _buffer.Length - _end)), isReadable);
        _end += result.Count;
        BytesRead += result.Count;
        _unread = result.Count == 0 ? 0 : Math.Max(_unread - result.Count, 0);
        _silentSince = result is { Count: 0, End: null } ? _silentSince ?? Deadline.Now : null;
        if (result.End is null)
        {
            return Silence.None;
        }

        End = result;
        return Silence.End;
    }

    private TimeSpan DelayOf(Silence silence) => silence switch
    {
        Silence.Instant => TimeSpan.Zero,
        Silence.Lull when Negotiation is not { IsAmidReplies: true } => EscapeDelay > LullDelay ? EscapeDelay : LullDelay,
        Silence.EscapeDelay when Negotiation is not { IsAmidReplies: true } => EscapeDelay,
        Silence.EscapeDelay or Silence.Lull or Silence.Stall => EscapeDelay > StallDelay ? EscapeDelay : StallDelay,
        _ => Timeout.InfiniteTimeSpan,
    };
}

/// <summary>How an X/Open call reads: whether it decodes key strings, and whether it wants code points or bytes.</summary>
internal readonly record struct ClassicRead(bool Keypad, bool Wide)
{
    /// <summary>Whether mouse reports are decoded.</summary>
    public bool Mouse { get; init; }

    /// <summary>Whether the start of a key string waits for the rest without the Esc delay.</summary>
    public bool WaitsForWholeKeys { get; init; }

    /// <summary>The reports that the program is not known to have asked for.</summary>
    public ReportKinds Unasked { get; init; }

    /// <summary>Whether the keys go into a line, where no program can be parsing reports.</summary>
    public bool IsForLine { get; init; }
}
