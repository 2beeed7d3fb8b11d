using System.Threading.Tasks.Sources;

namespace ManagedCurses.Terminals;

/// <summary>Runs a device's blocking writes on the thread pool, one at a time and without allocating.</summary>
/// <remarks>A tty cannot be made non-blocking for this process alone: the flag is shared with the shell.</remarks>
internal sealed class PooledSend(Transport device) : IThreadPoolWorkItem, IValueTaskSource
{
    private ManualResetValueTaskSourceCore<bool> _completion;
    private ReadOnlyMemory<byte> _bytes;

    public ValueTask Start(ReadOnlyMemory<byte> bytes)
    {
        _bytes = bytes;
        _completion.Reset();
        ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
        return new ValueTask(this, _completion.Version);
    }

    void IThreadPoolWorkItem.Execute()
    {
        try
        {
            device.Send(_bytes.Span);
        }
        catch (Exception error)
        {
            // A stream that was given to newterm can throw anything, and on a pool thread that would end the process.
            _completion.SetException(error);
            return;
        }

        _completion.SetResult(true);
    }

    void IValueTaskSource.GetResult(short token) => _completion.GetResult(token);

    ValueTaskSourceStatus IValueTaskSource.GetStatus(short token) => _completion.GetStatus(token);

    void IValueTaskSource.OnCompleted(
        Action<object?> continuation, object? state, short token, ValueTaskSourceOnCompletedFlags flags) =>
        _completion.OnCompleted(continuation, state, token, flags);
}
