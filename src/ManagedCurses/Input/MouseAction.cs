namespace ManagedCurses;

/// <summary>What the mouse did.</summary>
public enum MouseAction
{
    /// <summary>A button went down.</summary>
    Press,

    /// <summary>A button came up.</summary>
    Release,

    /// <summary>The pointer moved with a button down.</summary>
    Drag,

    /// <summary>The pointer moved with no button down.</summary>
    Move,

    /// <summary>The wheel turned one step away from the user.</summary>
    WheelUp,

    /// <summary>The wheel turned one step towards the user.</summary>
    WheelDown,

    /// <summary>The wheel tilted, or the touchpad scrolled, one step to the left.</summary>
    WheelLeft,

    /// <summary>The wheel tilted, or the touchpad scrolled, one step to the right.</summary>
    WheelRight,
}
