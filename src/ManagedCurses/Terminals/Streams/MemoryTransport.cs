using System.Buffers;

namespace ManagedCurses.Terminals;

/// <summary>The two queues of bytes behind a <see cref="MemoryTerminal"/>.</summary>
internal sealed class MemoryTransport(TerminalSize size) : SignalledTransport(size, default)
{
    private readonly Lock _lock = new();
    private readonly ArrayBufferWriter<byte> _input = new();
    private readonly ArrayBufferWriter<byte> _output = new();
    private int _inputTaken;
    private bool _inputEnded;

    public int WriteCount { get; private set; }

    public void AddInput(ReadOnlySpan<byte> bytes)
    {
        lock (_lock)
        {
            if (_inputEnded)
            {
                throw new InvalidOperationException("The terminal's input was ended.");
            }

            _input.Write(bytes);
        }

        Wake();
    }

    public void EndInput()
    {
        lock (_lock)
        {
            _inputEnded = true;
        }

        Wake();
    }

    public byte[] TakeOutput()
    {
        lock (_lock)
        {
            byte[] output = _output.WrittenSpan.ToArray();
            _output.ResetWrittenCount();
            return output;
        }
    }

    public override void DiscardInput()
    {
        lock (_lock)
        {
            _input.ResetWrittenCount();
            _inputTaken = 0;
        }
    }

    public override void Send(ReadOnlySpan<byte> bytes)
    {
        lock (_lock)
        {
            _output.Write(bytes);
            WriteCount += bytes.IsEmpty ? 0 : 1;
        }
    }

    public override ValueTask SendAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellation)
    {
        Send(bytes.Span);
        return default;
    }

    protected override ReadResult Receive(Span<byte> buffer)
    {
        lock (_lock)
        {
            int count = Math.Min(buffer.Length, _input.WrittenCount - _inputTaken);
            _input.WrittenSpan.Slice(_inputTaken, count).CopyTo(buffer);
            _inputTaken += count;
            if (_inputTaken == _input.WrittenCount)
            {
                DiscardInput();
            }

            return count == 0 && _inputEnded ? ReadResult.Ended(InputEndReason.EndOfInput) : new ReadResult(count);
        }
    }
}
