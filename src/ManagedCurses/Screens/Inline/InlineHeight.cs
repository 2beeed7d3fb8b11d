using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>The rows that a program wants for its inline screen. The thread that reads input looks at it too.</summary>
internal sealed class InlineHeight(int rows)
{
    private volatile int _rows = rows;

    public int Rows
    {
        get => _rows;
        set => _rows = value;
    }

    public static int Checked(int rows, int least, string name) => rows >= least && rows <= TerminalSize.Limit
        ? rows
        : throw new ArgumentOutOfRangeException(name, rows, "An inline screen has from 1 to 4,096 rows.");
}
