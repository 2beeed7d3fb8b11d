using System.Runtime.CompilerServices;

namespace ManagedCurses.Terminals;

/// <summary>What a Unix tty and the Windows console share: calls that block, and handles to close.</summary>
internal abstract class DeviceTransport(TerminalSize size, bool handlesSignals, bool canSendSignals)
    : Transport(size, TraitsOf(handlesSignals, canSendSignals))
{
    private readonly Lock _readLock = new();
    private readonly AwaitedReplies _replies = new();
    private Watcher? _watcher;
    private PooledSend? _pooledSend;

    // Handles are closed by their last user, so that no thread waits on a number that has been reused. Being open counts as one.
    private int _users = 1;

    /// <summary>How long the replies to queries have taken, which leaving may have to wait for.</summary>
    public TimeSpan LastRoundTrip => _replies.LastRoundTrip;

    /// <summary>Whether the next bytes come from the device, and the reader waits on that itself.</summary>
    protected bool ReadsDeviceDirectly => _watcher is null && !_replies.HasKeptBytes;

    /// <summary>Lets go of the handles. It is called once, when the lease has ended.</summary>
    /// <param name="leave">The bytes with which the screen was left.</param>
    public virtual void Close(ReadOnlySpan<byte> leave)
    {
        _watcher?.Request();
        EndUse();
    }

    public override ReadResult Read(Span<byte> buffer, bool isReadable = false)
    {
        lock (_readLock)
        {
            if (_replies.HasKeptBytes && Input == InputState.Open)
            {
                return new ReadResult(_replies.TakeKept(buffer));
            }

            ReadResult result = base.Read(buffer, isReadable);
            _replies.Watch(buffer[..result.Count]);
            return result;
        }
    }

    public override WaitResult Wait(int milliseconds)
    {
        // Once there is a watcher, it alone waits on the device: of two waiters, the wrong one could take a wake-up.
        if (_watcher is null)
        {
            return WaitOnDevice(milliseconds);
        }

        _watcher.Request().Wait(milliseconds);
        return WaitResult.Unknown;
    }

    public override ValueTask WaitAsync(int milliseconds, CancellationToken cancellation) =>
        (_watcher ??= new Watcher(this)).Request().WaitAsync(milliseconds, cancellation);

    public override void Wake()
    {
        if (TryUse())
        {
            WakeDevice();
            EndUse();
        }
    }

    public override void StopReading()
    {
        // The lock is kept for long only when another process took the input between our check and our read.
        if (_readLock.TryEnter(TimeSpan.FromMilliseconds(100)))
        {
            _replies.Collect(Receive, SmallestRead);
            _readLock.Exit();
        }
    }

    public override void ExpectReplies()
    {
        using Lock.Scope reading = _readLock.EnterScope();
        _replies.Expect();
    }

    public override void ExpectPosition()
    {
        using Lock.Scope reading = _readLock.EnterScope();
        _replies.ExpectPosition();
    }

    public override ValueTask SendAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellation) =>
        (_pooledSend ??= new PooledSend(this)).Start(bytes);

    /// <summary>Blocks until <see cref="WakeDevice"/>, the time-out or, if asked, input.</summary>
    protected abstract WaitResult WaitForDevice(bool forInput, int milliseconds);

    protected abstract void WakeDevice();

    protected abstract void CloseHandles();

    private static TerminalTraits TraitsOf(bool handlesSignals, bool canSendSignals) => new()
    {
        IsDescribedByEnvironment = true,
        IsSharedWithShell = true,
        HasSignalKeys = true,
        CanSendSignals = canSendSignals,
        HandlesSignals = handlesSignals,
        NeedsSizeChecks = !handlesSignals,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private WaitResult WaitOnDevice(int milliseconds)
    {
        if (!TryUse())
        {
            return WaitResult.Unknown;
        }

        InputState input = Input;
        WaitResult result = WaitForDevice(input == InputState.Open, input == InputState.Closed ? 0 : milliseconds);
        EndUse();
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryUse()
    {
        int users;
        do
        {
            users = Volatile.Read(ref _users);
        }
        while (users > 0 && Interlocked.CompareExchange(ref _users, users + 1, users) != users);

        return users > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndUse()
    {
        if (Interlocked.Decrement(ref _users) == 0)
        {
            CloseHandles();
        }
    }

    /// <summary>A thread that blocks on the device for async reads, since .NET cannot await a tty. It never reads.</summary>
    private sealed class Watcher
    {
        private readonly WakeSignal _requested = new();
        private readonly WakeSignal _finished = new();
        private readonly DeviceTransport _device;
        private volatile bool _hasEnded;

        public Watcher(DeviceTransport device)
        {
            _device = device;
            new Thread(Run) { IsBackground = true, Name = "ManagedCurses input" }.UnsafeStart();
        }

        /// <summary>Asks for one wait on the device, and gives the signal that its end sets.</summary>
        public WakeSignal Request()
        {
            (_hasEnded ? _finished : _requested).Set();
            return _finished;
        }

        private void Run()
        {
            while (!_hasEnded)
            {
                _requested.Wait(Timeout.Infinite);
                _device.WaitOnDevice(Timeout.Infinite);
                _hasEnded = _device.Input == InputState.Closed;
                _finished.Set();
            }
        }
    }
}
