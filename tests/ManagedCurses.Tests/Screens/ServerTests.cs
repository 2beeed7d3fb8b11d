using System.Globalization;

namespace ManagedCurses.Tests.Screens;

public sealed class ServerTests
{
    [Fact]
    public void ManyScreensNeedNoThreadsAndLittleMemoryAndIgnoreAStalledOne()
    {
        var figures = Tools.Run("dotnet", Repository.AssemblyOf("bench/ManyScreens", "ManyScreens"), "200", "3")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(": "))
            .ToDictionary(line => line[0], line => int.Parse(line[1], CultureInfo.InvariantCulture));

        Assert.Equal((600, 0, 1), (figures["frames"], figures["wrong frames"], figures["clients stalled throughout"]));
        Assert.InRange(figures["managed bytes a screen"], 24 * 80, 300_000);
        Assert.True(figures["threads at most"] - figures["threads before"] < 20 + Environment.ProcessorCount);
    }
}
