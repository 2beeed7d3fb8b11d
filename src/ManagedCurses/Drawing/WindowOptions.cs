namespace ManagedCurses.Drawing;

/// <summary>The settings that curses keeps for each window, and that drawing does not look at.</summary>
internal readonly record struct WindowOptions()
{
    /// <summary><c>keypad</c>.</summary>
    public bool DecodesKeys { get; init; }

    /// <summary><c>notimeout</c>.</summary>
    public bool WaitsForWholeKeys { get; init; }

    /// <summary>The milliseconds that a read waits, or a negative number for ever (<c>wtimeout</c>).</summary>
    public int Delay { get; init; } = -1;

    /// <summary><c>idlok</c>.</summary>
    public bool MayShiftLines { get; init; }

    /// <summary><c>idcok</c>.</summary>
    public bool MayShiftCharacters { get; init; } = true;
}
