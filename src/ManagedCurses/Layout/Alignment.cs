namespace ManagedCurses;

/// <summary>Where a line goes in the room that it has.</summary>
public enum Alignment
{
    /// <summary>At the left.</summary>
    Left,

    /// <summary>In the middle. An odd column is left free on the right.</summary>
    Center,

    /// <summary>At the right.</summary>
    Right,
}
