using System.Text;

namespace ManagedCurses.Terminals;

/// <summary>A Unix tty or the Windows console, which is restored whichever way the process ends.</summary>
/// <remarks>Unlike the other terminals, a device cannot be opened again once it is closed.</remarks>
internal class DeviceTerminal(string name, Encoding encoding, DeviceTransport device) : Terminal(name, encoding, device)
{
    // Output can stall for good, and that must not make the process unkillable.
    private static readonly TimeSpan LeaveTimeLimit = TimeSpan.FromSeconds(2);

    private bool _isClosed;

    /// <summary>The terminal that the user is at, even when standard input or output is redirected.</summary>
    /// <exception cref="TerminalException">There is none, or its type is not usable.</exception>
    public static Terminal ForUser(bool handleSignals = true) =>
        OperatingSystem.IsWindows() ? WindowsConsole.Attached(handleSignals) : UnixTerminal.Controlling(handleSignals);

    /// <summary>A terminal on descriptors that stay the caller's. They need not be ttys. Windows has only 0, 1 and 2.</summary>
    public static Terminal OnDescriptors(int input, int output, string name, bool handleSignals = true) =>
        OperatingSystem.IsWindows()
            ? WindowsConsole.OnStandardHandles(input, output, name, handleSignals)
            : new UnixTerminal(name, new UnixTransport(input, output, handleSignals));

    /// <summary>Interrupts the lease. When the output is stuck, only the modes are put back.</summary>
    public void InterruptInTime()
    {
        var thread = new Thread(Lease.Interrupt) { IsBackground = true, Name = "ManagedCurses interrupt" };
        thread.Start();
        if (!thread.Join(LeaveTimeLimit + device.LastRoundTrip))
        {
            device.ApplyShellModes();
        }
    }

    internal override void Open()
    {
        ObjectDisposedException.ThrowIf(_isClosed, this);
        base.Open();
        ProcessGuard.Add(this);
    }

    internal override void Close()
    {
        if (!Interlocked.Exchange(ref _isClosed, true))
        {
            base.Close();
            ProcessGuard.Remove(this);
            device.Close(Lease.LeaveBytes);
        }
    }

    // There is no time limit: the user's own terminal takes output again after Ctrl-Q, and must then be restored.
    internal override ValueTask CloseAsync() => new(Task.Run(Close));

    internal override void Discard() => Close();
}
