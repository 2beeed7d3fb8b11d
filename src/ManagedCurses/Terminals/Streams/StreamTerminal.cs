using System.Text;
using ManagedCurses.Terminals;

namespace ManagedCurses;

/// <summary>A terminal at the other end of a stream, such as a telnet or ssh client. It uses UTF-8, and no thread.</summary>
/// <remarks>
/// The other end must send keys as they are typed, and neither echo them nor translate output. The streams stay the
/// caller's to close. When one fails, output is dropped and input ends with <see cref="InputEndReason.Disconnected"/>.
/// </remarks>
public sealed class StreamTerminal : Terminal
{
    // A client that has stopped reading must not keep its screen from closing.
    private static readonly TimeSpan CloseTimeLimit = TimeSpan.FromSeconds(2);

    private readonly StreamTransport _transport;

    /// <summary>Creates a terminal on a stream that goes both ways, such as a network connection.</summary>
    /// <param name="stream">The connection. It must allow a write while a read is pending.</param>
    /// <param name="rows">The number of rows, from 1 to 4,096.</param>
    /// <param name="columns">The number of columns, from 1 to 4,096.</param>
    /// <param name="name">The terminal's type, as <c>TERM</c> would give it.</param>
    /// <exception cref="ArgumentOutOfRangeException">The size is out of range.</exception>
    public StreamTerminal(Stream stream, int rows, int columns, string name)
        : this(stream ?? throw new ArgumentNullException(nameof(stream)), stream, rows, columns, name)
    {
    }

    /// <summary>Creates a terminal on a pair of streams.</summary>
    /// <param name="input">Where keys come from.</param>
    /// <param name="output">Where frames go. It is flushed after each.</param>
    /// <param name="rows">The number of rows, from 1 to 4,096.</param>
    /// <param name="columns">The number of columns, from 1 to 4,096.</param>
    /// <param name="name">The terminal's type, as <c>TERM</c> would give it.</param>
    /// <exception cref="ArgumentOutOfRangeException">The size is out of range.</exception>
    public StreamTerminal(Stream input, Stream output, int rows, int columns, string name)
        : this(input, output, TerminalSize.Given(rows, columns), name)
    {
    }

    /// <summary>Creates a terminal whose size may be unknown.</summary>
    internal StreamTerminal(Stream input, Stream output, TerminalSize size, string name, Encoding? encoding = null)
        : this(new StreamTransport(input, output, size), name, encoding ?? Encoding.UTF8)
    {
    }

    internal StreamTerminal(StreamTransport transport, string name, Encoding encoding)
        : base(name, encoding, transport) => _transport = transport;

    /// <summary>Reports a new size, as telnet's NAWS option or ssh's window-change request gives it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is not from 1 to 4,096.</exception>
    public void Resize(int rows, int columns) => Transport.ReportSize(TerminalSize.Given(rows, columns));

    internal override void Close() => CloseAsync().AsTask().GetAwaiter().GetResult();

    internal override async ValueTask CloseAsync()
    {
        using var limit = new CancellationTokenSource(CloseTimeLimit);
        try
        {
            // Not every stream heeds a token.
            await Lease.ReleaseAsync(limit.Token).WaitAsync(limit.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            _transport.Disconnect(new TimeoutException("The terminal has stopped taking output."));
        }

        Lease.End();
    }
}
