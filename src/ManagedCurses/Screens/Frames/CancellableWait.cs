using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>As <see cref="Task.WaitAsync(CancellationToken)"/> for one write after another, without allocating.</summary>
/// <remarks>After a cancellation it still belongs to the write that was given up, and must not be used again.</remarks>
internal sealed class CancellableWait
{
    private readonly WakeSignal _signal = new();
    private readonly Action _onCompleted;
    private volatile bool _isCompleted;

    public CancellableWait() => _onCompleted = () =>
    {
        _isCompleted = true;
        _signal.Set();
    };

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    [SuppressMessage("Reliability", "CA2012", Justification = "The result is taken once, when it is there.")]
    public async ValueTask<bool> For(ValueTask<bool> write, CancellationToken cancellation)
    {
        _isCompleted = false;
        ConfiguredValueTaskAwaitable<bool>.ConfiguredValueTaskAwaiter awaiter = write.ConfigureAwait(false).GetAwaiter();
        awaiter.UnsafeOnCompleted(_onCompleted);
        while (!_isCompleted)
        {
            cancellation.ThrowIfCancellationRequested();
            await _signal.WaitAsync(Timeout.Infinite, cancellation).ConfigureAwait(false);
        }

        return awaiter.GetResult();
    }
}
