using System.Net.Sockets;

namespace TelnetServer;

/// <summary>A telnet connection as a plain stream: reads give keys, and writes take frames. It has no blocking calls.</summary>
internal sealed class TelnetStream : Stream
{
    private readonly NetworkStream _connection;
    private readonly TimeSpan _stallLimit;
    private readonly byte[] _received = new byte[1024];

    // Replies come from the reading side, and must not land inside a frame.
    private readonly SemaphoreSlim _turnToSend = new(1);

    /// <param name="client">The connection, which this stream closes.</param>
    /// <param name="stallLimit">How long a write may take before the client is dropped.</param>
    public TelnetStream(Socket client, TimeSpan stallLimit)
    {
        client.NoDelay = true;

        // Telnet's Synch sends half of a command as urgent data, which would otherwise be left out of the stream.
        client.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.OutOfBandInline, true);
        (_connection, _stallLimit) = (new NetworkStream(client, ownsSocket: true), stallLimit);
    }

    public Protocol Protocol { get; } = new();

    public override bool CanRead => true;

    public override bool CanWrite => true;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    /// <summary>Sends the server's requests, and waits a while for the terminal's type. Keys typed meanwhile are kept.</summary>
    public async Task GreetAsync(TimeSpan timeLimit, CancellationToken cancellationToken)
    {
        await SendCommandsAsync();
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        limit.CancelAfter(timeLimit);
        try
        {
            while (Protocol.AwaitsType && Protocol.Keys.Count < _received.Length && await ReceiveAsync(limit.Token))
            {
            }
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
        {
            // The client is slow, or does not speak telnet.
        }
    }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        while (Protocol.Keys.Count == 0 && await ReceiveAsync(cancellationToken))
        {
        }

        int count = Math.Min(buffer.Length, Protocol.Keys.Count);
        for (int index = 0; index < count; index++)
        {
            buffer.Span[index] = Protocol.Keys.Dequeue();
        }

        return count;
    }

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        SendAsync(Protocol.Encode(buffer.Span), cancellationToken);

    public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public override void Flush() => throw new NotSupportedException();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        _connection.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Reads once and answers. Gives false at the end of input.</summary>
    private async ValueTask<bool> ReceiveAsync(CancellationToken cancellationToken)
    {
        // A client that sends commands without a pause must not keep the thread.
        await Task.Yield();
        int count = await _connection.ReadAsync(_received, cancellationToken);
        Protocol.Decode(_received.AsSpan(0, count));

        // Nothing more is read until the replies are out, so they cannot pile up.
        await SendCommandsAsync();
        return count > 0;
    }

    private ValueTask SendCommandsAsync()
    {
        byte[] commands = [.. Protocol.Commands];
        Protocol.Commands.Clear();
        return commands.Length > 0 ? SendAsync(commands, CancellationToken.None) : default;
    }

    private async ValueTask SendAsync(byte[] bytes, CancellationToken cancellationToken)
    {
        await _turnToSend.WaitAsync(cancellationToken);
        try
        {
            // Closing the connection fails this write, and the pending read too.
            using var stall = new Timer(_ => _connection.Dispose(), null, _stallLimit, Timeout.InfiniteTimeSpan);
            await _connection.WriteAsync(bytes, cancellationToken);
        }
        finally
        {
            _turnToSend.Release();
        }
    }
}
