using System.Runtime.InteropServices;

namespace ManagedCurses.Terminals;

/// <summary>The modes that <see cref="Console"/> leaves on standard input after a read: no echo, and no line editing.</summary>
/// <remarks>
/// Only the runtime knows the modes before those. It puts them back for as long as a child process has the terminal, so a
/// screen passes itself off as one.
/// </remarks>
internal sealed partial class RuntimeModes(bool treatsControlCAsInput)
{
    private const string Library = "libSystem.Native";

    /// <summary>Has the runtime undo its modes on a tty. Null if the tty does not have them.</summary>
    public static RuntimeModes? SetAside(int descriptor)
    {
        if (!Termios.TryRead(descriptor, out Termios before) || before.Echoes || before.Modes.LineBuffered
            || !Termios.TryRead(Descriptor.StandardInput, out Termios input) || !input.Bytes.SequenceEqual(before.Bytes))
        {
            return null;
        }

        try
        {
            ConfigureForChild(1);
            if (!Termios.TryRead(descriptor, out Termios after) || after.Bytes.SequenceEqual(before.Bytes))
            {
                return null;
            }

            // Console.TreatControlCAsInput applies even to a child.
            bool treatsControlCAsInput = GetSignalForBreak() == 0;
            if (treatsControlCAsInput)
            {
                _ = SetSignalForBreak(1);
                ConfigureForChild(1);
            }

            return new RuntimeModes(treatsControlCAsInput);
        }
        catch (Exception error) when (error is DllNotFoundException or EntryPointNotFoundException)
        {
            // The calls are not public ones. On a runtime without them, the modes that were found are the best that is known.
            return null;
        }
    }

    /// <summary>Gives the runtime its modes back, which a loop on <see cref="Console.KeyAvailable"/> relies on.</summary>
    public void Reinstate()
    {
        ConfigureForChild(0);
        if (treatsControlCAsInput)
        {
            _ = SetSignalForBreak(0);
        }
    }

    [LibraryImport(Library, EntryPoint = "SystemNative_ConfigureTerminalForChildProcess")]
    private static partial void ConfigureForChild(int childHasTerminal);

    [LibraryImport(Library, EntryPoint = "SystemNative_GetSignalForBreak")]
    private static partial int GetSignalForBreak();

    [LibraryImport(Library, EntryPoint = "SystemNative_SetSignalForBreak")]
    private static partial int SetSignalForBreak(int sendsSignal);
}
