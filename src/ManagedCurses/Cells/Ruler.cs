using System.Runtime.CompilerServices;

namespace ManagedCurses.Cells;

/// <summary>Counts the columns that a line of text takes on one screen, cluster by cluster.</summary>
/// <param name="Clusters">The screen's clusters, which know its rule for widths.</param>
/// <param name="TabSize">The distance between tab stops, which count from the start of the line.</param>
/// <param name="ShowsMoves">Whether newline, return and backspace are shown as other controls are, or take no room.</param>
internal readonly record struct Ruler(ClusterTable Clusters, int TabSize, bool ShowsMoves = true)
{
    /// <summary>The length of the cluster or control that starts a text, and its width if it stands at a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(ReadOnlySpan<char> text, long column, out int width)
    {
        (int length, width) = CharacterWidth.IsPrintableAscii(text[0]) && (text.Length == 1 || text[1] < ClusterText.FirstMark)
            ? (1, 1)
            : NextOfAny(text, column);
        return length;
    }

    /// <summary>The longest start of a text that fits. It ends between grapheme clusters, under either rule.</summary>
    public (int Length, int Columns) Fit(ReadOnlySpan<char> text, int mostColumns)
    {
        (int length, int columns) = (0, 0);
        while (length < text.Length)
        {
            int next = Next(text[length..], columns, out int width);
            if ((long)columns + width > mostColumns)
            {
                break;
            }

            (length, columns) = (length + next, columns + width);
        }

        return (length, columns);
    }

    private (int Length, int Width) NextOfAny(ReadOnlySpan<char> text, long column)
    {
        int length = Clusters.NextCluster(text, out int width);
        return (length, width != CharacterWidth.Control ? width : text[0] switch
        {
            '\t' => TabSize - (int)(column % TabSize),
            '\n' or '\r' or '\b' when !ShowsMoves => 0,
            _ => ControlPicture.Width,
        });
    }
}
