using System.Runtime.Intrinsics;
using System.Security.Cryptography;
using Yardstick;

namespace ManagedCurses.TestHost;

internal static class WorkloadScenarios
{
    /// <summary>Prints whether vectors are in hardware, and then a digest of each workload's first frames.</summary>
    public static void Digest(string[] options)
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

            Console.WriteLine($"{name} {Convert.ToHexString(SHA256.HashData(terminal.TakeOutput()))}");
        }
    }
}
