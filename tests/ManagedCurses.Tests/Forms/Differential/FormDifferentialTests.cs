using ManagedCurses.Tests.XOpen.Differential;

namespace ManagedCurses.Tests.Forms.Differential;

[Collection(nameof(ProcessState))]
public sealed class FormDifferentialTests
{
    private const int MostReported = 8;

    public static TheoryData<FormTheme> Themes => [.. Enum.GetValues<FormTheme>()];

    [Theory]
    [MemberData(nameof(Themes))]
    public void RandomFormsEndAsOnNcurses(FormTheme theme)
    {
        using var oracle = new NcursesOracle("forms", FormScriptRunner.Size);
        int scripts = Effort.Scripts / 8;

        Tally tally = CompareScripts(theme, scripts, script => Compare(oracle, script, excuses: true));

        Assert.True(tally.Compared > 0.85 * tally.Written, $"The excuses leave only {tally.Compared} of {tally.Written} calls.");
        Assert.True(tally.Unsteady < 0.02 * scripts, $"ncurses has no steady answer to {tally.Unsteady} scripts.");
    }

    [Theory]
    [MemberData(nameof(Themes))]
    public void RandomFormsEndTheSameThroughTheCLibrary(FormTheme theme)
    {
        using var library = new Native.CLibrary();
        using var oracle = new NcursesOracle("forms", FormScriptRunner.Size, library.Launcher);
        CompareScripts(theme, Effort.Scripts / 25, script => Compare(oracle, script, excuses: false));
        library.AssertLoaded();
    }

    private static Tally CompareScripts(FormTheme theme, int scripts, Func<List<string>, Comparison> compare)
    {
        Tally tally = default;
        List<string> differences = [];
        for (int seed = 0; seed < scripts && differences.Count < MostReported; seed++)
        {
            List<string> script = new FormScriptWriter(theme, seed).Write();
            (string difference, int calls, bool isSkipped) = compare(script);
            tally = new(tally.Written + script.Count, tally.Compared + calls, tally.Unsteady + (isSkipped ? 1 : 0));
            if (difference is not null)
            {
                script = Shrinking.Shrink(script, shorter => compare(shorter).Difference is not null);
                differences.Add($"{theme} {seed}: {string.Join("; ", script)}\n{compare(script).Difference}");
            }
        }

        TestContext.Current.TestOutputHelper.WriteLine($"{theme}: {scripts} scripts, {tally}");
        Assert.True(differences.Count == 0, string.Join('\n', differences));
        return tally;
    }

    // ncurses's form library can crash, loop, or read memory that it never set. So a difference counts only if it comes twice.
    private static Comparison Compare(NcursesOracle oracle, List<string> script, bool excuses)
    {
        (List<string> lines, string report) = Run(script, excuses);
        string answer = oracle.Run(lines);
        (string[] ours, string[] theirs) = (WithoutTouches(report), WithoutTouches(answer));
        int same = ours.AsSpan().CommonPrefixLength(theirs);
        return same == ours.Length ? new(null, lines.Count)
            : excuses && (theirs[0] == "crashed" || oracle.Run(lines) != answer) ? new(null, 0, IsSkipped: true)
            : new($"  ours   {ours[same]}\n  theirs {theirs.ElementAtOrDefault(same)}", lines.Count);
    }

    // The two mark different rows as changed, and so their next frames differ where other windows have been refreshed.
    private static string[] WithoutTouches(string report) => report.Split("newscr:")[0].Replace("\n*", "\n-").Split('\n');

    // A call that turns out to be excused cannot be undone, so the script starts again without it.
    private static (List<string> Lines, string Report) Run(List<string> script, bool excuses)
    {
        for (List<string> lines = [.. script]; ;)
        {
            using var runner = new FormScriptRunner();
            var judge = new FormExcuses(runner);
            int index = 0;
            while (index < lines.Count && runner.Parse(lines[index]) is var call)
            {
                if (excuses && judge.ApplyBefore(call))
                {
                    lines.RemoveAt(index);
                }
                else if (judge.Run(call) && excuses)
                {
                    break;
                }
                else
                {
                    index++;
                }
            }

            if (index == lines.Count)
            {
                return (lines, runner.Finish());
            }

            lines.RemoveAt(index);
        }
    }

    private readonly record struct Tally(long Written, long Compared, int Unsteady);
}
