using System.Globalization;
using ManagedCurses.Rendering;

namespace ManagedCurses.Screens;

/// <summary>What was written to the console behind a full screen: as events, and to be printed afterwards.</summary>
/// <remarks>Both are bounded. The oldest lines are cut, and so are the newest events while nobody reads them.</remarks>
internal sealed class Transcript(Screen screen)
{
    private const int Capacity = 1024 * 1024;

    // What a line and each of its styles cost besides the characters, so that empty lines count too.
    private const int Overhead = 16;

    private static readonly Style Note = new() { Attributes = TextAttributes.Reverse };

    private readonly Lock _lock = new();
    private readonly Queue<StyledText> _lines = new();
    private readonly Queue<(ConsoleLineEvent Line, int Size)> _unread = new();
    private int _size;
    private int _unreadSize;
    private long _cutLines;
    private long _cutEvents;

    public void Add(StyledText line, bool isError)
    {
        using Lock.Scope scope = _lock.EnterScope();
        _lines.Enqueue(line);
        for (_size += SizeOf(line); _size > Capacity && _lines.Count > 1; _cutLines++)
        {
            _size -= SizeOf(_lines.Dequeue());
        }

        if (_unreadSize > Capacity || _cutEvents > 0)
        {
            _cutEvents++;
        }
        else
        {
            // The program gets a copy, which it may change.
            Post(new StyledText().Append(line), isError);
        }
    }

    /// <summary>Takes note that the program has read an event. Once it has caught up, it is told what it has missed.</summary>
    public void NoteRead(ConsoleLineEvent line)
    {
        using Lock.Scope scope = _lock.EnterScope();
        if (_unread.TryPeek(out var oldest) && ReferenceEquals(oldest.Line, line))
        {
            _unreadSize -= _unread.Dequeue().Size;
            if (_cutEvents > 0 && _unreadSize <= Capacity / 2)
            {
                Post(Mark(_cutEvents), isError: false);
                _cutEvents = 0;
            }
        }
    }

    /// <summary>Prints the lines at the cursor, and forgets them.</summary>
    public void Print()
    {
        using Lock.Scope scope = _lock.EnterScope();
        if (_lines.Count == 0)
        {
            return;
        }

        StyledText all = _cutLines > 0 ? Mark(_cutLines).Append("\n") : new StyledText();
        while (_lines.TryDequeue(out StyledText? line))
        {
            all.Append(line).Append("\n");
        }

        (_size, _cutLines) = (0, 0);
        var output = new CommandOutput(screen.Description, screen.Control.Padding, new OutputBuffer());
        new FlowingText(output, screen.Terminal.Encoding, screen.Features, screen.Pairs, screen.Multibyte).Write(all.Span);
        screen.Terminal.Lease.WriteEvenIfReleased(output.Buffer.Bytes);
    }

    private static int SizeOf(StyledText line) => line.Length + (Overhead * (1 + line.Span.Runs.Length));

    private static StyledText Mark(long lines) =>
        new(string.Create(CultureInfo.InvariantCulture, $"[{lines:N0} {(lines == 1 ? "line" : "lines")} of output cut]"), Note);

    private void Post(StyledText text, bool isError)
    {
        var line = new ConsoleLineEvent(text, isError);
        _unread.Enqueue((line, SizeOf(text)));
        _unreadSize += SizeOf(text);
        screen.Post(line);
    }
}
