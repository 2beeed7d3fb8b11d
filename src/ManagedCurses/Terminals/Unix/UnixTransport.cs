using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ManagedCurses.Terminals;

/// <summary>Unix file descriptors: a tty, or a file, pipe or socket that has no modes.</summary>
internal class UnixTransport : DeviceTransport
{
    private readonly Lock _sizeLock = new();
    private readonly WakePipe _wakePipe = new();
    private readonly int _input;
    private readonly int _output;
    private readonly bool _inputIsTty;
    private readonly bool _ownsDescriptor;
    private readonly RuntimeModes? _runtimeModes;

    public UnixTransport(int input, int output, bool handleSignals, bool ownsDescriptor = false)
        : base(default, handleSignals, canSendSignals: true)
    {
        _input = input;
        _output = output;
        _ownsDescriptor = ownsDescriptor;
        _inputIsTty = Libc.IsTty(input) == 1;
        TtyDescriptor = Libc.IsTty(output) == 1 ? output : input;
        _runtimeModes = RuntimeModes.SetAside(TtyDescriptor);
        Tty = TtyModes.Of(TtyDescriptor);
        Modes = Tty ?? (TransportModes)new PipeModes();
        CheckSize();
    }

    /// <summary>The modes, or null if neither descriptor is a tty.</summary>
    public TtyModes? Tty { get; }

    public override int? UnreadCount => _input == Descriptor.None ? null : Descriptor.CountUnread(_input);

    public override bool CanWaitFirst => _input != Descriptor.None && ReadsDeviceDirectly;

    /// <summary>The descriptor that has the modes and the size.</summary>
    protected int TtyDescriptor { get; }

    public override bool SendSignalFor(int character) =>
        Termios.TryRead(TtyDescriptor, out var now) && now.SignalFor(character) is int signal && Libc.Kill(0, signal) == 0;

    public override void Close(ReadOnlySpan<byte> leave)
    {
        base.Close(leave);
        if (_runtimeModes is { } modes)
        {
            modes.Reinstate();

            // With its modes the runtime turns the keypad on again, and it would leave that to the shell.
            ReadOnlySpan<byte> keypadOff = "\e[?1l\e>"u8;
            if (leave.IndexOf(keypadOff) >= 0 && Libc.IsTty(Descriptor.StandardOutput) == 1)
            {
                Descriptor.Write(Descriptor.StandardOutput, keypadOff);
            }
        }
    }

    public override void AssumeSize(TerminalSize size) => SetSizeQuietly(size);

    public override void CheckSize() => CheckSize(evenIfSame: false);

    public void CheckSize(bool evenIfSame)
    {
        // Handlers run side by side, and an older size must not be reported after a newer one.
        lock (_sizeLock)
        {
            if (Descriptor.SizeOf(TtyDescriptor) is var size && size != default)
            {
                ReportSize(size, evenIfSame);
            }
        }
    }

    public override void DiscardInput() => _ = Libc.Flush(_input, UnixAbi.Current.TCIFLUSH);

    public override void Send(ReadOnlySpan<byte> bytes)
    {
        Termios? paused = Tty?.PauseProcessing();
        Descriptor.Write(_output, bytes);
        if (paused is not null)
        {
            Tty?.ResumeProcessing(paused);
        }
    }

    // O_NONBLOCK would spare this check, but it is shared with the shell and with every child.
    protected override ReadResult Receive(Span<byte> buffer) => IsReadable() ? ReceiveReadable(buffer) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override ReadResult ReceiveReadable(Span<byte> buffer)
    {
        int count = Descriptor.Read(_input, buffer);
        return count > 0 ? new ReadResult(count) : ResultOfEmptyRead(count < 0 ? Libc.Errno : 0);
    }

    protected override WaitResult WaitForDevice(bool forInput, int milliseconds)
    {
        var (isReadable, isWoken) = Descriptor.WaitForInput(forInput ? _input : Descriptor.None, _wakePipe.ReadEnd, milliseconds);
        if (isWoken)
        {
            _wakePipe.Reset();
        }

        // What woke it may have taken or flushed the input.
        return isReadable && !isWoken ? WaitResult.Readable : WaitResult.Unknown;
    }

    protected override void WakeDevice() => _wakePipe.Set();

    protected override void CloseHandles()
    {
        _wakePipe.Close();
        if (_ownsDescriptor)
        {
            _ = Libc.Close(_input);
        }
    }

    private ReadResult ResultOfEmptyRead(int error)
    {
        if (error == Libc.EINTR || error == UnixAbi.Current.EAGAIN)
        {
            return default;
        }

        if (_inputIsTty && (error == Libc.EIO || Tty is { HasHungUp: true }))
        {
            return ReadResult.Ended(InputEndReason.Disconnected);
        }

        return error == 0
            ? ReadResult.Ended(InputEndReason.EndOfInput)
            : ReadResult.Ended(InputEndReason.Disconnected, new IOException(Marshal.GetPInvokeErrorMessage(error)));
    }

    private bool IsReadable() => Descriptor.WaitForInput(_input, Descriptor.None, 0).First;
}
