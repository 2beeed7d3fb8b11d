using System.Text;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Tests.Terminfo;

public sealed class ByteCacheTests
{
    private readonly ByteCache<string> _cache;
    private int _made;

    public ByteCacheTests() => _cache = new(bytes =>
    {
        _made++;
        return Encoding.ASCII.GetString(bytes);
    });

    [Fact]
    public void DozensOfStringsInTurnAreEachMadeOnce()
    {
        for (int turn = 0; turn < 1000; turn++)
        {
            AssertGives($"\e[{turn % 100};%p1%d;%p2%dx");
        }

        Assert.Equal(100, _made);
    }

    [Fact]
    public void MoreStringsThanItHoldsStillEachGetTheirOwnValue()
    {
        for (int turn = 0; turn < 20_000; turn++)
        {
            AssertGives(new string('\0', turn % 20) + (turn % 9001));
        }
    }

    private void AssertGives(string text) => Assert.Equal(text, _cache.Get(Encoding.ASCII.GetBytes(text)));
}
