namespace ManagedCurses.Screens;

/// <summary>What a terminal does with rows that have become too long for it.</summary>
internal enum Reflow
{
    /// <summary>It has not said what it is. Counting on no wrapping can leave a stale row, but never erases a line.</summary>
    Unknown,

    /// <summary>It has said what it is, and is not known to wrap them.</summary>
    Cuts,

    /// <summary>It wraps them, and keeps the cursor on its character. It may drop the spaces at their ends.</summary>
    WrapsText,

    /// <summary>As <see cref="WrapsText"/>, but a row reaches as far as it was ever written since it was erased.</summary>
    WrapsCells,

    /// <summary>xterm.js: it wraps all but the cursor's line, and moves the cursor down for rows below it too.</summary>
    WrapsOtherLines,
}
