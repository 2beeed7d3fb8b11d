namespace ManagedCurses;

/// <summary>How the terminal shows its cursor.</summary>
public enum CursorVisibility
{
    /// <summary>Not at all.</summary>
    Hidden,

    /// <summary>As it usually does.</summary>
    Normal,

    /// <summary>So that it is easier to find, most often by blinking.</summary>
    Emphasized,
}
