using System.Diagnostics.CodeAnalysis;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace ManagedCurses.Terminals;

/// <summary>The console of Windows 10 or later, in virtual-terminal mode.</summary>
/// <remarks>Keys always arrive one by one: the console edits lines only in a read that cannot be called off.</remarks>
[SuppressMessage("Design", "CA1001", Justification = "CloseHandles disposes the event.")]
internal sealed class WindowsConsole : DeviceTransport
{
    public const string DefaultName = "ms-terminal";

    private readonly AutoResetEvent _woken = new(false);
    private readonly Lock _sizeLock = new();
    private readonly IConsoleCalls _calls;
    private readonly nint _input;
    private readonly nint _output;
    private readonly ConsoleInput _keys;
    private readonly ConsolePalette _palette;

    private WindowsConsole(IConsoleCalls calls, nint input, nint output, bool handleSignals)
        : base(WindowsHandle.SizeOf(calls, output), handleSignals, canSendSignals: false)
    {
        (_calls, _input, _output) = (calls, input, output);
        Modes = new ConsoleModes(calls, input, output);
        _keys = new ConsoleInput(calls, input, CheckSize);
        _palette = new ConsolePalette(calls.GetColorTable(output));
    }

    public override int SmallestRead => ConsoleText.MostBytesPerRecord;

    /// <summary>The process's console, whatever its standard handles are.</summary>
    /// <exception cref="TerminalException">There is none that the user can see, or it is too old.</exception>
    public static Terminal Attached(bool handleSignals, string name = DefaultName, IConsoleCalls? calls = null)
    {
        calls ??= SystemConsoleCalls.Instance;
        HiddenConsole.ThrowIfHidden(calls);
        (nint input, nint output) = (calls.Open("CONIN$"), calls.Open("CONOUT$"));
        uint? outputMode = calls.GetMode(output);
        bool exists = outputMode is not null && calls.GetMode(input) is not null;
        if (exists && calls.SetMode(output, outputMode!.Value | ConsoleModes.VirtualTerminalOutput))
        {
            calls.SetMode(output, outputMode.Value);
            return new DeviceTerminal(name, Encoding.UTF8, new WindowsConsole(calls, input, output, handleSignals));
        }

        calls.Close(input);
        calls.Close(output);
        throw new TerminalException(exists
            ? "The console has no virtual-terminal mode. It needs Windows 10 or later, with the legacy console turned off."
            : "There is no terminal: the process has no console.");
    }

    /// <summary>The console when the output goes there, and otherwise plain streams.</summary>
    /// <exception cref="TerminalException">The output is a terminal whose modes cannot be set.</exception>
    public static Terminal OnStandardHandles(int input, int output, string name, bool handleSignals, IConsoleCalls? calls = null)
    {
        calls ??= SystemConsoleCalls.Instance;
        (nint reading, nint writing) = (calls.StandardHandle(input), calls.StandardHandle(output));
        if (calls.GetMode(writing) is not null)
        {
            return Attached(handleSignals, name, calls);
        }

        HiddenConsole.ThrowIfCygwinPty(calls, writing);
        return new StreamTerminal(
            StreamOnHandle(reading, FileAccess.Read), StreamOnHandle(writing, FileAccess.Write), default, name);
    }

    /// <summary>A stream on a standard handle, which it leaves open.</summary>
    public static Stream StreamOn(int descriptor, FileAccess access) =>
        StreamOnHandle(WindowsHandle.OfDescriptor(descriptor), access);

    public override byte[] PrepareLeave(byte[] enter, byte[] leave) => [.. _palette.Undoing(enter), .. leave];

    public override void CheckSize()
    {
        lock (_sizeLock)
        {
            if (WindowsHandle.SizeOf(_calls, _output) is { Rows: > 0, Columns: > 0 } size)
            {
                ReportSize(size);
            }
        }
    }

    public override void DiscardInput()
    {
        _keys.Discard();

        // The record of a resize may have gone with the keys.
        CheckSize();
    }

    protected override ReadResult Receive(Span<byte> buffer) => _keys.Read(buffer);

    public override void Send(ReadOnlySpan<byte> bytes)
    {
        WindowsHandle.WriteToConsole(_calls, _output, bytes);

        // A resize is announced only in the input, which a program that just draws never reads.
        CheckSize();
    }

    protected override WaitResult WaitForDevice(bool forInput, int milliseconds)
    {
        _calls.Wait(_woken, forInput ? _input : null, milliseconds);
        return WaitResult.Unknown;
    }

    protected override void WakeDevice() => _woken.Set();

    protected override void CloseHandles()
    {
        _woken.Dispose();
        _calls.Close(_input);
        _calls.Close(_output);
    }

    private static Stream StreamOnHandle(nint handle, FileAccess access) =>
        new SafeFileHandle(handle, ownsHandle: false) is { IsInvalid: false } safe
            ? new FileStream(safe, access, bufferSize: 0)
            : Stream.Null;
}
