using System.Runtime.CompilerServices;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Tests.Terminfo;

public sealed class WeakStringSetTests
{
    [Fact]
    public void ItHoldsTheStringsThatWereAddedAndNotTheirEquals()
    {
        var set = new WeakStringSet();
        string[] added = [.. Enumerable.Range(0, 1000).Select(number => $"text {number}")];

        foreach (string text in added)
        {
            set.Add(text);
            set.Add(new string(text));
        }

        Assert.All(added, text => Assert.True(set.Contains(text)));
        Assert.All(added, text => Assert.False(set.Contains(new string(text))));
    }

    [Fact]
    public void ItKeepsNoStringAlive()
    {
        var set = new WeakStringSet();
        WeakReference added = AddOne(set);

        GC.Collect();

        Assert.False(added.IsAlive);
        GC.KeepAlive(set);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference AddOne(WeakStringSet set)
    {
        string text = new('a', 3);
        set.Add(text);
        return new WeakReference(text);
    }
}
