using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Terminals;

/// <summary>Reads a stream without blocking. The stream's read fills a buffer here, so it can outlive whoever asked.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A CancellationTokenSource without a timer holds nothing.")]
internal sealed class StreamInput
{
    // Keys need little room. The buffer grows for a peer that fills it, as with a paste.
    private const int FirstBufferSize = 256;
    private const int LargestBufferSize = 4096;

    private readonly Lock _lock = new();
    private readonly Stream _stream;
    private readonly Action _arrived;
    private readonly Action _onReadCompleted;
    private byte[] _buffer = new byte[FirstBufferSize];
    private CancellationTokenSource _cancellation = new();
    private ConfiguredValueTaskAwaitable<int>.ConfiguredValueTaskAwaiter _read;
    private bool _isReading;
    private bool _wasCancelled;
    private ReadOnlyMemory<byte> _unread;
    private ReadResult _end;

    public StreamInput(Stream stream, Action arrived)
    {
        _stream = stream;
        _arrived = arrived;
        _onReadCompleted = OnReadCompleted;
    }

    /// <summary>Takes what has arrived. When that is nothing, the owner is called as soon as there is more to say.</summary>
    public ReadResult Take(Span<byte> destination)
    {
        lock (_lock)
        {
            if (!HasBytes())
            {
                return _end;
            }

            int count = Math.Min(destination.Length, _unread.Length);
            _unread.Span[..count].CopyTo(destination);
            _unread = _unread[count..];
            return new ReadResult(count);
        }
    }

    /// <summary>Drops what has arrived, up to a limit: a peer can send for ever. What is in a file was not typed ahead.</summary>
    public void Discard()
    {
        const int MostBuffers = 64;
        lock (_lock)
        {
            for (int i = 0; i < MostBuffers && !_stream.CanSeek && HasBytes(); i++)
            {
                _unread = default;
            }
        }
    }

    /// <summary>Calls off the stream's pending read, so that somebody else can read the stream.</summary>
    public void Cancel()
    {
        CancellationTokenSource pending;
        lock (_lock)
        {
            if (!_isReading)
            {
                return;
            }

            _wasCancelled = true;
            pending = _cancellation;
            _cancellation = new();
        }

        pending.Cancel();
    }

    private bool HasBytes()
    {
        if (_unread.IsEmpty && !_isReading && _end.End is null)
        {
            StartRead();
        }

        return !_unread.IsEmpty;
    }

    [SuppressMessage("Reliability", "CA2012", Justification = "The result is taken once, in FinishRead.")]
    private void StartRead()
    {
        try
        {
            // A file's bytes are all there, so even a read that does not wait must find them.
            var read = _stream.CanSeek ? new(_stream.Read(_buffer)) : _stream.ReadAsync(_buffer, _cancellation.Token);
            _read = read.ConfigureAwait(false).GetAwaiter();
        }
        catch (Exception error)
        {
            _end = ReadResult.Ended(InputEndReason.Disconnected, error);
            return;
        }

        _isReading = true;
        _wasCancelled = false;
        if (_read.IsCompleted)
        {
            FinishRead();
        }
        else
        {
            _read.UnsafeOnCompleted(_onReadCompleted);
        }
    }

    private void OnReadCompleted()
    {
        lock (_lock)
        {
            FinishRead();
        }

        _arrived();
    }

    private void FinishRead()
    {
        _isReading = false;
        try
        {
            _unread = _buffer.AsMemory(0, _read.GetResult());
            _end = _unread.IsEmpty ? ReadResult.Ended(InputEndReason.EndOfInput) : default;
            if (_unread.Length == FirstBufferSize && _buffer.Length == FirstBufferSize)
            {
                _buffer = new byte[LargestBufferSize];
            }
        }
        catch (OperationCanceledException) when (_wasCancelled)
        {
            // The next Take starts another read.
        }
        catch (Exception error)
        {
            // This can be a pool thread, where an exception would end the process. The reader reports it.
            _end = ReadResult.Ended(InputEndReason.Disconnected, error);
        }
    }
}
