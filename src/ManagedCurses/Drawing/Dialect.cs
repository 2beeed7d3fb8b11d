namespace ManagedCurses;

/// <summary>Whose rules apply a new background to the cells that a window already holds.</summary>
public enum Dialect
{
    /// <summary>
    /// What ncurses does. Only untouched background cells get the new character, and text keeps its attributes.
    /// </summary>
    Ncurses,

    /// <summary>What System V's manual describes. Text without a colour of its own loses its attributes.</summary>
    Svr4,

    /// <summary>What X/Open Curses specifies. Every cell gets the background's attributes and colours.</summary>
    XOpen,
}
