using Yardstick;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.Rendering;

[Collection(nameof(ProcessState))]
public sealed class WorkloadTests
{
    public static TheoryData<string> Names => [.. ClassicWorkloads.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void ASteadyFrameAllocatesNothing(string name)
    {
        using var environment = new EnvironmentScope(("LINES", "30"), ("COLUMNS", "100"), ("NO_COLOR", null));
        using Screen screen = newterm("xterm-256color", Stream.Null, Stream.Null);
        Action<int> draw = new ClassicWorkloads(seed: 1).Find(name);

        Assert.Equal(0, AllocatedBy(draw));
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
