using System.Text.RegularExpressions;
using Yardstick.Sweep;
using static Yardstick.Markdown;

namespace Yardstick;

/// <summary>Every call by itself, in every scene: on ncurses, on the C library and in C#.</summary>
internal sealed class SweepSection : IDisposable
{
    private const int Turns = 4;

    // Crossing into managed code costs a few nanoseconds, which a call that does next to nothing cannot win back.
    private const double TinyCall = 20;
    private const double Allowance = 10;

    private readonly string _keys = Path.GetTempFileName();
    private readonly string _tty = DrainedPty.Open();
    private readonly RunnerProcess _ncurses;
    private readonly RunnerProcess _library;

    // The JIT would put off optimising for as long as new calls keep coming.
    private readonly RunnerProcess _managed = new(
        Command.Self.With("serve-sweep") with { Variables = new() { ["DOTNET_TC_CallCountingDelayMs"] = "0" } });

    private SweepSection()
    {
        Builds.Include("calls.inc", Runner.Calls.Index().Where(each => each.Item.IsCurses)
            .Select(each => $"CALL({each.Index}, {each.Item.Source})"));
        Builds.Include("scenes.inc", Scene.All.Select(scene =>
            $"{{\"{scene.Text}\", L\"{scene.Text}\", L\"{scene.Glyph}\", L\"{scene.Rule}\", {(scene.IsPatterned ? 1 : 0)}}},"));
        Command program = Builds.Compile("bench/Yardstick/Sweep/sweep.c");
        (_ncurses, _library) = (new(program), new(Builds.OnOurLibrary(program)));
    }

    private static IEnumerable<int> Scenes => Enumerable.Range(0, Scene.All.Count);

    /// <summary>Measures the calls in whose group or source the pattern is found.</summary>
    public static void Print(Regex pattern)
    {
        var numbers = Runner.Calls.Index().ToDictionary(each => each.Item, each => each.Index);
        var groups = Runner.Groups
            .Select(group => (group.Title, Calls: group.Calls
                .Where(call => pattern.IsMatch(group.Title) || pattern.IsMatch(call.Source)).Select(call => numbers[call])))
            .Where(group => group.Calls.Any()).ToList();
        int[] chosen = [.. groups.SelectMany(group => group.Calls)];

        using var sweep = new SweepSection();
        for (int turn = 1; turn <= Turns; turn++)
        {
            Console.Error.WriteLine($"Measuring, turn {turn} of {Turns}...");
            Array.ForEach([0, .. chosen], sweep.Measure);
        }

        foreach ((string title, IEnumerable<int> calls) in groups)
        {
            Table($"{title}: nanoseconds a call, in its worst scene",
                "Call", "Scene", "ncurses", "C library", "Times as fast", "C#", "Allocated");
            calls.ToList().ForEach(sweep.PrintRow);
        }

        sweep.PrintSummary([.. chosen.Where(call => Runner.Calls[call].IsCurses)]);
    }

    public void Dispose()
    {
        Array.ForEach([_ncurses, _library, _managed], runner => runner.Dispose());
        File.Delete(_keys);
    }

    private void Measure(int number)
    {
        TimedCall call = Runner.Calls[number];
        File.WriteAllText(_keys, string.Concat(Enumerable.Repeat(call.Keys, Runner.MostRepetitions)));
        RunnerProcess[] runners = call.IsCurses ? [_ncurses, _library, _managed] : [_managed];
        (string input, string output) = call.NeedsTty ? (_tty, _tty) : (_keys, "/dev/null");
        foreach (int scene in Scenes)
        {
            Array.ForEach(runners, runner => runner.Measure(number, scene, input, output));
        }
    }

    private double SpeedUp(int call, int scene) => _ncurses.Nanoseconds(call, scene) / _library.Nanoseconds(call, scene);

    private double ShareOfLimit(int call, int scene) => _library.Nanoseconds(call, scene)
        / (_ncurses.Nanoseconds(call, scene) is var time && time < TinyCall ? time + Allowance : time);

    private void PrintRow(int call)
    {
        bool isCurses = Runner.Calls[call].IsCurses;
        int scene = Scenes.MaxBy(each => isCurses ? ShareOfLimit(call, each) : _managed.Nanoseconds(call, each));
        string mark = isCurses && ShareOfLimit(call, scene) > 1 ? "**" : "";
        string[] inC = isCurses
            ? [$"{_ncurses.Nanoseconds(call, scene):N0}", $"{_library.Nanoseconds(call, scene):N0}",
                $"{mark}{SpeedUp(call, scene):N1}{mark}"]
            : ["", "", ""];
        Row([$"`{Runner.Calls[call].Source.Replace("|", "\\|", StringComparison.Ordinal)}`", $"{Scene.All[scene]}", .. inC,
            $"{_managed.Nanoseconds(call, scene):N0}", $"{Scenes.Max(each => _managed.Allocated(call, each)):N0}"]);
    }

    private void PrintSummary(int[] calls)
    {
        Table("The C library against ncurses", "Measure", "Result");
        Row("Calls", $"{calls.Length}");
        Row($"Slower in some scene, in bold above (by over {Allowance} ns, where ncurses takes under {TinyCall})",
            $"{calls.Count(call => Scenes.Any(scene => ShareOfLimit(call, scene) > 1))}");
        double[] ratios =
        [
            .. from call in calls from scene in Scenes
               where _ncurses.Nanoseconds(call, scene) >= TinyCall select Math.Log(SpeedUp(call, scene)),
        ];
        Row($"Times as fast where ncurses takes {TinyCall} ns or more, geometric mean",
            ratios.Length == 0 ? "" : $"{Math.Exp(ratios.Average()):N1}");
    }
}
