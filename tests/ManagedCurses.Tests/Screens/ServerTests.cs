using System.Globalization;

namespace ManagedCurses.Tests.Screens;

public sealed class ServerTests
{
    [Theory]
    [InlineData("memory")]
    [InlineData("sockets")]
    public void ManyScreensNeedNoThreadsAndLittleMemoryAndAreServedBesideUnrulyOnes(string connections)
    {
        var figures = Tools.Run("dotnet", Repository.AssemblyOf("bench/ManyScreens", "ManyScreens"), "300", "3", connections)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(": "))
            .ToDictionary(line => line[0], line => double.Parse(line[1], CultureInfo.InvariantCulture));

        Assert.Equal((900, 810, 0), (figures["all behave, frames"], figures["a tenth do not, frames"], figures["wrong frames"]));
        Assert.InRange(figures["clients stalled"], 1, 10);
        Assert.InRange(figures["all behave, managed bytes a screen"], 24 * 80, 150_000);
        Assert.True(figures["threads at most"] - figures["threads before"] < 20 + Environment.ProcessorCount);
    }
}
