using System.Diagnostics;
using System.Text;

namespace ManagedCurses.Tests.Support;

/// <summary>The programs and files from outside .NET that some tests need.</summary>
internal static class Tools
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    /// <summary>Skips the test when something is missing. Under test.sh, which installs everything, it fails instead.</summary>
    public static void Require(bool present, string what) =>
        Assert.SkipUnless(present, $"Needs {what}. On Debian and Ubuntu, ./test.sh runs it.");

    /// <summary>Other systems have tools of the same names, but older or with other options, so only Linux's count.</summary>
    public static void RequireProgram(string name)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        Require(
            OperatingSystem.IsLinux() && folders.Any(folder => File.Exists(Path.Combine(folder, name))),
            $"the program {name}, on Linux");
    }

    /// <summary>Runs a program to its end, and gives its output. Fails when the program does.</summary>
    public static string Run(string program, params string[] arguments) => Run(new ProcessStartInfo(program, arguments));

    /// <summary>The same with a folder or environment. A program that runs for ten minutes is stopped, and fails.</summary>
    public static string Run(ProcessStartInfo start)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError, start.StandardOutputEncoding) = (true, true, Encoding.UTF8);
        using var process = Process.Start(start);
        using var watchdog = new Timer(_ => process.Kill(entireProcessTree: true), null, Patience, Timeout.InfiniteTimeSpan);
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            string command = string.Join(' ', [start.FileName, .. start.ArgumentList]);
            Assert.Fail($"{command} gave {process.ExitCode}: {errors.Result}{output}");
        }

        return output;
    }
}
