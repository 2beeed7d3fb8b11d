using System.Diagnostics;
using System.Globalization;
using ManagedCurses;

namespace Yardstick.Sweep;

/// <summary>Times calls in C# on request, as sweep.c does in C.</summary>
internal static class Runner
{
    public const int MostRepetitions = Rounds * MostBursts * Props.Burst;

    private const int Rounds = 5;
    private const int MostBursts = 64;
    private const double RoundNanoseconds = 100_000;

    public static IReadOnlyList<(string Title, TimedCall[] Calls)> Groups { get; } =
    [
        ("Writing", CursesCalls.Writing), ("Renditions", CursesCalls.Renditions), ("Shapes", CursesCalls.Shapes),
        ("Reading", CursesCalls.Reading), ("Windows", CursesCalls.Windows), ("Refreshing", CursesCalls.Refreshing),
        ("Soft labels", CursesCalls.SoftLabels), ("Input", CursesCalls.Input), ("Modes", CursesCalls.Modes),
        ("Terminfo", CursesCalls.Terminfo), ("Printing", CursesCalls.Printing), ("Object API", ObjectCalls.All),
    ];

    /// <summary>The first does nothing, and so measures the measuring.</summary>
    public static IReadOnlyList<TimedCall> Calls { get; } = [TimedCall.Of(i => { }), .. Groups.SelectMany(group => group.Calls)];

    /// <summary>Each line of input names a call, a scene and two files. The answers go to standard error.</summary>
    public static void Serve()
    {
        using var requests = new StreamReader(Console.OpenStandardInput());
        using var answers = new StreamWriter(Console.OpenStandardError()) { AutoFlush = true };
        while (requests.ReadLine()?.Split(' ') is [var call, var scene, var inputPath, var outputPath])
        {
            using var input = new FileStream(inputPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            using var output = new FileStream(outputPath, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            (double nanoseconds, double allocated) = Measure(Calls[Number(call)], Scene.All[Number(scene)], input, output);
            answers.WriteLine(FormattableString.Invariant($"{nanoseconds} {allocated}"));
        }

        static int Number(string word) => int.Parse(word, CultureInfo.InvariantCulture);
    }

    /// <summary>The least time and the fewest allocated bytes of a call, over several rounds on a new screen.</summary>
    public static (double Nanoseconds, double Allocated) Measure(TimedCall call, Scene scene, Stream input, Stream output)
    {
        Props.Open(input, output, hasLabels: call.Source.Contains("slk_", StringComparison.Ordinal));
        try
        {
            Props.Set(scene);
            (double Nanoseconds, double Allocated) best = (double.MaxValue, double.MaxValue);
            for (int round = 0, count = 0; round < Rounds; round++)
            {
                (int first, double time, long allocated) = (count, 0, GC.GetAllocatedBytesForCurrentThread());
                for (int burst = 0; burst < MostBursts && time < RoundNanoseconds; burst++, count += Props.Burst)
                {
                    Props.Home();
                    time += TimeBurst(call.Run, count);
                }

                allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
                double calls = count - first;
                best = (Math.Min(best.Nanoseconds, time / calls), Math.Min(best.Allocated, allocated / calls));
            }

            return best;
        }
        finally
        {
            Curses.endwin();
            Curses.delscreen(Props.Current);
        }
    }

    private static double TimeBurst(Action<int> run, int first)
    {
        long start = Stopwatch.GetTimestamp();
        for (int i = first; i < first + Props.Burst; i++)
        {
            run(i);
        }

        return (Stopwatch.GetTimestamp() - start) * 1e9 / Stopwatch.Frequency;
    }
}
