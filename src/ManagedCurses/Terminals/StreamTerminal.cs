using System.Runtime.CompilerServices;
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

    private readonly WakeSignal _signal = new();
    private readonly StreamInput _input;
    private readonly Stream _output;
    private volatile Exception? _outputError;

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
        : base(name, size, encoding ?? Encoding.UTF8)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(output);
        _input = input.CanRead ? new(input, Wake) : throw new ArgumentException("The stream cannot be read.", nameof(input));
        _output = output.CanWrite ? output : throw new ArgumentException("The stream cannot be written.", nameof(output));
    }

    /// <summary>Reports a new size, as telnet's NAWS option or ssh's window-change request gives it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is not from 1 to 4,096.</exception>
    public void Resize(int rows, int columns) => ReportSize(TerminalSize.Given(rows, columns));

    internal override void Close() => CloseAsync().AsTask().GetAwaiter().GetResult();

    internal override async ValueTask CloseAsync()
    {
        using var limit = new CancellationTokenSource(CloseTimeLimit);
        try
        {
            // Not every stream heeds a token.
            await ReleaseAsync(limit.Token).WaitAsync(limit.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            _outputError ??= new TimeoutException("The terminal has stopped taking output.");
        }

        MarkClosed();
    }

    internal override WaitResult Wait(int milliseconds)
    {
        _signal.Wait(milliseconds);
        return WaitResult.Unknown;
    }

    internal override ValueTask WaitAsync(int milliseconds, CancellationToken cancellation) =>
        _signal.WaitAsync(milliseconds, cancellation);

    internal override void Wake() => _signal.Set();

    internal override void DiscardInput() => _input.Discard();

    private protected override ReadResult Receive(Span<byte> buffer)
    {
        var result = _input.Take(buffer);
        return result == default && _outputError is { } error ? ReadResult.Ended(InputEndReason.Disconnected, error) : result;
    }

    private protected override void StopReading() => _input.Cancel();

    private protected override void Transmit(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty || _outputError is not null)
        {
            return;
        }

        try
        {
            _output.Write(bytes);
            _output.Flush();
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            Disconnect(error);
        }
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder))]
    private protected override async ValueTask TransmitAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellation)
    {
        if (bytes.IsEmpty || _outputError is not null)
        {
            return;
        }

        try
        {
            await _output.WriteAsync(bytes, cancellation).ConfigureAwait(false);
            await _output.FlushAsync(cancellation).ConfigureAwait(false);
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            Disconnect(error);
        }
    }

    private void Disconnect(Exception error)
    {
        _outputError = error;
        Wake();
    }
}
