namespace ManagedCurses;

/// <summary>The terminal has answered the screen's queries. It comes at most once, and only if asked for.</summary>
/// <remarks>This is also the time to look at <see cref="Screen.IsDark"/> again.</remarks>
/// <param name="Features">What <see cref="Screen.Features"/> now is.</param>
public sealed record FeaturesEvent(TerminalFeatures Features) : InputEvent;
