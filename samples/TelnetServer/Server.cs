using System.Net.Sockets;
using ManagedCurses;

namespace TelnetServer;

/// <summary>Gives each client a screen that shows its terminal's type, its size and its last key.</summary>
internal sealed class Server(Limits limits)
{
    // Nearly every terminal understands a VT100's sequences, and a screen sends it no queries.
    private const string FallbackType = "vt100";

    /// <summary>Serves until the token is cancelled, and then waits for the screens to close.</summary>
    public async Task RunAsync(TcpListener listener, CancellationToken stopping)
    {
        List<Task> visits = [];
        int visitors = 0;
        while (!stopping.IsCancellationRequested)
        {
            try
            {
                Socket client = await listener.AcceptSocketAsync(stopping);
                visits.RemoveAll(visit => visit.IsCompleted);
                if (visits.Count < limits.Screens)
                {
                    int visitor = ++visitors;
                    visits.Add(Task.Run(() => ServeAsync(client, visitor, stopping), CancellationToken.None));
                }
                else
                {
                    using (client)
                    {
                        await client.SendAsync("The server is full. Try again later.\r\n"u8.ToArray(), stopping);
                    }
                }
            }
            catch (Exception error) when (IsDisconnection(error))
            {
                // The server is stopping, or a client has left before it was accepted.
            }
        }

        await Task.WhenAll(visits);
    }

    private static bool IsDisconnection(Exception error) => error is IOException or SocketException or OperationCanceledException;

    private async Task ServeAsync(Socket client, int visitor, CancellationToken stopping)
    {
        try
        {
            await using var telnet = new TelnetStream(client, limits.Stall);
            await telnet.GreetAsync(limits.Greeting, stopping);
            await using Screen screen = await OpenAsync(telnet, telnet.Protocol.TerminalType ?? FallbackType, stopping);
            await ShowAsync(screen, visitor, stopping);
        }
        catch (Exception error) when (IsDisconnection(error))
        {
            // The client has left, stalled or been idle too long, or the server is stopping.
        }
        catch (Exception error)
        {
            await Console.Error.WriteLineAsync($"Visitor {visitor}: {error}");
        }
        finally
        {
            client.Dispose();
        }
    }

    private async Task<Screen> OpenAsync(TelnetStream telnet, string type, CancellationToken stopping)
    {
        var terminal = new StreamTerminal(telnet, telnet.Protocol.Rows, telnet.Protocol.Columns, type);
        telnet.Protocol.Resized = terminal.Resize;
        try
        {
            var options = new ScreenOptions { MaximumRows = limits.Rows, MaximumColumns = limits.Columns };
            return await Screen.OpenAsync(terminal, options, stopping);
        }
        catch (TerminalException) when (type != FallbackType)
        {
            // The type is unknown, or it cannot move its cursor, as "dumb" cannot.
            return await OpenAsync(telnet, FallbackType, stopping);
        }
    }

    private async Task ShowAsync(Screen screen, int visitor, CancellationToken stopping)
    {
        Window root = screen.Root;
        root.SetBackground(new Cell(' ', new Style { Foreground = Color.White, Background = Color.Blue }));
        InputEvent? last = null;
        while (last is not (KeyEvent { Text: "q" } or InputEndedEvent))
        {
            root.Erase();
            root.DrawBorder();
            root.Write(1, 2, $"Visitor {visitor}, your screen is {screen.Rows}x{screen.Columns}. Press q to leave.");
            root.Write(2, 2, $"Your terminal is taken for {screen.Description.Name}.");
            root.Write(4, 2, last is KeyEvent key ? $"You pressed {key.Key} {key.Text}" : "");
            await root.RefreshAsync(stopping);

            using var idle = CancellationTokenSource.CreateLinkedTokenSource(stopping);
            idle.CancelAfter(limits.Idle);
            last = await screen.ReadEventAsync(idle.Token);
        }
    }
}
