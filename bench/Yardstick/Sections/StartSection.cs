using System.Globalization;
using static Yardstick.Markdown;

namespace Yardstick;

/// <summary>The time from starting a process on a pty to its first frame.</summary>
internal static class StartSection
{
    private const int Runs = 41;
    private const string Project = "bench/StartUp/FirstFrame";
    private const string LastText = "Ready";

    public static void Print()
    {
        Command stopwatch = Builds.Compile("bench/StartUp/stopwatch.c");
        Command inC = Builds.Compile("bench/StartUp/first-frame.c");
        Start ncurses = new("C on ncurses", inC);
        Start empty = new("An empty .NET program, to its end", Builds.Jit("bench/StartUp/Empty"), Text: "");
        Start[] native = [new("C on the C library", Builds.OnOurLibrary(inC)), .. Both("Native AOT", Builds.Aot(Project))];
        Start[] managed = [.. Both("JIT", Builds.Jit(Project)), .. Both("ReadyToRun", Builds.ReadyToRun(Project))];

        // In turns, so that a busy moment of the machine falls on all alike.
        Start[] all = [ncurses, .. native, empty, .. managed];
        for (int run = 0; run < Runs; run++)
        {
            Array.ForEach(all, start => start.Time(stopwatch));
        }

        Table($"Start to first frame, median of {Runs} runs", "Program", "Milliseconds", "Against its baseline");
        Row(ncurses.Title, $"{ncurses.Median:N1}", "");
        foreach (Start start in native)
        {
            double times = start.Median / ncurses.Median;
            Row(start.Title, $"{start.Median:N1}", $"{times:N1} times");
        }

        Row(empty.Title, $"{empty.Median:N1}", "");
        foreach (Start start in managed)
        {
            double more = start.Median - empty.Median;
            Row(start.Title, $"{start.Median:N1}", $"{more:N0} ms more");
        }
    }

    private static Start[] Both(string build, Command program) =>
        [new($"{build}, X/Open", program), new($"{build}, object API", program.With("objects"))];

    private sealed record Start(string Title, Command Command, string Text = LastText)
    {
        private readonly List<double> _times = [];

        public double Median => _times.Order().ElementAt(_times.Count / 2);

        public void Time(Command stopwatch) => _times.Add(double.Parse(
            (stopwatch with { Variables = Command.Variables }).With([Text, Command.Program, .. Command.Arguments]).Run(),
            CultureInfo.InvariantCulture));
    }
}
