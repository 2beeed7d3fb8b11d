namespace ManagedCurses.Tests.XOpen.Differential;

/// <summary>How a script ended here and on an oracle.</summary>
/// <param name="Difference">The first difference, or null.</param>
/// <param name="Calls">How many of the script's calls were compared, and not excused.</param>
/// <param name="IsSkipped">Whether the whole script was left out.</param>
internal readonly record struct Comparison(string Difference, int Calls, bool IsSkipped = false)
{
    /// <summary>Compares with ncurses, without the calls that are excused, and with the repairs.</summary>
    public static Comparison Excusing(NcursesOracle oracle, List<string> script)
    {
        Run run = RunWithoutExcuses(script);
        string answer = oracle.Run(run.Lines);
        return Excuses.ApplyToReport(answer) ? new(null, 0, IsSkipped: true) : new(FirstDifference(run, answer), run.Calls);
    }

    /// <summary>Compares every call as it is.</summary>
    public static Comparison Exact(NcursesOracle oracle, List<string> script)
    {
        using var runner = new ScriptRunner();
        script.ForEach(line => runner.Run(runner.Parse(line)));
        return new(FirstDifference(new Run(script, script.Count, runner.Finish()), oracle.Run(script)), script.Count);
    }

    // A report has a line for each call, and then each window under a heading.
    private static string FirstDifference(Run run, string answer)
    {
        (string[] ours, string[] theirs) = (run.Report.Split('\n'), answer.Split('\n'));
        int same = ours.AsSpan().CommonPrefixLength(theirs);
        if (same == ours.Length)
        {
            return null;
        }

        string where = same < run.Lines.Count ? run.Lines[same] : ours.Take(same + 1).Last(IsHeading);
        return $"  at      {where}\n  ours    {ours[same]}\n  ncurses {theirs[same]}";
    }

    private static bool IsHeading(string line) =>
        line.StartsWith("window", StringComparison.Ordinal) || line.StartsWith("newscr", StringComparison.Ordinal);

    // A call that turns out to be excused cannot be undone, so the script starts again without it.
    private static Run RunWithoutExcuses(List<string> script)
    {
        List<string> remaining = [.. script];
        Run run;
        while ((run = TryRun(remaining, out int excused)) is null)
        {
            remaining.RemoveAt(excused);
        }

        return run;
    }

    private static Run TryRun(List<string> script, out int excused)
    {
        using var runner = new ScriptRunner();
        List<string> lines = [];
        var misreported = new MisreportedBackgrounds();
        int calls = 0;
        for (int index = 0; index < script.Count; index++)
        {
            Call call = runner.Parse(script[index]);
            if (Excuses.ApplyBefore(call, misreported))
            {
                continue;
            }

            int[] widths = runner.Widths;
            misreported.Follow(call, runner.Run);
            List<string> repairs = [.. Repairs.After(call, widths, runner.Widths)];
            repairs.ForEach(repair => runner.Run(runner.Parse(repair)));
            if (Excuses.ApplyAfter(call))
            {
                excused = index;
                return null;
            }

            lines.AddRange([script[index], .. repairs]);
            calls++;
        }

        excused = -1;
        return new Run(lines, calls, runner.Finish());
    }

    /// <summary>The lines that ran, how many of them are the script's own and not repairs, and the report.</summary>
    private sealed record Run(List<string> Lines, int Calls, string Report);
}
