using System.ComponentModel;
using System.Diagnostics;
using ManagedCurses;

namespace ProcessMonitor;

internal sealed record JobsEvent(Job[] Jobs) : InputEvent;

internal sealed record Job(int Id, string Name, double Load, long Megabytes, TimeSpan Time, DateTime Started)
{
    /// <summary>Reports all processes every second. One that has just ended, or that is not ours to see, is left out.</summary>
    public static async Task Watch(Action<JobsEvent> report)
    {
        Dictionary<int, Job> last = [];
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        do
        {
            last = Process.GetProcesses().Select(Read).OfType<Job>().ToDictionary(job => job.Id, job => job with
            {
                Load = last.TryGetValue(job.Id, out Job? former) ? 100 * (job.Time - former.Time) / timer.Period : 0,
            });
            report(new JobsEvent([.. last.Values]));
        }
        while (await timer.WaitForNextTickAsync());
    }

    private static Job? Read(Process process)
    {
        try
        {
            using Process its = process;
            return new Job(its.Id, its.ProcessName, 0, its.WorkingSet64 >> 20, its.TotalProcessorTime, its.StartTime);
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception)
        {
            return null;
        }
    }
}
