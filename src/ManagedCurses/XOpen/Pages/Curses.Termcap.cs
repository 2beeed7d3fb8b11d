using ManagedCurses.XOpen;

namespace ManagedCurses;

public static partial class Curses
{
    /// <summary>Loads a terminal's description for the termcap calls, and makes it <see cref="cur_term"/>.</summary>
    /// <param name="bp">Ignored: the entry needs no buffer.</param>
    /// <param name="name">The type of terminal; null for the value of TERM.</param>
    /// <returns>1 on success; 0 when the entry is unknown, damaged or generic; -1 when there is no usable name.</returns>
    public static int tgetent(object? bp, string? name)
    {
        setupterm(name, 1, out int status);
        return status;
    }

    /// <summary>Gets a boolean capability by the termcap code that <paramref name="id"/> starts with: 1 or 0.</summary>
    public static int tgetflag(string? id) => CurrentTerminal.Termcap?.Flag(TermcapView.CodeOf(id)) == true ? 1 : 0;

    /// <summary>Gets a numeric capability by the termcap code that <paramref name="id"/> starts with; -1 when absent.</summary>
    public static int tgetnum(string? id) => CurrentTerminal.Termcap?.Number(TermcapView.CodeOf(id)) ?? -1;

    /// <summary>Gets a string capability, in terminfo's notation; null when absent.</summary>
    /// <param name="id">Starts with the termcap code.</param>
    /// <param name="area">Ignored: the string needs no buffer.</param>
    public static string? tgetstr(string? id, object? area = null) => CurrentTerminal.Termcap?.Text(TermcapView.CodeOf(id));

    /// <summary>Fills in a cursor motion. The column comes first; a capability with one parameter takes the row.</summary>
    /// <returns>Null for a null string, and for one that takes a string or more than two numbers.</returns>
    public static string? tgoto(string? cap, int col, int row) =>
        ParameterStrings.Compile(cap) is { HighestParameter: <= 2, PrintsStrings: false } program
            ? ParameterStrings.Expand(program, [row, col])
            : null;
}
