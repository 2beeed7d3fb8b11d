namespace ManagedCurses;

/// <summary>How much of the mouse a terminal reports.</summary>
public enum MouseTracking
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>Presses, releases, drags and the wheel.</summary>
    Buttons,

    /// <summary>Those, and every move of the pointer.</summary>
    Motion,
}
