using System.Diagnostics;
using System.Globalization;

namespace Yardstick.Sweep;

/// <summary>A process that times calls on request: sweep.c on one of the libraries, or <see cref="Runner"/>.</summary>
internal sealed class RunnerProcess : IDisposable
{
    private readonly Process _process;
    private readonly Dictionary<(int Call, int Scene), (double Nanoseconds, double Allocated)> _best = [];

    public RunnerProcess(Command command)
    {
        // Some calls write to standard output.
        var quiet = new Command("/bin/sh", ["-c", "exec \"$@\" >/dev/null", "sh", command.Program, .. command.Arguments])
        {
            Variables = new(command.Variables) { ["LINES"] = $"{Props.Rows}", ["COLUMNS"] = $"{Props.Columns}" },
        };
        ProcessStartInfo start = quiet.StartInfo();
        start.RedirectStandardInput = start.RedirectStandardError = true;
        _process = Process.Start(start)!;
    }

    /// <summary>The best time of a call, less that of the measuring itself.</summary>
    public double Nanoseconds(int call, int scene) =>
        Math.Max(_best[(call, scene)].Nanoseconds - _best[(0, 0)].Nanoseconds, 0.1);

    public double Allocated(int call, int scene) => _best[(call, scene)].Allocated;

    public void Measure(int call, int scene, string inputPath, string outputPath)
    {
        _process.StandardInput.WriteLine($"{call} {scene} {inputPath} {outputPath}");
        string? answer = _process.StandardError.ReadLine();
        if (answer?.Split(' ') is not [var time, var bytes]
            || !double.TryParse(time, CultureInfo.InvariantCulture, out double nanoseconds))
        {
            throw new InvalidOperationException($"{Runner.Calls[call].Source} failed in {Scene.All[scene]}: {answer}");
        }

        (double Nanoseconds, double Allocated) best = _best.GetValueOrDefault((call, scene), (double.MaxValue, double.MaxValue));
        _best[(call, scene)] = (
            Math.Min(best.Nanoseconds, nanoseconds), Math.Min(best.Allocated, double.Parse(bytes, CultureInfo.InvariantCulture)));
    }

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _process.Dispose();
    }
}
