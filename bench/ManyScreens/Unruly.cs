using System.Text;

namespace ManyScreens;

/// <summary>The clients that do not behave. By their numbers, a third stall, a third flood and a third resize.</summary>
internal static class Unruly
{
    // Keys that each need a frame, reports that nobody asked for, a control string without end, and pastes.
    private static readonly byte[][] Floods =
        [Repeated("ab"), Repeated("\e[I"), Repeated("\e]0;no end"), Repeated($"\e[200~{new string('x', 1000)}\e[201~")];

    private static readonly byte[] Frames = Repeated("\e[200~one \e[201~\e[200~another \e[201~");
    private static long _bytesFlooded;

    public static long BytesFlooded => Interlocked.Read(ref _bytesFlooded);

    public static bool Stalls(int number) => number % 3 == 0;

    public static async Task PlayAsync(int number, Stream stream, Server server, CancellationToken stop)
    {
        try
        {
            await (Stalls(number) ? WriteAsync(stream, Frames, stop)
                : number % 3 == 1 ? Task.WhenAll(DrainAsync(stream, stop), WriteAsync(stream, Floods[number / 3 % 4], stop))
                : Task.WhenAll(DrainAsync(stream, stop), ResizeAsync(server, new Random(number), stop)));
        }
        catch (OperationCanceledException)
        {
            // That is how each of them ends.
        }
    }

    private static byte[] Repeated(string text) =>
        Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat(text, 4096 / text.Length)));

    // The yields keep these clients, which share the server's threads here, from being the ones that hold others up.
    private static async Task WriteAsync(Stream stream, byte[] bytes, CancellationToken stop)
    {
        while (true)
        {
            await Task.Yield();
            await stream.WriteAsync(bytes, stop);
            Interlocked.Add(ref _bytesFlooded, bytes.Length);
        }
    }

    private static async Task DrainAsync(Stream stream, CancellationToken stop)
    {
        byte[] buffer = new byte[4096];
        while (await stream.ReadAsync(buffer, stop) > 0)
        {
            await Task.Yield();
        }
    }

    // Ten times a second, and every tenth time to the largest size there is.
    private static async Task ResizeAsync(Server server, Random random, CancellationToken stop)
    {
        while (true)
        {
            await Task.Delay(random.Next(50, 150), stop);
            bool isHuge = random.Next(10) == 0;
            server.Terminal.Resize(isHuge ? 4096 : random.Next(1, 50), isHuge ? 4096 : random.Next(1, 160));
        }
    }
}
