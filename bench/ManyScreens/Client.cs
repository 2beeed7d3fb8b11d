using System.Diagnostics;
using System.Text;
using ManagedCurses;

namespace ManyScreens;

/// <summary>A client that behaves: it pastes a text of its own, and checks the frame that comes back.</summary>
internal sealed class Client
{
    private readonly Stream _stream;
    private readonly int _id;

    // What a screen in memory sends for the same input. A byte from or for another screen makes a frame differ.
    private readonly byte[][] _expected;

    public Client(Connection connection, int id, int rounds)
    {
        (_stream, _id, _expected) = (connection.ClientEnd, id, new byte[rounds][]);
        var alone = new MemoryTerminal(Server.Rows, Server.Columns, Server.Type);
        using var screen = Screen.Open(alone);
        for (int round = 0; round < rounds; round++)
        {
            Server.Fill(screen.Root, TextOf(round));
            screen.Root.Refresh();
            _expected[round] = alone.TakeOutput();
        }
    }

    /// <summary>Plays one round. Its delay counts from when it was due, so a client that is held up counts that too.</summary>
    public async Task<Reply> PlayAsync(int round, long start, TimeSpan due)
    {
        await Task.Delay((int)Math.Max(Math.Ceiling((due - Stopwatch.GetElapsedTime(start)).TotalMilliseconds), 0));

        // The key makes the screen load its table of keys, which counts towards its memory.
        await _stream.WriteAsync(Encoding.UTF8.GetBytes($"\eOA\e[200~{TextOf(round)}\e[201~"));
        byte[] frame = new byte[_expected[round].Length];
        await _stream.ReadExactlyAsync(frame);
        return new Reply(frame.AsSpan().SequenceEqual(_expected[round]), Stopwatch.GetElapsedTime(start) - due);
    }

    private string TextOf(int round) => $"screen {_id} round {round} {new string('.', round % 7)}";
}

internal readonly record struct Reply(bool IsRight, TimeSpan Delay);
