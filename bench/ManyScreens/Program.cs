// Serves many screens of 80x24 in one process: first to clients that all behave, and then with a tenth that stall, flood or
// resize. The clients are in the same process.
// Usage: ManyScreens [SCREENS [ROUNDS [memory|sockets]]]
using System.Diagnostics;
using System.Globalization;
using ManyScreens;

int count = args.Length > 0 ? int.Parse(args[0], CultureInfo.InvariantCulture) : 10_000;
int rounds = args.Length > 1 ? int.Parse(args[1], CultureInfo.InvariantCulture) : 5;
bool usesSockets = args is [_, _, "sockets"];
TimeSpan patience = TimeSpan.FromMinutes(5);

// Together the clients ask for 2,500 frames a second, whether or not the server keeps up.
TimeSpan interval = TimeSpan.FromSeconds(count / 2500.0);

Connection[] connections = Connection.Open(count, usesSockets);
Client[] clients = [.. connections.Select((connection, id) => new Client(connection, id, 2 * rounds))];
long memoryBefore = GC.GetTotalMemory(forceFullCollection: true);
int threadsBefore = CountThreads();
int mostThreads = 0;
Server[] servers = [.. connections.Select(connection => new Server(connection.ServerEnd))];
Task[] serving = [.. servers.Select(server => server.ServeAsync())];

int wrongFrames = await Play("all behave", clients, firstRound: 0);

using var stop = new CancellationTokenSource();
int[] unruly = [.. Enumerable.Range(0, count).Where(id => id % 10 == 9)];
Task[] misbehaving = [.. unruly.Select(id => Unruly.PlayAsync(id / 10, connections[id].ClientEnd, servers[id], stop.Token))];
wrongFrames += await Play("a tenth do not", [.. clients.Where((_, id) => id % 10 != 9)], firstRound: rounds);

// A short run can end before a connection has filled up.
Server[] stalled = [.. unruly.Where(id => Unruly.Stalls(id / 10)).Select(id => servers[id])];
SpinWait.SpinUntil(() => stalled.All(server => server.IsRefreshing), patience);
Report("clients stalled", stalled.Count(server => server.IsRefreshing));
Report("kilobytes of floods read", Unruly.BytesFlooded / 1000);
Report("resizes followed", servers.Sum(server => server.Resizes));
await stop.CancelAsync();
await Task.WhenAll(misbehaving).WaitAsync(patience);
Array.ForEach(connections, connection => connection.ClientEnd.Dispose());
await Task.WhenAll(serving).WaitAsync(patience);

Report("wrong frames", wrongFrames);
Report("threads before", threadsBefore);
Report("threads at most", mostThreads);
return wrongFrames == 0 ? 0 : 1;

async Task<int> Play(string phase, Client[] players, int firstRound)
{
    long start = Stopwatch.GetTimestamp();
    Task<Reply[][]> playing = Task.WhenAll(players.Select(async (client, index) =>
    {
        var replies = new Reply[rounds];
        for (int round = 0; round < rounds; round++)
        {
            TimeSpan due = interval * (round + ((double)index / players.Length));
            replies[round] = await client.PlayAsync(firstRound + round, start, due);
        }

        return replies;
    })).WaitAsync(patience);
    while (await Task.WhenAny(playing, Task.Delay(250)) != playing)
    {
        mostThreads = Math.Max(mostThreads, CountThreads());
    }

    Reply[] all = [.. (await playing).SelectMany(replies => replies).OrderBy(reply => reply.Delay)];
    Report($"{phase}, frames", all.Length);
    Report($"{phase}, median delay in ms", all[all.Length / 2].Delay.TotalMilliseconds);
    Report($"{phase}, 99th percentile in ms", all[all.Length * 99 / 100].Delay.TotalMilliseconds);
    Report($"{phase}, longest delay in ms", all[^1].Delay.TotalMilliseconds);
    Report($"{phase}, managed bytes a screen", (GC.GetTotalMemory(forceFullCollection: true) - memoryBefore) / count);
    return all.Count(reply => !reply.IsRight);
}

static void Report(string name, double value) => Console.WriteLine(FormattableString.Invariant($"{name}: {value:0.#}"));

static int CountThreads()
{
    using var process = Process.GetCurrentProcess();
    return process.Threads.Count;
}
