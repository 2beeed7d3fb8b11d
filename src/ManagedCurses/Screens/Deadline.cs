using System.Diagnostics;

namespace ManagedCurses.Screens;

/// <summary>A moment on the steady clock, or never.</summary>
internal readonly record struct Deadline(TimeSpan At)
{
    public static Deadline Never => new(TimeSpan.MaxValue);

    public static TimeSpan Now => Stopwatch.GetElapsedTime(0);

    public bool HasPassed => Now >= At;

    /// <summary>The time left, rounded up so that a wait does not end just short of it.</summary>
    public int Milliseconds =>
        this == Never ? Timeout.Infinite : (int)Math.Clamp(Math.Ceiling((At - Now).TotalMilliseconds), 0, int.MaxValue);

    public static Deadline After(TimeSpan timeout) => After(timeout, Now);

    public static Deadline After(TimeSpan timeout, TimeSpan start) =>
        timeout == Timeout.InfiniteTimeSpan || timeout >= TimeSpan.MaxValue - start ? Never : new(start + timeout);

    public static Deadline Earlier(Deadline first, Deadline second) => first.At < second.At ? first : second;
}
