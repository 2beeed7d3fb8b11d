using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;
using ManagedCurses.Terminals;

namespace ManagedCurses;

/// <summary>What a screen draws on and reads from: the process's own terminal, a connection, or memory.</summary>
/// <remarks>A terminal serves one screen at a time. Its public members are safe to use from any thread.</remarks>
/// <seealso cref="StreamTerminal"/>
/// <seealso cref="MemoryTerminal"/>
[SuppressMessage("Design", "CA1001", Justification = "A SemaphoreSlim whose wait handle is never asked for holds nothing.")]
public abstract class Terminal
{
    // Orders frames, enter bytes and leave bytes. A semaphore, because an async write keeps it across an await.
    private readonly SemaphoreSlim _gate = new(1, 1);

    private volatile StrongBox<TerminalSize> _size;
    private volatile byte[] _enter = [];
    private volatile byte[] _leave = [];
    private TerminalModes _spareModes;
    private int _isOpen;

    // The terminal is entered exactly when the screen wants it and nothing interrupts. Settle makes that so, inside the gate.
    private volatile bool _isWanted;
    private volatile bool _isEntered;
    private int _interruptions;

    private protected Terminal(string name, TerminalSize size, Encoding encoding)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        Name = name;
        Encoding = encoding;
        _size = new(size);
    }

    /// <summary>The size changed. Raised on any thread, so a handler only takes note.</summary>
    internal event Action? Resized;

    /// <summary>What the terminal shows is no longer known. Raised on any thread, so a handler only takes note.</summary>
    internal event Action? ContentsLost;

    /// <summary>The terminal's type, as <c>TERM</c> would give it.</summary>
    public string Name { get; }

    /// <summary>The number of rows, at most 4,096. It is 0 for a device that reports no size.</summary>
    public int Rows => Size.Rows;

    /// <summary>The number of columns, at most 4,096. It is 0 for a device that reports no size.</summary>
    public int Columns => Size.Columns;

    /// <summary>The encoding of text in both directions: UTF-8, or that of the locale.</summary>
    public Encoding Encoding { get; }

    /// <summary>Rows and columns of the same moment.</summary>
    internal TerminalSize Size => _size.Value;

    internal TerminalModes Modes { get; private protected set; } = TerminalModes.Interactive;

    /// <summary>Whether the screen holds the terminal: from <see cref="Hold"/> until <see cref="Release"/>.</summary>
    internal bool IsHeld => _isWanted;

    /// <summary>Whether input is read after <see cref="Release"/> too, as <c>getch</c> does after <c>endwin</c>.</summary>
    internal bool ReadsWhileReleased { get; set; }

    internal virtual int? EraseCharacter => 0x7F;

    internal virtual int? KillCharacter => 0x15;

    /// <summary>The line's speed, or 0 when it has none.</summary>
    internal virtual int BaudRate => 0;

    /// <summary>The smallest buffer that <see cref="Read"/> can make progress with.</summary>
    internal virtual int SmallestRead => 1;

    /// <summary>How many bytes wait on a descriptor that the program may watch itself, or null if there is none.</summary>
    internal virtual int? UnreadCount => null;

    /// <summary>Whether <see cref="Wait"/> also ends for input that came before it, so that no read need come first.</summary>
    internal virtual bool CanWaitFirst => false;

    /// <summary>Whether the program may have written to the terminal by means that the library cannot watch.</summary>
    internal virtual bool MayBeWrittenUnseen => false;

    private protected bool IsOpen => Volatile.Read(ref _isOpen) != 0;

    private protected bool IsEntered => _isEntered;

    private protected ReadOnlySpan<byte> LeaveBytes => _leave;

    /// <summary>How many calls of <see cref="Interrupt"/> still wait for their <see cref="Resume"/>.</summary>
    private protected int Interruptions => Volatile.Read(ref _interruptions);

    private protected bool MayRead => (_isWanted ? _isEntered : ReadsWhileReleased) && Interruptions == 0;

    private bool ShouldBeEntered => _isWanted && Interruptions == 0;

    /// <summary>Claims the terminal for a screen, until <see cref="Close"/>. It changes nothing on the terminal.</summary>
    internal virtual void Open()
    {
        if (Interlocked.Exchange(ref _isOpen, 1) != 0)
        {
            throw new InvalidOperationException("The terminal is in use by another screen.");
        }
    }

    /// <summary>Releases the terminal, and ends a pending read.</summary>
    internal virtual void Close()
    {
        Release();
        MarkClosed();
    }

    internal virtual ValueTask CloseAsync()
    {
        Close();
        return default;
    }

    /// <summary>Sets the bytes for each entering and leaving. They are not copied, and nothing is sent now.</summary>
    /// <remarks>Call it before the write that turns a feature on, and after the one that turns it off.</remarks>
    internal virtual void SetSequences(byte[] enter, byte[] leave) => (_enter, _leave) = (enter, leave);

    /// <summary>Sets the program's modes and sends the enter bytes, unless it is held already.</summary>
    internal void Hold()
    {
        _isWanted = true;
        Settle();
        CheckSize();
    }

    /// <summary>Stops reading, sends the leave bytes and puts the modes back, unless it is released already.</summary>
    internal void Release()
    {
        _isWanted = false;
        Settle();
    }

    /// <summary>Gives the terminal back without the screen's asking, until a matching <see cref="Resume"/>.</summary>
    internal void Interrupt()
    {
        Interlocked.Increment(ref _interruptions);
        Settle();
    }

    internal void Resume()
    {
        Interlocked.Decrement(ref _interruptions);
        Settle();
        CheckSize();
        ReportContentsLost();
    }

    /// <summary>Sends a frame whole. It is dropped while the terminal is given back; a line feed is never translated.</summary>
    internal void Write(ReadOnlySpan<byte> frame)
    {
        using var turn = TakeTurn();
        if (_isEntered && ShouldBeEntered)
        {
            Transmit(frame);
        }
    }

    /// <summary>Sends bytes that also make sense outside the screen, such as a bell.</summary>
    internal void WriteEvenIfReleased(ReadOnlySpan<byte> bytes)
    {
        using var turn = TakeTurn();
        Transmit(bytes);
    }

    /// <summary>As <see cref="Write"/>. Cancellation can cut the frame short, so it raises <see cref="ContentsLost"/>.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder))]
    internal async ValueTask WriteAsync(ReadOnlyMemory<byte> frame, CancellationToken cancellation)
    {
        try
        {
            using var turn = await TakeTurnAsync(cancellation).ConfigureAwait(false);
            if (_isEntered && ShouldBeEntered)
            {
                await TransmitAsync(frame, cancellation).ConfigureAwait(false);
            }
        }
        catch (OperationCanceledException)
        {
            ReportContentsLost();
            throw;
        }
    }

    /// <summary>Sends bytes from inside a read, without waiting on a stream. False while the terminal is given back.</summary>
    internal virtual bool TryWriteFromRead(byte[] bytes)
    {
        if (!MayRead)
        {
            return false;
        }

        _ = WriteAsync(bytes, CancellationToken.None).AsTask();
        return true;
    }

    /// <summary>As <see cref="TryWriteFromRead"/>, for queries that end with that of the device attributes.</summary>
    internal virtual bool TryAsk(byte[] queries) => TryWriteFromRead(queries);

    /// <summary>Takes the bytes that have arrived, without waiting. It takes none while the terminal is given back.</summary>
    /// <param name="buffer">Where they go.</param>
    /// <param name="isReadable">Whether <see cref="Wait"/> or <see cref="UnreadCount"/> has shown that there are some.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal virtual ReadResult Read(Span<byte> buffer, bool isReadable = false) =>
        !IsOpen ? ReadResult.Ended(InputEndReason.Closed)
        : !MayRead ? default
        : isReadable ? ReceiveReadable(buffer)
        : Receive(buffer);

    /// <summary>After a read that gave nothing, waits for input, <see cref="Wake"/> or the time-out. It can end early.</summary>
    /// <remarks>Waiting takes no bytes, so giving up a wait loses none. There is one waiter at a time.</remarks>
    internal abstract WaitResult Wait(int milliseconds);

    /// <summary>As <see cref="Wait"/>. Cancellation ends it without an exception.</summary>
    internal abstract ValueTask WaitAsync(int milliseconds, CancellationToken cancellation);

    /// <summary>Ends the current wait, or else the next one. Any thread may call it.</summary>
    internal abstract void Wake();

    internal abstract void DiscardInput();

    /// <summary>False on the files, pipes and streams of newterm that are no tty.</summary>
    internal bool HasModes { get; init; } = true;

    /// <summary>Asks the device for its size, and raises <see cref="Resized"/> when that is new.</summary>
    internal virtual void CheckSize()
    {
    }

    /// <summary>Has a device go by a size that the program gave, until its own size is next asked for.</summary>
    internal virtual void AssumeSize(TerminalSize size)
    {
    }

    /// <summary>Tells a device that has a mode for the mouse, besides the sequences, whether the program wants it.</summary>
    internal virtual void SetMouseWanted(bool wanted)
    {
    }

    /// <summary>Changes the program's modes: at once while held, else for the next hold. False on a file or pipe.</summary>
    internal virtual bool SetModes(TerminalModes modes)
    {
        Modes = modes;
        return true;
    }

    /// <summary>Changes the one mode that is the reader's, and so leaves the device alone.</summary>
    internal void SetReturnIsNewline(bool on) => Modes = Modes with { ReturnIsNewline = on };

    internal virtual bool SaveModes(ModeSlot slot)
    {
        if (slot == ModeSlot.Spare)
        {
            _spareModes = Modes;
        }

        return true;
    }

    internal virtual bool RestoreModes(ModeSlot slot) => slot != ModeSlot.Spare || SetModes(_spareModes);

    private protected abstract ReadResult Receive(Span<byte> buffer);

    /// <summary>As <see cref="Receive"/>, and need not make sure that it would not block.</summary>
    private protected virtual ReadResult ReceiveReadable(Span<byte> buffer) => Receive(buffer);

    /// <summary>Sends all the bytes, or drops them when the other end is gone. Called inside the gate.</summary>
    private protected abstract void Transmit(ReadOnlySpan<byte> bytes);

    private protected virtual ValueTask TransmitAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellation)
    {
        Transmit(bytes.Span);
        return default;
    }

    private protected virtual void ApplyProgramModes()
    {
    }

    /// <summary>Undoes <see cref="ApplyProgramModes"/>, and does nothing when there is nothing to undo.</summary>
    private protected virtual void ApplyShellModes()
    {
    }

    /// <summary>Sees to it that a read already under way takes no more input.</summary>
    private protected virtual void StopReading()
    {
    }

    /// <summary>As <see cref="Release"/>, for a terminal without modes. On cancellation the leave bytes are given up.</summary>
    private protected async Task ReleaseAsync(CancellationToken cancellation)
    {
        _isWanted = false;
        try
        {
            using var turn = await TakeTurnAsync(cancellation).ConfigureAwait(false);
            if (_isEntered)
            {
                await TransmitAsync(_leave, cancellation).ConfigureAwait(false);
            }
        }
        finally
        {
            _isEntered = false;
        }
    }

    /// <summary>Leaves and enters again, after another program has used the terminal without asking.</summary>
    private protected void Reenter()
    {
        using var turn = TakeTurn();
        if (_isEntered)
        {
            ApplyProgramModes();
            Transmit([.. _leave, .. _enter]);
        }
    }

    private protected void MarkClosed()
    {
        Volatile.Write(ref _isOpen, 0);
        StopReading();
        Wake();
    }

    private protected void ReportSize(TerminalSize size, bool evenIfSame = false)
    {
        if (evenIfSame || size != Size)
        {
            _size = new(size);
            Resized?.Invoke();
        }
    }

    private protected void SetSizeQuietly(TerminalSize size) => _size = new(size);

    private protected void ReportContentsLost() => ContentsLost?.Invoke();

    private protected Turn TakeTurn()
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

    private void Settle()
    {
        using (TakeTurn())
        {
            if (!ShouldBeEntered)
            {
                Leave();
            }
            else
            {
                Enter();
            }
        }

        // The waiter has to start or stop watching for input.
        Wake();
    }

    private void Enter()
    {
        ApplyProgramModes();
        if (!_isEntered)
        {
            _isEntered = true;
            Transmit(_enter);
        }
    }

    private void Leave()
    {
        if (_isEntered)
        {
            _isEntered = false;
            StopReading();
            Transmit(_leave);
        }

        ApplyShellModes();
    }

    /// <summary>The right to use the terminal's output and modes, until disposed. It is not reentrant.</summary>
    private protected readonly struct Turn(SemaphoreSlim gate) : IDisposable
    {
        public void Dispose() => gate.Release();
    }
}
