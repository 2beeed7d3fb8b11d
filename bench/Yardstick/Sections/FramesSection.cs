using static Yardstick.Markdown;

namespace Yardstick;

/// <summary>The workloads side by side, each in a process of its own.</summary>
internal static class FramesSection
{
    private const string XOpen = "X/Open";
    private const string Objects = "Object API";
    private const string Aot = "X/Open, AOT";
    private const string Library = "C library";

    /// <summary>Measures ncurses and the two .NET faces, and if asked the two that need Native AOT.</summary>
    public static void Print(IReadOnlyList<string> names, Setting setting, bool withAot)
    {
        Command program = Builds.Compile("bench/Yardstick/workloads.c");
        var ncurses = new Column("ncurses", program, IsC: true);
        List<Column> ours = [new(XOpen, Command.Self.With("run", "xopen")), new(Objects, Command.Self.With("run", "objects"))];
        if (withAot)
        {
            ours.Add(new(Aot, Builds.Aot("bench/Yardstick").With("run", "xopen")));
            ours.Add(new(Library, Builds.OnOurLibrary(program), IsC: true));
        }

        Column[] all = [ncurses, .. ours];
        foreach (string name in Command.InTurns(names))
        {
            Array.ForEach(all, column => column.Measure(name, setting));
        }

        string[] headings = ["Workload", .. all.Select(column => column.Title)];
        Table($"Microseconds a frame at {setting.Rows}x{setting.Columns} (times as fast as ncurses)", headings);
        foreach (string name in names)
        {
            Row([name, $"{ncurses[name].Microseconds:N1}",
                .. ours.Select(column => $"{column[name].Microseconds:N1} ({SpeedUp(column, name):N1})")]);
        }

        Table("Bytes a frame (write calls a frame)", [.. headings, "Allocated"]);
        foreach (string name in names)
        {
            Row([name, .. all.Select(column => $"{column[name].Bytes:N0} ({column[name].Writes:0.#})"),
                $"{ours.Max(column => column[name].Allocated):#,0.##}"]);
        }

        if (names.Count > 1)
        {
            PrintMeans();
        }

        double SpeedUp(Column column, string name) => ncurses[name].Microseconds / column[name].Microseconds;

        double ObjectsAgainstXOpen(string name) => SpeedUp(ours[1], name) / SpeedUp(ours[0], name);

        void PrintMeans()
        {
            Table("Geometric means (the worst workload)", "Measure", "All workloads", "Core", "Applications");
            foreach (Column column in ours)
            {
                Summarize($"{column.Title}: times as fast as ncurses", names, name => SpeedUp(column, name));
            }

            Summarize($"{Objects}: times as fast as {XOpen}, in drawing", Workloads.Drawing, ObjectsAgainstXOpen);
            foreach (Column column in ours.Where(column => column.Title != Aot))
            {
                Summarize($"{column.Title}: share of ncurses's bytes", Workloads.Drawing,
                    name => column[name].Bytes / ncurses[name].Bytes, isCost: true);
            }
        }
    }

    private static void Summarize(string measure, IReadOnlyList<string> names, Func<string, double> ratio, bool isCost = false)
    {
        Row(measure, Summary(names), Summary([.. names.Intersect(Workloads.Core)]), Summary([.. names.Except(Workloads.Core)]));

        string Summary(IReadOnlyList<string> group)
        {
            string worst = isCost ? group.MaxBy(ratio)! : group.MinBy(ratio)!;
            return $"{Math.Exp(group.Average(name => Math.Log(ratio(name)))):N2} ({worst}, {ratio(worst):N2})";
        }
    }

    private sealed record Column(string Title, Command Command, bool IsC = false)
    {
        private readonly Dictionary<string, Result> _results = [];

        public Result this[string name] => _results[name];

        // workloads.c counts no calls, so they are counted from outside, with the few that open and close its screens.
        public void Measure(string name, Setting setting)
        {
            long before = Kernel.WritesOfFamily();
            Result result = Command.Measure(name, setting);
            double writes = (double)(Kernel.WritesOfFamily() - before) / (FrameTimer.Rounds * (FrameTimer.Frames + 1));
            if (!_results.TryGetValue(name, out Result? best) || result.Microseconds < best.Microseconds)
            {
                _results[name] = IsC ? result with { Writes = writes } : result;
            }
        }
    }
}
