using System.Runtime.CompilerServices;

namespace ManagedCurses.Screens;

/// <summary>Keeps a peer that floods its screen with input from keeping a thread. Awaiting it lets other work go first.</summary>
/// <remarks>Such a peer's reads all complete at once, so the loop that serves it would never give up its thread.</remarks>
internal sealed class FairShare : ICriticalNotifyCompletion
{
    /// <summary>How often one look for an event may read the stream.</summary>
    public const int MostReads = 2;

    // One look finds a key, and the next finds that there is no more. That is never a flood, however long the drawing took.
    private const int FreeLooks = 2;

    private static readonly TimeSpan TimeSlice = TimeSpan.FromMicroseconds(100);

    private TimeSpan _start;
    private int _looks;

    public bool IsCompleted => false;

    /// <summary>Counts a look for an event, and tells whether this object has to be awaited first.</summary>
    public bool IsUsedUp()
    {
        _start = _looks == 0 ? Deadline.Now : _start;
        return ++_looks > FreeLooks && Deadline.Now - _start > TimeSlice;
    }

    public void NoteWait(bool hasLeftThread) => _looks = hasLeftThread ? 0 : _looks;

    public FairShare GetAwaiter() => this;

    public void GetResult() => (_start, _looks) = (Deadline.Now, FreeLooks);

    public void OnCompleted(Action continuation) =>
        ThreadPool.QueueUserWorkItem(static resume => resume(), continuation, preferLocal: false);

    // The global queue is first in, first out. Task.Yield would return to a captured context, and ForceYielding to this thread.
    public void UnsafeOnCompleted(Action continuation) =>
        ThreadPool.UnsafeQueueUserWorkItem(static resume => resume(), continuation, preferLocal: false);
}
