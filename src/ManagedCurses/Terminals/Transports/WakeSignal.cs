using System.Threading.Tasks.Sources;

namespace ManagedCurses.Terminals;

/// <summary>An auto-reset event for one waiter, who may block or await. A wait can end early.</summary>
internal sealed class WakeSignal : IValueTaskSource
{
    private readonly object _lock = new();
    private ManualResetValueTaskSourceCore<bool> _completion = new() { RunContinuationsAsynchronously = true };
    private CancellationTokenRegistration _cancellation;
    private ITimer? _timer;
    private bool _isSet;
    private bool _isAwaited;

    public void Set()
    {
        lock (_lock)
        {
            if (!_isAwaited)
            {
                _isSet = true;
                Monitor.Pulse(_lock);
                return;
            }

            _isAwaited = false;
        }

        _completion.SetResult(true);
    }

    public void Wait(int milliseconds)
    {
        lock (_lock)
        {
            if (!_isSet)
            {
                Monitor.Wait(_lock, milliseconds);
            }

            _isSet = false;
        }
    }

    /// <summary>Completes when set, after the time-out, or on cancellation, which it does not throw for.</summary>
    public ValueTask WaitAsync(int milliseconds, CancellationToken cancellation)
    {
        lock (_lock)
        {
            if (_isSet)
            {
                _isSet = false;
                return default;
            }

            _completion.Reset();
            _isAwaited = true;
        }

        if (milliseconds != Timeout.Infinite)
        {
            _timer ??= TimeProvider.System.CreateTimer(SetOn, this, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
            _timer.Change(TimeSpan.FromMilliseconds(milliseconds), Timeout.InfiniteTimeSpan);
        }

        _cancellation = cancellation.UnsafeRegister(static signal => SetOn(signal), this);
        return new ValueTask(this, _completion.Version);
    }

    void IValueTaskSource.GetResult(short token)
    {
        _cancellation.Dispose();
        _timer?.Change(Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        _completion.GetResult(token);
    }

    ValueTaskSourceStatus IValueTaskSource.GetStatus(short token) => _completion.GetStatus(token);

    void IValueTaskSource.OnCompleted(
        Action<object?> continuation, object? state, short token, ValueTaskSourceOnCompletedFlags flags) =>
        _completion.OnCompleted(continuation, state, token, flags);

    private static void SetOn(object? signal) => ((WakeSignal)signal!).Set();
}
