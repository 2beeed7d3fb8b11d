using System.Diagnostics;
using System.Text;

namespace ManagedCurses.Tests.Support;

/// <summary>A program that answers lines with lines. One that falls silent for a minute is stopped, and fails the test.</summary>
internal sealed class Conversation : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly Process _process;
    private readonly Timer _watchdog;

    public Conversation(string program, params string[] arguments)
    {
        Tools.RequireProgram(program);
        _process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        });
        _watchdog = new Timer(_ => _process.Kill(), null, Patience, Timeout.InfiniteTimeSpan);
    }

    public void Say(string line)
    {
        _watchdog.Change(Patience, Timeout.InfiniteTimeSpan);
        _process.StandardInput.WriteLine(line);
    }

    public string Hear() => _process.StandardOutput.ReadLine() ?? throw new IOException("The program has ended.");

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _watchdog.Dispose();
        _process.Dispose();
    }
}
