namespace ManagedCurses;

/// <summary>Why a terminal has no more input.</summary>
public enum InputEndReason
{
    /// <summary>The file, pipe or stream reached its end.</summary>
    EndOfInput,

    /// <summary>The terminal hung up, or the connection to it failed.</summary>
    Disconnected,

    /// <summary>The screen was closed.</summary>
    Closed,
}
