using System.Net;
using System.Net.Sockets;
using TelnetServer;
using static ManagedCurses.Tests.Samples.TelnetProtocolTests;

namespace ManagedCurses.Tests.Samples;

/// <summary>Most tests run the sample's server in this process, so that no time limit but the one under test can pass.</summary>
public sealed class TelnetServerTests : IAsyncDisposable
{
    private static readonly TimeSpan Never = TimeSpan.FromHours(1), Soon = TimeSpan.FromMilliseconds(200);
    private static readonly Limits Patient = new() { Greeting = Never, Stall = Never, Idle = Never };

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource _stopping = new();
    private Task _server = Task.CompletedTask;

    [Fact]
    public void TheProgramServesARealClientAndGivesItsTerminalBackOnControlC()
    {
        Tools.RequireProgram("telnet");
        using var server = new PtyProcess(["dotnet", Repository.AssemblyOf("samples/TelnetServer", "TelnetServer"), "0"]);
        server.WaitFor("Listening on 127.0.0.1:");
        using var shell = new Tmux($"telnet 127.0.0.1 {server.WaitFor("\r")}");
        shell.WaitFor("Visitor 1, your screen is 24x80.");

        server.Send("\u0003");

        Assert.Equal(new ExitStatus(Code: 0), server.WaitForExit());
        shell.WaitFor("Connection closed");
        Assert.Equal("0100", shell.Switches);
    }

    [Theory]
    [InlineData("tmux-256color", "tmux-256color")]
    [InlineData("xterm-256color", "xterm-256color")]
    [InlineData("vt220", "vt220")]
    [InlineData("dumb", "vt100")]
    [InlineData("no-such-terminal", "vt100")]
    public void ARealClientIsServedAsItsType(string term, string type)
    {
        Tools.RequireProgram("telnet");
        Start(Patient);
        using var shell = new Tmux($"TERM={term} telnet 127.0.0.1 {((IPEndPoint)_listener.LocalEndpoint).Port}");

        shell.WaitFor($"│ Your terminal is taken for {type}.");
        shell.WaitFor("│ Visitor 1, your screen is 24x80.");
        foreach ((string key, string name) in new[] { ("Up", "Up"), ("é", "Character é"), ("Enter", "Enter") })
        {
            shell.Press(key);
            shell.WaitFor($"│ You pressed {name} ");
        }

        shell.Resize(10, 255);
        shell.WaitFor("your screen is 10x255.");
        shell.WaitUntil(() => shell.Text.TrimEnd().Split('\n')[^1] == $"└{new string('─', 253)}┘");
        shell.Press("q");
        shell.WaitFor("Connection closed");
        Assert.Equal("0100", shell.Switches);
    }

    [Theory]
    [InlineData(Wont + TypeOption)]
    [InlineData(Will + TypeOption + Begin + TypeOption + "\0../x/xterm\e[2J" + End)]
    public async Task AClientWithoutAUsableTypeIsAVt100AndKeepsItsEarlyKeys(string greeting)
    {
        Start(Patient);
        using var user = await ConnectAsync("k" + greeting);

        await user.WaitForAsync("taken for vt100.");
        await user.WaitForAsync("You pressed Character k");
    }

    [Fact]
    public async Task AClientThatDoesNotSpeakTelnetIsServedAfterAWhile()
    {
        Start(Patient with { Greeting = Soon });
        using var user = await ConnectAsync("");

        await user.WaitForAsync("taken for vt100.");
        await user.SendAsync("q\n");
        await user.WaitForEndAsync();
    }

    [Fact]
    public async Task AnUnknownOptionIsRefusedWhileTheScreenIsOpen()
    {
        Start(Patient);
        using var user = await ConnectAsync(NameType("XTERM"));
        await user.WaitForAsync("taken for xterm.");

        await user.SendAsync(Do + LineMode + Will + LineMode);

        Assert.True(
            await user.ReadUntilAsync(() => user.Received.Contains(Wont + LineMode + Dont + LineMode, StringComparison.Ordinal)));
    }

    [Fact]
    public async Task AReplyWaitsForTheFrameThatIsBeingSent()
    {
        CancellationToken token = TestContext.Current.CancellationToken;
        (Socket near, Socket far) = Loopback.Connect();
        near.SendBufferSize = 1 << 17;
        await using var client = new NetworkStream(far, ownsSocket: true);
        await using var telnet = new TelnetStream(near, Never);
        telnet.Protocol.Commands.Clear();
        byte[] frame = new byte[2 << 20], received = new byte[frame.Length + 3];

        Task writing = telnet.WriteAsync(frame, token).AsTask();
        await client.WriteAsync(Bytes(Do + LineMode + "k"), token);
        Task reading = telnet.ReadAsync(new byte[1], token).AsTask();
        await client.ReadExactlyAsync(received, token);
        await Task.WhenAll(writing, reading);

        Assert.Equal(frame.Length, received.AsSpan().IndexOf(Bytes(Wont + LineMode)));
    }

    [Fact]
    public async Task TheSizeIsCapped()
    {
        Start(Patient with { Rows = 30, Columns = 100 });
        using var user = new TelnetUser(_listener.LocalEndpoint, rows: 40, columns: 120);
        string largest = Begin + SizeOption + string.Concat(Enumerable.Repeat(Iac, 8)) + End;

        await user.SendAsync(largest + NameType("xterm"));
        await user.WaitForAsync("your screen is 30x100.");
        await user.SendAsync(Begin + SizeOption + "\0\0\0\n" + End);
        await user.WaitForAsync("your screen is 10x100.");
        await user.SendAsync(largest);
        await user.WaitForAsync("your screen is 30x100.");
    }

    [Fact]
    public async Task AFullServerSaysSoUntilAClientLeaves()
    {
        Start(Patient with { Screens = 1 });
        using (var first = await ConnectAsync(NameType("xterm")))
        {
            await first.WaitForAsync("Visitor 1");
            using var second = await ConnectAsync("");
            await second.WaitForAsync("The server is full.");
        }

        await WaitForAFreeScreenAsync();
    }

    [Theory]
    [InlineData(Do + LineMode)]
    [InlineData(Begin + SizeOption + "\u0001\0\0\u0080" + End + "a" + Begin + SizeOption + "\u0001\u0001\0\u0081" + End + "\e[A")]
    public async Task AClientThatDoesNotReadItsRepliesOrFramesIsDropped(string flood)
    {
        // Accepted sockets inherit the small buffer, which then fills soon.
        _listener.Server.SendBufferSize = 4096;
        Start(Patient with { Screens = 1, Stall = Soon });
        using var user = await ConnectAsync(NameType("xterm"));

        await user.FloodUntilDroppedAsync(flood);

        await WaitForAFreeScreenAsync();
    }

    [Fact]
    public async Task AClientWhoseSubnegotiationDoesNotEndIsDropped()
    {
        Start(Patient);
        using var user = await ConnectAsync(NameType("xterm") + Begin + SizeOption);

        await user.FloodUntilDroppedAsync("x");
    }

    [Fact]
    public async Task AnIdleClientIsDropped()
    {
        Start(Patient with { Idle = Soon });
        using var user = await ConnectAsync(NameType("xterm"));

        await user.WaitForEndAsync();

        Assert.Contains("Visitor 1", user.Received, StringComparison.Ordinal);
    }

    public async ValueTask DisposeAsync()
    {
        await _stopping.CancelAsync();
        await _server.WaitAsync(TimeSpan.FromMinutes(1));
        _listener.Dispose();
        _stopping.Dispose();
    }

    private void Start(Limits limits)
    {
        _listener.Start();
        _server = Task.Run(() => new Server(limits).RunAsync(_listener, _stopping.Token));
    }

    private async Task<TelnetUser> ConnectAsync(string greeting)
    {
        var user = new TelnetUser(_listener.LocalEndpoint);
        await user.SendAsync(greeting);
        return user;
    }

    private async Task WaitForAFreeScreenAsync() => await RemoteUser.RetryAsync(async () =>
    {
        using var user = await ConnectAsync(NameType("xterm"));
        return await user.SeesAsync("Visitor") ? user.Text : null;
    });
}
