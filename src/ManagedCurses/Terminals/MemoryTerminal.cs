using System.Buffers;
using System.Text;
using ManagedCurses.Terminals;

namespace ManagedCurses;

/// <summary>A terminal in memory, for tests: they play the user, and look at what the screen sent.</summary>
/// <remarks>It uses UTF-8. Its members are safe to use from any thread.</remarks>
public sealed class MemoryTerminal : Terminal
{
    private readonly Lock _lock = new();
    private readonly WakeSignal _signal = new();
    private readonly ArrayBufferWriter<byte> _input = new();
    private readonly ArrayBufferWriter<byte> _output = new();
    private int _inputTaken;
    private bool _inputEnded;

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
        : base(name, TerminalSize.Given(rows, columns), encoding)
    {
    }

    /// <summary>How many writes a real terminal would have had.</summary>
    internal int WriteCount { get; private set; }

    /// <summary>Sends text to the screen as if typed. It may hold control sequences: <c>"\e[A"</c> is the Up key.</summary>
    /// <exception cref="InvalidOperationException">The input was ended.</exception>
    public void Send(string text) => Send(Encoding.GetBytes(text));

    /// <summary>Sends bytes to the screen as if typed.</summary>
    /// <exception cref="InvalidOperationException">The input was ended.</exception>
    public void Send(ReadOnlySpan<byte> bytes)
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

    /// <summary>Ends the input, after what has been sent.</summary>
    public void EndInput()
    {
        lock (_lock)
        {
            _inputEnded = true;
        }

        Wake();
    }

    /// <summary>Changes the size, as a user does by dragging the window's corner.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is not from 1 to 4,096.</exception>
    public void Resize(int rows, int columns) => ReportSize(TerminalSize.Given(rows, columns));

    /// <summary>Takes the bytes that the screen has written since the last call. They pile up until they are taken.</summary>
    public byte[] TakeOutput()
    {
        lock (_lock)
        {
            byte[] output = _output.WrittenSpan.ToArray();
            _output.ResetWrittenCount();
            return output;
        }
    }

    internal override WaitResult Wait(int milliseconds)
    {
        _signal.Wait(milliseconds);
        return WaitResult.Unknown;
    }

    internal override ValueTask WaitAsync(int milliseconds, CancellationToken cancellation) =>
        _signal.WaitAsync(milliseconds, cancellation);

    internal override void Wake() => _signal.Set();

    internal override void DiscardInput()
    {
        lock (_lock)
        {
            _input.ResetWrittenCount();
            _inputTaken = 0;
        }
    }

    private protected override ReadResult Receive(Span<byte> buffer)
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

    private protected override void Transmit(ReadOnlySpan<byte> bytes)
    {
        lock (_lock)
        {
            _output.Write(bytes);
            WriteCount += bytes.IsEmpty ? 0 : 1;
        }
    }
}
