using System.Diagnostics;
using ManagedCurses.Tests.Native;
using Yardstick;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.Rendering;

[Collection(nameof(ProcessState))]
public sealed class WorkloadTests
{
    public static TheoryData<string> Names => [.. Workloads.Names];

    public static TheoryData<string> Drawing => [.. Workloads.Drawing];

    public static TheoryData<string> WithoutAllocation => [.. Workloads.WithoutAllocation];

    public static MatrixTheoryData<string, bool> ApplicationsAndLibraries => new(Workloads.Applications, [false, true]);

    [Theory]
    [MemberData(nameof(WithoutAllocation))]
    public void ASteadyFrameAllocatesNothing(string name)
    {
        using var environment = new EnvironmentScope(("LINES", "30"), ("COLUMNS", "100"), ("NO_COLOR", null));
        using Screen screen = newterm("xterm-256color", Stream.Null, Stream.Null);
        Action<int> draw = new ClassicWorkloads(seed: 1).Find(name);

        Assert.Equal(0, AllocatedBy(draw));
    }

    // Some methods of the base library box their arguments until they are optimised, and a program starts unoptimised.
    [Fact]
    public void ASteadyFrameAllocatesNothingBeforeTheJitHasOptimisedIt()
    {
        string[] command = PtyProcess.HostCommand("Workload.Allocation");
        var start = new ProcessStartInfo(command[0], command[1..]) { Environment = { ["DOTNET_TC_CallCounting"] = "0" } };

        Assert.Equal("0", Tools.Run(start).Trim());
    }

    [Fact]
    public void ASteadyFrameOfTheObjectApiAllocatesNothing()
    {
        using var screen = Screen.Open(new StreamTerminal(Stream.Null, 10, 40, "xterm-direct"));
        using var panel = new Panel(screen.CreateWindow(5, 20, 2, 2));

        Assert.Equal(0, AllocatedBy(frame =>
        {
            var style = new Style { Foreground = Color.Rgb(frame, 0, 255 - frame), Attributes = TextAttributes.Bold };
            screen.Root.SetBackground(new Cell('░', style));
            panel.Window.Erase();
            panel.Window.DrawBorder(LineStyle.Rounded, style);
            panel.Window.Write(1, 1 + (frame % 3), "cafe\u0301 世界", style);
            panel.Window.Reposition(frame % 4, frame % 7);
            screen.RefreshPanels();
        }));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void TheEmulatorShowsEachWorkloadsFrames(string name)
    {
        using var emulated = new Emulated(24, 90);
        Action<int> draw = new ClassicWorkloads(seed: 1).Find(name);
        for (int frame = 0; frame < 12; frame++)
        {
            draw(frame);
            emulated.Show();
        }

        Assert.Equal(Enumerable.Range(0, 24).Select(newscr.GetText), emulated.Terminal.Text);
    }

    [Theory]
    [MemberData(nameof(WithoutAllocation))]
    public void ASteadyFrameThroughObjectsAllocatesNothing(string name)
    {
        using var screen = Screen.Open(new StreamTerminal(Stream.Null, 30, 100, "xterm-256color"));

        Assert.Equal(0, AllocatedBy(new ObjectWorkloads(screen, seed: 1).Find(name)));
    }

    [Theory]
    [MemberData(nameof(Drawing))]
    public void BothFacesShowTheSameFrames(string name)
    {
        using var classic = new Emulated(24, 90);
        using var terminal = new VirtualTerminal(24, 90);
        var memory = new MemoryTerminal(24, 90);
        using var screen = Screen.Open(memory);
        Action<int> draw = new ClassicWorkloads(seed: 3).Find(name) + new ObjectWorkloads(screen, seed: 3).Find(name);
        for (int frame = 0; frame < 8; frame++)
        {
            draw(frame);
            classic.Show();
            terminal.Feed(memory.TakeOutput());

            Assert.Equal(Seen(classic.Terminal), Seen(terminal));
        }
    }

    [Theory]
    [MemberData(nameof(ApplicationsAndLibraries))]
    public void TheProgramInCShowsTheSameFrames(string name, bool onOurLibrary)
    {
        const int Frames = 30;
        string[] command = ["env", "LINES=24", "COLUMNS=90", NativeProgram.Build("workload-frames"), name, $"{Frames}", "3"];
        using var classic = new Emulated(24, 90);
        using var terminal = new VirtualTerminal(24, 90);
        string[] outputs = (onOurLibrary ? CLibrary.Run(command) : CLibrary.RunOnNcurses(command)).Split('\f');
        Action<int> draw = new ClassicWorkloads(seed: 3).Find(name);
        for (int frame = 0; frame < Frames; frame++)
        {
            draw(frame);
            classic.Show();
            terminal.Feed(outputs[frame]);

            Assert.Equal(Seen(classic.Terminal), Seen(terminal));
        }
    }

    // A blank shows only its background.
    private static IEnumerable<(string, Style)> Seen(VirtualTerminal terminal) =>
        from row in Enumerable.Range(0, terminal.Rows)
        from column in Enumerable.Range(0, terminal.Columns)
        let cell = terminal[row, column]
        select (cell.Text, cell.Text == " " ? new Style { Background = cell.Style.Background } : cell.Style);

    private static long AllocatedBy(Action<int> draw)
    {
        long before = 0;
        for (int frame = 0; frame < 100; frame++)
        {
            before = frame == 40 ? GC.GetAllocatedBytesForCurrentThread() : before;
            draw(frame);
        }

        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
