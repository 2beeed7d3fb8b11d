using System.Collections.Concurrent;

namespace ManagedCurses.Tests.Support;

/// <summary>The C programs in tests/oracles, which ask the system's ncurses what it does.</summary>
internal static class NativeProgram
{
    private static readonly ConcurrentDictionary<string, Lazy<string>> Built = new();

    /// <summary>Compiles tests/oracles/NAME.c, once a run, and gives the program's path.</summary>
    public static string Build(string name)
    {
        Tools.RequireProgram("cc");
        Tools.Require(
            OperatingSystem.IsLinux() && File.Exists("/usr/include/panel.h"),
            "the headers of ncurses (libncurses-dev)");
        return Built.GetOrAdd(name, _ => new Lazy<string>(() => Compile(name))).Value;
    }

    private static string Compile(string name)
    {
        string program = Path.Combine(AppContext.BaseDirectory, $"oracle-{name}");
        Tools.Run("cc", "-O1", "-Wall", "-Werror", "-D_GNU_SOURCE", "-DNCURSES_WIDECHAR=1",
            Repository.PathTo($"tests/oracles/{name}.c"), "-o", program,
            "-Wl,--as-needed", "-lmenuw", "-lformw", "-lpanelw", "-lncursesw", "-ltinfo", "-lm", "-pthread");
        return program;
    }
}
