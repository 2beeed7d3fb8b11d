using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.Screens;

[Collection(nameof(ProcessState))]
public sealed class KeyReadCostTests
{
    private const int KeysARound = 3;

    [Fact]
    public void ReadEventAllocatesNothingForAKey()
    {
        var terminal = new MemoryTerminal(5, 20);
        using var screen = Screen.Open(terminal);

        Assert.Equal(0, AllocatedBy(terminal, () => screen.ReadEvent() is KeyEvent));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void GetchAndGetWchAllocateNothing(bool isWide)
    {
        using var classic = new ClassicScreen(5, 20);
        cbreak();
        noecho();
        keypad(stdscr, true);

        Assert.Equal(0, AllocatedBy(classic.Terminal, () => (isWide ? get_wch(out _) : getch()) != ERR));
    }

    private static long AllocatedBy(MemoryTerminal terminal, Func<bool> readKey)
    {
        long allocated = 0;
        for (int round = 0; round < 20; round++)
        {
            terminal.Send("a\eOA\e[15~");
            long before = GC.GetAllocatedBytesForCurrentThread();
            int keys = 0;
            while (keys < KeysARound && readKey())
            {
                keys++;
            }

            allocated += round < 2 ? 0 : GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.Equal(KeysARound, keys);
        }

        return allocated;
    }
}
