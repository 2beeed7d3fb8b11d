namespace ManagedCurses.Tests.Terminals;

public sealed class MemoryTerminalTests
{
    [Theory]
    [InlineData(0, 80, "rows")]
    [InlineData(24, 4097, "columns")]
    public void ASizeOutOfRangeIsRefusedWithTheLimit(int rows, int columns, string parameter)
    {
        Assert.All(
            new Action[]
            {
                () => new MemoryTerminal(rows, columns),
                () => new MemoryTerminal(1, 4096).Resize(rows, columns),
                () => new StreamTerminal(Stream.Null, rows, columns, "xterm"),
                () => new StreamTerminal(Stream.Null, 1, 1, "xterm").Resize(rows, columns),
            },
            call => Assert.Contains("4,096", Assert.Throws<ArgumentOutOfRangeException>(parameter, call).Message));
    }

    [Fact]
    public void FramesLandOnlyBetweenTheLatestEnterAndLeaveBytes()
    {
        var terminal = new MemoryTerminal(2, 8);
        using var held = new ReadingTerminal(terminal, "(", ")");

        terminal.Lease.Hold();
        terminal.Lease.Write("a"u8);
        terminal.Lease.SetSequences([(byte)'['], [(byte)']']);
        terminal.Lease.Interrupt();
        terminal.Lease.Write("b"u8);
        terminal.Lease.Resume();
        terminal.Lease.Release();
        terminal.Lease.Write("c"u8);
        terminal.Lease.Release();

        Assert.Equal("(a][]"u8, terminal.TakeOutput());
        Assert.Equal(5, terminal.WriteCount);
        Assert.Empty(terminal.TakeOutput());
    }

    [Fact]
    public void ItServesOneScreenAtATime()
    {
        var terminal = new MemoryTerminal(2, 8);
        using (new ReadingTerminal(terminal))
        {
            Assert.Throws<InvalidOperationException>(terminal.Open);
        }

        using var second = new ReadingTerminal(terminal);
        terminal.Send("a");
        Assert.Equal(ReadingTerminal.Typed("a"), second.Read());
    }
}
