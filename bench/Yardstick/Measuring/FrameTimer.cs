using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Yardstick;

/// <summary>Opens a screen whose output goes to a stream.</summary>
internal delegate (IDisposable Screen, Workloads Workloads) Opener(Stream output, Setting setting);

/// <summary>Times a workload in this process as workloads.c does: the best of five rounds, into a file in memory.</summary>
internal static class FrameTimer
{
    public const int Frames = 300;
    public const int Rounds = 5;

    public static Result Measure(Opener open, string name, Setting setting)
    {
        WarmUp(() => RunRound(open, name, setting, frames: Frames / 5));
        return Enumerable.Range(0, Rounds).Select(_ => RunRound(open, name, setting, Frames)).MinBy(round => round.Microseconds)!;
    }

    /// <summary>Repeats an action until the JIT has compiled its hot methods again, with what it has learnt.</summary>
    public static void WarmUp(Action action)
    {
        const double MostSeconds = 5;

        // The JIT can pause for over half a second between its tiers.
        const double QuietSeconds = 1.5;

        // The few methods that run once a round go on being compiled long after the hot ones are done.
        const int Stragglers = 5;

        if (!RuntimeFeature.IsDynamicCodeCompiled)
        {
            action();
            return;
        }

        (long compiled, double start) = (0, ProcessorSeconds());
        for (double busy = start; ProcessorSeconds() < Math.Min(busy + QuietSeconds, start + MostSeconds);)
        {
            action();
            if (System.Runtime.JitInfo.GetCompiledMethodCount() is var count && count > compiled + Stragglers)
            {
                (compiled, busy) = (count, ProcessorSeconds());
            }
        }

        // By the clock, a JIT that waits for its turn on a busy machine would seem to be done.
        static double ProcessorSeconds() => Environment.CpuUsage.TotalTime.TotalSeconds;
    }

    private static Result RunRound(Opener open, string name, Setting setting, int frames)
    {
        bool weighs = frames == Frames;
        using FileStream output = Kernel.CreateMemoryFile();
        long memory = GC.GetTotalMemory(weighs);
        (IDisposable screen, Workloads workloads) = open(output, setting);
        using (screen)
        {
            Action<int> draw = workloads.Find(name);
            draw(0);

            (long bytes, long writes) = (output.Length + workloads.PutBytes, Kernel.WritesOfThread());
            (long allocated, long start) = (0, Stopwatch.GetTimestamp());
            for (int frame = 1; frame <= frames; frame++)
            {
                // By half way the buffers and caches have grown to their size.
                allocated = frame == (frames / 2) + 1 ? GC.GetAllocatedBytesForCurrentThread() : allocated;
                draw(frame);
            }

            double time = Stopwatch.GetElapsedTime(start).TotalMicroseconds;
            allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
            (bytes, writes) = (output.Length + workloads.PutBytes - bytes, Kernel.WritesOfThread() - writes);
            memory = GC.GetTotalMemory(weighs) - memory;
            return new Result(time / frames, (double)bytes / frames, (double)writes / frames, allocated * 2.0 / frames, memory);
        }
    }
}
