namespace ManagedCurses;

/// <summary>A mouse button.</summary>
public enum MouseButton
{
    /// <summary>No button: the wheel turned, or the pointer only moved.</summary>
    None,

    /// <summary>The main button.</summary>
    Left,

    /// <summary>The middle button, often under the wheel.</summary>
    Middle,

    /// <summary>The secondary button.</summary>
    Right,

    /// <summary>The side button that goes back in a browser.</summary>
    Back,

    /// <summary>The side button that goes forward in a browser.</summary>
    Forward,
}
