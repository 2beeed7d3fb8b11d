using System.Runtime.InteropServices;

namespace ManagedCurses.Terminals;

/// <summary>The modes that <see cref="Console"/> leaves on standard input after a read: no echo, and no line editing.</summary>
/// <remarks>
/// Only the runtime knows the modes before those. It puts them back for as long as a child process has the terminal, so a
/// screen passes itself off as one.
/// </remarks>
internal static partial class RuntimeModes
{
    /// <summary>Has the runtime undo its modes, if a tty has them. Tells whether <see cref="Reinstate"/> is due.</summary>
    public static bool SetAside(int descriptor)
    {
        if (!Termios.TryRead(descriptor, out Termios before) || before.Echoes || before.Modes.LineBuffered
            || !Termios.TryRead(Descriptor.StandardInput, out Termios input) || !input.Bytes.SequenceEqual(before.Bytes))
        {
            return false;
        }

        Undo();
        return Termios.TryRead(descriptor, out Termios after) && !after.Bytes.SequenceEqual(before.Bytes);
    }

    /// <summary>Has the runtime undo its modes, if it has set any.</summary>
    public static void Undo() => Tell(childHasTerminal: true);

    /// <summary>Gives the runtime its modes back, which a loop on <see cref="Console.KeyAvailable"/> relies on.</summary>
    public static void Reinstate() => Tell(childHasTerminal: false);

    private static void Tell(bool childHasTerminal)
    {
        try
        {
            ConfigureTerminalForChildProcess(childHasTerminal ? 1 : 0);
        }
        catch (Exception error) when (error is DllNotFoundException or EntryPointNotFoundException)
        {
            // The call is not a public one. On a runtime without it, the modes that were found are the best that is known.
        }
    }

    [LibraryImport("libSystem.Native", EntryPoint = "SystemNative_ConfigureTerminalForChildProcess")]
    private static partial void ConfigureTerminalForChildProcess(int childHasTerminal);
}
