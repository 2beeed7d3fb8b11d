using System.Text;
using ManagedCurses.Terminals;

namespace ManagedCurses;

/// <summary>What a screen draws on and reads from: the process's own terminal, a connection, or memory.</summary>
/// <remarks>A terminal serves one screen at a time. Its public members are safe to use from any thread.</remarks>
/// <seealso cref="StreamTerminal"/>
/// <seealso cref="MemoryTerminal"/>
public abstract class Terminal
{
    private protected Terminal(string name, Encoding encoding, Transport transport)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        (Name, Encoding, Transport, Lease) = (name, encoding, transport, new TerminalLease(transport));
    }

    /// <summary>The terminal's type, as <c>TERM</c> would give it.</summary>
    public string Name { get; }

    /// <summary>The number of rows, at most 4,096. It is 0 for a device that reports no size.</summary>
    public int Rows => Transport.Size.Rows;

    /// <summary>The number of columns, at most 4,096. It is 0 for a device that reports no size.</summary>
    public int Columns => Transport.Size.Columns;

    /// <summary>The encoding of text in both directions: UTF-8, or that of the locale.</summary>
    public Encoding Encoding { get; }

    /// <summary>Input and the size come from here. Output goes through the <see cref="Lease"/>.</summary>
    internal Transport Transport { get; }

    internal TerminalLease Lease { get; }

    internal TransportModes Modes => Transport.Modes;

    internal TerminalTraits Traits => Transport.Traits;

    /// <summary>Claims the terminal for a screen, until it is closed. It changes nothing on the terminal.</summary>
    internal virtual void Open() => Lease.Begin();

    /// <summary>Releases the terminal, ends a pending read, and frees the terminal for another screen.</summary>
    internal virtual void Close()
    {
        Lease.Release();
        Lease.End();
    }

    /// <summary>As <see cref="Close"/>, without blocking.</summary>
    internal virtual ValueTask CloseAsync()
    {
        Close();
        return default;
    }

    /// <summary>Closes a terminal that the library made for a screen which fails to open. A caller's is left alone.</summary>
    internal virtual void Discard()
    {
    }
}
