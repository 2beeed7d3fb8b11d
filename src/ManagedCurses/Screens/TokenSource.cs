using ManagedCurses.Input;
using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>Feeds a terminal's bytes to the decoder, and times the silences between them. It never waits.</summary>
internal sealed class TokenSource(Terminal terminal, KeyTable keys)
{
    private static readonly TimeSpan LullDelay = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan StallDelay = TimeSpan.FromSeconds(1);

    private readonly InputDecoder _decoder = new(keys, terminal.Encoding);

    // Room for the longest sequence that can be left waiting, and for as much again.
    private readonly byte[] _buffer = new byte[2 * ControlSequence.Limit];
    private int _start;
    private int _end;

    // Counted from when the bytes were first found wanting: for a program that reads slowly, their arrival is long past.
    private TimeSpan? _silentSince;

    // Whether a getch has found no input since the last key, which shows that the program is not waiting on the descriptor.
    private bool _readsUnprompted;

    public TimeSpan EscapeDelay { get; set; } = TimeSpan.FromMilliseconds(50);

    /// <summary>Why the last <see cref="TokenKind.End"/> was given.</summary>
    public ReadResult End { get; private set; }

    /// <summary>Who takes the replies, and may keep keys from the program. The X/Open API has none.</summary>
    public Negotiation? Negotiation { get; set; }

    public bool HasBytes => _start < _end;

    /// <summary>The next token that has a meaning.</summary>
    /// <param name="classic">How an X/Open call reads, or null for the object API.</param>
    /// <param name="retry">With <see cref="TokenKind.None"/>, when to ask again if no input comes before.</param>
    public InputToken Next(ClassicRead? classic, out Deadline retry)
    {
        // Enough for a whole piece of a paste. After that the caller gets its turn, however much noise is coming in.
        const int MostReads = 1024;

        retry = new Deadline(TimeSpan.Zero);
        var silence = Silence.None;
        for (int reads = 0; reads < MostReads;)
        {
            var token = Decode(classic, silence);
            if (token.Kind == TokenKind.Reply)
            {
                Negotiation?.TakeReply(token.Rejoined ?? _buffer.AsSpan(_start - token.Length, token.Length));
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

            reads++;
            silence = Fill(readsAhead: classic is null);
            if (silence == Silence.None && _silentSince is { } since)
            {
                _readsUnprompted |= !HasBytes && classic is { IsForLine: false };
                bool isEndless = classic is { WaitsForWholeKeys: true } && token.Awaits != Silence.Instant;
                var due = isEndless ? Deadline.Never : Deadline.After(DelayOf(token.Awaits), since);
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

    public void Discard()
    {
        _start = _end = 0;
        _silentSince = null;
        _decoder.Reset();
    }

    private InputToken Decode(ClassicRead? classic, Silence silence)
    {
        var input = _buffer.AsSpan(_start.._end);
        var token = classic is { } read
            ? _decoder.NextClassic(input, silence, read.Keypad, read.Wide, read.Mouse, ReportsToSkip(input, read))
            : _decoder.Next(input, silence, Negotiation?.Expected ?? ReportKinds.None);
        _start += token.Length;
        return token;
    }

    private ReportKinds ReportsToSkip(ReadOnlySpan<byte> input, ClassicRead read)
    {
        if (read.Unasked == ReportKinds.None || input is not [ControlSequence.Escape, ..])
        {
            return ReportKinds.None;
        }

        // Telling an arrow key from a report takes two more bytes. If those are the last, a program that waits on the
        // descriptor would not learn of them.
        bool wouldHideKey = !read.Keypad && input.Length == 1 && !_readsUnprompted && terminal.UnreadCount is 1 or 2;
        return read.IsForLine || !(wouldHideKey || terminal.MayBeWrittenUnseen) ? read.Unasked : ReportKinds.None;
    }

    /// <summary>Reads once, and notes a silence when that gives nothing.</summary>
    private Silence Fill(bool readsAhead)
    {
        _buffer.AsSpan(_start.._end).CopyTo(_buffer);
        _end -= _start;
        _start = 0;

        // Curses programs wait on the descriptor themselves, and leave what they do not read to the next program.
        var result = terminal.Read(readsAhead ? _buffer.AsSpan(_end) : _buffer.AsSpan(_end, terminal.SmallestRead));
        _end += result.Count;
        _silentSince = result == default ? _silentSince ?? Deadline.Now : null;
        End = result;
        return result.End is null ? Silence.None : Silence.End;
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
