using ManagedCurses;

namespace Yardstick;

/// <summary>The library's two .NET faces, each opened on a stream with its workloads.</summary>
internal static class Faces
{
    public const string TerminalType = "xterm-256color";

    /// <summary>This sets the variables of the process by which curses takes its size and encoding.</summary>
    public static (IDisposable Screen, Workloads Workloads) XOpen(Stream output, Setting setting)
    {
        Environment.SetEnvironmentVariable("LINES", $"{setting.Rows}");
        Environment.SetEnvironmentVariable("COLUMNS", $"{setting.Columns}");
        Environment.SetEnvironmentVariable("NO_COLOR", null);
        Environment.SetEnvironmentVariable("LC_ALL", "C.UTF-8");
        Screen screen = Curses.newterm(TerminalType, output, Stream.Null)
            ?? throw new InvalidOperationException("newterm failed.");
        return (new Deletion(screen), new ClassicWorkloads(setting.Seed));
    }

    public static (IDisposable Screen, Workloads Workloads) Objects(Stream output, Setting setting)
    {
        var screen = Screen.Open(new StreamTerminal(Stream.Null, output, setting.Rows, setting.Columns, TerminalType));
        return (screen, new ObjectWorkloads(screen, setting.Seed));
    }

    // Without delscreen, curses would hold on to the screen until the next one opens.
    private sealed class Deletion(Screen screen) : IDisposable
    {
        public void Dispose() => Curses.delscreen(screen);
    }
}
