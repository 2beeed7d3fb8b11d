using ManagedCurses.Screens;
using static ManagedCurses.Tests.Support.ReadingTerminal;

namespace ManagedCurses.Tests.Screens;

public sealed class FairShareTests
{
    [Fact]
    public void SomeKeysAndOneResizeAreNoFlood()
    {
        (FairShare typist, FairShare resizer) = (new(), new());
        for (int count = 1; count <= 100; count++)
        {
            typist.Charge(Typed("a"), bytesRead: count);
        }

        resizer.Charge(new ResizeEvent(24, 80), bytesRead: 0);

        Assert.False(typist.IsUsedUp() || resizer.IsUsedUp());
    }

    [Fact]
    public async Task WorkThatBlocksInTheSlowLaneHoldsUpNoOther()
    {
        var lane = new SlowLane();
        var last = new TaskCompletionSource();
        int count = 0;

        lane.OnCompleted(() => last.Task.Wait(Patience));
        Parallel.For(0, 1000, _ => lane.OnCompleted(() =>
        {
            if (Interlocked.Increment(ref count) == 1000)
            {
                last.SetResult();
            }
        }));

        await last.Task.WaitAsync(Patience / 2, TestContext.Current.CancellationToken);
        Assert.Equal(1000, count);
    }
}
