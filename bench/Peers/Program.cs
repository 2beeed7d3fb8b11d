// Measures other .NET libraries beside this one, and prints Markdown. docs/performance.md describes the method.
using Peers;
using Yardstick;

const string Ours = "ManagedCurses";
OrderedDictionary<string, Opener> libraries = new()
{
    [Ours] = Faces.XOpen,
    ["Hex1b"] = (output, size) => (Stream.Null, new Hex1bWorkloads(output, size)),
    ["Terminal.Gui"] = (output, size) => (Stream.Null, new TerminalGuiWorkloads(output, size)),
};

if (args is ["run", var library, var workload, .. var rest] && libraries.TryGetValue(library, out Opener? opener)
    && PeerWorkloads.Supported.Contains(workload) && Setting.Parse(rest) is { } given)
{
    Console.WriteLine(FrameTimer.Measure(opener, workload, given).ToLine(workload));
    return 0;
}

if (Setting.Parse(args) is not { } setting)
{
    Console.Error.WriteLine($"Usage: Peers [run LIBRARY WORKLOAD] [SIZE]\nSIZE: {Setting.Usage}");
    return 2;
}

Markdown.Table(
    $"Other .NET libraries at {setting.Rows}x{setting.Columns}",
    "Workload", "Library", "Times our time", "Times our bytes", "Allocated a frame");
foreach (string name in PeerWorkloads.Supported)
{
    Result ours = Command.Self.With("run", Ours).Measure(name, setting);
    foreach ((string title, Opener open) in libraries.Where(entry => entry.Key != Ours))
    {
        Referee.Compare(title, open, name, setting);
        Result theirs = Command.Self.With("run", title).Measure(name, setting);
        Markdown.Row(
            name, title, $"{theirs.Microseconds / ours.Microseconds:N1} ({theirs.Microseconds:N0} µs)",
            $"{theirs.Bytes / ours.Bytes:N1} ({theirs.Bytes:N0})", $"{theirs.Allocated:N0}");
    }
}

return 0;
