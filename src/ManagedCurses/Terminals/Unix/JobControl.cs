using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace ManagedCurses.Terminals;

/// <summary>The signals that a process lives through: stop and continue, resize, and the end of a child.</summary>
[UnsupportedOSPlatform("windows")]
internal static class JobControl
{
    // Keeps the handler for SIGCONT waiting until a suspension has been undone.
    private static readonly Lock Suspension = new();

    private static PosixSignalRegistration[] _registrations = [];
    private static int _isSuspending;

    public static void Start() => _registrations =
    [
        PosixSignalRegistration.Create(PosixSignal.SIGTSTP, OnSuspend),
        PosixSignalRegistration.Create(PosixSignal.SIGCONT, OnContinue),
        PosixSignalRegistration.Create(PosixSignal.SIGWINCH, OnResize),
        PosixSignalRegistration.Create(PosixSignal.SIGCHLD, OnChildEnded),
    ];

    public static void Stop()
    {
        Array.ForEach(_registrations, registration => registration.Dispose());
        _registrations = [];
    }

    private static void OnSuspend(PosixSignalContext signal)
    {
        // Ctrl-Z twice in quick succession stops the process once.
        if (signal.Cancel || Interlocked.Exchange(ref _isSuspending, 1) != 0)
        {
            return;
        }

        signal.Cancel = true;
        lock (Suspension)
        {
            var terminals = ProcessGuard.Signalled;
            ProcessGuard.Interrupt(terminals);
            StopProcess();
            Volatile.Write(ref _isSuspending, 0);
            foreach (UnixTerminal terminal in terminals)
            {
                terminal.ResumeAfterSuspension();
            }
        }
    }

    // While anything is registered for SIGTSTP the runtime will not stop the process, so the default action is borrowed.
    private static unsafe void StopProcess()
    {
        byte* defaultAction = stackalloc byte[Libc.SignalActionSize];
        byte* formerAction = stackalloc byte[Libc.SignalActionSize];
        int signal = UnixAbi.Current.SIGTSTP;
        if (Libc.SetSignalAction(signal, defaultAction, formerAction) == 0)
        {
            _ = Libc.Raise(signal);
            _ = Libc.SetSignalAction(signal, formerAction, null);
        }
    }

    private static void OnContinue(PosixSignalContext signal)
    {
        // Otherwise the runtime puts back the modes that it recorded, now and after every child process.
        signal.Cancel = true;
        lock (Suspension)
        {
            foreach (UnixTerminal terminal in ProcessGuard.Signalled)
            {
                terminal.RecoverFromStop();
            }
        }
    }

    private static void OnResize(PosixSignalContext signal)
    {
        // Programs such as dtach send the signal without a new size, to ask for a redraw.
        foreach (var terminal in ProcessGuard.Signalled.OfType<UnixTerminal>())
        {
            terminal.Device.CheckSize(evenIfSame: true);
        }
    }

    // The child may have changed the modes. If the program ever read from Console, the runtime did so as the child started.
    private static void OnChildEnded(PosixSignalContext signal)
    {
        // The child is reaped all the same. This only keeps the runtime from setting Console's modes after ours.
        signal.Cancel = true;
        foreach (UnixTerminal terminal in ProcessGuard.Signalled)
        {
            terminal.Device.Tty?.Repair();
        }
    }
}
