using ManagedCurses.Tests.XOpen.Differential;

namespace ManagedCurses.Tests.Menus;

[Collection(nameof(ProcessState))]
public sealed class MenuDifferentialTests
{
    [Fact]
    public void RandomCallsEndAsOnNcurses()
    {
        using var oracle = new NcursesOracle("menus", MenuScriptRunner.Size);
        CompareScripts(oracle, Effort.MenuScripts);
    }

    [Fact]
    public void RandomCallsEndTheSameThroughTheCLibrary()
    {
        using var library = new Native.CLibrary();
        using var oracle = new NcursesOracle("menus", MenuScriptRunner.Size, library.Launcher);
        CompareScripts(oracle, Effort.MenuScripts / 2);
        library.AssertLoaded();
    }

    private static void CompareScripts(NcursesOracle oracle, int scripts)
    {
        (long written, long compared, int cutShort) = (0, 0, 0);
        for (int seed = 0; seed < scripts; seed++)
        {
            List<string> script = new MenuScriptWriter(seed).Write();
            (string difference, int calls) = Compare(oracle, script);
            if (difference is not null)
            {
                script = Shrinking.Shrink(script, shorter => Compare(oracle, shorter).Difference is not null);
                Assert.Fail($"Seed {seed} differs:\n{string.Join('\n', script)}\n{Compare(oracle, script).Difference}");
            }

            (written, compared, cutShort) = (written + script.Count, compared + calls, cutShort + (calls < script.Count ? 1 : 0));
        }

        string tally = $"{scripts} scripts, of which excuses cut {cutShort} short; {compared} of {written} calls compared";
        TestContext.Current.TestOutputHelper.WriteLine(tally);
        Assert.True(compared > 0.85 * written, tally);
    }

    private static (string Difference, int Calls) Compare(NcursesOracle oracle, List<string> script)
    {
        (script, string report) = MenuScriptRunner.RunComparable(script);
        (string[] ours, string[] theirs) = (report.Split('\n'), oracle.Run(script).Split('\n'));
        int same = ours.AsSpan().CommonPrefixLength(theirs);
        return (same == ours.Length ? null : $"  line {same + 1}\n  ours   {ours[same]}\n  theirs {theirs[same]}", script.Count);
    }
}
