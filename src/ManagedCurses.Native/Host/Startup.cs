using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

[module: SkipLocalsInit]

namespace ManagedCurses.Native.Host;

/// <summary>Ties the engine to the host, before the first call.</summary>
internal static class Startup
{
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "No .NET program references this assembly.")]
    public static void Run()
    {
        Variables.Locate();
        Signals.Locate();
        Locale.Follow();
        HostWrites.StartCounting();
        CurrentTerminal.Export = static (name, value) => C.setenv(name, value, overwrite: 1);
    }
}
