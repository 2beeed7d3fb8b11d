namespace ManagedCurses.Tests.Robustness;

public sealed class SoakTests(ITestOutputHelper log)
{
    // Caches fill during the first samples. After that the tables of clusters and links fill and empty within this.
    private const int Slack = 512 * 1024;

    // C sees only resident memory, which holds garbage too.
    private const int ResidentSlack = 2 * 1024 * 1024;

    // A sample now and then finds two that are gone again later. A leak of one for each screen would show as hundreds.
    private const int PassingDescriptors = 4;

    [Fact]
    public void MemoryAndDescriptorsStayFlat()
    {
        Tools.Require(OperatingSystem.IsLinux(), "Linux, to count descriptors");

        AssertFlat(CappedHost.Run(32, "Soak.Run", $"{Effort.Frames}"), Slack, PassingDescriptors);
    }

    [Fact]
    public void MemoryAndDescriptorsStayFlatThroughTheCLibrary() =>
        AssertFlat(Native.CLibrary.Run(NativeProgram.Build("soak"), $"{Effort.Frames}"), ResidentSlack, passingDescriptors: 0);

    /// <summary>Compares the last of five samples with the second. Each is a line of bytes and descriptors.</summary>
    private void AssertFlat(string report, int slack, int passingDescriptors)
    {
        log.WriteLine(report);
        long[][] samples = [.. report.TrimEnd().Split('\n').Select(line => Array.ConvertAll(line.Split(' '), long.Parse))];
        Assert.Equal(5, samples.Length);
        Assert.InRange(samples[^1][0], 0, samples[1][0] + slack);
        Assert.InRange(samples[^1][1], 0, samples[1][1] + passingDescriptors);
    }
}
