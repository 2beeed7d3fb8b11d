using System.Diagnostics;

namespace ManagedCurses.Tests.Support;

/// <summary>Runs a scenario of ManagedCurses.TestHost with a cap on its heap.</summary>
internal static class CappedHost
{
    public static (string Name, string Value) Cap(int mebibytes) => ("DOTNET_GCHeapHardLimit", $"{(long)mebibytes << 20:X}");

    public static string Run(int mebibytes, string scenario, params string[] options)
    {
        string[] command = PtyProcess.HostCommand(scenario, options);
        var start = new ProcessStartInfo(command[0], command[1..]);
        (string name, string value) = Cap(mebibytes);
        start.Environment[name] = value;
        return Tools.Run(start).ReplaceLineEndings("\n").TrimEnd();
    }
}
