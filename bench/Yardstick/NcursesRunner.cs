using System.Diagnostics;
using System.Globalization;

namespace Yardstick;

/// <summary>Compiles workloads.c against the system's ncurses, and runs it.</summary>
internal sealed class NcursesRunner
{
    private readonly string _program = Path.Combine(AppContext.BaseDirectory, "workloads");
    private readonly Setting _setting;

    public NcursesRunner(Setting setting)
    {
        _setting = setting;
        Run("cc", "-O2", _program + ".c", "-lpanelw", "-lncursesw", "-o", _program);
    }

    public Result Measure(string name)
    {
        string[] words = Run(_program, name, $"{_setting.Rows}", $"{_setting.Columns}", $"{_setting.Seed}")
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return new Result(double.Parse(words[1], CultureInfo.InvariantCulture), double.Parse(words[3], CultureInfo.InvariantCulture));
    }

    private static string Run(string program, params string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{program} failed. The benchmark needs a C compiler and libncurses-dev.");
    }
}
