namespace ManagedCurses.Terminals;

/// <summary>A tty's settings for the shell and for the program, and which of them are in force. Safe on any thread.</summary>
internal sealed class TtyModes : TransportModes
{
    private readonly Lock _lock = new();
    private readonly int _descriptor;
    private Termios _shell;
    private Termios _program;
    private bool _programInForce;
    private bool _isProcessingPaused;

    private TtyModes(int descriptor, Termios found)
    {
        _descriptor = descriptor;
        _shell = found;
        _program = found.With(found.Modes).WithBareLineFeeds();
        Current = found.Modes;
    }

    public Termios Shell => _shell;

    public override int? EraseCharacter => _shell.EraseCharacter;

    public override int? KillCharacter => _shell.KillCharacter;

    public override int BaudRate => _shell.BaudRate;

    public bool HasHungUp => !Termios.TryRead(_descriptor, out _);

    /// <summary>Whether the program's settings should be in force, and something else has replaced them.</summary>
    public bool WereOverwritten
    {
        get
        {
            lock (_lock)
            {
                Termios expected = _isProcessingPaused ? _program.WithoutOutputProcessing() : _program;
                return _programInForce && Termios.TryRead(_descriptor, out var now) && !now.Bytes.SequenceEqual(expected.Bytes);
            }
        }
    }

    /// <summary>Null when the descriptor is no tty.</summary>
    public static TtyModes? Of(int descriptor) => Termios.TryRead(descriptor, out var found) ? new(descriptor, found) : null;

    public override bool Set(TerminalModes modes)
    {
        Current = modes;
        lock (_lock)
        {
            // Asking for the same modes repairs a tty that a child has changed. Looking is cheaper than setting.
            Termios former = _program;
            _program = former.With(modes);
            return !_programInForce || (_program == former && former.IsInForceOn(_descriptor)) || _program.ApplyTo(_descriptor);
        }
    }

    public override bool Save(ModeSlot slot) => slot switch
    {
        ModeSlot.Program => CaptureProgram(),
        ModeSlot.Shell => CaptureShell(),
        _ => base.Save(slot),
    };

    public override bool Restore(ModeSlot slot) => slot switch
    {
        ModeSlot.Program => TryApplyProgram(),
        ModeSlot.Shell => TryApplyShell(always: true),
        _ => base.Restore(slot),
    };

    public override void ApplyProgram() => TryApplyProgram();

    public override void ApplyShell() => TryApplyShell(always: false);

    /// <summary>Turns off output processing that would spoil a frame. Gives what to resume, or null if there is none.</summary>
    /// <remarks>Between frames it stays on, as in ncurses, for what the program prints itself.</remarks>
    public Termios? PauseProcessing()
    {
        lock (_lock)
        {
            if (!_programInForce || !_program.ChangesOutput || !Termios.TryRead(_descriptor, out var now))
            {
                return null;
            }

            _isProcessingPaused = true;
            now.WithoutOutputProcessing().ApplyTo(_descriptor);
            return now;
        }
    }

    public void ResumeProcessing(Termios paused)
    {
        lock (_lock)
        {
            _isProcessingPaused = false;
            if (_programInForce)
            {
                paused.ApplyTo(_descriptor);
            }
        }
    }

    public void Repair()
    {
        lock (_lock)
        {
            if (WereOverwritten && IsInForeground())
            {
                _program.ApplyTo(_descriptor);
            }
        }
    }

    /// <summary>Takes the tty's present settings as the shell's.</summary>
    public bool CaptureShell()
    {
        lock (_lock)
        {
            bool read = Termios.TryRead(_descriptor, out var now);
            _shell = read ? now : _shell;
            return read;
        }
    }

    /// <summary>Returns once the process is in the foreground, and stops it meanwhile, as after <c>bg</c>.</summary>
    public void WaitForForeground()
    {
        if (IsInForeground())
        {
            return;
        }

        // To kill a stopped job, a shell sends SIGTERM and then SIGCONT. Stopping again at once would outrun the former.
        Thread.Sleep(TimeSpan.FromMilliseconds(500));

        // In the background this draws SIGTTOU, and it changes nothing.
        while (Libc.Drain(_descriptor) != 0 && Libc.Errno == Libc.EINTR)
        {
        }
    }

    private bool TryApplyProgram()
    {
        lock (_lock)
        {
            _programInForce = true;
            return _program.ApplyTo(_descriptor);
        }
    }

    /// <summary>Applies the shell's settings: always, or only in place of the program's.</summary>
    private bool TryApplyShell(bool always)
    {
        lock (_lock)
        {
            bool needed = always || _programInForce;
            _programInForce = false;
            return !needed || _shell.ApplyTo(_descriptor);
        }
    }

    /// <summary>Takes the tty's present settings as the program's.</summary>
    private bool CaptureProgram()
    {
        lock (_lock)
        {
            if (!Termios.TryRead(_descriptor, out var now))
            {
                return false;
            }

            _program = now.With(now.Modes);

            // A tty has no flag for the one, and an unset ISTRIP does not undo meta(FALSE).
            Current = now.Modes with { ReturnIsNewline = Current.ReturnIsNewline, EightBit = Current.EightBit };
            return true;
        }
    }

    // The call fails on a tty that is not the controlling one, where there is no job control.
    private bool IsInForeground() =>
        Libc.GetForegroundGroup(_descriptor) is var group && (group <= 0 || group == Libc.GetProcessGroup());
}
