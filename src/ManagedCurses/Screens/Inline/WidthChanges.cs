namespace ManagedCurses.Screens;

/// <summary>Tells a single change of a terminal's width from an edge that is being dragged.</summary>
internal sealed class WidthChanges(TimeProvider clock, int columns)
{
    /// <summary>How long a width has to last to be taken for the final one. tmux holds a new size back for 250 ms.</summary>
    public static readonly TimeSpan Settling = TimeSpan.FromMilliseconds(400);

    private readonly Lock _reportLock = new();
    private int? _narrowestReport;
    private int _columns = columns;
    private long? _changedAt;
    private bool _followedAnother;

    public bool IsSettling => _changedAt is { } then && clock.GetElapsedTime(then) < Settling;

    public bool IsDragged => _followedAnother && IsSettling;

    /// <summary>Takes note of a resize. Unlike the other members, it is safe on any thread.</summary>
    public void Report(int columns)
    {
        using Lock.Scope scope = _reportLock.EnterScope();
        _narrowestReport = Math.Min(_narrowestReport ?? columns, columns);
    }

    /// <summary>The least width among the reports since the last call, or null if there was none.</summary>
    public int? TakeNarrowestReport()
    {
        using Lock.Scope scope = _reportLock.EnterScope();
        (int? narrowest, _narrowestReport) = (_narrowestReport, null);
        return narrowest;
    }

    /// <summary>Takes note of the width at a frame.</summary>
    public void Note(int columns)
    {
        if (columns != _columns)
        {
            (_followedAnother, _columns, _changedAt) = (IsSettling, columns, clock.GetTimestamp());
        }
    }
}
