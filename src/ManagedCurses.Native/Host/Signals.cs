using System.Runtime.InteropServices;
using ManagedCurses.Screens;
using ManagedCurses.Terminals;

namespace ManagedCurses.Native.Host;

/// <summary>The managed side of C/signals.h.</summary>
internal static unsafe class Signals
{
    private static State* _state;

    /// <summary>How often SIGWINCH has come.</summary>
    public static int Resizes => Volatile.Read(ref _state->Resizes);

    public static void Locate() => _state = (State*)C.host_signal_state();

    /// <summary>Tells the handlers how to give back the terminals that are held, newest first.</summary>
    public static void SetWaysOut(List<HostTransport> held)
    {
        WayOut* first = null;
        foreach (HostTransport transport in held)
        {
            first = transport.CreateWayOut(first);
        }

        // A handler can run between any two instructions, so the list is swapped whole.
        for (var former = (WayOut*)Interlocked.Exchange(ref _state->WaysOut, (nint)first); former is not null;)
        {
            former = WayOut.Free(former);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_suspend")]
    private static void Suspend() => OnEach(OpenScreens.All.Reverse(), static (_, terminal) => terminal.Lease.Interrupt());

    /// <summary>Gives 1 if the current screen has its terminal again. After endwin a child may have it, and keeps it.</summary>
    [UnmanagedCallersOnly(EntryPoint = "managed_resume")]
    private static int Resume()
    {
        OnEach(OpenScreens.All, static (screen, terminal) =>
        {
            terminal.ResumeAfterSuspension();
            screen.Follower.RestoreContents(Delivery.Blocking);
        });
        return CurrentScreen.Screen is { Terminal.Lease.IsHeld: true } ? 1 : 0;
    }

    private static void OnEach(IEnumerable<Screen> screens, Action<Screen, UnixTerminal> action)
    {
        try
        {
            foreach (Screen screen in screens)
            {
                action(screen, (UnixTerminal)screen.Terminal);
            }
        }
        catch
        {
            // A signal handler has nobody to report to, and the host must live on.
        }
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct State
    {
        public nint WaysOut;
        public int Resizes;
    }
}
