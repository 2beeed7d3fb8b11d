using System.Runtime.InteropServices;
using ManagedCurses.Terminals;

namespace ManagedCurses.Native.Host;

/// <summary>A terminal on two FILEs of the host's, whose signals are handled in C and not by the runtime.</summary>
internal sealed unsafe class HostTerminal(void* output, void* input, string name)
    : UnixTerminal(C.fileno(input), C.fileno(output), name, handleSignals: false, encoding: Locale.Encoding)
{
    private static readonly List<HostTerminal> Held = [];

    private readonly int _input = C.fileno(input);
    private readonly int _output = C.fileno(output);
    private readonly InputWait* _wait = (InputWait*)NativeMemory.AllocZeroed((nuint)sizeof(InputWait));
    private byte[] _leave = [];
    private bool _hostHasWritten;

    // The count of SIGWINCH when the size was last asked for. Null has it asked for in any case.
    private int? _knownResizes;

    /// <summary>Whether the call that reads can be given up and made again, as it can between keys.</summary>
    public bool IsReadRepeatable { get; set; }

    internal override bool MayBeWrittenUnseen => _hostHasWritten = _hostHasWritten || HostWrites.HaveHappened(output);

    public WayOut* CreateWayOut(WayOut* next) =>
        WayOut.Create(next, _output, _leave, ShellModes.Descriptor, ShellModes.Settings is { } modes ? modes.Bytes : []);

    internal override void SetSequences(byte[] enter, byte[] leave)
    {
        base.SetSequences(enter, leave);
        _leave = leave;
        Signals.SetWaysOut(Held);
    }

    internal override void AssumeSize(TerminalSize size)
    {
        _knownResizes ??= Signals.Resizes;
        base.AssumeSize(size);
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
        _wait->Result = InputWait.Outcome.Over;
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
        HostWrites.Discount(bytes.Length);
    }

    private protected override ReadResult Receive(Span<byte> buffer)
    {
        (InputWait.Outcome waited, _wait->Result) = (_wait->Result, InputWait.Outcome.Over);
        if (waited == InputWait.Outcome.TookByte)
        {
            buffer[0] = _wait->Byte;
            return new ReadResult(1);
        }

        // It ends this read only, which gives ERR.
        return waited == InputWait.Outcome.Over ? base.Receive(buffer) : ReadResult.Ended(InputEndReason.EndOfInput);
    }

    private protected override void WaitForDevice(bool forInput, int milliseconds)
    {
        if (_wait->Result != InputWait.Outcome.Over)
        {
            return;
        }

        (_wait->Input, _wait->Milliseconds) = (forInput ? _input : Descriptor.None, milliseconds);
        _wait->KnownResizes = _knownResizes.GetValueOrDefault();
        if (IsReadRepeatable && milliseconds == Timeout.Infinite)
        {
            C.host_postpone_wait(_wait);
            _wait->Result = InputWait.Outcome.Ended;
        }
        else
        {
            C.host_wait(_wait);
            CheckSize();
        }
    }

    private protected override void CloseHandles()
    {
        base.CloseHandles();
        NativeMemory.Free(_wait);
    }

    // As in ncurses, only input, the time-out and signals end a wait.
    private protected override void WakeDevice()
    {
    }
}
