using System.Diagnostics;
using ManagedCurses.Drawing;
using ManagedCurses.Rendering;
using ManagedCurses.Terminals;
using ManagedCurses.Text;

namespace ManagedCurses.Screens;

/// <summary>Decides when an inline screen is painted: with each frame, soon after a line or a resize, and on leaving.</summary>
/// <remarks>Any thread may call it. All painting and writing happens under the display's lock, so it stays in order.</remarks>
internal sealed class InlineDisplay : ILeaseObserver
{
    // Lines wait this long for a frame, or for more lines.
    private static readonly TimeSpan Gathering = TimeSpan.FromMilliseconds(15);

    private readonly Lock _lock;
    private readonly Terminal _terminal;
    private readonly Desktop _desktop;
    private readonly ScreenOptions _options;
    private readonly Func<TerminalSize, TerminalSize> _sizeRule;
    private readonly InlinePainter _painter;
    private readonly WaitingLines _lines = new();
    private readonly WidthChanges _widths;
    private readonly ITimer _timer;
    private readonly TaskCompletionSource _end = new();
    private Task _sending = Task.CompletedTask;
    private long _climbedAt;
    private bool _isScheduled;
    private bool _hasFrame;
    private bool _framePlacesCursor;
    private bool _showsCursor;

    // How many times the terminal has been left and not taken back. It starts so.
    private int _absences = 1;
    private int _loans;

    public InlineDisplay(Screen screen, Lock frameLock, Desktop desktop, ScreenSetup setup, ScreenOptions options)
    {
        (_lock, _terminal, _desktop, _options, _sizeRule) = (frameLock, screen.Terminal, desktop, options, setup.SizeRule);
        Placement = new Placement(ReflowRules.OfName(_terminal.Name));
        _painter = new InlinePainter(screen, desktop.Shown.Canvas, Placement, options);
        _widths = new WidthChanges(options.Clock, _sizeRule(_terminal.Transport.Size).Columns);
        _timer = options.Clock.CreateTimer(_ => OnTimer(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        _terminal.Transport.Resized += OnResized;
        _terminal.Lease.Add(this);
    }

    public Placement Placement { get; }

    /// <summary>Queues the lines of a text. It blocks only while the terminal is far behind.</summary>
    /// <returns>False if the screen has closed.</returns>
    public bool WriteAbove(StyledSpan text)
    {
        if (!_lines.TryAdd(text, out bool isFull))
        {
            return false;
        }

        if (isFull)
        {
            Task.WaitAny(_sending, _end.Task);
        }

        // With the terminal given back, the process may be about to end.
        if (isFull || Volatile.Read(ref _absences) > 0)
        {
            Flush();
        }
        else
        {
            Schedule();
        }

        return true;
    }

    /// <summary>Makes the next frame the last one, and adds its bytes to a buffer. The caller has the lock.</summary>
    public void Render(OutputBuffer output, bool repaints)
    {
        (Canvas next, Canvas last) = (_desktop.Next.Canvas, _desktop.Shown.Canvas);
        Copier.CopyRows(next.Grid, last.Grid);
        next.Dirty.Clear();
        last.Move(next.Row, next.Column);
        (_hasFrame, _framePlacesCursor) = (true, _desktop.Next.PlacesCursor);
        if (repaints)
        {
            _painter.Distrust();
        }

        if (_absences == 0)
        {
            Paint();
            output.Write(_painter.Buffer.Bytes);
        }
    }

    /// <summary>Sends what has changed since the last frame: lines, the size, the features, or the cursor.</summary>
    public void Flush()
    {
        using Lock.Scope scope = _lock.EnterScope();
        if (_end.Task.IsCompleted)
        {
            return;
        }

        if (_absences == 0 && (_hasFrame || _lines.Any))
        {
            Paint();
            Send();
        }
        else if (_absences > 0 && _loans == 0)
        {
            PrintAlone();
        }
    }

    /// <summary>Takes note of whether the terminal shows its cursor, and of whether the program reads input.</summary>
    public void Configure(bool showsCursor, bool isRead)
    {
        using Lock.Scope scope = _lock.EnterScope();
        (_showsCursor, _painter.IsRead) = (showsCursor, isRead);

        // A cursor that has been hidden goes to its corner with the next frame.
        if (showsCursor)
        {
            Flush();
        }
    }

    /// <summary>Takes in a control sequence, and tells whether it was the answer to where the cursor is.</summary>
    public bool TakeAnswer(ReadOnlySpan<byte> sequence)
    {
        Reflow former = Placement.Reflow;
        bool isAnswer = Placement.Read(sequence);

        // A question may have waited for this answer. The rows may have to be joined or parted before a resize comes.
        if ((isAnswer && _painter.HasQuestion) || Placement.Reflow != former)
        {
            Schedule();
        }

        return isAnswer;
    }

    /// <summary>Keeps lines back while a child program has the terminal, or stops doing so.</summary>
    public void Lend(bool isLent)
    {
        using Lock.Scope scope = _lock.EnterScope();
        _loans += isLent ? 1 : -1;
    }

    void ILeaseObserver.Leaving()
    {
        using Lock.Scope scope = _lock.EnterScope();
        if (_absences++ == 0)
        {
            _painter.Close(_lines.Take(), PresentSize(), keepsFrame: _hasFrame && !_options.EraseOnExit);
            Send();
        }
        else
        {
            PrintAlone();
        }
    }

    void ILeaseObserver.Returned()
    {
        using Lock.Scope scope = _lock.EnterScope();
        _absences--;
        Flush();
    }

    void ILeaseObserver.Displaced()
    {
        using Lock.Scope scope = _lock.EnterScope();
        _painter.Top.Forget();
        Flush();
    }

    void ILeaseObserver.Ended()
    {
        using Lock.Scope scope = _lock.EnterScope();
        _lines.Close();
        PrintAlone();
        _end.TrySetResult();
        _terminal.Transport.Resized -= OnResized;
        _timer.Dispose();
    }

    private void Paint()
    {
        TerminalSize terminal = PresentSize();
        _widths.Note(terminal.Columns);
        if (_painter.TryClimb(terminal.Columns))
        {
            _climbedAt = _options.Clock.GetTimestamp();
            Schedule();
        }
        else if (MustWait(terminal.Columns))
        {
            _painter.Buffer.Clear();
            Schedule();
        }
        else
        {
            // While a window's edge may be being dragged, the cursor waits in the corner, where the next step cannot mislead it.
            bool wantsCursor = _showsCursor && _framePlacesCursor, isSettling = _widths.IsSettling;
            _painter.Paint(_lines.Take(), terminal, placesCursor: wantsCursor && !isSettling);
            if (wantsCursor && isSettling)
            {
                Schedule();
            }
        }
    }

    private bool MustWait(int columns)
    {
        if (_painter.Top.IsClimbing(columns))
        {
            return _options.Clock.GetElapsedTime(_climbedAt) < WidthChanges.Settling;
        }

        // Each time that tmux or VTE wraps the rows it moves them up, even with room below. Painted for every step of a drag,
        // they would reach the top, and leave a copy in the history at each further step.
        return _widths.IsDragged && _painter.Top.AreRowsWiderThan(columns) && !_lines.IsFull && Placement.MayWrapRows;
    }

    private void PrintAlone()
    {
        if (_lines.Any)
        {
            _painter.PrintAlone(_lines.Take());
            Send();
        }
    }

    // The signal for a resize can come later than the frame that it should have come before.
    private TerminalSize PresentSize()
    {
        _terminal.Transport.CheckSize();
        if (_widths.TakeNarrowestReport() is { } columns)
        {
            // Even if the terminal has its former size again, it may have cut the rows.
            _painter.Distrust();
            _painter.Top.NoteWidth(columns);
        }

        return _sizeRule(_terminal.Transport.Size);
    }

    private void Send()
    {
        ReadOnlySpan<byte> bytes = _painter.Buffer.Bytes;
        Debug.Assert(_lock.IsHeldByCurrentThread, "Bytes go out in the order in which they were made.");
        if (bytes.IsEmpty)
        {
            return;
        }

        // A peer that has stopped reading must not keep a thread, nor the lock.
        if (_terminal.Traits.IsRemote)
        {
            _sending = _terminal.Lease.WriteEvenIfReleasedAsync(bytes.ToArray()).AsTask();
        }
        else
        {
            _terminal.Lease.WriteEvenIfReleased(bytes);
        }
    }

    private void OnResized()
    {
        _widths.Report(_sizeRule(_terminal.Transport.Size).Columns);
        Schedule();
    }

    private void Schedule()
    {
        if (!Volatile.Read(ref _isScheduled) && !Interlocked.Exchange(ref _isScheduled, true))
        {
            _timer.Change(Gathering, Timeout.InfiniteTimeSpan);
        }
    }

    private void OnTimer()
    {
        if (!_sending.IsCompleted)
        {
            _sending.ContinueWith(_ => OnTimer(), TaskScheduler.Default);
            return;
        }

        Volatile.Write(ref _isScheduled, false);
        Flush();
    }
}
