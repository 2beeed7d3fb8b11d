// Measures this library beside the system's ncurses, and prints Markdown. docs/performance.md describes the method.
using Yardstick;

switch (args)
{
    case []:
        FramesSection.Print(Workloads.Names, new Setting(), withAot: true);
        ScaleSection.Print();
        StartSection.Print();
        InputSection.Print();
        break;
    case [("frames" or "all") and var mode, .. var rest] when Setting.Parse(rest) is { } setting:
        FramesSection.Print(Workloads.Names, setting, withAot: mode == "frames");
        break;
    case [var name, .. var rest] when Workloads.Names.Contains(name) && Setting.Parse(rest) is { } setting:
        FramesSection.Print([name], setting, withAot: false);
        break;
    case ["run", ("xopen" or "objects") and var face, var name, .. var rest]
        when Workloads.Names.Contains(name) && Setting.Parse(rest) is { } setting:
        Console.WriteLine(FrameTimer.Measure(face == "xopen" ? Faces.XOpen : Faces.Objects, name, setting).ToLine(name));
        break;
    case ["sweep"] or ["sweep", _]:
        SweepSection.Print(new(args is [_, var pattern] ? pattern : ""));
        break;
    case ["serve-sweep"]:
        Yardstick.Sweep.Runner.Serve();
        break;
    case ["scale"]:
        ScaleSection.Print();
        break;
    case ["start"]:
        StartSection.Print();
        break;
    case ["input"]:
        InputSection.Print();
        break;
    default:
        Console.Error.WriteLine($"""
            Usage: Yardstick                        the four sections that follow
                   Yardstick frames [SIZE]          the workloads on ncurses and on every face and build
                   Yardstick scale|start|input      ten times the cells; start to first frame; pastes and keys
                   Yardstick sweep [PATTERN]        every call by itself, or those that match
                   Yardstick all|NAME [SIZE]        ncurses and the two .NET faces, with nothing to publish
                   Yardstick run xopen|objects NAME [SIZE]    one measurement in this process, for a profiler
            NAME: {string.Join(' ', Workloads.Names)}
            SIZE: {Setting.Usage}
            """);
        return 2;
}

return 0;
