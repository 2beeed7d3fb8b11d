using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>Takes what is written to the console while a screen holds the process's terminal.</summary>
internal sealed class ConsoleCapture : ILeaseObserver
{
    // Output can stall, and that must not keep the screen from coming back.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private static ConsoleCapture? _current;

    // It orders the lines of both streams.
    private readonly Lock _lock = new();
    private readonly InlineDisplay? _inline;
    private readonly List<Captured> _streams = [];
    private readonly ConsoleCapture? _outer = Current;
    private bool _isOn;
    private int _passing;

    // How many times the terminal has been left and not taken back. It starts so.
    private int _absences = 1;

    private ConsoleCapture(Screen screen)
    {
        _inline = screen.Display.Inline;
        Transcript = _inline is null ? new Transcript(screen) : null;
    }

    /// <summary>That of the newest screen that is open. A process has one console.</summary>
    public static ConsoleCapture? Current => Volatile.Read(ref _current);

    /// <summary>Null for an inline screen.</summary>
    public Transcript? Transcript { get; }

    /// <summary>Called before the terminal is held, since the console's first use records the tty's modes.</summary>
    public static ConsoleCapture Start(Screen screen)
    {
        var capture = new ConsoleCapture(screen);
        if (!Console.IsOutputRedirected)
        {
            capture.Install(isError: false);
        }

        if (!Console.IsErrorRedirected)
        {
            capture.Install(isError: true);
        }

        screen.Terminal.Lease.Add(capture);
        Volatile.Write(ref _current, capture);
        return capture;
    }

    /// <summary>Takes text, unless the terminal is given back. The caller then writes it, and says when it has.</summary>
    public bool TryTake(ReadOnlySpan<char> text, bool endsLine, bool isError)
    {
        using Lock.Scope scope = _lock.EnterScope();
        if (!_isOn)
        {
            Interlocked.Increment(ref _passing);
            return false;
        }

        // Whether a stream is redirected never changes, so the writer of an earlier screen finds its stream here too.
        ConsoleLines lines = _streams[isError ? ^1 : 0].Lines;
        lines.Write(text);
        lines.Write(endsLine ? "\n" : "");
        return true;
    }

    public void NotePassedOn() => Interlocked.Decrement(ref _passing);

    // It is told before an inline screen is, so that an unfinished line still goes above the frame.
    void ILeaseObserver.Leaving()
    {
        using Lock.Scope scope = _lock.EnterScope();
        _absences++;
        _streams.ForEach(stream => stream.Lines.FinishLine());
    }

    void ILeaseObserver.Left()
    {
        using Lock.Scope scope = _lock.EnterScope();
        _streams.ForEach(stream => stream.Lines.FinishLine());
        Transcript?.Print();
        _isOn = false;
    }

    // Text that is on its way to the terminal has to arrive before the screen is painted, or it would be painted over.
    void ILeaseObserver.Returning()
    {
        using (_lock.EnterScope())
        {
            _isOn = --_absences == 0;
        }

        SpinWait.SpinUntil(() => !_isOn || Volatile.Read(ref _passing) == 0, Patience);
    }

    void ILeaseObserver.Ended()
    {
        using (_lock.EnterScope())
        {
            _isOn = false;
        }

        Interlocked.CompareExchange(ref _current, _outer, this);

        // A writer that the program has set since stays.
        foreach (Captured stream in _streams.Where(stream => WriterOf(stream.IsError) == stream.Installed))
        {
            SetWriter(stream.IsError, stream.Former);
        }
    }

    private static TextWriter WriterOf(bool isError) => isError ? Console.Error : Console.Out;

    private static void SetWriter(bool isError, TextWriter writer) =>
        (isError ? (Action<TextWriter>)Console.SetError : Console.SetOut)(writer);

    private void Install(bool isError)
    {
        TextWriter former = WriterOf(isError);
        SetWriter(isError, new CapturedWriter(former, isError));
        _streams.Add(new Captured(isError, former, WriterOf(isError), new ConsoleLines(line => Take(line, isError))));
    }

    private void Take(StyledText line, bool isError)
    {
        _inline?.WriteAbove(line.Span);
        Transcript?.Add(new StyledText().Append(line), isError);
    }

    /// <summary>One of the console's two streams. The installed writer is Console's wrapper around ours.</summary>
    private sealed record Captured(bool IsError, TextWriter Former, TextWriter Installed, ConsoleLines Lines);
}
