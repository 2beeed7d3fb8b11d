using ManagedCurses.Terminals;

namespace ManagedCurses.Native.Host;

/// <summary>A terminal on two FILEs of the host's, whose signals are handled in C and not by the runtime.</summary>
internal sealed unsafe class HostTerminal(void* output, void* input, string name)
    : UnixTerminal(C.fileno(input), C.fileno(output), name, handleSignals: false, encoding: Locale.Encoding)
{
    private static readonly List<HostTerminal> Held = [];

    private readonly int _input = C.fileno(input);
    private readonly int _output = C.fileno(output);
    private byte[] _leave = [];

    // The count of SIGWINCH when the size was last asked for. Null has it asked for in any case.
    private int? _knownResizes;
    private C.WaitResult _waited;
    private byte _taken;

    /// <summary>Whether a signal has ended a read since this was last cleared.</summary>
    public bool WasInterrupted { get; set; }

    public WayOut* CreateWayOut(WayOut* next) =>
        WayOut.Create(next, _output, _leave, ShellModes.Descriptor, ShellModes.Settings is { } modes ? modes.Bytes : []);

    internal override void SetSequences(byte[] enter, byte[] leave)
    {
        base.SetSequences(enter, leave);
        _leave = leave;
        Signals.SetWaysOut(Held);
    }

    internal override void CheckSize()
    {
        if (_knownResizes != Signals.Resizes)
        {
            _knownResizes = Signals.Resizes;
            base.CheckSize();
        }
    }

    internal override void DiscardInput()
    {
        base.DiscardInput();
        _waited = C.WaitResult.Over;
    }

    private protected override void ApplyProgramModes()
    {
        // Programs that handle SIGWINCH themselves learn the new size by endwin and refresh.
        _knownResizes = null;
        base.ApplyProgramModes();
        if (!Held.Contains(this))
        {
            Held.Add(this);
        }

        Signals.SetWaysOut(Held);
    }

    private protected override void ApplyShellModes()
    {
        base.ApplyShellModes();
        Held.Remove(this);
        Signals.SetWaysOut(Held);
    }

    private protected override void Transmit(ReadOnlySpan<byte> bytes)
    {
        C.fflush(output);
        base.Transmit(bytes);
    }

    private protected override ReadResult Receive(Span<byte> buffer)
    {
        (C.WaitResult waited, _waited) = (_waited, C.WaitResult.Over);
        switch (waited)
        {
            case C.WaitResult.Over:
                return base.Receive(buffer);
            case C.WaitResult.TookByte:
                buffer[0] = _taken;
                return new ReadResult(1);
            default:
                // It ends this read only, which gives ERR.
                WasInterrupted = waited == C.WaitResult.Interrupted;
                return ReadResult.Ended(InputEndReason.EndOfInput);
        }
    }

    private protected override void WaitForDevice(bool forInput, int milliseconds)
    {
        if (_waited == C.WaitResult.Over)
        {
            byte taken = 0;
            _waited = C.host_wait(forInput ? _input : Descriptor.None, milliseconds, &taken, _knownResizes.GetValueOrDefault());
            _taken = taken;
            CheckSize();
        }
    }

    // As in ncurses, only input, the time-out and signals end a wait.
    private protected override void WakeDevice()
    {
    }
}
