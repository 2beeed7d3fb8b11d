namespace ManagedCurses;

/// <summary>How a <see cref="Color"/> names its colour.</summary>
public enum ColorKind
{
    /// <summary>No colour of its own: text takes the colour of the window's background.</summary>
    Unset,

    /// <summary>The terminal's default foreground or background.</summary>
    Default,

    /// <summary>An entry of the 256-colour palette.</summary>
    Indexed,

    /// <summary>Red, green and blue.</summary>
    Rgb,

    /// <summary>The foreground or background of a colour pair. Only the X/Open API makes these.</summary>
    Pair,
}
