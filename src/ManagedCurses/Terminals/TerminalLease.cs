using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Terminals;

/// <summary>A screen's use of a terminal: whether it holds it now, and the order of everything that is written to it.</summary>
/// <remarks>
/// The terminal is entered, with the program's modes and the enter bytes, exactly when the screen holds it and nothing
/// interrupts. Any thread may call any member.
/// </remarks>
[SuppressMessage("Design", "CA1001", Justification = "A SemaphoreSlim whose wait handle is never asked for holds nothing.")]
internal sealed class TerminalLease(Transport transport)
{
    // Orders frames, enter bytes and leave bytes. A semaphore, because an async write keeps it across an await.
    private readonly SemaphoreSlim _gate = new(1, 1);

    // Unlike the gate it is never held during I/O, so input stops at once even when output is stuck.
    private readonly Lock _inputLock = new();
    private volatile byte[] _enter = [];
    private volatile byte[] _leave = [];
    private volatile ILeaseObserver[] _observers = [];
    private volatile bool _isHeld;
    private volatile bool _isEntered;
    private bool _isOpen;
    private int _interruptions;

    /// <summary>Another program may have used the terminal. Raised on any thread, so a handler only takes note.</summary>
    public event Action? ContentsLost;

    /// <summary>Whether the screen holds the terminal: from <see cref="Hold"/> until <see cref="Release"/>.</summary>
    public bool IsHeld => _isHeld;

    /// <summary>Whether frames reach the terminal.</summary>
    public bool IsActive => _isEntered && ShouldBeEntered;

    /// <summary>How many calls of <see cref="Interrupt"/> still wait for their <see cref="Resume"/>.</summary>
    public int Interruptions => Volatile.Read(ref _interruptions);

    /// <summary>Whether input is read after <see cref="Release"/> too, as <c>getch</c> does after <c>endwin</c>.</summary>
    public bool ReadsWhileReleased
    {
        get;
        set
        {
            field = value;
            UpdateInput();
        }
    }

    public ReadOnlySpan<byte> LeaveBytes => _leave;

    private bool ShouldBeEntered => _isHeld && Interruptions == 0;

    /// <exception cref="InvalidOperationException">The last lease has not ended.</exception>
    public void Begin()
    {
        if (Interlocked.Exchange(ref _isOpen, true))
        {
            throw new InvalidOperationException("The terminal is in use by another screen.");
        }

        UpdateInput();
    }

    /// <summary>Ends the lease and a pending read, and writes nothing.</summary>
    public void End()
    {
        _isHeld = _isEntered = false;
        Volatile.Write(ref _isOpen, false);
        UpdateInput();
        transport.StopReading();
        Tell(static observer => observer.Ended());
        _observers = [];
    }

    /// <summary>Adds an observer before the first hold, until the lease ends. The newest is told first.</summary>
    public void Add(ILeaseObserver observer) => _observers = [observer, .. _observers];

    /// <summary>Sets the bytes for each entering and leaving. They are not copied, and nothing is sent now.</summary>
    /// <remarks>Call it before the write that turns a feature on, and after the one that turns it off.</remarks>
    public void SetSequences(byte[] enter, byte[] leave) => (_enter, _leave) = (enter, transport.PrepareLeave(enter, leave));

    /// <summary>Sets the program's modes and sends the enter bytes, unless it is held already.</summary>
    public void Hold()
    {
        Tell(static observer => observer.Returning(), when: !_isHeld);
        bool wasHeld = Interlocked.Exchange(ref _isHeld, true);
        EnterOrLeave();
        transport.CheckSize();
        Tell(static observer => observer.Returned(), when: !wasHeld);
    }

    /// <summary>As <see cref="Hold"/>, without blocking.</summary>
    public async Task HoldAsync(CancellationToken cancellation)
    {
        Tell(static observer => observer.Returning(), when: !_isHeld);
        bool wasHeld;
        using (await TakeTurnAsync(cancellation).ConfigureAwait(false))
        {
            wasHeld = Interlocked.Exchange(ref _isHeld, true);
            if (ShouldBeEntered && BeginEnter())
            {
                UpdateInput();
                await transport.SendAsync(_enter, cancellation).ConfigureAwait(false);
            }

            transport.CheckSize();
        }

        Tell(static observer => observer.Returned(), when: !wasHeld);
    }

    /// <summary>Stops reading, sends the leave bytes and puts the modes back, unless it is released already.</summary>
    public void Release()
    {
        Tell(static observer => observer.Leaving(), when: _isHeld);
        _isHeld = false;
        EnterOrLeave();
        Tell(static observer => observer.Left());
    }

    /// <summary>As <see cref="Release"/>, without blocking. On cancellation the leave bytes are given up.</summary>
    public async Task ReleaseAsync(CancellationToken cancellation)
    {
        Tell(static observer => observer.Leaving(), when: _isHeld);
        _isHeld = false;
        UpdateInput();
        using Turn turn = await TakeTurnAsync(cancellation).ConfigureAwait(false);
        if (BeginLeave())
        {
            await transport.SendAsync(_leave, cancellation).ConfigureAwait(false);
        }

        transport.ApplyShellModes();
    }

    /// <summary>Leaves the terminal without the screen's asking, until a matching <see cref="Resume"/>.</summary>
    public void Interrupt()
    {
        Tell(static observer => observer.Leaving());
        Interlocked.Increment(ref _interruptions);
        EnterOrLeave();
        Tell(static observer => observer.Left());
    }

    public void Resume()
    {
        Tell(static observer => observer.Returning());
        Interlocked.Decrement(ref _interruptions);
        EnterOrLeave();
        transport.CheckSize();
        Tell(static observer => observer.Returned());
        ContentsLost?.Invoke();
    }

    /// <summary>Leaves and enters again, after another program has used the terminal without asking.</summary>
    public void Reenter()
    {
        using (TakeTurn())
        {
            if (_isEntered)
            {
                transport.ApplyProgramModes();
                transport.Send([.. _leave, .. _enter]);
            }
        }

        Tell(static observer => observer.Displaced());
        ContentsLost?.Invoke();
    }

    /// <summary>Sends bytes whole, and tells whether it did: they are dropped unless <see cref="IsActive"/>.</summary>
    /// <param name="bytes">A line feed in them is never translated.</param>
    /// <param name="areQueries">Whether they end by asking for the device attributes, which are read before leaving.</param>
    public bool Write(ReadOnlySpan<byte> bytes, bool areQueries = false)
    {
        if (!_isHeld)
        {
            return false;
        }

        using Turn turn = TakeTurn();
        bool isSent = BeginWrite(areQueries);
        if (isSent)
        {
            transport.Send(bytes);
        }

        return isSent;
    }

    /// <summary>As <see cref="Write"/>. The bytes have their place in the order as soon as the call returns.</summary>
    /// <remarks>Cancellation may cut them short, or be ignored by the transport.</remarks>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<bool> WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellation, bool areQueries = false)
    {
        using Turn turn = await TakeTurnAsync(cancellation).ConfigureAwait(false);
        bool isSent = BeginWrite(areQueries);
        if (isSent)
        {
            await transport.SendAsync(bytes, cancellation).ConfigureAwait(false);
        }

        return isSent;
    }

    /// <summary>As <see cref="WriteAsync"/>, but bytes that have their place in the order are not dropped any more.</summary>
    public ValueTask<bool> WriteWholeAsync(ReadOnlyMemory<byte> bytes) => IsActive ? WriteEvenIfReleasedAsync(bytes) : default;

    /// <summary>As <see cref="WriteAsync"/>, for a caller that need not wait. The task never fails.</summary>
    public Task<bool> WriteInBackground(byte[] bytes, bool areQueries = false) =>
        WriteAsync(bytes, CancellationToken.None, areQueries).AsTask();

    /// <summary>Sends bytes that also make sense outside the screen, such as a bell.</summary>
    public void WriteEvenIfReleased(ReadOnlySpan<byte> bytes)
    {
        using Turn turn = TakeTurn();
        transport.Send(bytes);
    }

    /// <summary>As <see cref="WriteEvenIfReleased"/>, without blocking. The task never fails, and gives true.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<bool> WriteEvenIfReleasedAsync(ReadOnlyMemory<byte> bytes)
    {
        using Turn turn = await TakeTurnAsync(CancellationToken.None).ConfigureAwait(false);
        await transport.SendAsync(bytes, CancellationToken.None).ConfigureAwait(false);
        return true;
    }

    private void Tell(Action<ILeaseObserver> news, bool when = true)
    {
        foreach (ILeaseObserver observer in when ? _observers : [])
        {
            news(observer);
        }
    }

    private bool BeginWrite(bool areQueries)
    {
        bool isActive = IsActive;
        if (isActive && areQueries)
        {
            transport.ExpectReplies();
        }

        return isActive;
    }

    private void EnterOrLeave()
    {
        UpdateInput();
        using (TakeTurn())
        {
            if (!ShouldBeEntered)
            {
                if (BeginLeave())
                {
                    transport.Send(_leave);
                }

                transport.ApplyShellModes();
            }
            else if (BeginEnter())
            {
                transport.Send(_enter);
            }
        }

        UpdateInput();
    }

    /// <summary>Returns whether the enter bytes are due.</summary>
    private bool BeginEnter()
    {
        transport.ApplyProgramModes();
        bool wasEntered = _isEntered;
        _isEntered = true;
        return !wasEntered;
    }

    /// <summary>Returns whether the leave bytes are due.</summary>
    private bool BeginLeave()
    {
        bool wasEntered = _isEntered;
        _isEntered = false;
        if (wasEntered)
        {
            transport.StopReading();
        }

        return wasEntered;
    }

    private void UpdateInput()
    {
        lock (_inputLock)
        {
            transport.Input = !Volatile.Read(ref _isOpen) ? InputState.Closed
                : (_isHeld ? _isEntered : ReadsWhileReleased) && Interruptions == 0 ? InputState.Open
                : InputState.Paused;
        }

        // The waiter has to start or stop watching for input.
        transport.Wake();
    }

    private Turn TakeTurn()
    {
        _gate.Wait();
        return new Turn(_gate);
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    private async ValueTask<Turn> TakeTurnAsync(CancellationToken cancellation)
    {
        await _gate.WaitAsync(cancellation).ConfigureAwait(false);
        return new Turn(_gate);
    }

    /// <summary>The right to use the terminal's output and modes, until disposed. It is not reentrant.</summary>
    private readonly struct Turn(SemaphoreSlim gate) : IDisposable
    {
        public void Dispose() => gate.Release();
    }
}
