using System.Diagnostics;
using System.Text;

namespace ManagedCurses.Tests.XOpen.Differential;

/// <summary>The system's ncurses, running scripts in a child process. tests/oracles/scripts.h describes the protocol.</summary>
/// <param name="program">The name of the program in tests/oracles.</param>
/// <param name="size">The size of its screen.</param>
/// <param name="launcher">Words for env to run it with, which can put another library in its place.</param>
internal sealed class NcursesOracle(string program, (int Rows, int Columns) size, params string[] launcher) : IDisposable
{
    private readonly Process _process = Process.Start(
        new ProcessStartInfo("env", [.. launcher, NativeProgram.Build(program), $"{size.Rows}", $"{size.Columns}"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        });

    /// <summary>The oracle for scripts of window calls.</summary>
    public NcursesOracle(params string[] launcher)
        : this("windows", (ScriptRunner.Rows, ScriptRunner.Columns), launcher)
    {
    }

    public string Run(IEnumerable<string> script)
    {
        _process.StandardInput.Write(string.Concat(script.Select(call => call + "\n")) + "end\n");
        _process.StandardInput.Flush();
        var answer = new StringBuilder();
        for (string line; (line = _process.StandardOutput.ReadLine() ?? throw new IOException("The oracle has ended.")) != "end";)
        {
            answer.Append(line).Append('\n');
        }

        return answer.ToString();
    }

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _process.Dispose();
    }
}
