using CsCheck;

namespace ManagedCurses.Tests.Support;

/// <summary>Random cases that are the same on every run. CsCheck's own Sample takes a seed for its first case only.</summary>
internal static class Seeded
{
    private const string Seed = "0000ManagedC";
    private const int DefaultCount = 100;

    public static T[] Draw<T>(this Gen<T> generator, int count)
    {
        var random = PCG.Parse(Seed);
        return [.. Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _))];
    }

    /// <summary>Asserts a property of each case, and names the first case that breaks it.</summary>
    public static void Check<T>(this Gen<T> generator, Action<T> property, int count = DefaultCount)
    {
        foreach ((int index, T value) in generator.Draw(count).Index())
        {
            if (Record.Exception(() => property(value)) is { } failure)
            {
                throw new InvalidOperationException($"Case {index} fails: {CsCheck.Check.Print(value)}", failure);
            }
        }
    }

    public static void Check<T1, T2, T3>(
        this Gen<(T1, T2, T3)> generator, Action<T1, T2, T3> property, int count = DefaultCount) =>
        generator.Check(value => property(value.Item1, value.Item2, value.Item3), count);

    public static void Check<T1, T2, T3, T4>(
        this Gen<(T1, T2, T3, T4)> generator, Action<T1, T2, T3, T4> property, int count = DefaultCount) =>
        generator.Check(value => property(value.Item1, value.Item2, value.Item3, value.Item4), count);
}
