using System.Net.Sockets;
using System.Text;
using static ManagedCurses.Tests.Support.ReadingTerminal;

namespace ManagedCurses.Tests.Terminals;

public sealed class StreamTerminalTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public void APairOfStreamsIsReadToItsEnd()
    {
        var output = new MemoryStream();
        var terminal = new StreamTerminal(new MemoryStream("a"u8.ToArray()), output, 24, 80, "xterm");
        using (var held = new ReadingTerminal(terminal, "(", ")"))
        {
            terminal.Lease.Write("frame"u8);
            Assert.Equal([Typed("a"), new InputEndedEvent(InputEndReason.EndOfInput)], [held.Read(), held.Read()]);
        }

        Assert.Equal("(frame)"u8, output.ToArray());
    }

    [Fact]
    public async Task ManyConnectionsAreServedWithoutCrosstalk()
    {
        await Task.WhenAll(Enumerable.Range(0, 100).Select(async number =>
        {
            using var connection = new Connection();
            string letter = char.ConvertFromUtf32(0x4E00 + number);
            var pending = connection.Held.ReadAsync();
            await Task.Yield();
            await connection.Client.WriteAsync(Encoding.UTF8.GetBytes(letter), Cancellation);
            await connection.Terminal.Lease.WriteAsync(Encoding.UTF8.GetBytes(((KeyEvent)await pending).Text), Cancellation);

            byte[] echo = new byte[3];
            await connection.Client.ReadExactlyAsync(echo, Cancellation);
            Assert.Equal(letter, Encoding.UTF8.GetString(echo));
        }));
    }

    [Fact]
    public void ATerminalWithItsReaderAndKeysIsSmall()
    {
        static long Measure()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            using var held = new ReadingTerminal(new StreamTerminal(new MemoryStream([1]), Stream.Null, 24, 80, "xterm"));
            Assert.NotNull(held.Read());
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Measure();
        Assert.InRange(Measure(), 0, 48 * 1024);
    }

    [Fact]
    public async Task AResetConnectionEndsInputAndSwallowsOutput()
    {
        using var connection = new Connection();
        var pending = connection.Held.ReadAsync();

        connection.Client.Socket.Close(timeout: 0);

        var end = Assert.IsType<InputEndedEvent>(await pending);
        Assert.Equal(InputEndReason.Disconnected, end.Reason);
        Assert.IsType<IOException>(end.Error);
        connection.Terminal.Lease.Write("frame"u8);
        await connection.Terminal.Lease.WriteAsync(new byte[10], Cancellation);
    }

    [Fact]
    public async Task AStalledClientHoldsUpNeitherReadingNorClosing()
    {
        using var connection = new Connection(leave: "leave");
        using var giveUp = new CancellationTokenSource();
        var stalled = connection.Terminal.Lease.WriteAsync(new byte[64 << 20], giveUp.Token).AsTask();

        connection.Client.Write("a"u8);
        Assert.Equal(Typed("a"), await connection.Held.ReadAsync());
        await connection.Terminal.CloseAsync();

        Assert.False(stalled.IsCompleted);
        giveUp.Cancel();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => stalled);
    }

    [Fact]
    public async Task AReleasedTerminalLeavesTheStreamToOthers()
    {
        using var connection = new Connection();
        var pending = connection.Held.ReadAsync();

        connection.Terminal.Lease.Release();
        connection.Client.Write("a"u8);
        Assert.Equal('a', connection.Server.ReadByte());

        connection.Terminal.Lease.Hold();
        connection.Client.Write("b"u8);
        Assert.Equal(Typed("b"), await pending);
    }

    private sealed class Connection : IDisposable
    {
        public Connection(string leave = "")
        {
            var (near, far) = Loopback.Connect();
            Server = new NetworkStream(near, ownsSocket: true) { ReadTimeout = (int)Patience.TotalMilliseconds };
            Client = new NetworkStream(far, ownsSocket: true);
            Terminal = new StreamTerminal(Server, 24, 80, "xterm");
            Held = new ReadingTerminal(Terminal, leave: leave);
        }

        public NetworkStream Server { get; }

        public NetworkStream Client { get; }

        public StreamTerminal Terminal { get; }

        public ReadingTerminal Held { get; }

        public void Dispose()
        {
            Held.Dispose();
            Server.Dispose();
            Client.Dispose();
        }
    }
}
