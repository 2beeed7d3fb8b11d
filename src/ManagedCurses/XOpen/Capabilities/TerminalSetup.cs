using ManagedCurses.Terminals;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>What setupterm and tgetent do: load a description, size it for a tty and make it current.</summary>
internal static class TerminalSetup
{
    private const int Found = 1;
    private const int NotFound = 0;
    private const int CannotLook = -1;

    private const int StandardOutputDescriptor = 1;
    private const int StandardErrorDescriptor = 2;

    /// <summary>Gives the reason for failure, or null. The status is C's errret.</summary>
    public static TerminalException? Run(string? name, int descriptor, out int status)
    {
        if (name is null && (name = Environment.GetEnvironmentVariable("TERM")) is null or "")
        {
            status = CannotLook;
            return new TerminalException("The terminal type is unknown: TERM is not set.");
        }

        TerminalDescription description;
        try
        {
            description = TerminalDescription.Load(name);
        }
        catch (TerminalException error)
        {
            status = name.Length > TerminalName.MaxLength ? CannotLook : NotFound;
            return error;
        }

        if (description.Has(BooleanCapability.GenericType))
        {
            status = NotFound;
            return new TerminalException($"The terminal type {TerminalName.Quote(name)} is generic: name a specific one.");
        }

        // A printer is refused, yet becomes current: termcap programs may use it.
        MakeCurrent(description, descriptor);
        status = Found;
        return description.Has(BooleanCapability.HardCopy)
            ? new TerminalException($"The terminal type {TerminalName.Quote(name)} prints on paper, and has no screen.")
            : null;
    }

    private static void MakeCurrent(TerminalDescription description, int descriptor)
    {
        var tty = Tty.Probe(descriptor);
        if (descriptor == StandardOutputDescriptor && tty is (0, 0, 0))
        {
            // The output is redirected, as in $(tput cols); errors still go to the terminal.
            tty = Tty.Probe(StandardErrorDescriptor);
        }

        if (!CurrentTerminal.UseExtendedNames)
        {
            description = description.With(table => table.Extended.Clear());
        }

        var (rows, columns) = CurrentTerminal.ResolveSize(description, tty.Rows, tty.Columns);
        CurrentTerminal.Set(description.WithSize(rows, columns), tty.BaudRate);
    }
}
