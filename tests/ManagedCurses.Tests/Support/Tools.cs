using System.Diagnostics;

namespace ManagedCurses.Tests.Support;

/// <summary>The programs and files from outside .NET that some tests need.</summary>
internal static class Tools
{
    /// <summary>Skips the test when something is missing. Under test.sh, which installs everything, it fails instead.</summary>
    public static void Require(bool present, string what)
    {
        if (present)
        {
            return;
        }

        string reason = $"Needs {what}. ./test.sh installs it.";
        Assert.False(Environment.GetEnvironmentVariable("MANAGEDCURSES_NO_SKIPS") == "1", reason);
        Assert.Skip(reason);
    }

    public static void RequireProgram(string name) => Require(
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, name))),
        $"the program {name}");

    /// <summary>Runs a program to its end, and gives its output. Fails when the program does.</summary>
    public static string Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        using var process = Process.Start(start);
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} {string.Join(' ', arguments)} gave {process.ExitCode}: {errors.Result}");
        return output;
    }
}
