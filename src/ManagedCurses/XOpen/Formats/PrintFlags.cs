namespace ManagedCurses.XOpen;

/// <summary>The flags of a printf conversion. Each is the bit of its character, counted from the space.</summary>
[Flags]
internal enum PrintFlags
{
    None = 0,
    SpaceForSign = 1,
    Alternate = 1 << ('#' - ' '),

    /// <summary>Does nothing in the C locale.</summary>
    Grouped = 1 << ('\'' - ' '),
    AlwaysSigned = 1 << ('+' - ' '),
    LeftAligned = 1 << ('-' - ' '),
    ZeroPadded = 1 << ('0' - ' '),
    All = SpaceForSign | Alternate | Grouped | AlwaysSigned | LeftAligned | ZeroPadded,
}
