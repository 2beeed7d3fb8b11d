namespace ManagedCurses.Tests.XOpen.Differential;

[Collection(nameof(ProcessState))]
public sealed class DifferentialTests
{
    private static readonly int ScriptsPerTheme =
        int.TryParse(Environment.GetEnvironmentVariable("MANAGEDCURSES_SCRIPTS"), out int count) ? count : 1500;

    [Theory]
    [InlineData(Theme.Drawing)]
    [InlineData(Theme.Windows)]
    [InlineData(Theme.Wide)]
    [InlineData(Theme.Panels)]
    public void RandomCallsEndAsOnNcurses(Theme theme)
    {
        using var oracle = new NcursesOracle();
        var seen = new Dictionary<string, string>();
        int bad = 0;
        for (int seed = 0; seed < ScriptsPerTheme; seed++)
        {
            List<string> script = ScriptWriter.Write(theme, seed);
            if (Compare(oracle, script).Difference is not null && bad++ < 60)
            {
                script = Shrink(oracle, script);
                seen.TryAdd(string.Join(' ', script.Select(c => c.Split(' ')[0]).Where(c => c != "newwin").TakeLast(2)), $"{string.Join(';', script)}\n{Compare(oracle, script).Difference}");
            }
        }

        Assert.True(bad == 0, $"{bad} bad\n" + string.Join("\n", seen.Values.OrderBy(v => v.IndexOf('\n')).Take(9)));
    }

    private static (string Difference, int Compared) Compare(NcursesOracle oracle, List<string> script)
    {
        using var runner = new ScriptRunner();
        List<string> kept = [];
        foreach (string line in script)
        {
            Call call = runner.Parse(line);
            if (!Excuses.Apply(call, runner))
            {
                runner.Run(call);
                kept.Add(line);
            }
        }

        (string[] ours, string[] theirs) = (runner.Finish().Split('\n'), oracle.Run(kept).Split('\n'));
        int same = ours.AsSpan().CommonPrefixLength(theirs);
        string where = same < kept.Count ? kept[same] : ours.Take(same + 1).Last(line => line.StartsWith("window", StringComparison.Ordinal) || line.StartsWith("newscr", StringComparison.Ordinal));
        return (same == ours.Length ? null : $"  at      {where}\n  ours    {ours[same]}\n  ncurses {theirs[same]}", kept.Count);
    }

    /// <summary>Drops one call after another for as long as the script still fails.</summary>
    private static List<string> Shrink(NcursesOracle oracle, List<string> script)
    {
        for (int length = int.MaxValue; script.Count < length;)
        {
            length = script.Count;
            for (int index = length - 1; index >= 0; index--)
            {
                List<string> shorter = [.. script[..index], .. script[(index + 1)..]];
                script = (index < script.Count - 1 || script[index] != "update_panels") && Compare(oracle, shorter).Difference is not null ? shorter : script;
            }
        }

        return script;
    }
}
