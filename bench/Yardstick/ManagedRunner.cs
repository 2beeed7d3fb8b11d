using System.Diagnostics;
using ManagedCurses;
using static ManagedCurses.Curses;

namespace Yardstick;

/// <summary>Times a workload on this library as workloads.c times it: the best of five rounds, into a file in memory.</summary>
internal static class ManagedRunner
{
    private const int Frames = 300;
    private const int Rounds = 5;

    // Long enough for the JIT to have compiled the hot methods again, with what it has learnt.
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1.5);

    public static Result Measure(string name, Setting setting)
    {
        Environment.SetEnvironmentVariable("LINES", $"{setting.Rows}");
        Environment.SetEnvironmentVariable("COLUMNS", $"{setting.Columns}");
        Environment.SetEnvironmentVariable("NO_COLOR", null);
        Environment.SetEnvironmentVariable("LC_ALL", "C.UTF-8");
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < WarmUp;)
        {
            RunRound(name, setting);
        }

        return Enumerable.Range(0, Rounds).Select(_ => RunRound(name, setting)).MinBy(result => result.Microseconds)!;
    }

    private static Result RunRound(string name, Setting setting)
    {
        string path = Path.Combine("/dev/shm", Path.GetRandomFileName());
        using var output = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        using Screen screen = newterm("xterm-256color", output, Stream.Null) ?? throw new InvalidOperationException("newterm failed.");
        var workloads = new ClassicWorkloads((uint)setting.Seed);
        Action<int> draw = workloads.Find(name);
        draw(0);

        (long bytes, long allocated) = (output.Length + workloads.PutBytes, GC.GetAllocatedBytesForCurrentThread());
        long start = Stopwatch.GetTimestamp();
        for (int frame = 1; frame <= Frames; frame++)
        {
            draw(frame);
        }

        double time = Stopwatch.GetElapsedTime(start).TotalMicroseconds;
        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        return new Result(time / Frames, (double)(output.Length + workloads.PutBytes - bytes) / Frames, (double)allocated / Frames);
    }
}
