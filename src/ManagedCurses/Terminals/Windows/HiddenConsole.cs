namespace ManagedCurses.Terminals;

/// <summary>Refuses a console that the user cannot see, on which a program would seem to hang.</summary>
internal static class HiddenConsole
{
    /// <summary>Trusts a console that a standard handle leads to, and otherwise looks for signs that it is hidden.</summary>
    /// <exception cref="TerminalException">The user is at a Cygwin pty, or the console has no window.</exception>
    public static void ThrowIfHidden(IConsoleCalls calls)
    {
        // Input comes last, because asking for a pipe's name waits for a read that is pending on it.
        nint[] handles = [calls.StandardHandle(1), calls.StandardHandle(2), calls.StandardHandle(0)];
        if (Array.Exists(handles, handle => calls.GetMode(handle) is not null))
        {
            return;
        }

        Array.ForEach(handles, handle => ThrowIfCygwinPty(calls, handle));
        if (!calls.HasWindow)
        {
            throw new TerminalException("There is no terminal: the process has no console, or one without a window.");
        }
    }

    /// <summary>Refuses a pty of Cygwin or MSYS2. To a Windows program it is a pipe, with no modes and no size.</summary>
    public static void ThrowIfCygwinPty(IConsoleCalls calls, nint handle)
    {
        // Such as \msys-1888ae32e00d56aa-pty0-to-master. Some releases add a word at the end.
        string[]? words = calls.GetPipeName(handle)?.Split('-');
        if (words is [@"\msys" or @"\cygwin", _, ['p', 't', 'y', ..], "to" or "from", "master", ..])
        {
            throw new TerminalException(
                "The terminal is a Cygwin or MSYS2 pty, such as mintty's, without a Windows console. Run the program through "
                + "winpty or in Windows Terminal, or start the terminal with MSYS=enable_pcon.");
        }
    }
}
