namespace ManagedCurses.Terminals;

/// <summary>Whether a transport's input is the screen's to take.</summary>
internal enum InputState
{
    /// <summary>No screen is open. Reads end.</summary>
    Closed,

    /// <summary>The input is for another program. Reads give nothing, and waits do not watch it.</summary>
    Paused,

    Open,
}
