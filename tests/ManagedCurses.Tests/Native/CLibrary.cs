using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Native;

/// <summary>Runs programs on the published C library, and has the loader say which libraries they got.</summary>
internal sealed class CLibrary : IDisposable
{
    private readonly ScratchFolder _logs = new();

    public static string Folder
    {
        get
        {
            string folder = Environment.GetEnvironmentVariable("MANAGEDCURSES_C_LIBRARY");
            Tools.Require(folder is not null, "the C library, published to the folder that MANAGEDCURSES_C_LIBRARY names");
            return Path.GetFullPath(folder);
        }
    }

    public static string File => Path.Combine(Folder, "libncursesw.so.6");

    /// <summary>The words to put before a command.</summary>
    public string[] Launcher =>
        ["env", $"LD_LIBRARY_PATH={Folder}", "LD_DEBUG=libs", $"LD_DEBUG_OUTPUT={_logs.PathTo("loader")}"];

    /// <summary>Runs a program to its end, and gives its output and errors, among which would be the loader's warnings.</summary>
    public static string Run(params string[] command)
    {
        using var library = new CLibrary();
        string output = RunOnNcurses([.. library.Launcher, .. command]);
        library.AssertLoaded();
        return output;
    }

    public static string RunOnNcurses(params string[] command) => Tools.Run("sh", ["-c", """exec "$@" 2>&1""", "sh", .. command]);

    /// <summary>Where functions that the library does not export lie in it, in hexadecimal.</summary>
    public static string[] OffsetsOf(params string[] functions)
    {
        Tools.RequireProgram("readelf");
        string build = BuildIdOf(File);
        string symbols = Directory
            .GetFiles(Repository.PathTo("src/ManagedCurses.Native"), "*.so.dbg", SearchOption.AllDirectories)
            .FirstOrDefault(path => BuildIdOf(path) == build);
        Tools.Require(symbols is not null, "the C library's symbols, which publishing leaves in src/ManagedCurses.Native/bin");
        string table = Tools.Run("nm", symbols);
        return [.. functions.Select(name => Assert.Single(Regex.Matches(table, $@"(?m)^\w+(?= t {name}$)")).Value)];

        static string BuildIdOf(string path) =>
            Assert.Single(Regex.Matches(Tools.Run("readelf", "-n", path), "Build ID: .*")).Value;
    }

    public PtyProcess Start(params string[] command) => new([.. Launcher, .. command]);

    /// <summary>Asserts that some process loaded our library, and that none loaded the system's.</summary>
    public void AssertLoaded()
    {
        string log = string.Concat(Directory.GetFiles(_logs.PathTo(".")).Select(System.IO.File.ReadAllText));
        MatchCollection loaded = Regex.Matches(log, @"calling init: (.*)/lib(?:ncurses|tinfo|panel|menu|form)");
        Assert.Equal([Folder], loaded.Select(match => match.Groups[1].Value).Distinct());
    }

    public void Dispose() => _logs.Dispose();
}
