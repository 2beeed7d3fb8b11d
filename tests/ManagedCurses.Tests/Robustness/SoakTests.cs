namespace ManagedCurses.Tests.Robustness;

public sealed class SoakTests(ITestOutputHelper log)
{
    // Caches fill during the first samples. After that the tables of clusters and links fill and empty within this.
    private const int Slack = 512 * 1024;

    // A sample now and then finds two that are gone again later. A leak of one for each screen would show as hundreds.
    private const int PassingDescriptors = 4;

    [Fact]
    public void MemoryAndDescriptorsStayFlat()
    {
        Tools.Require(OperatingSystem.IsLinux(), "Linux, to count descriptors");
        string frames = Environment.GetEnvironmentVariable("MANAGEDCURSES_FRAMES") ?? "50000";

        string report = CappedHost.Run(32, "Soak.Run", frames);

        log.WriteLine(report);
        long[][] samples = [.. report.Split('\n').Select(line => Array.ConvertAll(line.Split(' '), long.Parse))];
        Assert.Equal(5, samples.Length);
        Assert.InRange(samples[^1][0], 0, samples[1][0] + Slack);
        Assert.InRange(samples[^1][1], 0, samples[1][1] + PassingDescriptors);
    }
}
