// Serves many screens of 80x24 over loopback sockets in one process, beside one whose client has stalled.
// Usage: ManyScreens [SCREENS [ROUNDS]]
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using ManyScreens;

int count = args.Length > 0 ? int.Parse(args[0], CultureInfo.InvariantCulture) : 1000;
int rounds = args.Length > 1 ? int.Parse(args[1], CultureInfo.InvariantCulture) : 20;
TimeSpan patience = TimeSpan.FromMinutes(2);

using var listener = new TcpListener(IPAddress.Loopback, 0);
listener.Start();
Session[] sessions = [.. Enumerable.Range(0, count).Select(id => new Session(listener, id, rounds))];
var stalled = new Session(listener, count, rounds: 0);
Task stuckRefresh = await stalled.StallAsync();

long memoryBefore = GC.GetTotalMemory(forceFullCollection: true);
int threadsBefore = CountThreads();
Task[] servers = [.. sessions.Select(session => session.ServeAsync())];

int wrongFrames = 0;
int mostThreads = 0;
var elapsed = new Stopwatch();
for (int round = 0; round < rounds; round++)
{
    elapsed.Start();
    bool[] results = await Task.WhenAll(sessions.Select(session => session.PlayAsync(round))).WaitAsync(patience);
    elapsed.Stop();
    wrongFrames += results.Count(isRight => !isRight);
    mostThreads = Math.Max(mostThreads, CountThreads());
}

long memory = GC.GetTotalMemory(forceFullCollection: true) - memoryBefore;
bool wasStalled = !stuckRefresh.IsCompleted;
foreach (Session session in sessions.Append(stalled))
{
    session.HangUp();
}

await Task.WhenAll([.. servers, stuckRefresh]).WaitAsync(patience);

Console.WriteLine($"screens: {count}");
Console.WriteLine($"frames: {count * rounds}");
Console.WriteLine($"wrong frames: {wrongFrames}");
Console.WriteLine($"frames a second: {count * rounds / elapsed.Elapsed.TotalSeconds:F0}");
Console.WriteLine($"threads before: {threadsBefore}");
Console.WriteLine($"threads at most: {mostThreads}");
Console.WriteLine($"managed bytes a screen: {memory / count}");
Console.WriteLine($"clients stalled throughout: {(wasStalled ? 1 : 0)}");
return wrongFrames == 0 && wasStalled ? 0 : 1;

static int CountThreads()
{
    using var process = Process.GetCurrentProcess();
    return process.Threads.Count;
}
