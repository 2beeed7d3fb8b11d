namespace ManagedCurses.Native;

/// <summary>The calls that differ from the X/Open API's by more than the types that Build/GenerateExports.cs converts.</summary>
/// <remarks>
/// Each public method is an export, and its mv, stdscr and _sp variants are generated. Those named engine_ are for the C folder.
/// </remarks>
internal static partial class Calls
{
    private const int OK = Curses.OK;
    private const int ERR = Curses.ERR;

    // Text up to this many UTF-16 units is converted on the stack.
    private const int ShortText = 1024;

    private static int Status(bool succeeded) => succeeded ? OK : ERR;

    private static int LimitOf(int n) => n < 0 ? int.MaxValue : n;
}
