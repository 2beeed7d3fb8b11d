using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Screens;

/// <summary>A moment on the steady clock, or never.</summary>
internal readonly record struct Deadline(TimeSpan At)
{
    public static Deadline Never => new(TimeSpan.MaxValue);

    /// <summary>A moment in the past. Like <see cref="Never"/>, it needs no look at the clock.</summary>
    public static Deadline Passed => default;

    public static TimeSpan Now => Stopwatch.GetElapsedTime(0);

    public bool HasPassed => this == Passed || (this != Never && Now >= At);

    /// <summary>The time left, rounded up so that a wait does not end just short of it.</summary>
    public int Milliseconds => this == Never ? Timeout.Infinite : WholeMilliseconds((At - Now).Ticks);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Deadline After(TimeSpan timeout) =>
        timeout == TimeSpan.Zero ? Passed : timeout == Timeout.InfiniteTimeSpan ? Never : After(timeout, Now);

    public static Deadline After(TimeSpan timeout, TimeSpan start) =>
        timeout == Timeout.InfiniteTimeSpan || timeout >= TimeSpan.MaxValue - start ? Never : new(start + timeout);

    public static Deadline Earlier(Deadline first, Deadline second) => first.At < second.At ? first : second;

    private static int WholeMilliseconds(long ticks) =>
        ticks <= 0 ? 0 : (int)Math.Min(((ticks - 1) / TimeSpan.TicksPerMillisecond) + 1, int.MaxValue);
}
