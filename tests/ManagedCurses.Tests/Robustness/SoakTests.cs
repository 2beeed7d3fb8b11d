namespace ManagedCurses.Tests.Robustness;

public sealed class SoakTests(ITestOutputHelper log)
{
    // Caches fill during the first samples. After that the tables of clusters and links fill and empty within this.
    private const int Slack = 512 * 1024;

    // C sees only resident memory, which holds garbage too.
    private const int ResidentSlack = 1024 * 1024;
    private const int ResidentStep = 8 * 1024 * 1024;

    // A sample now and then finds two that are gone again later. A leak of one for each screen would show as hundreds.
    private const int PassingDescriptors = 4;

    [Fact]
    public void MemoryAndDescriptorsStayFlat()
    {
        Tools.Require(OperatingSystem.IsLinux(), "Linux, to count descriptors");

        Sample[] samples = Read(CappedHost.Run(32, "Soak.Run", $"{Effort.Frames}"));

        Assert.InRange(samples[^1].Bytes, 0, samples[1].Bytes + Slack);
        Assert.InRange(samples[^1].Descriptors, 0, samples[1].Descriptors + PassingDescriptors);
    }

    [Fact]
    public void MemoryAndDescriptorsStayFlatThroughTheCLibrary()
    {
        Sample[] samples = Read(Native.CLibrary.Run(NativeProgram.Build("soak"), $"{Effort.Frames}"));

        // Resident memory takes one step of about 4 MB on its way to a plateau. A leak shows between the other samples too.
        long[] rises = [.. samples[1..].Zip(samples[2..], (former, next) => next.Bytes - former.Bytes)];
        Assert.InRange(rises.Max(), long.MinValue, ResidentStep);
        Assert.InRange(rises.Sum() - rises.Max(), long.MinValue, ResidentSlack);
        Assert.All(samples, sample => Assert.Equal(samples[0].Descriptors, sample.Descriptors));
    }

    private Sample[] Read(string report)
    {
        log.WriteLine(report);
        long[][] lines = [.. report.TrimEnd().Split('\n').Select(line => Array.ConvertAll(line.Split(' '), long.Parse))];
        Assert.Equal(5, lines.Length);
        return [.. lines.Select(line => new Sample(line[0], line[1]))];
    }

    private readonly record struct Sample(long Bytes, long Descriptors);
}
