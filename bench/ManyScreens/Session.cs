using System.Net.Sockets;
using System.Text;
using ManagedCurses;

namespace ManyScreens;

/// <summary>Both ends of one connection. The client pastes a text of its own, and the server fills the screen with it.</summary>
internal sealed class Session
{
    private const int Rows = 24;
    private const int Columns = 80;
    private const string Type = "xterm-256color";

    private readonly int _id;

    // What a screen in memory sends for the same input. A byte from or for another session makes a frame differ.
    private readonly byte[][] _expected;

    public Session(TcpListener listener, int id, int rounds)
    {
        var client = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        client.Connect(listener.LocalEndpoint);
        Socket server = listener.AcceptSocket();
        server.NoDelay = true;
        (_id, Client, Server) = (id, new NetworkStream(client, ownsSocket: true), new NetworkStream(server, ownsSocket: true));

        var alone = new MemoryTerminal(Rows, Columns, Type);
        using var screen = Screen.Open(alone);
        _expected = new byte[rounds][];
        for (int round = 0; round < rounds; round++)
        {
            Fill(screen.Root, TextOf(round));
            screen.Root.Refresh();
            _expected[round] = alone.TakeOutput();
        }
    }

    private NetworkStream Client { get; }

    private NetworkStream Server { get; }

    public async Task ServeAsync()
    {
        await using var screen = Screen.Open(new StreamTerminal(Server, Rows, Columns, Type));
        await foreach (InputEvent input in screen.ReadEventsAsync())
        {
            if (input is PasteEvent paste)
            {
                Fill(screen.Root, paste.Text);
                await screen.Root.RefreshAsync();
            }
        }
    }

    /// <summary>Plays one round as the client, and tells whether the frame was right.</summary>
    public async Task<bool> PlayAsync(int round)
    {
        // The key makes the screen load its table of keys, which counts towards its memory.
        await Client.WriteAsync(Encoding.UTF8.GetBytes($"\eOA\e[200~{TextOf(round)}\e[201~"));
        byte[] frame = new byte[_expected[round].Length];
        await Client.ReadExactlyAsync(frame);
        return frame.AsSpan().SequenceEqual(_expected[round]);
    }

    /// <summary>Draws for a client that reads nothing, and gives the refresh that the full connection holds up.</summary>
    public async Task<Task> StallAsync()
    {
        const int MostFrames = 100_000;
        Server.Socket.SendBufferSize = Client.Socket.ReceiveBufferSize = 4096;
        var screen = Screen.Open(new StreamTerminal(Server, Rows, Columns, Type));
        for (int frame = 0; frame < MostFrames; frame++)
        {
            Fill(screen.Root, TextOf(frame));
            Task refresh = screen.Root.RefreshAsync().AsTask();
            if (await Task.WhenAny(refresh, Task.Delay(TimeSpan.FromSeconds(1))) != refresh)
            {
                return refresh;
            }
        }

        throw new InvalidOperationException("The connection never filled up.");
    }

    public void HangUp() => Client.Dispose();

    private static void Fill(Window window, string text)
    {
        for (int row = 0; row < window.Rows; row++)
        {
            window.Move(row, 0);
            for (int column = 0; column < window.Columns; column += text.Length)
            {
                window.Write(text, new Style { Foreground = Color.Indexed(row + 16) });
            }
        }
    }

    private string TextOf(int round) => $"screen {_id} round {round} {new string('.', round % 7)}";
}
