using System.Text;

namespace ManagedCurses.Terminals;

/// <summary>A terminal on Unix file descriptors, which job control can take from its screen and hand back.</summary>
internal sealed class UnixTerminal(string name, UnixTransport device, Encoding? encoding = null)
    : DeviceTerminal(name, encoding ?? LocaleEncoding.FromEnvironment(), device)
{
    public UnixTransport Device { get; } = device;

    public static UnixTerminal Controlling(bool handleSignals)
    {
        bool redirected = Libc.IsTty(Descriptor.StandardInput) != 1 || Libc.IsTty(Descriptor.StandardOutput) != 1;
        (int tty, bool isOwned) = redirected ? UserTty.Open() : (Descriptor.None, false);
        (int input, int output) = redirected ? (tty, tty) : (Descriptor.StandardInput, Descriptor.StandardOutput);
        try
        {
            return new UnixTerminal(NameFromEnvironment(), new UnixTransport(input, output, handleSignals, isOwned));
        }
        catch (TerminalException) when (isOwned)
        {
            _ = Libc.Close(tty);
            throw;
        }
    }

    /// <summary>Takes the terminal again after Ctrl-Z and <c>fg</c>.</summary>
    public void ResumeAfterSuspension()
    {
        // While a child has the terminal, the modes on it are the child's.
        if (Lease is { IsHeld: true, Interruptions: 1 })
        {
            Device.Tty?.WaitForForeground();

            // The user may have run stty meanwhile.
            Device.Tty?.CaptureShell();
        }

        Lease.Resume();
    }

    /// <summary>Takes the terminal again after a stop that gave no warning, such as SIGSTOP.</summary>
    public void RecoverFromStop()
    {
        if (Lease.IsActive && Device.Tty is { WereOverwritten: true } tty)
        {
            tty.WaitForForeground();
            Lease.Reenter();
        }

        Device.CheckSize();
    }

    private static string NameFromEnvironment() => Environment.GetEnvironmentVariable("TERM") switch
    {
        null => throw Unusable("TERM is not set"),
        "" => throw Unusable("TERM is empty"),
        "dumb" => throw Unusable("TERM is 'dumb', a terminal that cannot move its cursor"),
        string name => name,
    };

    private static TerminalException Unusable(string cause) =>
        new($"{cause}. Set TERM to the terminal's type, such as xterm-256color.");
}
