using System.IO.Pipelines;
using System.Net;
using System.Net.Sockets;

namespace ManyScreens;

/// <summary>Both ends of a loopback socket, or of a pair of pipes in memory. Each direction holds only a few frames.</summary>
internal sealed record Connection(Stream ClientEnd, Stream ServerEnd)
{
    private const int Room = 8192;

    private static readonly PipeOptions Options =
        new(pauseWriterThreshold: Room, resumeWriterThreshold: Room / 2, useSynchronizationContext: false);

    public static Connection[] Open(int count, bool usesSockets)
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        if (usesSockets)
        {
            listener.Start();
        }

        return [.. Enumerable.Range(0, count).Select(_ => usesSockets ? OverSocket(listener) : InMemory())];
    }

    private static Connection OverSocket(TcpListener listener)
    {
        var client = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { ReceiveBufferSize = Room };
        client.Connect(listener.LocalEndpoint);
        return new Connection(StreamOn(client), StreamOn(listener.AcceptSocket()));

        static NetworkStream StreamOn(Socket socket)
        {
            (socket.NoDelay, socket.SendBufferSize) = (true, Room);
            return new NetworkStream(socket, ownsSocket: true);
        }
    }

    private static Connection InMemory()
    {
        (Pipe up, Pipe down) = (new(Options), new(Options));
        return new Connection(new Duplex(down.Reader, up.Writer), new Duplex(up.Reader, down.Writer));
    }

    private sealed class Duplex(PipeReader reader, PipeWriter writer) : Stream
    {
        private readonly Stream _input = reader.AsStream();
        private readonly Stream _output = writer.AsStream();

        public override bool CanRead => true;

        public override bool CanWrite => true;

        public override bool CanSeek => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            _input.ReadAsync(buffer, cancellationToken);

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
            _output.WriteAsync(buffer, cancellationToken);

        public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public override void Flush() => throw new NotSupportedException();

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            _input.Dispose();
            _output.Dispose();
            base.Dispose(disposing);
        }
    }
}
