using System.Diagnostics.CodeAnalysis;
using System.Text;
using Microsoft.Win32.SafeHandles;
using static ManagedCurses.Terminals.Kernel32;

namespace ManagedCurses.Terminals;

/// <summary>The console of Windows 10 or later, in virtual-terminal mode.</summary>
/// <remarks>Keys always arrive one by one: the console edits lines only in a read that cannot be called off.</remarks>
[SuppressMessage("Design", "CA1001", Justification = "CloseHandles disposes the event.")]
internal sealed unsafe class WindowsConsole : DeviceTerminal
{
    public const string DefaultName = "ms-terminal";

    private const int RecordsPerRead = 256;
    private const uint VirtualTerminalOutput =
        EnableProcessedOutput | EnableWrapAtEndOfLine | EnableVirtualTerminalProcessing | DisableNewlineAutoReturn;

    private readonly AutoResetEvent _woken = new(false);
    private readonly ConsoleText _text = new();
    private readonly Lock _sizeLock = new();
    private readonly nint _input;
    private readonly nint _output;
    private readonly uint _shellInputMode;
    private readonly uint _shellOutputMode;
    private volatile bool _programModesInForce;

    private WindowsConsole(nint input, nint output, string name, bool handleSignals)
        : base(name, WindowsHandle.SizeOf(output), Encoding.UTF8, handleSignals)
    {
        _input = input;
        _output = output;
        _shellInputMode = WindowsHandle.ModeOf(input) ?? 0;
        _shellOutputMode = WindowsHandle.ModeOf(output) ?? 0;
    }

    internal override int? EraseCharacter => '\b';

    internal override int BaudRate => WindowsHandle.NominalBaudRate;

    internal override int SmallestRead => ConsoleText.MostBytesPerRecord;

    /// <summary>The process's console, whatever its standard handles are.</summary>
    public static WindowsConsole Attached(bool handleSignals, string name = DefaultName)
    {
        nint input = CreateFileW("CONIN$", GenericReadWrite, ShareReadWrite, 0, OpenExisting, 0, 0);
        nint output = CreateFileW("CONOUT$", GenericReadWrite, ShareReadWrite, 0, OpenExisting, 0, 0);
        uint? outputMode = WindowsHandle.ModeOf(output);
        bool exists = outputMode is not null && WindowsHandle.ModeOf(input) is not null;
        if (exists && SetConsoleMode(output, outputMode!.Value | VirtualTerminalOutput) != 0)
        {
            _ = SetConsoleMode(output, outputMode.Value);
            return new WindowsConsole(input, output, name, handleSignals);
        }

        _ = CloseHandle(input);
        _ = CloseHandle(output);
        throw new TerminalException(exists
            ? "The console has no virtual-terminal mode. It needs Windows 10 or later, with the legacy console turned off."
            : "There is no terminal: the process has no console.");
    }

    /// <summary>The console when the output goes there, and otherwise plain streams.</summary>
    public static Terminal OnStandardHandles(int input, int output, string name, bool handleSignals) =>
        WindowsHandle.ModeOf(WindowsHandle.OfDescriptor(output)) is not null
            ? Attached(handleSignals, name)
            : new StreamTerminal(StreamOn(input, FileAccess.Read), StreamOn(output, FileAccess.Write), default, name);

    /// <summary>A stream on a standard handle, which it leaves open.</summary>
    public static Stream StreamOn(int descriptor, FileAccess access) =>
        new SafeFileHandle(WindowsHandle.OfDescriptor(descriptor), ownsHandle: false) is { IsInvalid: false } handle
            ? new FileStream(handle, access, bufferSize: 0)
            : Stream.Null;

    /// <summary>The console's input mode for a program's modes. Quick edit is off, as it would take the mouse.</summary>
    public static uint InputModeFor(TerminalModes modes, uint shellMode) =>
        (shellMode & ~(EnableLineInput | EnableEchoInput | EnableProcessedInput | EnableQuickEditMode))
        | EnableVirtualTerminalInput | EnableWindowInput | EnableExtendedFlags | (modes.SignalKeys ? EnableProcessedInput : 0);

    internal override void CheckSize()
    {
        lock (_sizeLock)
        {
            if (WindowsHandle.SizeOf(_output) is { Rows: > 0, Columns: > 0 } size)
            {
                ReportSize(size);
            }
        }
    }

    internal override void DiscardInput() => _ = FlushConsoleInputBuffer(_input);

    internal override bool SetModes(TerminalModes modes)
    {
        using var turn = TakeTurn();
        Modes = modes;
        return !_programModesInForce || SetConsoleMode(_input, InputModeFor(modes, _shellInputMode)) != 0;
    }

    internal override bool RestoreModes(ModeSlot slot)
    {
        if (slot == ModeSlot.Spare)
        {
            return base.RestoreModes(slot);
        }

        using var turn = TakeTurn();
        if (slot == ModeSlot.Program)
        {
            ApplyProgramModes();
        }
        else
        {
            ApplyShellModes();
        }

        return true;
    }

    private protected override ReadResult Receive(Span<byte> buffer)
    {
        var records = stackalloc InputRecord[RecordsPerRead];
        int capacity = Math.Min(RecordsPerRead, buffer.Length / ConsoleText.MostBytesPerRecord);
        int count;
        if (GetNumberOfConsoleInputEvents(_input, &count) == 0
            || (count > 0 && ReadConsoleInputW(_input, records, capacity, &count) == 0))
        {
            return ReadResult.Ended(InputEndReason.Disconnected);
        }

        int length = 0;
        for (int i = 0; i < count; i++)
        {
            length += _text.Translate(records[i], buffer[length..]);
            if (records[i].EventType == WindowBufferSizeEvent)
            {
                CheckSize();
            }
        }

        return new ReadResult(length);
    }

    private protected override void Transmit(ReadOnlySpan<byte> bytes)
    {
        WindowsHandle.WriteToConsole(_output, bytes);

        // A resize is announced only in the input, which a program that just draws never reads.
        CheckSize();
    }

    private protected override void ApplyProgramModes()
    {
        _programModesInForce = true;
        _ = SetConsoleMode(_input, InputModeFor(Modes, _shellInputMode));
        _ = SetConsoleMode(_output, _shellOutputMode | VirtualTerminalOutput);
    }

    private protected override void ApplyShellModes()
    {
        if (_programModesInForce)
        {
            _programModesInForce = false;
            _ = SetConsoleMode(_input, _shellInputMode);
            _ = SetConsoleMode(_output, _shellOutputMode);
        }
    }

    private protected override void WaitForDevice(bool forInput, int milliseconds)
    {
        nint* handles = stackalloc nint[] { _woken.SafeWaitHandle.DangerousGetHandle(), _input };
        _ = WaitForMultipleObjects(forInput ? 2 : 1, handles, waitForAll: 0, milliseconds);
    }

    private protected override void WakeDevice() => _woken.Set();

    private protected override void CloseHandles()
    {
        _woken.Dispose();
        _ = CloseHandle(_input);
        _ = CloseHandle(_output);
    }
}
