namespace ManagedCurses.Terminals;

/// <summary>A terminal's size in cells. The default value stands for an unknown size.</summary>
internal readonly record struct TerminalSize(int Rows, int Columns)
{
    public const int Limit = 4096;

    /// <summary>A size that a device reports, which is not the program's fault and so is clamped.</summary>
    public static TerminalSize Reported(int rows, int columns) => new(Math.Clamp(rows, 0, Limit), Math.Clamp(columns, 0, Limit));

    /// <summary>A size that a caller gives, which is refused when out of range.</summary>
    public static TerminalSize Given(int rows, int columns) => new(Check(rows, nameof(rows)), Check(columns, nameof(columns)));

    private static int Check(int count, string name) => count is >= 1 and <= Limit
        ? count
        : throw new ArgumentOutOfRangeException(name, count, $"A terminal has from 1 to 4,096 {name}.");
}
