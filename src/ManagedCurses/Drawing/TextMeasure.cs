using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Counts the columns that text takes when it is written from the start of a row that is wide enough.</summary>
internal static class TextMeasure
{
    /// <summary>The longest start of a text that fits. It ends between grapheme clusters, under either rule.</summary>
    public static (int Length, int Columns) Fit(ReadOnlySpan<char> text, int mostColumns, Desktop desktop)
    {
        (int length, int columns) = (0, 0);
        while (length < text.Length)
        {
            int next = Graphemes.Next(text[length..], byCluster: true, out int width);
            bool isMeasured = width > 0 && desktop.Clusters.Multibyte is null && (next == 1 || desktop.Clusters.JoinsGraphemes);
            long end = isMeasured ? (long)columns + width : Advance(columns, text.Slice(length, next), desktop);
            if (end > mostColumns)
            {
                break;
            }

            (length, columns) = (length + next, (int)end);
        }

        return (length, columns);
    }

    private static long Advance(long column, ReadOnlySpan<char> cluster, Desktop desktop)
    {
        for (int length; !cluster.IsEmpty; cluster = cluster[length..])
        {
            length = desktop.Clusters.Next(cluster, out int width);
            column += width != CharacterWidth.Control ? width : cluster[0] switch
            {
                '\t' => desktop.TabSize - (column % desktop.TabSize),
                '\n' or '\r' or '\b' => 0,
                _ => 2,
            };
        }

        return column;
    }
}
