using System.IO.Pipes;
using System.Net.Sockets;
using ManagedCurses.Terminals;
using static ManagedCurses.Tests.Support.ReadingTerminal;

namespace ManagedCurses.Tests.Terminals;

public sealed class UnixTerminalTests
{
    [Fact]
    public void ATtyReportsItsSizeSpeedAndEditingCharacters()
    {
        using var pty = new Pty(rows: 30, columns: 100);
        var terminal = On(pty);
        using var held = new ReadingTerminal(terminal);

        Assert.Equal((30, 100, 38_400), Tty.Probe(pty.Device));
        Assert.Equal((30, 100, 38_400), (terminal.Rows, terminal.Columns, terminal.Modes.BaudRate));
        Assert.Equal((0x7F, 0x15), (terminal.Modes.EraseCharacter, terminal.Modes.KillCharacter));
    }

    [Fact]
    public void OutputIsUntranslatedOnlyWhileHeld()
    {
        using var pty = new Pty();
        var terminal = On(pty);
        using var held = new ReadingTerminal(terminal);

        terminal.Lease.Write("a\n"u8);
        terminal.Lease.Release();
        terminal.Lease.Write("dropped"u8);
        terminal.Lease.WriteEvenIfReleased("b\n."u8);

        Assert.Equal("a\nb\r\n", pty.WaitFor("."));
    }

    [Fact]
    public void ModesReachTheTtyAndCanBeSavedAndRestored()
    {
        using var pty = new Pty();
        var terminal = On(pty);
        using var held = new ReadingTerminal(terminal);
        var raw = terminal.Modes.Current.WithRaw(true);

        Assert.True(terminal.Modes.Set(raw) && terminal.Modes.Save(ModeSlot.Spare));
        Assert.Equal(raw, pty.Termios.Modes);
        Assert.True(terminal.Modes.Set(raw.WithCbreak(true)));
        Assert.Equal(raw with { SignalKeys = true }, pty.Termios.Modes);
        Assert.True(terminal.Modes.Restore(ModeSlot.Spare) && terminal.Modes.Save(ModeSlot.Program));
        Assert.True(terminal.Modes.Restore(ModeSlot.Shell));
        Assert.Equal(pty.OriginalModes, pty.Modes);
        Assert.True(terminal.Modes.Restore(ModeSlot.Program));
        Assert.Equal(raw, pty.Termios.Modes);
    }

    [Fact]
    public void ALineBufferedTtyEditsWithoutEcho()
    {
        using var pty = new Pty();
        using var held = new ReadingTerminal(On(pty));

        pty.Send("ax\u007F\r");

        Assert.Equal([Typed("a"), new KeyEvent(Key.Enter)], [held.Read(), held.Read()]);
        pty.Collect();
        Assert.Empty(pty.Output);
    }

    [Fact]
    public void TypeaheadCanBeDiscarded()
    {
        using var pty = new Pty();
        using var held = new ReadingTerminal(Interactive(pty));

        pty.Send("a");
        pty.WaitUntil(() => Descriptor.WaitForInput(pty.Device, Descriptor.None, 0).First);
        held.Reader.DiscardInput();
        pty.Send("b");

        Assert.Equal(Typed("b"), held.Read());
    }

    [Fact]
    public async Task ABlockingReadFollowsACancelledOne()
    {
        using var pty = new Pty();
        using var held = new ReadingTerminal(Interactive(pty));
        using var cancellation = new CancellationTokenSource();
        var cancelled = held.Reader.ReadEventAsync(Timeout.InfiniteTimeSpan, cancellation.Token).AsTask();

        cancellation.Cancel();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => cancelled);
        var blocking = Task.Run(held.Read, TestContext.Current.CancellationToken);
        pty.Send("a");

        Assert.Equal(Typed("a"), await blocking);
    }

    [Fact]
    public async Task ClosingEndsAPendingRead()
    {
        using var pty = new Pty();
        var terminal = Interactive(pty);
        using var held = new ReadingTerminal(terminal);
        var pending = held.ReadAsync();

        terminal.Close();

        Assert.Equal(new InputEndedEvent(InputEndReason.Closed), await pending);
        Assert.Equal(pty.OriginalModes, pty.Modes);
    }

    [Fact]
    public void ReadingAKeyAndWritingAFrameAllocateNothing()
    {
        using var pty = new Pty();
        var terminal = Interactive(pty);
        using var held = new ReadingTerminal(terminal);
        long allocated = 0;
        for (int round = 0; round < 20; round++)
        {
            pty.Send("\e[A");
            long before = GC.GetAllocatedBytesForCurrentThread();
            var key = held.Read();
            var nothing = held.Reader.ReadEvent(TimeSpan.FromMilliseconds(1));
            terminal.Lease.Write("frame"u8);
            allocated += round < 2 ? 0 : GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.Equal((new KeyEvent(Key.Up), null), (key, nothing));
        }

        Assert.Equal(0, allocated);
    }

    [Fact]
    public void APipeHasNoModesAndEnds()
    {
        RequireUnix();
        using var writer = new AnonymousPipeServerStream(PipeDirection.Out);
        using var reader = writer.ClientSafePipeHandle;
        using var nowhere = File.OpenHandle("/dev/null", FileMode.Open, FileAccess.Write);
        int input = (int)reader.DangerousGetHandle();
        var terminal = DeviceTerminal.OnDescriptors(input, (int)nowhere.DangerousGetHandle(), "xterm", handleSignals: false);
        using var held = new ReadingTerminal(terminal);

        writer.Write("a\e"u8);
        writer.Close();

        Assert.Equal((0, 0, 0), Tty.Probe(input));
        Assert.False(terminal.Modes.Set(TerminalModes.Interactive) || terminal.Modes.Save(ModeSlot.Program));
        Assert.Equal(
            [Typed("a"), new KeyEvent(Key.Escape), new InputEndedEvent(InputEndReason.EndOfInput)],
            [held.Read(), held.Read(), held.Read()]);
    }

    [Fact]
    public async Task ShortWritesOnANonBlockingDescriptorLoseNothing()
    {
        RequireUnix();
        var (near, far) = Loopback.Connect();
        using var sender = near;
        using var receiver = new NetworkStream(far, ownsSocket: true);
        near.Blocking = false;
        byte[] sent = new byte[16 << 20];
        new Random(1).NextBytes(sent);
        byte[] received = new byte[sent.Length];

        var receiving = receiver.ReadExactlyAsync(received, TestContext.Current.CancellationToken);
        Assert.True(Descriptor.Write((int)near.Handle, sent));
        await receiving;

        Assert.True(sent.AsSpan().SequenceEqual(received));
        receiver.Close();
        Assert.False(Descriptor.Write((int)near.Handle, sent));
    }

    [Fact]
    public void SelectAnswersAsPollDoes()
    {
        using var idle = new Pty();
        using var busy = new Pty();
        busy.Send("\n");

        Assert.Equal((false, true), Descriptor.Select(idle.Device, busy.Device, Libc.POLLIN, Timeout.Infinite));
        Assert.Equal((false, true), Descriptor.Poll(idle.Device, busy.Device, Libc.POLLIN, Timeout.Infinite));
        Assert.Equal((false, false), Descriptor.Select(Descriptor.None, idle.Device, Libc.POLLIN, 1));
        Assert.Equal((true, false), Descriptor.Select(idle.Device, Descriptor.None, Libc.POLLOUT, 1000));
    }

    private static void RequireUnix() => Tools.Require(!OperatingSystem.IsWindows(), "Unix descriptors");

    private static Terminal On(Pty pty) => DeviceTerminal.OnDescriptors(pty.Device, pty.Device, "xterm", handleSignals: false);

    private static Terminal Interactive(Pty pty)
    {
        var terminal = On(pty);
        terminal.Modes.Set(TerminalModes.Interactive);
        return terminal;
    }
}
