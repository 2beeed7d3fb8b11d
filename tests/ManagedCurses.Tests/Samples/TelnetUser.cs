using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Samples;

/// <summary>A client that sends only what the test says, as Latin-1.</summary>
internal sealed partial class TelnetUser : RemoteUser
{
    private readonly Socket _socket = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
    private int _shown;

    public TelnetUser(EndPoint server, int rows = 24, int columns = 80)
        : base(rows, columns)
    {
        // A user who does not read then stalls the server soon.
        _socket.ReceiveBufferSize = 4096;
        _socket.Connect(server);
    }

    /// <summary>All that the server has sent, as Latin-1.</summary>
    public string Received { get; private set; } = "";

    // It also matches a command whose end is still to come.
    [GeneratedRegex(@"(?s)\xFF(\xFA.*?(\xF0|\z)|[\xFB-\xFE].?|\z)")]
    private static partial Regex Command { get; }

    public async Task SendAsync(string text) => await _socket.SendAsync(Encoding.Latin1.GetBytes(text), Deadline);

    /// <summary>Sends a text over and over without reading, until the server drops the connection.</summary>
    public async Task FloodUntilDroppedAsync(string text) => await Assert.ThrowsAsync<SocketException>(async () =>
    {
        for (string many = string.Concat(Enumerable.Repeat(text, 1000)); ;)
        {
            await SendAsync(many);
        }
    });

    public override void Dispose()
    {
        _socket.Dispose();
        base.Dispose();
    }

    protected override async Task<bool> ReceiveAsync()
    {
        byte[] buffer = new byte[1 << 16];
        try
        {
            int count = await _socket.ReceiveAsync(buffer, Deadline);
            Received += Encoding.Latin1.GetString(buffer, 0, count);
            string data = Command.Replace(Received, "");
            Terminal.Feed(Encoding.Latin1.GetBytes(data[_shown..]));
            _shown = data.Length;
            return count > 0;
        }
        catch (SocketException error) when (error.SocketErrorCode == SocketError.ConnectionReset)
        {
            return false;
        }
    }
}
