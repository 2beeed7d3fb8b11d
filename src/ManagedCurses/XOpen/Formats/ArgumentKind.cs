namespace ManagedCurses.XOpen;

/// <summary>What a <see cref="PrintArgument"/> holds.</summary>
internal enum ArgumentKind
{
    /// <summary>A string, null, or any other object that is no number.</summary>
    Object,
    Integer,

    /// <summary>An integer that is one UTF-16 unit, and so may be half of a pair.</summary>
    Character,
    Double,
    Decimal,

    /// <summary>A span of characters.</summary>
    Span,

    /// <summary>A ref struct that fits no conversion.</summary>
    Unusable,
}
