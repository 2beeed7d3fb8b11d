using System.Runtime.CompilerServices;
using System.Text;

namespace ManagedCurses.Terminals;

/// <summary>What a Unix tty and the Windows console share: a blocking wait, and being given back when the process ends.</summary>
/// <remarks>Unlike the other terminals, a device cannot be opened again once it is closed.</remarks>
internal abstract class DeviceTerminal(string name, TerminalSize size, Encoding encoding, bool handlesSignals)
    : Terminal(name, size, encoding)
{
    // Output can stall for good, and that must not make the process unkillable.
    private static readonly TimeSpan GiveBackTimeLimit = TimeSpan.FromSeconds(2);

    private readonly Lock _readLock = new();
    private readonly AwaitedReplies _replies = new();
    private Watcher? _watcher;

    // Handles are closed by their last user, so that no thread waits on a number that has been reused. Being open counts as one.
    private int _users = 1;
    private int _isClosed;

    public bool HandlesSignals => handlesSignals;

    /// <summary>Whether the next bytes come from the device, and the reader waits on that itself.</summary>
    private protected bool ReadsDeviceDirectly => _watcher is null && !_replies.HasKeptBytes;

    /// <summary>The terminal that the user is at, even when standard input or output is redirected.</summary>
    /// <exception cref="TerminalException">There is none, or its type is not usable.</exception>
    public static Terminal ForUser(bool handleSignals = true) =>
        OperatingSystem.IsWindows() ? WindowsConsole.Attached(handleSignals) : UnixTerminal.Controlling(handleSignals);

    /// <summary>A terminal on descriptors that stay the caller's. They need not be ttys. Windows has only 0, 1 and 2.</summary>
    public static Terminal OnDescriptors(int input, int output, string name, bool handleSignals = true) =>
        OperatingSystem.IsWindows()
            ? WindowsConsole.OnStandardHandles(input, output, name, handleSignals)
            : new UnixTerminal(input, output, name, handleSignals);

    /// <summary>Interrupts the terminal. When its output is stuck, only the modes are put back.</summary>
    public void GiveBack()
    {
        var thread = new Thread(Interrupt) { IsBackground = true, Name = "ManagedCurses give-back" };
        thread.Start();
        if (!thread.Join(GiveBackTimeLimit + _replies.LastRoundTrip))
        {
            ApplyShellModes();
        }
    }

    internal override bool TryWriteFromRead(byte[] bytes) => TryWrite(bytes, areQueries: false);

    /// <summary>The replies are read before the terminal is given back.</summary>
    internal override bool TryAsk(byte[] queries) => TryWrite(queries, areQueries: true);

    internal override void Open()
    {
        ObjectDisposedException.ThrowIf(_isClosed != 0, this);
        base.Open();
        ProcessGuard.Add(this);
    }

    internal override void Close()
    {
        if (Interlocked.Exchange(ref _isClosed, 1) == 0)
        {
            base.Close();
            _watcher?.Request();
            ProcessGuard.Remove(this);
            EndUse();
        }
    }

    internal override ReadResult Read(Span<byte> buffer, bool isReadable = false)
    {
        lock (_readLock)
        {
            if (_replies.HasKeptBytes && IsOpen && MayRead)
            {
                return new ReadResult(_replies.TakeKept(buffer));
            }

            ReadResult result = base.Read(buffer, isReadable);
            _replies.Watch(buffer[..result.Count]);
            return result;
        }
    }

    internal override WaitResult Wait(int milliseconds)
    {
        // Once there is a watcher, it alone waits on the device: of two waiters, the wrong one could take a wake-up.
        if (_watcher is null)
        {
            return WaitOnDevice(milliseconds);
        }

        _watcher.Request().Wait(milliseconds);
        return WaitResult.Unknown;
    }

    internal override ValueTask WaitAsync(int milliseconds, CancellationToken cancellation) =>
        (_watcher ??= new Watcher(this)).Request().WaitAsync(milliseconds, cancellation);

    internal override void Wake()
    {
        if (TryUse())
        {
            WakeDevice();
            EndUse();
        }
    }

    private protected override void StopReading()
    {
        // The lock is kept for long only when another process took the input between our check and our read.
        if (_readLock.TryEnter(TimeSpan.FromMilliseconds(100)))
        {
            _replies.Collect(Receive, SmallestRead);
            _readLock.Exit();
        }
    }

    /// <summary>Blocks until <see cref="WakeDevice"/>, the time-out or, if asked, input.</summary>
    private protected abstract WaitResult WaitForDevice(bool forInput, int milliseconds);

    private protected abstract void WakeDevice();

    private protected abstract void CloseHandles();

    // One turn covers both steps, so that the terminal cannot be given back between the note and the write.
    private bool TryWrite(byte[] bytes, bool areQueries)
    {
        using var turn = TakeTurn();
        if (!IsEntered)
        {
            return false;
        }

        if (areQueries)
        {
            using Lock.Scope reading = _readLock.EnterScope();
            _replies.Expect();
        }

        Transmit(bytes);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private WaitResult WaitOnDevice(int milliseconds)
    {
        if (!TryUse())
        {
            return WaitResult.Unknown;
        }

        WaitResult result = WaitForDevice(MayRead, IsOpen ? milliseconds : 0);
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
        private readonly DeviceTerminal _terminal;
        private volatile bool _hasEnded;

        public Watcher(DeviceTerminal terminal)
        {
            _terminal = terminal;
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
                _terminal.WaitOnDevice(Timeout.Infinite);
                _hasEnded = !_terminal.IsOpen;
                _finished.Set();
            }
        }
    }
}
