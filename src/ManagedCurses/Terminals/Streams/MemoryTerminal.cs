using System.Text;
using ManagedCurses.Terminals;

namespace ManagedCurses;

/// <summary>A terminal in memory, for tests: they play the user, and look at what the screen sent.</summary>
/// <remarks>It uses UTF-8. Its members are safe to use from any thread.</remarks>
public sealed class MemoryTerminal : Terminal
{
    private readonly MemoryTransport _transport;

    /// <summary>Creates a terminal of a given size and type.</summary>
    /// <param name="rows">The number of rows, from 1 to 4,096.</param>
    /// <param name="columns">The number of columns, from 1 to 4,096.</param>
    /// <param name="name">The terminal's type, as <c>TERM</c> would give it.</param>
    /// <exception cref="ArgumentOutOfRangeException">The size is out of range.</exception>
    public MemoryTerminal(int rows, int columns, string name = "xterm-256color")
        : this(rows, columns, name, Encoding.UTF8)
    {
    }

    internal MemoryTerminal(int rows, int columns, string name, Encoding encoding)
        : this(new MemoryTransport(TerminalSize.Given(rows, columns)), name, encoding)
    {
    }

    private MemoryTerminal(MemoryTransport transport, string name, Encoding encoding)
        : base(name, encoding, transport) => _transport = transport;

    /// <summary>How many writes a real terminal would have had.</summary>
    internal int WriteCount => _transport.WriteCount;

    /// <summary>Sends text to the screen as if typed. It may hold control sequences: <c>"\e[A"</c> is the Up key.</summary>
    /// <exception cref="InvalidOperationException">The input was ended.</exception>
    public void Send(string text) => Send(Encoding.GetBytes(text));

    /// <summary>Sends bytes to the screen as if typed.</summary>
    /// <exception cref="InvalidOperationException">The input was ended.</exception>
    public void Send(ReadOnlySpan<byte> bytes) => _transport.AddInput(bytes);

    /// <summary>Ends the input, after what has been sent.</summary>
    public void EndInput() => _transport.EndInput();

    /// <summary>Changes the size, as a user does by dragging the window's corner.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is not from 1 to 4,096.</exception>
    public void Resize(int rows, int columns) => _transport.ReportSize(TerminalSize.Given(rows, columns));

    /// <summary>Takes the bytes that the screen has written since the last call. They pile up until they are taken.</summary>
    public byte[] TakeOutput() => _transport.TakeOutput();
}
