using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>What differs between the faces when a screen is opened.</summary>
/// <param name="SizeRule">The screen's size for a size that the terminal reports, in which 0 is unknown.</param>
/// <param name="FollowsEnvironment">Whether NO_COLOR and COLORTERM describe this terminal.</param>
internal sealed record ScreenSetup(Func<TerminalSize, TerminalSize> SizeRule, bool FollowsEnvironment)
{
    /// <summary>Whether the terminal is sent queries. The X/Open API sends none.</summary>
    public bool Asks { get; init; }

    public TerminalFeatures EnabledFeatures { get; init; }

    public TerminalFeatures DisabledFeatures { get; init; }

    /// <summary>The rows ripped off at the top.</summary>
    public int ReservedAbove { get; init; }

    public int ReservedBelow { get; init; }
}
