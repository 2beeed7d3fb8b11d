namespace ManagedCurses.Drawing;

/// <summary>What can change about a terminal that windows have to follow.</summary>
[Flags]
internal enum TerminalChanges
{
    None = 0,
    Size = 1,

    /// <summary>What it has shown that it can do, which includes the rule for widths.</summary>
    Features = 2,
}
