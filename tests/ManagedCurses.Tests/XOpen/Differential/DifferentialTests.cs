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
        CompareScripts(oracle, theme, Effort.Scripts);
    }

    [Theory]
    [InlineData(Theme.Drawing)]
    [InlineData(Theme.Windows)]
    [InlineData(Theme.Wide)]
    [InlineData(Theme.Panels)]
    public void RandomCallsEndTheSameThroughTheCLibrary(Theme theme)
    {
        using var library = new Native.CLibrary();
        using var oracle = new NcursesOracle(library.Launcher);
        CompareScripts(oracle, theme, Effort.Scripts / 4);
        library.AssertLoaded();
    }

    private static void CompareScripts(NcursesOracle oracle, Theme theme, int scripts)
    {
        (long written, long compared) = (0, 0);
        for (int seed = 0; seed < scripts; seed++)
        {
            List<string> script = ScriptWriter.Write(theme, seed);
            (string difference, int calls) = Comparison.Of(oracle, script);
            if (difference is not null)
            {
                script = Shrink(oracle, script);
                Assert.Fail($"Seed {seed} differs:\n{string.Join('\n', script)}\n{Comparison.Of(oracle, script).Difference}");
            }

            (written, compared) = (written + script.Count, compared + calls);
        }

        TestContext.Current.TestOutputHelper.WriteLine($"{theme}: {scripts} scripts, {compared} of {written} calls compared.");
        Assert.True(compared > 0.85 * written, $"The excuses leave only {compared} of {written} calls.");
    }

    // ncurses's update_panels does nothing before the first panel, and only after it do the marks of changed rows agree.
    private static bool IsEssential(List<string> script, int index) =>
        script[^1] == "update_panels" && (index == script.Count - 1 || index <= script.IndexOf("new_panel 1"));

    /// <summary>Drops one call after another for as long as the script still fails.</summary>
    private static List<string> Shrink(NcursesOracle oracle, List<string> script)
    {
        for (int length = int.MaxValue; script.Count < length;)
        {
            length = script.Count;
            for (int index = length - 1; index >= 0; index--)
            {
                List<string> shorter = [.. script[..index], .. script[(index + 1)..]];
                script = !IsEssential(script, index) && Comparison.Of(oracle, shorter).Difference is not null ? shorter : script;
            }
        }

        return script;
    }
}
