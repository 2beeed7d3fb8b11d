using ManagedCurses.Fuzz;

namespace ManagedCurses.Tests.Robustness;

/// <summary>The fuzzer's targets, on its seeds and findings and on seeded mutations of those.</summary>
public sealed class FuzzTargetTests
{
    public static TheoryData<string> Targets => [.. FuzzTargets.All.Keys];

    [Theory]
    [MemberData(nameof(Targets))]
    public void SeedsAndTheirMutationsBreakNoPromise(string target)
    {
        string folder = Repository.PathTo($"tests/ManagedCurses.Fuzz/Seeds/{target}");
        byte[][] seeds = [.. Directory.GetFiles(folder).Order(StringComparer.Ordinal).Select(File.ReadAllBytes)];
        var random = new Random(1);
        Assert.NotEmpty(seeds);

        foreach (byte[] input in seeds.Concat(Enumerable.Range(0, 2000).Select(_ => Mutate(Mutate(Any(), Any()), Any()))))
        {
            if (Record.Exception(() => FuzzTargets.All[target](input)) is { } error)
            {
                Assert.Fail($"{Convert.ToHexString(input)}: {error}");
            }
        }

        byte[] Any() => seeds[random.Next(seeds.Length)];

        byte[] Mutate(byte[] bytes, byte[] other)
        {
            int at = random.Next(bytes.Length + 1);
            byte[] inserted = random.Next(2) == 0 ? [(byte)random.Next(256)] : [.. other.Skip(random.Next(other.Length)).Take(4)];
            return [.. bytes[..at], .. inserted, .. bytes.Skip(at + (random.Next(2) == 0 ? inserted.Length : random.Next(6)))];
        }
    }
}
