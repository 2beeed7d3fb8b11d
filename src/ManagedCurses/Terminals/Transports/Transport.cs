using System.Runtime.CompilerServices;

namespace ManagedCurses.Terminals;

/// <summary>The way to a terminal: bytes in, bytes out, its size and its modes. It knows nothing of screens.</summary>
/// <remarks>
/// One thread reads and waits at a time. Only the <see cref="TerminalLease"/> sends, and never twice at once. The other members
/// are safe on any thread.
/// </remarks>
internal abstract class Transport(TerminalSize size, TerminalTraits traits)
{
    private volatile StrongBox<TerminalSize> _size = new(size);
    private volatile InputState _input;

    /// <summary>The size changed. Raised on any thread, so a handler only takes note.</summary>
    public event Action? Resized;

    public TerminalTraits Traits { get; } = traits;

    public TransportModes Modes { get; init; } = new();

    /// <summary>Rows and columns of the same moment.</summary>
    public TerminalSize Size => _size.Value;

    /// <summary>The lease sets it.</summary>
    public InputState Input
    {
        get => _input;
        set => _input = value;
    }

    /// <summary>The smallest buffer that <see cref="Read"/> can make progress with.</summary>
    public virtual int SmallestRead => 1;

    /// <summary>How many bytes wait on a descriptor that the program may watch itself, or null if there is none.</summary>
    public virtual int? UnreadCount => null;

    /// <summary>Whether <see cref="Wait"/> also ends for input that came before it, so that no read need come first.</summary>
    public virtual bool CanWaitFirst => false;

    /// <summary>Whether the program may have written to the terminal by means that the library cannot watch.</summary>
    public virtual bool MayBeWrittenUnseen => false;

    /// <summary>Takes the bytes that have arrived, without waiting.</summary>
    /// <param name="buffer">Where they go.</param>
    /// <param name="isReadable">Whether <see cref="Wait"/> or <see cref="UnreadCount"/> has shown that there are some.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public virtual ReadResult Read(Span<byte> buffer, bool isReadable = false) => Input switch
    {
        InputState.Open => isReadable ? ReceiveReadable(buffer) : Receive(buffer),
        InputState.Paused => default,
        _ => ReadResult.Ended(InputEndReason.Closed),
    };

    /// <summary>After a read that gave nothing, waits for input, <see cref="Wake"/> or the time-out. It can end early.</summary>
    /// <remarks>Waiting takes no bytes, so giving up a wait loses none.</remarks>
    public abstract WaitResult Wait(int milliseconds);

    /// <summary>As <see cref="Wait"/>. Cancellation ends it without an exception.</summary>
    public abstract ValueTask WaitAsync(int milliseconds, CancellationToken cancellation);

    /// <summary>Ends the current wait, or else the next one.</summary>
    public abstract void Wake();

    public abstract void DiscardInput();

    /// <summary>Sees to it that a read already under way takes no more input.</summary>
    public virtual void StopReading()
    {
    }

    /// <summary>Takes note that queries go out now, whose replies must not be left for the next program to read.</summary>
    public virtual void ExpectReplies()
    {
    }

    /// <summary>As <see cref="ExpectReplies"/>, for queries that end by asking where the cursor is.</summary>
    public virtual void ExpectPosition()
    {
    }

    /// <summary>Signals the process group as a tty would for a character, and tells whether there is such a signal.</summary>
    public virtual bool SendSignalFor(int character) => false;

    /// <summary>Sends all the bytes, or drops them when the other end is gone.</summary>
    public abstract void Send(ReadOnlySpan<byte> bytes);

    /// <summary>As <see cref="Send"/>, without blocking. It fails only by cancellation, which it may also ignore.</summary>
    public abstract ValueTask SendAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellation);

    /// <summary>Has <see cref="Send"/> on a stream use only its asynchronous calls and wait for them, or not.</summary>
    public virtual void AvoidSynchronousWrites(bool avoids)
    {
    }

    /// <summary>Learns the bytes that enter and leave the screen, and gives those that leave it on this transport.</summary>
    public virtual byte[] PrepareLeave(byte[] enter, byte[] leave) => leave;

    public virtual void ApplyProgramModes() => Modes.ApplyProgram();

    /// <summary>Undoes <see cref="ApplyProgramModes"/>, and does nothing when there is nothing to undo.</summary>
    public virtual void ApplyShellModes() => Modes.ApplyShell();

    /// <summary>Asks a device for its size, and raises <see cref="Resized"/> when that is new.</summary>
    public virtual void CheckSize()
    {
    }

    /// <summary>Has a device go by a size that the program gave, until its own size is next asked for.</summary>
    public virtual void AssumeSize(TerminalSize size)
    {
    }

    public void ReportSize(TerminalSize size, bool evenIfSame = false)
    {
        if (evenIfSame || size != Size)
        {
            SetSizeQuietly(size);
            Resized?.Invoke();
        }
    }

    protected void SetSizeQuietly(TerminalSize size) => _size = new(size);

    protected abstract ReadResult Receive(Span<byte> buffer);

    /// <summary>As <see cref="Receive"/>, and need not make sure that it would not block.</summary>
    protected virtual ReadResult ReceiveReadable(Span<byte> buffer) => Receive(buffer);
}
