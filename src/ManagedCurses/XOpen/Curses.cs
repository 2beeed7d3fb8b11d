namespace ManagedCurses;

/// <summary>The X/Open Curses API, with C's names, argument order and results.</summary>
public static partial class Curses
{
    /// <summary>The result of a call that succeeded.</summary>
    public const int OK = 0;

    /// <summary>The result of a call that failed.</summary>
    public const int ERR = -1;
}
