using System.Text;

namespace ManagedCurses.Screens;

/// <summary>What an inline screen has learnt by asking its terminal where the cursor is. Safe on any thread.</summary>
/// <remarks>
/// One question is out at a time. Its answer gives the row of the screen's top, for the mouse. It also shows whether the terminal
/// still had the expected width when it took the last frame, and so whether a later resize has wrapped that frame's rows.
/// </remarks>
internal sealed class Placement(Reflow named)
{
    private readonly Lock _lock = new();
    private volatile Reflow _reflow = named;
    private volatile int _top;
    private (int CursorRow, int Columns, bool IsOutdated)? _question;
    private int _answeredColumns;
    private bool _isConfirmed;

    public Reflow Reflow => _reflow;

    /// <summary>Whether a narrower terminal may wrap the live rows. xterm.js does not, since they are joined there.</summary>
    public bool MayWrapRows => _reflow is not (Reflow.Cuts or Reflow.WrapsOtherLines);

    /// <summary>The terminal's row of the screen's first. It is 0 until the terminal has answered.</summary>
    public int Top => _top;

    public bool IsAsking
    {
        get
        {
            using Lock.Scope scope = _lock.EnterScope();
            return _question is not null;
        }
    }

    /// <summary>The terminal's width when it took the last question, or null until it has answered.</summary>
    public int? AnsweredColumns
    {
        get
        {
            using Lock.Scope scope = _lock.EnterScope();
            return _question is null ? _answeredColumns : null;
        }
    }

    /// <summary>Whether the terminal is known to have taken the last frame at the width that it was made for.</summary>
    public bool IsConfirmed => Volatile.Read(ref _isConfirmed);

    /// <summary>Takes note that a frame goes out, which no earlier question speaks of.</summary>
    public void Outdate()
    {
        using Lock.Scope scope = _lock.EnterScope();
        (_question, _isConfirmed) = (_question is { } question ? question with { IsOutdated = true } : null, false);
    }

    /// <summary>Takes note of a new question, unless one is still out, and tells whether it may be sent.</summary>
    public bool TryAsk(int cursorRow, int columns)
    {
        using Lock.Scope scope = _lock.EnterScope();
        bool isFree = _question is null;
        _question ??= (cursorRow, columns, false);
        return isFree;
    }

    /// <summary>Takes in a control sequence, and tells whether it was the answer.</summary>
    public bool Read(ReadOnlySpan<byte> sequence)
    {
        if (sequence is [(byte)'\e', (byte)'[', (byte)'>', .. var attributes, (byte)'c'] && _reflow == Reflow.Unknown)
        {
            _reflow = ReflowRules.OfAttributes(Encoding.Latin1.GetString(attributes));
        }

        if (sequence is not [(byte)'\e', (byte)'[', .. var numbers, (byte)'R']
            || numbers.IndexOf((byte)';') is not (> 0 and int gap)
            || !ushort.TryParse(numbers[..gap], out ushort row) || !ushort.TryParse(numbers[(gap + 1)..], out ushort column))
        {
            return false;
        }

        using Lock.Scope scope = _lock.EnterScope();
        if (_question is not { } question)
        {
            return false;
        }

        (_top, _answeredColumns, _question) = (row - 1 - question.CursorRow, column, null);
        _isConfirmed = !question.IsOutdated && column == question.Columns;
        return true;
    }
}
