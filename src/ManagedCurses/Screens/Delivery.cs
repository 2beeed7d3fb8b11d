namespace ManagedCurses.Screens;

/// <summary>When bytes that are not part of a frame go to the terminal.</summary>
internal enum Delivery
{
    /// <summary>Now, however long that takes.</summary>
    Blocking,

    /// <summary>As soon as the terminal takes them, while the caller goes on.</summary>
    Background,

    /// <summary>At the start of the next frame, in the same write.</summary>
    NextFrame,
}
