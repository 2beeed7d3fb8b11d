using System.Runtime.CompilerServices;

namespace ManagedCurses.Screens;

/// <summary>A token bucket for what a peer sends. Once it is empty, the screen awaits it, which lets others go first.</summary>
/// <remarks>
/// The reads of a peer that floods all complete at once, so the loop that serves it would never give up its thread. Nothing
/// is dropped, and nothing is delayed while the pool has an idle thread.
/// </remarks>
internal sealed class FairShare : ICriticalNotifyCompletion
{
    /// <summary>How often one look for an event may read the stream.</summary>
    public const int MostReads = 2;

    // In tokens, of which an event takes one. A typist stays far below the rate. A resize makes new grids and repaints all.
    private const double Capacity = 200;
    private const double RatePerSecond = 100;
    private const double CostOfResize = Capacity;
    private const double CostOfByte = 1 / 64.0;

    private static readonly TimeSpan TimeSlice = TimeSpan.FromMicroseconds(100);

    private double _tokens = Capacity;
    private long _bytesCharged;
    private TimeSpan _refilledAt;
    private TimeSpan _resumedAt;

    public bool IsCompleted => false;

    /// <summary>Takes the tokens for one look at the input.</summary>
    /// <param name="found">The peer's event, if the look found one.</param>
    /// <param name="bytesRead">All that the peer has sent so far.</param>
    public void Charge(InputEvent? found, long bytesRead)
    {
        double cost = ((bytesRead - _bytesCharged) * CostOfByte) + (found is ResizeEvent ? CostOfResize : found is null ? 0 : 1);
        (_tokens, _bytesCharged) = (Math.Max(_tokens - cost, -Capacity), bytesRead);
    }

    /// <summary>Whether this object has to be awaited before the next look.</summary>
    public bool IsUsedUp()
    {
        TimeSpan now = Deadline.Now;
        (_tokens, _refilledAt) = (Math.Min(_tokens + ((now - _refilledAt).TotalSeconds * RatePerSecond), Capacity), now);
        return _tokens < 0 && now - _resumedAt > TimeSlice;
    }

    public FairShare GetAwaiter() => this;

    // The time in the slow lane earns no tokens, or a flood would soon pass for a typist.
    public void GetResult() => _refilledAt = _resumedAt = Deadline.Now;

    public void UnsafeOnCompleted(Action continuation) => SlowLane.Shared.Add(continuation);

    // Async methods call the one above, and carry their execution context themselves.
    void INotifyCompletion.OnCompleted(Action continuation) => throw new NotSupportedException();
}
