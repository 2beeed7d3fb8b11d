using System.Runtime.InteropServices;

namespace ManagedCurses.Terminals;

/// <summary>Gives the open devices back whichever way the process ends.</summary>
internal static class ProcessGuard
{
    private static readonly Lock Changing = new();
    private static volatile DeviceTerminal[] _terminals = [];
    private static PosixSignalRegistration[]? _registrations;
    private static bool _watchesExit;

    /// <summary>The open devices that handle signals, oldest first.</summary>
    public static DeviceTerminal[] Signalled => Array.FindAll(_terminals, terminal => terminal.Traits.HandlesSignals);

    /// <summary>Call it before changing any mode: at the first registration the runtime records the modes to restore.</summary>
    public static void Add(DeviceTerminal terminal)
    {
        lock (Changing)
        {
            _terminals = [.. _terminals, terminal];
            if (!_watchesExit)
            {
                _watchesExit = true;
                AppDomain.CurrentDomain.ProcessExit += (_, _) => Interrupt(_terminals);
                AppDomain.CurrentDomain.UnhandledException += (_, _) => OnCrash();
            }

            if (terminal.Traits.HandlesSignals && _registrations is null)
            {
                Action<PosixSignalContext> handler = OnEndingSignal;
                _registrations =
                [
                    PosixSignalRegistration.Create(PosixSignal.SIGINT, handler),
                    PosixSignalRegistration.Create(PosixSignal.SIGQUIT, handler),
                    PosixSignalRegistration.Create(PosixSignal.SIGTERM, handler),
                    PosixSignalRegistration.Create(PosixSignal.SIGHUP, handler),
                ];
                if (!OperatingSystem.IsWindows())
                {
                    JobControl.Start();
                }
            }
        }
    }

    public static void Remove(DeviceTerminal terminal)
    {
        lock (Changing)
        {
            _terminals = Array.FindAll(_terminals, other => other != terminal);
            if (_registrations is not null && Signalled.Length == 0)
            {
                Array.ForEach(_registrations, registration => registration.Dispose());
                _registrations = null;
                if (!OperatingSystem.IsWindows())
                {
                    JobControl.Stop();
                }
            }
        }
    }

    /// <summary>Newest first: of two terminals on one tty, the older knows the shell's modes.</summary>
    public static void Interrupt(DeviceTerminal[] terminals)
    {
        for (int i = terminals.Length - 1; i >= 0; i--)
        {
            terminals[i].InterruptInTime();
        }
    }

    // The runtime undoes Console's modes at an exit, but not at a crash, which may come after the last screen has closed.
    private static void OnCrash()
    {
        Interrupt(_terminals);
        if (!OperatingSystem.IsWindows())
        {
            RuntimeModes.SetAside(Descriptor.StandardInput);
        }
    }

    // A handler cannot ask to run last, and after the last one the process is gone. So unless an earlier handler has
    // cancelled the signal, the terminals are given back now, and taken again if the process turns out to live on.
    private static void OnEndingSignal(PosixSignalContext signal)
    {
        if (signal.Cancel)
        {
            return;
        }

        var terminals = Signalled;
        var dispatcher = Thread.CurrentThread;
        Interrupt(terminals);
        new Thread(() =>
        {
            WaitForSurvival(signal, dispatcher);
            Array.ForEach(terminals, terminal => terminal.Lease.Resume());
        })
        { IsBackground = true, Name = "ManagedCurses signal" }.Start();
    }

    private static void WaitForSurvival(PosixSignalContext signal, Thread dispatcher)
    {
        const int LongestPause = 500;

        // Nothing announces that Cancel was set.
        for (int pause = 1; !signal.Cancel; pause = Math.Min(pause * 2, LongestPause))
        {
            if (dispatcher.Join(pause) && !signal.Cancel)
            {
                // The signal was passed on. If the process is still here after a while, a native handler took it.
                Thread.Sleep(LongestPause);
                return;
            }
        }
    }
}
