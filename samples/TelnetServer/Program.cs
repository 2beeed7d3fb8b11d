// Serves a screen to each telnet client. Usage: TelnetServer [[ADDRESS:]PORT], by default 127.0.0.1:2323.
// Telnet has no encryption and this server asks for no password, so think twice before giving another address.
using System.Net;
using System.Net.Sockets;
using ManagedCurses;
using TelnetServer;

string address = args is [var given] ? given : "2323";
if (args.Length > 1 || !IPEndPoint.TryParse(address.Contains(':') ? address : $"127.0.0.1:{address}", out var endPoint))
{
    Console.Error.WriteLine("Usage: TelnetServer [[ADDRESS:]PORT]");
    return 2;
}

using var listener = new TcpListener(endPoint);
listener.Start();
Console.WriteLine($"Listening on {listener.LocalEndpoint}");
for (int visitor = 1; ; visitor++)
{
    _ = ServeAsync(await listener.AcceptTcpClientAsync(), visitor);
}

static async Task ServeAsync(TcpClient client, int visitor)
{
    using (client)
    {
        client.NoDelay = true;
        await using var screen = Screen.Open(Telnet.Start(client.GetStream()));
        screen.Root.SetBackground(new Cell(' ', new Style { Foreground = Color.White, Background = Color.Blue }));
        InputEvent? last = null;
        while (last is not (KeyEvent { Text: "q" } or InputEndedEvent))
        {
            screen.Root.Erase();
            screen.Root.DrawBorder();
            screen.Root.Write(1, 2, $"Visitor {visitor}, your screen is {screen.Rows}x{screen.Columns}. Press q to leave.");
            screen.Root.Write(3, 2, last is KeyEvent key ? $"You pressed {key.Key} {key.Text}" : "");
            await screen.Root.RefreshAsync();
            last = await screen.ReadEventAsync();
        }
    }
}
