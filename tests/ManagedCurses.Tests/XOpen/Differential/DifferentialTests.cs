namespace ManagedCurses.Tests.XOpen.Differential;

[Collection(nameof(ProcessState))]
public sealed class DifferentialTests
{
    [Theory]
    [InlineData(Theme.Drawing)]
    [InlineData(Theme.Windows)]
    [InlineData(Theme.Wide)]
    [InlineData(Theme.Panels)]
    public void RandomCallsEndAsOnNcurses(Theme theme)
    {
        using var oracle = new NcursesOracle();
        Tally tally = CompareScripts(theme, Effort.Scripts, script => Comparison.Excusing(oracle, script));
        Assert.True(tally.Compared > 0.85 * tally.Written, $"The excuses leave only {tally.Compared} of {tally.Written} calls.");
    }

    [Theory]
    [InlineData(Theme.Drawing)]
    [InlineData(Theme.Windows)]
    [InlineData(Theme.Wide)]
    [InlineData(Theme.Panels)]
    [InlineData(Theme.Everything)]
    public void RandomCallsEndTheSameThroughTheCLibrary(Theme theme)
    {
        using var library = new Native.CLibrary();
        using var oracle = new NcursesOracle(library.Launcher);
        CompareScripts(theme, Effort.Scripts / 4, script => Comparison.Exact(oracle, script));
        library.AssertLoaded();
    }

    private static Tally CompareScripts(Theme theme, int scripts, Func<List<string>, Comparison> compare)
    {
        Tally tally = default;
        for (int seed = 0; seed < scripts; seed++)
        {
            List<string> script = ScriptWriter.Write(theme, seed);
            (string difference, int calls, bool isSkipped) = compare(script);
            if (difference is not null)
            {
                script = Shrinking.Shrink(script, shorter => compare(shorter).Difference is not null, IsEssential);
                Assert.Fail($"Seed {seed} differs:\n{string.Join('\n', script)}\n{compare(script).Difference}");
            }

            tally = new(tally.Written + script.Count, tally.Compared + calls, tally.SkippedScripts + (isSkipped ? 1 : 0));
        }

        TestContext.Current.TestOutputHelper.WriteLine($"{theme}: {scripts} scripts, {tally}");
        return tally;
    }

    // ncurses's update_panels does nothing before the first panel, and only after it do the marks of changed rows agree.
    private static bool IsEssential(List<string> script, int index) =>
        script[^1] == "update_panels" && (index == script.Count - 1 || index <= script.IndexOf("new_panel 1"));

    private readonly record struct Tally(long Written, long Compared, int SkippedScripts);
}
