using System.Runtime.InteropServices;

namespace ManagedCurses.Tests.Support;

/// <summary>Linux's signal numbers.</summary>
public enum Signal
{
    None = 0,
    HangUp = 1,
    Interrupt = 2,
    Quit = 3,
    Abort = 6,
    Kill = 9,
    Terminate = 15,
    Continue = 18,
    Stop = 19,
    WindowChange = 28,
}

/// <summary>How a process ended: with a code, or by a signal.</summary>
internal readonly record struct ExitStatus(int Code = 0, Signal Signal = Signal.None);

/// <summary>A program in a session of its own, with a new pty as its controlling terminal.</summary>
internal sealed unsafe partial class PtyProcess : Pty
{
    private const short DefaultSignalsAndMaskInNewSession = 0x4 | 0x8 | 0x80;
    private const int NoHang = 1;

    // A session leader takes the first tty that it opens as its controlling terminal.
    private const string Launcher = """exec 0<>"$0" 1>&0 2>&0; ulimit -c 0; exec "$@" """;

    private ExitStatus? _exit;

    /// <param name="command">The program, which is looked for in PATH, and its arguments.</param>
    /// <param name="rows">The pty's height.</param>
    /// <param name="columns">The pty's width.</param>
    /// <param name="environment">Changes to an environment with xterm-256color and UTF-8. Null removes a variable.</param>
    public PtyProcess(string[] command, int rows = 24, int columns = 80, params (string Name, string Value)[] environment)
        : base(rows, columns)
    {
        var variables = new Dictionary<string, string> { ["TERM"] = "xterm-256color", ["LANG"] = "C.UTF-8" };
        foreach (string inherited in (string[])["PATH", "HOME", "DOTNET_ROOT"])
        {
            variables[inherited] = Environment.GetEnvironmentVariable(inherited);
        }

        foreach (var (name, value) in environment)
        {
            variables[name] = value;
        }

        // Larger than posix_spawnattr_t and sigset_t. The signals that this process ignores must not stay ignored.
        byte* attributes = stackalloc byte[1024];
        byte* noSignals = stackalloc byte[128];
        byte* allSignals = stackalloc byte[128];
        new Span<byte>(allSignals, 128).Fill(0xFF);
        InitializeAttributes(attributes);
        SetDefaultSignals(attributes, allSignals);
        SetSignalMask(attributes, noSignals);
        SetFlags(attributes, DefaultSignalsAndMaskInNewSession);

        string[] settings = [.. variables.Where(each => each.Value is not null).Select(each => $"{each.Key}={each.Value}"), null];
        Assert.Equal(0, Spawn(out int id, "/bin/sh", null, attributes, ["sh", "-c", Launcher, Path, .. command, null], settings));
        Id = id;
    }

    public int Id { get; }

    public bool HasExited
    {
        get
        {
            if (_exit is null && WaitForProcess(Id, out int status, NoHang) == Id)
            {
                _exit = new ExitStatus((status >> 8) & 0xFF, (Signal)(status & 0x7F));
            }

            return _exit is not null;
        }
    }

    /// <summary>The command that runs a scenario of ManagedCurses.TestHost.</summary>
    public static string[] HostCommand(string scenario, params string[] options) =>
        ["dotnet", Repository.AssemblyOf("tests/ManagedCurses.TestHost", "ManagedCurses.TestHost"), scenario, .. options];

    public static PtyProcess Host(string scenario, params string[] options) => new(HostCommand(scenario, options));

    /// <summary>Types a command at an interactive shell, whose prompt is "prompt>".</summary>
    /// <remarks>Unlike bash, dash does not repair the tty after a job, so it shows what the program left.</remarks>
    public static PtyProcess InShell(string[] command)
    {
        Tools.RequireProgram("dash");
        var shell = new PtyProcess(["dash", "-i"], environment: ("PS1", "prompt>"));
        shell.WaitFor("prompt>");
        shell.Send(Quote(command) + "\n");
        return shell;
    }

    public static string Quote(string[] command) => string.Join(' ', command.Select(word => $"'{word}'"));

    /// <summary>Signals a process that the program started.</summary>
    public static void Send(Signal signal, int process) => Assert.Equal(0, Kill(process, signal));

    public void Send(Signal signal) => Send(signal, Id);

    public ExitStatus WaitForExit(bool collect = true)
    {
        WaitUntil(() => HasExited, collect, "the program's end");
        Collect();
        return _exit.Value;
    }

    public override void Dispose()
    {
        if (!HasExited)
        {
            Kill(-Id, Signal.Kill);
            WaitForProcess(Id, out _, 0);
        }

        base.Dispose();
    }

    [LibraryImport("libc", EntryPoint = "posix_spawn", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Spawn(
        out int id, string path, void* actions, void* attributes, string[] command, string[] variables);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_init")]
    private static partial int InitializeAttributes(void* attributes);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_setflags")]
    private static partial int SetFlags(void* attributes, short flags);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_setsigdefault")]
    private static partial int SetDefaultSignals(void* attributes, void* signals);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_setsigmask")]
    private static partial int SetSignalMask(void* attributes, void* signals);

    [LibraryImport("libc", EntryPoint = "waitpid")]
    private static partial int WaitForProcess(int id, out int status, int options);

    [LibraryImport("libc", EntryPoint = "kill")]
    private static partial int Kill(int id, Signal signal);
}
