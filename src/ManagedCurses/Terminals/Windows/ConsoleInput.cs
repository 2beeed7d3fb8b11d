using static ManagedCurses.Terminals.Kernel32;

namespace ManagedCurses.Terminals;

/// <summary>Reads the console's queue of records as bytes, without waiting. Safe on any thread.</summary>
internal sealed class ConsoleInput(IConsoleCalls calls, nint input, Action onResize)
{
    private const int RecordsPerRead = 256;

    private readonly Lock _lock = new();
    private readonly ConsoleText _text = new();

    // Records stay here between reads only when a key's repeats did not fit.
    private readonly InputRecord[] _records = new InputRecord[RecordsPerRead];
    private int _next;
    private int _end;

    /// <summary>Gives nothing only if no text was waiting, however many other records came before it.</summary>
    public ReadResult Read(Span<byte> buffer)
    {
        lock (_lock)
        {
            int length = TranslateRecords(buffer);
            if (length > 0)
            {
                return new ReadResult(length);
            }

            // No more than fit: what the program does not read is for the next one.
            Span<InputRecord> room = _records.AsSpan(0, Math.Min(RecordsPerRead, buffer.Length / ConsoleText.MostBytesPerRecord));
            while (length == 0 && !room.IsEmpty)
            {
                int? waiting = calls.CountInput(input);
                if (waiting == 0)
                {
                    break;
                }

                if (waiting is null || calls.ReadInput(input, room) is not { } count)
                {
                    return ReadResult.Ended(InputEndReason.Disconnected);
                }

                (_next, _end) = (0, count);
                length = TranslateRecords(buffer);
            }

            return new ReadResult(length);
        }
    }

    public void Discard()
    {
        lock (_lock)
        {
            calls.FlushInput(input);
            _next = _end;
            _text.Reset();
        }
    }

    private int TranslateRecords(Span<byte> buffer)
    {
        int length = 0;
        while (_next < _end && buffer.Length - length >= ConsoleText.MostBytesPerRecord)
        {
            ref InputRecord record = ref _records[_next];
            if (record.EventType == WindowBufferSizeEvent)
            {
                onResize();
            }

            int count = _text.Translate(record, buffer[length..]);
            length += count;

            // The console merges the presses of a key that is held down.
            if (count > 0 && record.RepeatCount > 1)
            {
                record.RepeatCount--;
            }
            else
            {
                _next++;
            }
        }

        return length;
    }
}
