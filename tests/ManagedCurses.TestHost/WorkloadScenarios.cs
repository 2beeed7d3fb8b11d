using System.Runtime.Intrinsics;
using Yardstick;

namespace ManagedCurses.TestHost;

internal static class WorkloadScenarios
{
    /// <summary>Prints whether vectors are in hardware, and then the bytes of each workload's first frames.</summary>
    public static void Output(string[] options)
    {
        Console.WriteLine(Vector128.IsHardwareAccelerated);
        foreach (string name in Workloads.Drawing)
        {
            var terminal = new MemoryTerminal(20, 90);
            using var screen = Screen.Open(terminal);
            Action<int> draw = new ObjectWorkloads(screen, seed: 1).Find(name);
            for (int frame = 0; frame < 6; frame++)
            {
                draw(frame);
            }

            Console.WriteLine($"{name} {Convert.ToBase64String(terminal.TakeOutput())}");
        }
    }

    /// <summary>Prints the bytes that steady frames allocate: of the workloads, and of text that leaves the fast paths.</summary>
    public static void Allocation(string[] options)
    {
        long total = 0;
        foreach (string name in Workloads.WithoutAllocation.Append("text"))
        {
            using var screen = Screen.Open(new StreamTerminal(Stream.Null, 20, 90, "xterm-256color"));
            Action<int> draw = name == "text"
                ? frame => WriteText(screen.Root, frame)
                : new ObjectWorkloads(screen, 1).Find(name);
            for (int frame = 0; frame < 60; frame++)
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                draw(frame);
                total += frame < 40 ? 0 : GC.GetAllocatedBytesForCurrentThread() - before;
            }
        }

        Console.WriteLine(total);
    }

    private static void WriteText(Window window, int frame)
    {
        window.SetBackground(new Cell(frame % 2 == 0 ? '.' : ' '));
        window.Write(frame % 3, 80 + (frame % 5), "text that wraps,\ttabs, 世界, e\u0301, 😀 and a newline\n");
        window.Refresh();
    }
}
