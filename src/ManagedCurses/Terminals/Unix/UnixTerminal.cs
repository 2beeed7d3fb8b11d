using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace ManagedCurses.Terminals;

/// <summary>A terminal on Unix file descriptors: a tty, or a file, pipe or socket that has no modes.</summary>
internal class UnixTerminal : DeviceTerminal
{
    private readonly Lock _sizeLock = new();
    private readonly WakePipe _wakePipe = new();
    private readonly int _input;
    private readonly int _output;
    private readonly int _ttyDescriptor;
    private readonly bool _inputIsTty;
    private readonly bool _ownsDescriptor;
    private readonly TtyModes? _tty;
    private RuntimeModes? _runtimeModes;

    public UnixTerminal(
        int input, int output, string name, bool handleSignals, bool ownsDescriptor = false, Encoding? encoding = null)
        : base(name, default, encoding ?? LocaleEncoding.FromEnvironment(), handleSignals)
    {
        _input = input;
        _output = output;
        _ownsDescriptor = ownsDescriptor;
        _inputIsTty = Libc.IsTty(input) == 1;
        _ttyDescriptor = Libc.IsTty(output) == 1 ? output : input;
        _runtimeModes = RuntimeModes.SetAside(_ttyDescriptor);
        _tty = TtyModes.Of(_ttyDescriptor);
        HasModes = _tty is not null;
        Modes = _tty?.Shell.Modes ?? Modes;
        CheckSize();
    }

    internal override int? EraseCharacter => _tty?.Shell.EraseCharacter;

    internal override int? KillCharacter => _tty?.Shell.KillCharacter;

    internal override int BaudRate => _tty?.Shell.BaudRate ?? 0;

    internal override int? UnreadCount => _input == Descriptor.None ? null : Descriptor.CountUnread(_input);

    internal override bool CanWaitFirst => _input != Descriptor.None && ReadsDeviceDirectly;

    /// <summary>The descriptor that has the modes, and the shell's settings, which are null if it is no tty.</summary>
    private protected (int Descriptor, Termios? Settings) ShellModes => (_ttyDescriptor, _tty?.Shell);

    public static UnixTerminal Controlling(bool handleSignals)
    {
        bool redirected = Libc.IsTty(Descriptor.StandardInput) != 1 || Libc.IsTty(Descriptor.StandardOutput) != 1;
        (int tty, bool isOwned) = redirected ? UserTty.Open() : (Descriptor.None, false);
        try
        {
            return redirected
                ? new UnixTerminal(tty, tty, NameFromEnvironment(), handleSignals, isOwned)
                : new UnixTerminal(Descriptor.StandardInput, Descriptor.StandardOutput, NameFromEnvironment(), handleSignals);
        }
        catch (TerminalException) when (isOwned)
        {
            _ = Libc.Close(tty);
            throw;
        }
    }

    /// <summary>Signals the process group as the tty would for a character, and tells whether there is such a signal.</summary>
    public bool SendSignalFor(int character) =>
        Termios.TryRead(_ttyDescriptor, out var now) && now.SignalFor(character) is int signal && Libc.Kill(0, signal) == 0;

    /// <summary>Takes the terminal again after Ctrl-Z and <c>fg</c>.</summary>
    public void ResumeAfterSuspension()
    {
        // While a child has the terminal, the modes on it are the child's.
        if (IsHeld && Interruptions == 1)
        {
            _tty?.WaitForForeground();

            // The user may have run stty meanwhile.
            _tty?.CaptureShell();
        }

        Resume();
    }

    /// <summary>Takes the terminal again after a stop that gave no warning, such as SIGSTOP.</summary>
    public void RecoverFromStop()
    {
        if (IsEntered && _tty is { WereOverwritten: true })
        {
            _tty.WaitForForeground();
            Reenter();
            ReportContentsLost();
        }

        CheckSize();
    }

    public void RepairModes() => _tty?.Repair();

    internal override void Close()
    {
        base.Close();
        if (Interlocked.Exchange(ref _runtimeModes, null) is { } modes)
        {
            modes.Reinstate();

            // With its modes the runtime turns the keypad on again, and it would leave that to the shell.
            ReadOnlySpan<byte> keypadOff = "\e[?1l\e>"u8;
            if (LeaveBytes.IndexOf(keypadOff) >= 0 && Libc.IsTty(Descriptor.StandardOutput) == 1)
            {
                Descriptor.Write(Descriptor.StandardOutput, keypadOff);
            }
        }
    }

    internal override void AssumeSize(TerminalSize size) => SetSizeQuietly(size);

    internal override void CheckSize() => CheckSize(evenIfSame: false);

    internal void CheckSize(bool evenIfSame)
    {
        // Handlers run side by side, and an older size must not be reported after a newer one.
        lock (_sizeLock)
        {
            if (Descriptor.SizeOf(_ttyDescriptor) is var size && size != default)
            {
                ReportSize(size, evenIfSame);
            }
        }
    }

    internal override void DiscardInput() => _ = Libc.Flush(_input, UnixAbi.Current.TCIFLUSH);

    internal override bool SetModes(TerminalModes modes)
    {
        Modes = modes;
        return _tty?.Change(modes) ?? false;
    }

    internal override bool SaveModes(ModeSlot slot)
    {
        if (_tty is null || slot != ModeSlot.Program)
        {
            return _tty is not null && (slot == ModeSlot.Shell ? _tty.CaptureShell() : base.SaveModes(slot));
        }

        if (_tty.CaptureProgram() is not { } found)
        {
            return false;
        }

        // A tty has no flag for the one, and an unset ISTRIP does not undo meta(FALSE).
        Modes = found with { ReturnIsNewline = Modes.ReturnIsNewline, EightBit = Modes.EightBit };
        return true;
    }

    internal override bool RestoreModes(ModeSlot slot) => _tty is not null && slot switch
    {
        ModeSlot.Program => _tty.ApplyProgram(),
        ModeSlot.Shell => _tty.ApplyShell(always: true),
        _ => base.RestoreModes(slot),
    };

    // O_NONBLOCK would spare this check, but it is shared with the shell and with every child.
    private protected override ReadResult Receive(Span<byte> buffer) => IsReadable() ? ReceiveReadable(buffer) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected override ReadResult ReceiveReadable(Span<byte> buffer)
    {
        int count = Descriptor.Read(_input, buffer);
        return count > 0 ? new ReadResult(count) : ResultOfEmptyRead(count < 0 ? Libc.Errno : 0);
    }

    private protected override void Transmit(ReadOnlySpan<byte> bytes)
    {
        Termios? paused = _tty?.PauseProcessing();
        Descriptor.Write(_output, bytes);
        if (paused is not null)
        {
            _tty?.ResumeProcessing(paused);
        }
    }

    private protected override void ApplyProgramModes() => _tty?.ApplyProgram();

    private protected override void ApplyShellModes() => _tty?.ApplyShell(always: false);

    private protected override WaitResult WaitForDevice(bool forInput, int milliseconds)
    {
        var (isReadable, isWoken) = Descriptor.WaitForInput(forInput ? _input : Descriptor.None, _wakePipe.ReadEnd, milliseconds);
        if (isWoken)
        {
            _wakePipe.Reset();
        }

        // What woke it may have taken or flushed the input.
        return isReadable && !isWoken ? WaitResult.Readable : WaitResult.Unknown;
    }

    private protected override void WakeDevice() => _wakePipe.Set();

    private protected override void CloseHandles()
    {
        _wakePipe.Close();
        if (_ownsDescriptor)
        {
            _ = Libc.Close(_input);
        }
    }

    private static string NameFromEnvironment() => Environment.GetEnvironmentVariable("TERM") switch
    {
        null => throw Unusable("TERM is not set"),
        "" => throw Unusable("TERM is empty"),
        "dumb" => throw Unusable("TERM is 'dumb', a terminal that cannot move its cursor"),
        string name => name,
    };

    private static TerminalException Unusable(string cause) =>
        new($"{cause}. Set TERM to the terminal's type, such as xterm-256color.");

    private ReadResult ResultOfEmptyRead(int error)
    {
        if (error == Libc.EINTR || error == UnixAbi.Current.EAGAIN)
        {
            return default;
        }

        if (_inputIsTty && (error == Libc.EIO || _tty is { HasHungUp: true }))
        {
            return ReadResult.Ended(InputEndReason.Disconnected);
        }

        return error == 0
            ? ReadResult.Ended(InputEndReason.EndOfInput)
            : ReadResult.Ended(InputEndReason.Disconnected, new IOException(Marshal.GetPInvokeErrorMessage(error)));
    }

    private bool IsReadable() => Descriptor.WaitForInput(_input, Descriptor.None, 0).First;
}
