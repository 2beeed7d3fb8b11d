namespace ManagedCurses.Terminals;

/// <summary>The three places where curses keeps a terminal's modes.</summary>
internal enum ModeSlot
{
    /// <summary>The modes while held: <c>def_prog_mode</c> and <c>reset_prog_mode</c>.</summary>
    Program,

    /// <summary>The modes that are given back: <c>def_shell_mode</c> and <c>reset_shell_mode</c>.</summary>
    Shell,

    /// <summary>The program's own copy: <c>savetty</c> and <c>resetty</c>.</summary>
    Spare,
}
