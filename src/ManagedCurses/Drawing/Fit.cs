namespace ManagedCurses.Drawing;

/// <summary>How added text fitted its window.</summary>
internal enum Fit
{
    /// <summary>All of it was written, and the cursor is after it.</summary>
    Whole,

    /// <summary>
    /// All of it was written, but it ended in the last cell, and the cursor could not go on. Curses calls that an error.
    /// </summary>
    ToTheLastCell,

    /// <summary>Some of it had no room.</summary>
    Cut,
}
