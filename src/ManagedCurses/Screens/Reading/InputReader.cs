using System.Runtime.CompilerServices;
using ManagedCurses.Input;
using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>A screen's input: the terminal's keys, its resizes, and posted events.</summary>
/// <remarks>
/// One read may be pending at a time, on any thread, and the other members may be used meanwhile. A time-out is from zero
/// up, or <see cref="Timeout.InfiniteTimeSpan"/>.
/// </remarks>
internal sealed class InputReader : IDisposable
{
    public const int MostPushedBack = 4096;

    // Guards the queues and the source. It is never held while waiting, or while repainting.
    private readonly Lock _lock = new();
    private readonly Queue<InputEvent> _posted = new();
    private readonly EventFactory _events = new();
    private readonly Transport _transport;
    private readonly TerminalLease _lease;
    private readonly FairShare? _share;
    private readonly TokenSource _source;
    private readonly Action<Delivery>? _repaint;
    private readonly Stack<(TokenKind Kind, int Code)> _pushedBack = new();
    private InputEndedEvent? _reportedEnd;
    private bool _postedWentLast;
    private bool _isDisposed;
    private bool _isReading;
    private bool _wasResized;
    private bool _contentsWereLost;
    private bool _wasDiscarded;

    /// <param name="terminal">The terminal to read, which the caller opens and closes.</param>
    /// <param name="keys">Its key strings.</param>
    /// <param name="repaint">Called from inside a read when the terminal has lost its contents, as after Ctrl-Z.</param>
    public InputReader(Terminal terminal, KeyTable keys, Action<Delivery>? repaint)
    {
        (_transport, _lease) = (terminal.Transport, terminal.Lease);
        _share = terminal.Traits.IsRemote ? new FairShare() : null;
        _source = new TokenSource(_transport, terminal.Encoding, keys);
        _repaint = repaint;
        _transport.Resized += OnResized;
        _lease.ContentsLost += RequestRepaint;
    }

    /// <summary>How long a lone Esc waits for the rest of a sequence: 50 ms at first, and for ever when infinite.</summary>
    public TimeSpan EscapeDelay
    {
        get => _source.EscapeDelay;
        set => _source.EscapeDelay = Checked(value);
    }

    /// <summary>The size that a <see cref="ResizeEvent"/> gives for the terminal's, of which a side may be unknown.</summary>
    public Func<TerminalSize, TerminalSize> SizeRule { get; set; } = static size => size;

    public Negotiation? Negotiation
    {
        get => _source.Negotiation;
        set => _source.Negotiation = value;
    }

    /// <summary>How many tokens have been pushed back, and not read again.</summary>
    public int PushedBackCount => _pushedBack.Count;

    // It is read without the lock: whoever changes one of these wakes the reader afterwards.
    private bool HasNews => _pushedBack.Count > 0 || _isDisposed || _wasResized || _contentsWereLost;

    /// <summary>The next event, or null after the time-out.</summary>
    /// <exception cref="TerminalException">An earlier read has reported the end of input.</exception>
    public InputEvent? ReadEvent(TimeSpan timeout)
    {
        var deadline = Deadline.After(Checked(timeout));
        Delivery delivery = _transport.Traits.IsRemote ? Delivery.Background : Delivery.Blocking;
        using var reading = BeginRead();
        while (true)
        {
            var next = PollEvent(delivery, TokenSource.MostReads, out var retry);
            if (next is not null || deadline.HasPassed)
            {
                return next;
            }

            _transport.Wait(Deadline.Earlier(deadline, retry).Milliseconds);
        }
    }

    /// <summary>As <see cref="ReadEvent"/>. A read that is cancelled has taken nothing.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<InputEvent?> ReadEventAsync(TimeSpan timeout, CancellationToken cancellation)
    {
        var deadline = Deadline.After(Checked(timeout));
        using var reading = BeginRead();
        while (true)
        {
            if (_share?.IsUsedUp() == true)
            {
                await SlowLane.Shared;
                _share.NoteResumed();
            }

            cancellation.ThrowIfCancellationRequested();
            int mostReads = _share is null ? TokenSource.MostReads : FairShare.MostReads;
            var next = PollEvent(Delivery.Background, mostReads, out var retry);
            if (next is not null || deadline.HasPassed)
            {
                return next;
            }

            if (retry != Deadline.Passed)
            {
                await _transport.WaitAsync(Deadline.Earlier(deadline, retry).Milliseconds, cancellation).ConfigureAwait(false);
            }
        }
    }

    /// <summary>The read behind <c>getch</c> and <c>get_wch</c>. A token that was pushed back has no length.</summary>
    /// <returns>A character, key code or mouse report; nothing after the time-out; or the end, as often as it is asked.</returns>
    public InputToken ReadToken(TimeSpan timeout, ClassicRead how) => ReadToken(Deadline.After(Checked(timeout)), how);

    /// <inheritdoc cref="ReadToken(TimeSpan, ClassicRead)"/>
    public InputToken ReadToken(Deadline deadline, ClassicRead how)
    {
        using var reading = BeginRead();
        bool waitsFirst = deadline != Deadline.Passed && !HasNews && _source.PrepareToWaitFirst(how);
        WaitResult waited = waitsFirst ? _transport.Wait(deadline.Milliseconds) : WaitResult.Unknown;
        while (waited != WaitResult.Postponed)
        {
            bool isReadable = !RepaintIfNeeded(Delivery.Blocking) && waited == WaitResult.Readable;
            Deadline wake;
            lock (_lock)
            {
                if (_isDisposed)
                {
                    return new InputToken(TokenKind.End);
                }

                if (_pushedBack.TryPop(out var pushed))
                {
                    return new InputToken(pushed.Kind) { Code = pushed.Code };
                }

                if (Take(ref _wasResized))
                {
                    return InputToken.Of(KeyCode.Resize);
                }

                // Another thread may have flushed what the wait found.
                isReadable &= !Take(ref _wasDiscarded);
                var token = _source.NextClassic(how, isReadable, isEndless: deadline == Deadline.Never, out var retry);

                // As in ncurses, the time-out is for a key's first byte. After that the Esc delay counts.
                if (token.Kind != TokenKind.None || (!_source.HasBytes && deadline.HasPassed))
                {
                    return token;
                }

                wake = _source.HasBytes ? retry : Deadline.Earlier(deadline, retry);
            }

            waited = _transport.Wait(wake.Milliseconds);
        }

        return default;
    }

    /// <summary>Puts a character or key code first in line for <c>getch</c>. False when too many wait.</summary>
    public bool PushBack(in InputToken token) => PushBack(token.Kind, token.Code);

    /// <inheritdoc cref="PushBack(in InputToken)"/>
    public bool PushBack(TokenKind kind, int code)
    {
        lock (_lock)
        {
            if (_pushedBack.Count == MostPushedBack)
            {
                return false;
            }

            _pushedBack.Push((kind, code));
        }

        if (Volatile.Read(ref _isReading))
        {
            _transport.Wake();
        }

        return true;
    }

    /// <summary>Queues an event for <see cref="ReadEvent"/>, and wakes a pending read.</summary>
    public void Post(InputEvent posted)
    {
        ArgumentNullException.ThrowIfNull(posted);
        lock (_lock)
        {
            _posted.Enqueue(posted);
        }

        _transport.Wake();
    }

    /// <summary>Has the pending read, or else the next, call the repaint.</summary>
    public void RequestRepaint()
    {
        Volatile.Write(ref _contentsWereLost, true);
        _transport.Wake();
    }

    /// <summary>Throws away what was typed or pushed back and not yet read, as <c>flushinp</c> does.</summary>
    public void DiscardInput()
    {
        lock (_lock)
        {
            _transport.DiscardInput();
            _source.Discard();
            _pushedBack.Clear();
            _wasDiscarded = true;
        }
    }

    /// <summary>Lets go of the terminal. A pending read ends with <see cref="InputEndReason.Closed"/>.</summary>
    public void Dispose()
    {
        _transport.Resized -= OnResized;
        _lease.ContentsLost -= RequestRepaint;
        lock (_lock)
        {
            _isDisposed = true;
        }

        _transport.Wake();
    }

    private static TimeSpan Checked(TimeSpan time, [CallerArgumentExpression(nameof(time))] string? name = null) =>
        time >= TimeSpan.Zero || time == Timeout.InfiniteTimeSpan
            ? time
            : throw new ArgumentOutOfRangeException(name, time, "The time must be zero or more, or Timeout.InfiniteTimeSpan.");

    /// <summary>Clears a flag that any thread may set, and tells whether it was set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Take(ref bool flag) => Volatile.Read(ref flag) && Interlocked.Exchange(ref flag, false);

    private InputEvent? PollEvent(Delivery delivery, int mostReads, out Deadline retry)
    {
        RepaintIfNeeded(delivery);
        InputEvent? next = TakeEvent(mostReads, out retry);
        Negotiation?.CatchUp(delivery);
        return next;
    }

    private InputEvent? TakeEvent(int mostReads, out Deadline retry)
    {
        retry = Deadline.Never;
        lock (_lock)
        {
            if (_isDisposed)
            {
                return ReportEnd(InputEndReason.Closed, null);
            }

            if (Take(ref _wasResized))
            {
                var size = SizeRule(_transport.Size);
                return Charged(new ResizeEvent(size.Rows, size.Columns));
            }

            // Posted events and keys take turns, so that a flood of one cannot shut out the other.
            var token = _posted.Count == 0 || _postedWentLast ? _source.Next(mostReads, out retry) : default;
            var next = Charged(_events.Create(token, Deadline.Now));
            _postedWentLast = next is null && _posted.TryDequeue(out next);
            return next ?? (token.Kind == TokenKind.End ? ReportEnd(_source.End.End!.Value, _source.End.Error) : null);
        }
    }

    private InputEvent? Charged(InputEvent? found)
    {
        _share?.Charge(found, _source.BytesRead);
        return found;
    }

    private InputEndedEvent ReportEnd(InputEndReason reason, Exception? error) => _reportedEnd is null
        ? _reportedEnd = new InputEndedEvent(reason, error)
        : throw new TerminalException($"The terminal's input has ended ({_reportedEnd.Reason}).", _reportedEnd.Error);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool RepaintIfNeeded(Delivery delivery)
    {
        bool isNeeded = Take(ref _contentsWereLost);
        if (isNeeded)
        {
            _repaint?.Invoke(delivery);
        }

        return isNeeded;
    }

    private void OnResized()
    {
        Volatile.Write(ref _wasResized, true);
        _transport.Wake();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Reading BeginRead() => Interlocked.Exchange(ref _isReading, true)
        ? throw AnotherReadIsPending()
        : new Reading(this);

    private static InvalidOperationException AnotherReadIsPending() => new("Another read is pending on this screen.");

    private readonly struct Reading(InputReader reader) : IDisposable
    {
        public void Dispose() => Volatile.Write(ref reader._isReading, false);
    }
}
