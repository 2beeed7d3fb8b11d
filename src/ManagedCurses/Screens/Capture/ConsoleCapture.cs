using ManagedCurses.Terminals;
using ManagedCurses.Text;

namespace ManagedCurses.Screens;

/// <summary>Takes the place of the console's writers while a screen holds the process's terminal.</summary>
internal sealed class ConsoleCapture : ILeaseObserver
{
    private readonly InlineDisplay? _inline;
    private readonly List<(CapturedWriter Ours, TextWriter Installed, bool IsError)> _writers = [];
    private readonly StyledText _line = new();
    private readonly TerminalLease _lease;

    private ConsoleCapture(Screen screen)
    {
        (_inline, _lease) = (screen.Display.Inline, screen.Terminal.Lease);
        Transcript = _inline is null ? new Transcript(screen) : null;
    }

    /// <summary>Orders the lines of both writers, and guards all of this object.</summary>
    public Lock Lock { get; } = new();

    /// <summary>Whether text is taken. While the terminal is given back, it goes its usual way.</summary>
    public bool IsOn { get; private set; }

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

        capture._lease.Add(capture);
        return capture;
    }

    /// <summary>Takes a part of a text as a line. The caller has the lock.</summary>
    public void Take(StyledSpan text, int start, int end, bool isError)
    {
        if (_inline is null)
        {
            Transcript!.Add(new StyledText().Append(text, start, end), isError);
        }
        else
        {
            _inline.WriteAbove(_line.Clear().Append(text, start, end).Span);
        }
    }

    // It is told before an inline screen is, so that an unfinished line still goes above the frame.
    void ILeaseObserver.Leaving()
    {
        using Lock.Scope scope = Lock.EnterScope();
        _writers.ForEach(writer => writer.Ours.FinishLine());
    }

    void ILeaseObserver.Left()
    {
        using Lock.Scope scope = Lock.EnterScope();
        _writers.ForEach(writer => writer.Ours.FinishLine());
        Transcript?.Print();
        IsOn = false;
    }

    void ILeaseObserver.Returned()
    {
        using Lock.Scope scope = Lock.EnterScope();
        IsOn = _lease.IsActive;
    }

    void ILeaseObserver.Ended()
    {
        using (Lock.EnterScope())
        {
            IsOn = false;
        }

        // A writer that the program has set since stays.
        foreach ((CapturedWriter ours, TextWriter installed, bool isError) in _writers)
        {
            if (Current(isError) == installed)
            {
                Set(isError, ours.Former);
            }
        }
    }

    private static TextWriter Current(bool isError) => isError ? Console.Error : Console.Out;

    private static void Set(bool isError, TextWriter writer) =>
        (isError ? (Action<TextWriter>)Console.SetError : Console.SetOut)(writer);

    private void Install(bool isError)
    {
        var ours = new CapturedWriter(this, Current(isError), isError);
        Set(isError, ours);
        _writers.Add((ours, Current(isError), isError));
    }
}
