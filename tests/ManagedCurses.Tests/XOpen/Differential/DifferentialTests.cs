namespace ManagedCurses.Tests.XOpen.Differential;

[Collection(nameof(ProcessState))]
public sealed class DifferentialTests
{
    private static readonly int ScriptsPerTheme =
        int.TryParse(Environment.GetEnvironmentVariable("MANAGEDCURSES_SCRIPTS"), out int count) ? count : 1000;

    [Theory]
    [InlineData(Theme.Drawing)]
    [InlineData(Theme.Windows)]
    [InlineData(Theme.Wide)]
    [InlineData(Theme.Panels)]
    public void RandomCallsEndAsOnNcurses(Theme theme)
    {
        using var oracle = new NcursesOracle();
        CompareScripts(oracle, theme, ScriptsPerTheme);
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
        CompareScripts(oracle, theme, ScriptsPerTheme / 4);
        library.AssertLoaded();
    }

    private static void CompareScripts(NcursesOracle oracle, Theme theme, int scripts)
    {
        (long written, long compared) = (0, 0);
        for (int seed = 0; seed < scripts; seed++)
        {
            List<string> script = ScriptWriter.Write(theme, seed);
            (string difference, int calls) = Compare(oracle, script);
            if (difference is not null)
            {
                script = Shrink(oracle, script);
                Assert.Fail($"Seed {seed} differs:\n{string.Join('\n', script)}\n{Compare(oracle, script).Difference}");
            }

            (written, compared) = (written + script.Count, compared + calls);
        }

        TestContext.Current.TestOutputHelper.WriteLine($"{theme}: {scripts} scripts, {compared} of {written} calls compared.");
        Assert.True(compared > 0.85 * written, $"The excuses leave only {compared} of {written} calls.");
    }

    private static (string Difference, int Compared) Compare(NcursesOracle oracle, List<string> script)
    {
        (List<string> kept, string report) = RunWithoutExcuses(script);
        string answer = oracle.Run(kept);
        if (Excuses.HasLoneHalf(answer))
        {
            return (null, 0);
        }

        (string[] ours, string[] theirs) = (report.Split('\n'), answer.Split('\n'));
        int same = ours.AsSpan().CommonPrefixLength(theirs);
        string where = same < kept.Count ? kept[same] : ours.Take(same + 1).Last(line => line.StartsWith("window", StringComparison.Ordinal) || line.StartsWith("newscr", StringComparison.Ordinal));
        return (same == ours.Length ? null : $"  at      {where}\n  ours    {ours[same]}\n  ncurses {theirs[same]}", kept.Count(line => !Excuses.IsRepair(line)));
    }

    private static (List<string> Kept, string Report) RunWithoutExcuses(List<string> script)
    {
        List<string> kept = [];
        int excused = -1;
        using (var runner = new ScriptRunner())
        {
            for (int index = 0; index < script.Count && excused < 0; index++)
            {
                Call call = runner.Parse(script[index]);
                if (!Excuses.Apply(call))
                {
                    (int[] widths, string wide) = (runner.Widths, Excuses.WideCharacters(call));
                    runner.Run(call);
                    List<string> repairs = [.. Excuses.Repairs(call, widths, runner.Widths)];
                    repairs.ForEach(repair => runner.Run(runner.Parse(repair)));
                    kept.AddRange([script[index], .. repairs]);
                    excused = Excuses.ApplyAfter(call, wide) ? index : -1;
                }
            }

            if (excused < 0)
            {
                return (kept, runner.Finish());
            }
        }

        return RunWithoutExcuses([.. script[..excused], .. script[(excused + 1)..]]);
    }

    // ncurses's update_panels does nothing before the first panel, and only after it do the marks of changed rows agree.
    private static bool IsFrame(List<string> script, int index) =>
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
                script = !IsFrame(script, index) && Compare(oracle, shorter).Difference is not null ? shorter : script;
            }
        }

        return script;
    }
}
