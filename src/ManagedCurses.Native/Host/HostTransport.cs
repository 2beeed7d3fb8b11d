using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ManagedCurses.Terminals;

namespace ManagedCurses.Native.Host;

/// <summary>Two FILEs of the host's, whose signals are handled in C and not by the runtime.</summary>
internal sealed unsafe class HostTransport(void* output, void* input)
    : UnixTransport(C.fileno(input), C.fileno(output), handleSignals: false)
{
    private static readonly List<HostTransport> Held = [];

    private readonly int _input = C.fileno(input);
    private readonly int _output = C.fileno(output);
    private readonly InputWait* _wait = (InputWait*)NativeMemory.AllocZeroed((nuint)sizeof(InputWait));
    private byte[] _leave = [];
    private bool _hostHasWritten;

    // The count of SIGWINCH when the size was last asked for. Null has it asked for in any case.
    private int? _knownResizes;

    /// <summary>Whether the call that reads can be given up and made again, as it can between keys.</summary>
    public bool IsReadRepeatable { get; set; }

    public override bool MayBeWrittenUnseen => _hostHasWritten = _hostHasWritten || HostWrites.HaveHappened(output);

    // Whether a wait has left something for the next read.
    private bool HasWaited
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _wait->Result is not (InputWait.Outcome.Over or InputWait.Outcome.Readable);
    }

    public WayOut* CreateWayOut(WayOut* next) =>
        WayOut.Create(next, _output, _leave, TtyDescriptor, Tty is { } tty ? tty.Shell.Bytes : []);

    public override byte[] PrepareLeave(byte[] enter, byte[] leave)
    {
        _leave = leave;
        Signals.SetWaysOut(Held);
        return leave;
    }

    public override void AssumeSize(TerminalSize size)
    {
        _knownResizes ??= Signals.Resizes;
        base.AssumeSize(size);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override void CheckSize()
    {
        if (_knownResizes != Signals.Resizes)
        {
            _knownResizes = Signals.Resizes;
            base.CheckSize();
        }
    }

    public override void DiscardInput()
    {
        base.DiscardInput();
        _wait->Result = InputWait.Outcome.Over;
    }

    public override void ApplyProgramModes()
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

    public override void ApplyShellModes()
    {
        base.ApplyShellModes();
        Held.Remove(this);
        Signals.SetWaysOut(Held);
    }

    public override void Send(ReadOnlySpan<byte> bytes)
    {
        C.fflush(output);
        base.Send(bytes);
        HostWrites.Discount(bytes.Length);
    }

    protected override ReadResult Receive(Span<byte> buffer) => HasWaited ? TakeWaited(buffer) : base.Receive(buffer);

    protected override ReadResult ReceiveReadable(Span<byte> buffer) =>
        HasWaited ? TakeWaited(buffer) : base.ReceiveReadable(buffer);

    protected override WaitResult WaitForDevice(bool forInput, int milliseconds)
    {
        if (HasWaited)
        {
            return WaitResult.Readable;
        }

        (_wait->Input, _wait->Milliseconds) = (forInput ? _input : Descriptor.None, milliseconds);
        _wait->KnownResizes = _knownResizes.GetValueOrDefault();
        if (IsReadRepeatable && milliseconds == Timeout.Infinite)
        {
            C.host_postpone_wait(_wait);
            return WaitResult.Postponed;
        }

        C.host_wait(_wait);
        CheckSize();
        return _wait->Result == InputWait.Outcome.Readable ? WaitResult.Readable : WaitResult.Unknown;
    }

    protected override void CloseHandles()
    {
        base.CloseHandles();
        NativeMemory.Free(_wait);
    }

    // As in ncurses, only input, the time-out and signals end a wait.
    protected override void WakeDevice()
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadResult TakeWaited(Span<byte> buffer)
    {
        (InputWait.Outcome waited, _wait->Result) = (_wait->Result, InputWait.Outcome.Over);
        buffer[0] = _wait->Byte;

        // An end is the end of this read only, which gives ERR.
        return waited == InputWait.Outcome.TookByte ? new ReadResult(1) : ReadResult.Ended(InputEndReason.EndOfInput);
    }
}
