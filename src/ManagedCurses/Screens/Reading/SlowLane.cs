using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Screens;

/// <summary>Runs work on the thread pool without holding up other work. Awaiting it queues the caller.</summary>
/// <remarks>However much waits here, it takes one place in the pool's queue. Work that blocks keeps only its thread.</remarks>
internal sealed class SlowLane : IThreadPoolWorkItem, INotifyCompletion
{
    private readonly ConcurrentQueue<Action> _waiting = new();
    private int _count;

    /// <summary>One for the process, as the pool is.</summary>
    public static SlowLane Shared { get; } = new();

    public bool IsCompleted => false;

    public SlowLane GetAwaiter() => this;

    [SuppressMessage("Performance", "CA1822", Justification = "An awaiter needs it.")]
    public void GetResult()
    {
    }

    /// <summary>Queues work. An async method's continuation brings its own execution context.</summary>
    public void OnCompleted(Action continuation)
    {
        _waiting.Enqueue(continuation);
        if (Interlocked.Increment(ref _count) == 1)
        {
            QueueInPool();
        }
    }

    void IThreadPoolWorkItem.Execute()
    {
        _waiting.TryDequeue(out Action? work);
        if (Interlocked.Decrement(ref _count) > 0)
        {
            QueueInPool();
        }

        work!();
    }

    // Unlike a thread's own queue, the global one is first in, first out.
    private void QueueInPool() => ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
}
