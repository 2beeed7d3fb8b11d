using ManagedCurses.Input;
using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>What differs between the faces when a screen is opened.</summary>
/// <param name="SizeRule">The size to go by for one that the terminal reports, in which 0 is unknown.</param>
/// <param name="FollowsEnvironment">Whether NO_COLOR, COLORTERM and COLORFGBG describe this terminal.</param>
internal sealed record ScreenSetup(Func<TerminalSize, TerminalSize> SizeRule, bool FollowsEnvironment)
{
    /// <summary>Whether the terminal is sent queries. The X/Open API sends none.</summary>
    public bool Asks { get; init; }

    /// <summary>Whether no write to the terminal may be synchronous.</summary>
    public bool IsAsynchronous { get; init; }

    /// <summary>The keys of the description, if other screens have them too.</summary>
    public Lazy<KeyTable>? SharedKeys { get; init; }

    public TerminalFeatures EnabledFeatures { get; init; }

    public TerminalFeatures DisabledFeatures { get; init; }

    /// <summary>The screen gets no larger than this, whatever the terminal's size.</summary>
    public TerminalSize Maximum { get; init; } = new(int.MaxValue, int.MaxValue);

    /// <summary>Null for a full screen.</summary>
    public InlineHeight? InlineHeight { get; init; }

    /// <summary>The rows ripped off at the top.</summary>
    public int ReservedAbove { get; init; }

    public int ReservedBelow { get; init; }

    public TerminalSize SizeFor(TerminalSize reported)
    {
        (int rows, int columns) = SizeRule(reported);
        return new(Math.Min(Math.Min(rows, InlineHeight?.Rows ?? rows), Maximum.Rows), Math.Min(columns, Maximum.Columns));
    }

    public Overhang OverhangOf(TerminalSize reported)
    {
        (int rows, int columns) = SizeRule(reported);
        return new Overhang(IsRight: columns > Maximum.Columns, IsBelow: rows > Maximum.Rows);
    }
}
