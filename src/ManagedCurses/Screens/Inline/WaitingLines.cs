using ManagedCurses.Text;

namespace ManagedCurses.Screens;

/// <summary>The lines that are yet to be printed above an inline screen. Any thread may add, and one takes.</summary>
internal sealed class WaitingLines
{
    // A burst is printed in pieces of about this many characters, each with one repaint.
    private const int Enough = 64 * 1024;

    private readonly Lock _lock = new();
    private StyledText _waiting = new();
    private StyledText _taken = new();
    private bool _isClosed;

    public bool Any => _waiting.Length > 0;

    public bool IsFull => _waiting.Length >= Enough;

    /// <summary>Adds the lines of a text, or one empty line. Gives false once it is closed.</summary>
    public bool TryAdd(StyledSpan text, out bool isFull)
    {
        using Lock.Scope scope = _lock.EnterScope();
        if (!_isClosed)
        {
            _waiting.Append(text, 0, text.Text.Length);

            // After a final CR, this newline is the rest of its line end. The next text can then start with one of its own.
            _waiting.Append(text.Text is [.., not '\r' and var last] && LineEnds.Starts(last) ? "" : "\n");
        }

        isFull = IsFull;
        return !_isClosed;
    }

    /// <summary>Takes all lines. They last until the next call.</summary>
    public StyledSpan Take()
    {
        using Lock.Scope scope = _lock.EnterScope();

        // The memory of one huge text is not kept.
        (_taken, _waiting) = (_waiting, _taken.Length > 4 * Enough ? new StyledText() : _taken.Clear());
        return _taken.Span;
    }

    public void Close()
    {
        using Lock.Scope scope = _lock.EnterScope();
        _isClosed = true;
    }
}
