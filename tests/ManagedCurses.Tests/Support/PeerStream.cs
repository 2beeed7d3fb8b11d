using System.IO.Pipelines;
using System.Text;

namespace ManagedCurses.Tests.Support;

/// <summary>A connection whose other end the test plays. It can stall at any byte, and refuse synchronous writes.</summary>
internal sealed class PeerStream : Stream
{
    private readonly Lock _lock = new();
    private readonly Pipe _input = new(new PipeOptions(pauseWriterThreshold: 0, useSynchronizationContext: false));
    private readonly Stream _reader;
    private readonly List<byte> _output = [];
    private TaskCompletionSource _resumed = new();
    private int _room = int.MaxValue;

    public PeerStream() => _reader = _input.Reader.AsStream();

    public bool RefusesSynchronousWrites { get; set; }

    public bool IgnoresCancellation { get; init; }

    /// <summary>What each asynchronous write throws.</summary>
    public Exception Failure { get; set; }

    public int WriteCount { get; private set; }

    public bool IsStalling { get; private set; }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public StreamTerminal Terminal(int rows = 6, int columns = 20, string name = "xterm-256color") =>
        new(this, rows, columns, name);

    public void Send(string text) => _ = _input.Writer.WriteAsync(Encoding.UTF8.GetBytes(text)).AsTask();

    /// <summary>Takes this many more bytes, and then holds up the write until <see cref="Resume"/>.</summary>
    public void StallAfter(int count) => (_room, _resumed) = (count, new());

    public void Resume()
    {
        _room = int.MaxValue;
        _resumed.TrySetResult();
    }

    public byte[] TakeBytes()
    {
        using Lock.Scope scope = _lock.EnterScope();
        byte[] bytes = [.. _output];
        _output.Clear();
        return bytes;
    }

    public string TakeOutput() => Encoding.UTF8.GetString(TakeBytes());

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        _reader.ReadAsync(buffer, cancellationToken);

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        Failure is null ? new(Take(buffer, IgnoresCancellation ? default : cancellationToken)) : throw Failure;

    public override void Write(byte[] buffer, int offset, int count)
    {
        Flush();
        Take(buffer.AsMemory(offset, count), default).GetAwaiter().GetResult();
    }

    public override void Flush()
    {
        if (RefusesSynchronousWrites)
        {
            throw new InvalidOperationException("Synchronous operations are disallowed.");
        }
    }

    public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private async Task Take(ReadOnlyMemory<byte> bytes, CancellationToken cancellation)
    {
        WriteCount++;
        int count = Math.Min(bytes.Length, _room);
        _room -= count;
        Keep(bytes.Span[..count]);
        if (count < bytes.Length)
        {
            IsStalling = true;
            try
            {
                await _resumed.Task.WaitAsync(cancellation).ConfigureAwait(false);
            }
            finally
            {
                IsStalling = false;
            }

            Keep(bytes.Span[count..]);
        }
    }

    private void Keep(ReadOnlySpan<byte> bytes)
    {
        using Lock.Scope scope = _lock.EnterScope();
        _output.AddRange(bytes);
    }
}
