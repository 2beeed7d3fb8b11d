using System.Text.RegularExpressions;
using ManagedCurses.Tests.Native;

namespace ManagedCurses.Tests.Robustness;

public sealed class SoakTests(ITestOutputHelper log)
{
    // Caches fill during the first samples. After that the tables of clusters and links fill and empty within this.
    private const int Slack = 512 * 1024;

    // The C program takes its samples in one state. Between those of the usual run, tables that later level off grow by 16 KB.
    private const int CLibrarySlack = 32 * 1024;

    // Less than the smallest block for each screen that is opened between the samples.
    private const int MallocSlack = 4 * 1024;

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
        string[] runtime = CLibrary.OffsetsOf("RhpCollect", "RhpGetGcTotalMemory");

        // malloc counts the freed blocks in its cache as in use.
        Sample[] samples = Read(CLibrary.Run(
            ["GLIBC_TUNABLES=glibc.malloc.tcache_count=0", NativeProgram.Build("soak"), $"{Effort.Frames}", .. runtime]));

        Assert.InRange(samples[^1].Bytes, 1, samples[1].Bytes + CLibrarySlack);
        Assert.InRange(samples[^1].MallocBytes, 1, samples[1].MallocBytes + MallocSlack);
        Assert.All(samples, sample => Assert.Equal(samples[0].Descriptors, sample.Descriptors));
    }

    // The C library runs no finalizers. What waits for one leaks, and often too slowly for the usual soak to see.
    [Fact]
    public void NothingInTheLibraryLeavesMemoryToAFinalizer()
    {
        string[] files = Directory.GetFiles(Repository.PathTo("src"), "*.cs", SearchOption.AllDirectories);

        Assert.NotEmpty(files);
        Assert.DoesNotContain(files, file => Regex.IsMatch(File.ReadAllText(file), @"ConditionalWeakTable<|(?m)^ +~\w+\(\)"));
    }

    private Sample[] Read(string report)
    {
        log.WriteLine(report);
        long[][] lines = [.. report.TrimEnd().Split('\n').Select(line => Array.ConvertAll(line.Split(' '), long.Parse))];
        Assert.Equal(5, lines.Length);
        return [.. lines.Select(line => new Sample(line[0], line[1], line.ElementAtOrDefault(2)))];
    }

    private readonly record struct Sample(long Bytes, long Descriptors, long MallocBytes);
}
