using System.Globalization;
using ManagedCurses.Terminals;
using ManagedCurses.XOpen;
using Yardstick;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.Rendering;

/// <summary>The bytes and system calls that the benchmark's frames take.</summary>
[Collection(nameof(ProcessState))]
public sealed class OutputCostTests
{
    private const string Type = "xterm-256color";

    // Most of `bars` is line symbols, which take three bytes in Unicode, and one in the alternate set that ncurses uses.
    public static MatrixTheoryData<string, string> WorkloadsAndSettings =>
        new(Workloads.Drawing.Except(["bars"]), ["60 200 1", "37 113 2026"]);

    public static MatrixTheoryData<string, bool> WorkloadsAndFaces => new(Workloads.Drawing, [false, true]);

    [Theory]
    [MemberData(nameof(WorkloadsAndSettings))]
    public void AWorkloadTakesNoMoreBytesThanOnNcurses(string name, string rowsColumnsAndSeed)
    {
        const int Frames = 300;
        string[] setting = rowsColumnsAndSeed.Split(' ');
        using var environment = new EnvironmentScope(
            ("LINES", setting[0]), ("COLUMNS", setting[1]), ("LC_ALL", "C.UTF-8"), ("NO_COLOR", null), ("COLORTERM", null));
        string report = Tools.Run(NativeProgram.Build("workload-bytes"), [name, .. setting]);
        int theirs = int.Parse(report.Split(' ', StringSplitOptions.RemoveEmptyEntries)[3], CultureInfo.InvariantCulture);

        using var output = new MemoryStream();
        using Screen screen = newterm(Type, output, Stream.Null);
        Action<int> draw = new ClassicWorkloads(uint.Parse(setting[2], CultureInfo.InvariantCulture)).Find(name);
        draw(0);
        double ours = Enumerable.Range(1, Frames).Average(frame =>
        {
            output.SetLength(0);
            draw(frame);
            return output.Length;
        });

        // workloads.c prints whole bytes. ncurses does not place the cursor afresh after an emoji.
        Assert.InRange(Math.Round(ours), 1, name == "marks" ? 1.1 * theirs : theirs);
    }

    [Theory]
    [MemberData(nameof(WorkloadsAndFaces))]
    public void AFrameIsOneWriteAndAnUnchangedOneIsNone(string name, bool throughObjects)
    {
        Tools.Require(File.Exists("/proc/thread-self/io"), "Linux, for its count of system calls");
        using var environment = new EnvironmentScope(("LINES", null), ("COLUMNS", null), ("NO_COLOR", null));
        using var keyboard = new Pty();
        using FileStream file = Kernel.CreateMemoryFile();
        var terminal = DeviceTerminal.OnDescriptors(keyboard.Device, (int)file.SafeFileHandle.DangerousGetHandle(), Type);
        using Screen screen = throughObjects
            ? Screen.Open(terminal, new ScreenOptions { QueryTerminal = false })
            : ScreenOpener.Open(terminal, TerminalDescription.Load(Type));
        Workloads workloads = throughObjects ? new ObjectWorkloads(screen, seed: 1) : new ClassicWorkloads(seed: 1);
        Action<int> draw = workloads.Find(name);
        draw(0);

        for (int frame = 1; frame <= 10; frame++)
        {
            Assert.Equal(name == "popup" ? 2 : 1, WritesOf(() => draw(frame)));
            screen.Root.Invalidate();
            Assert.Equal(0, WritesOf(name switch
            {
                "panels" => screen.RefreshPanels,
                "windows" or "panes" or "menu" => screen.Update,
                _ => screen.Root.Refresh,
            }));
        }
    }

    private static long WritesOf(Action action)
    {
        long before = Kernel.WritesOfThread();
        action();
        return Kernel.WritesOfThread() - before;
    }
}
