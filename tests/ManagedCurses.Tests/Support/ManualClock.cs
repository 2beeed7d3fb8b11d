namespace ManagedCurses.Tests.Support;

/// <summary>A clock with one timer that does not repeat. The timer runs on the thread that moves the clock.</summary>
internal sealed class ManualClock : TimeProvider
{
    private Action _callback;
    private long _now;
    private long? _due;

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override long GetTimestamp() => _now;

    public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
    {
        _callback = () => callback(state);
        var timer = new ManualTimer(this);
        timer.Change(dueTime, period);
        return timer;
    }

    /// <summary>Moves on, and then runs the timer once if it is due.</summary>
    public void Advance(int milliseconds)
    {
        _now += milliseconds * TimeSpan.TicksPerMillisecond;
        if (_due <= _now)
        {
            _due = null;
            _callback();
        }
    }

    private sealed class ManualTimer(ManualClock clock) : ITimer
    {
        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            clock._due = dueTime == Timeout.InfiniteTimeSpan ? null : clock._now + dueTime.Ticks;
            return true;
        }

        public void Dispose() => clock._due = null;

        public ValueTask DisposeAsync()
        {
            Dispose();
            return default;
        }
    }
}
