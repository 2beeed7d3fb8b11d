using System.Buffers;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Terminals;

/// <summary>A pair of streams. Once the output has failed, more output is dropped, and input ends with that error.</summary>
internal sealed class StreamTransport : SignalledTransport
{
    private readonly StreamInput _input;
    private readonly Stream _output;
    private volatile Exception? _outputError;
    private bool _avoidsSynchronousWrites;

    public StreamTransport(Stream input, Stream output, TerminalSize size)
        : base(size, new TerminalTraits { IsRemote = true })
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(output);
        _input = input.CanRead ? new(input, Wake) : throw new ArgumentException("The stream cannot be read.", nameof(input));
        _output = output.CanWrite ? output : throw new ArgumentException("The stream cannot be written.", nameof(output));
    }

    public override void DiscardInput() => _input.Discard();

    public override void StopReading() => _input.Cancel();

    public override void AvoidSynchronousWrites(bool avoids) => _avoidsSynchronousWrites = avoids;

    /// <exception cref="InvalidOperationException">The stream refuses synchronous writes, as Kestrel's does.</exception>
    /// <exception cref="NotSupportedException">The same.</exception>
    public override void Send(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty || _outputError is not null)
        {
            return;
        }

        if (_avoidsSynchronousWrites)
        {
            SendAndWait(bytes);
            return;
        }

        try
        {
            _output.Write(bytes);
            _output.Flush();
        }
        catch (Exception error)
            when (error is ObjectDisposedException or not (InvalidOperationException or NotSupportedException))
        {
            Disconnect(error);
        }
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder))]
    public override async ValueTask SendAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellation)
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
        catch (Exception error) when (!(error is OperationCanceledException && cancellation.IsCancellationRequested))
        {
            // Web sockets, pipes and ssh channels each tell of a lost connection with exceptions of their own.
            Disconnect(error);
        }
    }

    public void Disconnect(Exception error)
    {
        _outputError ??= error;
        Wake();
    }

    protected override ReadResult Receive(Span<byte> buffer)
    {
        var result = _input.Take(buffer);
        return result == default && _outputError is { } error ? ReadResult.Ended(InputEndReason.Disconnected, error) : result;
    }

    private void SendAndWait(ReadOnlySpan<byte> bytes)
    {
        byte[] copy = ArrayPool<byte>.Shared.Rent(bytes.Length);
        bytes.CopyTo(copy);
        SendAsync(copy.AsMemory(0, bytes.Length), CancellationToken.None).AsTask().GetAwaiter().GetResult();
        ArrayPool<byte>.Shared.Return(copy);
    }
}
