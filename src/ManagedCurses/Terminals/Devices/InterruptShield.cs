using System.Runtime.InteropServices;

namespace ManagedCurses.Terminals;

/// <summary>Keeps Ctrl-C and Ctrl-\ from this process and not from its children, as C's <c>system</c> does.</summary>
internal sealed unsafe class InterruptShield : IDisposable
{
    private static readonly Lock Changing = new();
    private static IDisposable[] _shields = [];
    private static int _count;

    public InterruptShield()
    {
        lock (Changing)
        {
            if (_count++ == 0)
            {
                _shields = OperatingSystem.IsWindows()
                    ? [Cancelling(PosixSignal.SIGINT), Cancelling(PosixSignal.SIGQUIT)]
                    : [new Swallowed(Libc.SIGINT), new Swallowed(Libc.SIGQUIT)];
            }
        }
    }

    public void Dispose()
    {
        lock (Changing)
        {
            if (--_count == 0)
            {
                Array.ForEach(_shields, shield => shield.Dispose());
            }
        }
    }

    private static PosixSignalRegistration Cancelling(PosixSignal signal) =>
        PosixSignalRegistration.Create(signal, context => context.Cancel = true);

    // A managed handler runs late, perhaps after the child has ended, and children would inherit SIG_IGN. So the handler
    // is a C function that changes nothing.
    private sealed class Swallowed : IDisposable
    {
        private readonly byte[] _former = new byte[Libc.SignalActionSize];
        private readonly int _signal;

        public Swallowed(int signal)
        {
            _signal = signal;
            fixed (byte* former = _former)
            {
                _ = Libc.SetSignalAction(signal, null, former);
                if (*(nint*)former != Libc.SIG_IGN)
                {
                    SetHandler(Libc.HarmlessFunction);
                }
            }
        }

        public void Dispose()
        {
            // This discards a signal that is still pending.
            SetHandler(Libc.SIG_IGN);
            fixed (byte* former = _former)
            {
                _ = Libc.SetSignalAction(_signal, former, null);
            }
        }

        private void SetHandler(nint handler)
        {
            byte* action = stackalloc byte[Libc.SignalActionSize];
            *(nint*)action = handler;
            _ = Libc.SetSignalAction(_signal, action, null);
        }
    }
}
