using System.Net.WebSockets;
using System.Text;

namespace ManagedCurses.Tests.Samples;

/// <summary>The page of samples/Web, with libvterm in place of xterm.js. It answers pings only while it reads.</summary>
internal sealed class WebUser(int rows = 24, int columns = 80) : RemoteUser(rows, columns)
{
    public ClientWebSocket Socket { get; } = new() { Options = { Proxy = null, CollectHttpResponseDetails = true } };

    /// <summary>Gives the HTTP status, which is 101 for a WebSocket.</summary>
    /// <param name="server">The server's host and port.</param>
    /// <param name="origin">The Origin header, or null for none.</param>
    /// <param name="host">The Host header, or null for the server's.</param>
    /// <param name="size">The query, or null for the terminal's size.</param>
    public async Task<int> ConnectAsync(string server, string origin, string host = null, string size = null)
    {
        if (origin is not null)
        {
            Socket.Options.SetRequestHeader("Origin", origin);
        }

        Socket.Options.SetRequestHeader("Host", host ?? server);
        size ??= $"rows={Terminal.Rows}&columns={Terminal.Columns}";
        try
        {
            await Socket.ConnectAsync(new Uri($"ws://{server}/screen?{size}"), Deadline);
        }
        catch (WebSocketException) when (Socket.HttpStatusCode != 0)
        {
            // The status says why.
        }

        return (int)Socket.HttpStatusCode;
    }

    public Task TypeAsync(string text) => SendAsync(Encoding.UTF8.GetBytes(text));

    public Task SendAsync(byte[] bytes, bool isWhole = true) =>
        Socket.SendAsync(bytes, WebSocketMessageType.Binary, isWhole, Deadline);

    public Task ClaimSizeAsync(string size) =>
        Socket.SendAsync(Encoding.UTF8.GetBytes(size), WebSocketMessageType.Text, endOfMessage: true, Deadline);

    public Task ResizeAsync(int newRows, int newColumns)
    {
        ReplaceTerminal(newRows, newColumns);
        return ClaimSizeAsync($"{newRows}x{newColumns}");
    }

    public Task CloseAsync() => Socket.CloseAsync(WebSocketCloseStatus.EndpointUnavailable, null, Deadline);

    public override void Dispose()
    {
        Socket.Dispose();
        base.Dispose();
    }

    protected override async Task<bool> ReceiveAsync()
    {
        byte[] buffer = new byte[1 << 16];
        int length = 0;
        ValueWebSocketReceiveResult part;
        do
        {
            part = await Socket.ReceiveAsync(buffer.AsMemory(length), Deadline);
            length += part.Count;
        }
        while (!part.EndOfMessage && length < buffer.Length);

        Terminal.Feed(buffer.AsSpan(0, length));
        return part.MessageType != WebSocketMessageType.Close;
    }
}
