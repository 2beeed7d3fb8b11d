using static Yardstick.Markdown;

namespace Yardstick;

/// <summary>How time and memory grow with ten times the cells.</summary>
internal static class ScaleSection
{
    public static void Print()
    {
        (Setting small, Setting large) = (new(), new(190, 632));
        string[] names = [.. Workloads.Core.Intersect(Workloads.Drawing)];
        Command xopen = Command.Self.With("run", "xopen");
        ILookup<string, (Result Small, Result Large)> turns = Command.InTurns(names)
            .ToLookup(name => name, name => (xopen.Measure(name, small), xopen.Measure(name, large)));
        Table(
            $"Ten times the cells: {large.Rows}x{large.Columns} against {small.Rows}x{small.Columns}",
            "Workload", "Microseconds", "Times the time", "KiB held", "Times the memory");
        foreach (string name in names)
        {
            Result before = turns[name].MinBy(turn => turn.Small.Microseconds).Small;
            Result after = turns[name].MinBy(turn => turn.Large.Microseconds).Large;
            (double time, double memory) = (after.Microseconds / before.Microseconds, after.Memory / before.Memory);
            Row(name, $"{after.Microseconds:N1}", $"{time:N1}", $"{after.Memory / 1024:N0}", $"{memory:N1}");
        }
    }
}
