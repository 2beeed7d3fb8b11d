namespace ManagedCurses.XOpen.Labels;

/// <summary>One of the four arrangements of slk_init.</summary>
/// <param name="Width">The columns of a label.</param>
/// <param name="Groups">How many labels each group has. The groups share the spare columns between them.</param>
/// <param name="HasIndex">Whether a line above the labels names their keys.</param>
internal sealed record LabelFormat(int Width, int[] Groups, bool HasIndex)
{
    public int Count { get; } = Groups.Sum();

    public int Rows => HasIndex ? 2 : 1;

    public static LabelFormat? Numbered(int format) => format switch
    {
        0 => new LabelFormat(8, [3, 2, 3], HasIndex: false),
        1 => new LabelFormat(8, [4, 4], HasIndex: false),
        2 or 3 => new LabelFormat(5, [4, 4, 4], HasIndex: format == 3),
        _ => null,
    };

    /// <summary>
    /// Where a label starts on a screen of some width. That is past the edge for the last ones on a narrow screen.
    /// </summary>
    public int ColumnOf(int label, int columns)
    {
        int spare = Math.Max(columns - ((Count * (Width + 1)) - 1), 0);
        int group = 0;
        for (int end = Groups[0]; label >= end; end += Groups[group])
        {
            group++;
        }

        return (label * (Width + 1)) + (group * (spare / (Groups.Length - 1)));
    }
}
