using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Yardstick;

/// <summary>A program with its first arguments, which runs in the same environment whoever measures it.</summary>
internal sealed record Command(string Program, params string[] Arguments)
{
    private const int Turns = 2;

    /// <summary>The program that is running.</summary>
    public static Command Self { get; } = new(Path.Combine(AppContext.BaseDirectory, AppDomain.CurrentDomain.FriendlyName));

    public Dictionary<string, string> Variables { get; init; } = [];

    /// <summary>The workloads several times over, so that a busy minute of the machine spoils only one measure of each.</summary>
    public static IEnumerable<string> InTurns(IReadOnlyList<string> names)
    {
        for (int turn = 1; turn <= Turns; turn++)
        {
            Console.Error.WriteLine($"Measuring, turn {turn} of {Turns}...");
            foreach (string name in names)
            {
                yield return name;
            }
        }
    }

    public Command With(params string[] more) => this with { Arguments = [.. Arguments, .. more] };

    public ProcessStartInfo StartInfo()
    {
        var start = new ProcessStartInfo(Program, Arguments) { RedirectStandardOutput = true };
        Array.ForEach(["LINES", "COLUMNS", "NO_COLOR", "COLORTERM", "LD_LIBRARY_PATH"], name => start.Environment.Remove(name));
        (start.Environment["TERM"], start.Environment["LC_ALL"]) = (Faces.TerminalType, "C.UTF-8");
        start.Environment["DOTNET_ROOT"] = Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory());
        foreach ((string name, string value) in Variables)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    /// <summary>Runs the program to its end, and gives its output.</summary>
    public string Run()
    {
        using Process process = Process.Start(StartInfo())!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{Program} {string.Join(' ', Arguments)} gave {process.ExitCode}.\n{output}");
    }

    /// <summary>Runs a workload, if the program takes the arguments of workloads.c and prints as it does.</summary>
    public Result Measure(string name, Setting setting) => Result.Parse(With([name, .. setting.Arguments]).Run());
}
