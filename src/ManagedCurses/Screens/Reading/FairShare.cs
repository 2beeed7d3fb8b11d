namespace ManagedCurses.Screens;

/// <summary>A token bucket for what a peer sends. While it is empty, the screen takes the <see cref="SlowLane"/>.</summary>
/// <remarks>
/// The reads of a peer that floods all complete at once, so the loop that serves it would never give up its thread. Nothing
/// is dropped, and nothing is delayed while the pool has an idle thread.
/// </remarks>
internal sealed class FairShare
{
    /// <summary>How often one look for an event may read the stream.</summary>
    public const int MostReads = 2;

    // In tokens, of which an event takes one. A typist stays far below the rate. A resize makes new grids and repaints all.
    private const double Capacity = 200;
    private const double RatePerSecond = 100;
    private const double CostOfResize = Capacity;
    private const double CostOfByte = 1 / 64.0;
    private const double CostOfFindingNothing = 0.25;

    private static readonly TimeSpan TimeSlice = TimeSpan.FromMicroseconds(100);

    private double _tokens = Capacity;
    private long _bytesCharged;
    private TimeSpan _refilledAt;
    private TimeSpan _resumedAt;

    /// <summary>Takes the tokens for one look at the input.</summary>
    /// <param name="found">The peer's event, if the look found one.</param>
    /// <param name="bytesRead">All that the peer has sent so far.</param>
    public void Charge(InputEvent? found, long bytesRead)
    {
        double cost = ((bytesRead - _bytesCharged) * CostOfByte)
            + found switch { null => CostOfFindingNothing, ResizeEvent => CostOfResize, _ => 1 };
        (_tokens, _bytesCharged) = (Math.Max(_tokens - cost, -Capacity), bytesRead);
    }

    /// <summary>Whether others have to go first before the next look.</summary>
    public bool IsUsedUp()
    {
        TimeSpan now = Deadline.Now;
        (_tokens, _refilledAt) = (Math.Min(_tokens + ((now - _refilledAt).TotalSeconds * RatePerSecond), Capacity), now);
        return _tokens < 0 && now - _resumedAt > TimeSlice;
    }

    /// <summary>Called after the slow lane. The time there earns no tokens, or a flood would soon get out of it.</summary>
    public void NoteResumed() => _refilledAt = _resumedAt = Deadline.Now;
}
