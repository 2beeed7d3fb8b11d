using System.IO.Pipelines;
using System.Net.WebSockets;
using System.Text;
using ManagedCurses;
using Showcase;

namespace Web;

/// <summary>One browser tab, with a screen of its own.</summary>
/// <remarks>Binary messages carry the terminal's bytes, both ways. A text message such as "24x80" is a new size.</remarks>
internal sealed class Tab(WebSocket socket, Limits limits)
{
    // The page cuts a long paste into messages of this size.
    private const int LongestMessage = 4096;

    // The most rows or columns that a StreamTerminal accepts.
    private const int LongestSide = 4096;

    private static readonly TimeSpan CloseTimeLimit = TimeSpan.FromSeconds(2);

    private (WebSocketCloseStatus Status, string Reason) _ending =
        (WebSocketCloseStatus.NormalClosure, "The showcase has ended.");

    public async Task ServeAsync(int rows, int columns, CancellationToken stopping)
    {
        // A full pipe makes its writer wait, so a tab that floods is read no faster than its screen is served.
        var keys = new Pipe();
        await using var frames = WebSocketStream.Create(socket, WebSocketMessageType.Binary);
        var terminal = new StreamTerminal(keys.Reader.AsStream(), frames, Clamp(rows), Clamp(columns), "xterm-256color");
        Task receiving = ReceiveAsync(keys.Writer, terminal);
        try
        {
            await RunShowcaseAsync(terminal, stopping);
        }
        catch (OperationCanceledException)
        {
            _ending = (WebSocketCloseStatus.EndpointUnavailable,
                stopping.IsCancellationRequested ? "The server has stopped." : "The connection was too slow.");
        }
        finally
        {
            await keys.Reader.CompleteAsync();
            await CloseAsync();
            await receiving;
        }
    }

    private static int Clamp(int side) => Math.Clamp(side, 1, LongestSide);

    private async Task RunShowcaseAsync(Terminal terminal, CancellationToken stopping)
    {
        ScreenOptions options = Desk.Options with
        {
            MaximumRows = limits.Rows,
            MaximumColumns = limits.Columns,

            // The page's xterm.js has these, but does not say so when it is asked.
            EnabledFeatures = TerminalFeatures.RgbColor | TerminalFeatures.UnderlineStyles | TerminalFeatures.UnderlineColor
                | TerminalFeatures.GraphemeClusters,
        };
        await using Screen screen = await Screen.OpenAsync(terminal, options, stopping);
        var desk = new Desk(screen);
        do
        {
            desk.Stage();
            using var stall = CancellationTokenSource.CreateLinkedTokenSource(stopping);
            stall.CancelAfter(limits.Stall);
            await screen.UpdateAsync(stall.Token);
        }
        while (desk.Handle(await screen.ReadEventAsync(stopping)));
    }

    /// <summary>Passes on keys and sizes until the tab closes or breaks a rule, and then ends the screen's input.</summary>
    private async Task ReceiveAsync(PipeWriter keys, StreamTerminal terminal)
    {
        // The spare byte shows that a message is too long.
        byte[] buffer = new byte[LongestMessage + 1];
        try
        {
            for (int length = 0; ;)
            {
                var part = await socket.ReceiveAsync(buffer.AsMemory(length), CancellationToken.None);
                length += part.Count;
                if (part.MessageType == WebSocketMessageType.Close)
                {
                    return;
                }

                if (length > LongestMessage)
                {
                    _ending = (WebSocketCloseStatus.MessageTooBig, "A message was too long.");
                    return;
                }

                if (part.EndOfMessage)
                {
                    await PassOnAsync(part.MessageType, buffer.AsMemory(0, length));
                    length = 0;
                }
            }
        }
        catch (Exception error) when (IsDisconnection(error))
        {
            // The tab has vanished, or has not answered a ping.
        }
        finally
        {
            await keys.CompleteAsync();
        }

        async ValueTask PassOnAsync(WebSocketMessageType type, ReadOnlyMemory<byte> message)
        {
            if (type == WebSocketMessageType.Binary)
            {
                await keys.WriteAsync(message);
            }
            else if (Encoding.UTF8.GetString(message.Span).Split('x') is [var height, var width]
                && int.TryParse(height, out int rows) && int.TryParse(width, out int columns))
            {
                terminal.Resize(Clamp(rows), Clamp(columns));
            }
        }
    }

    private async Task CloseAsync()
    {
        try
        {
            using var limit = new CancellationTokenSource(CloseTimeLimit);
            await socket.CloseAsync(_ending.Status, _ending.Reason, limit.Token);
        }
        catch (Exception error) when (IsDisconnection(error))
        {
            socket.Abort();
        }
    }

    private static bool IsDisconnection(Exception error) =>
        error is WebSocketException or OperationCanceledException or IOException or ObjectDisposedException;
}
