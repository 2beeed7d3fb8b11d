using ManagedCurses.Cells;

namespace ManagedCurses.Text;

/// <summary>Cuts text into lines of at most some columns, which are more than 0.</summary>
/// <remarks>A line depends on nothing before its start, and only the word that did not fit is read again for the next.</remarks>
internal readonly record struct LineBreaker(Ruler Ruler, int Columns)
{
    /// <summary>The line that starts at an index, which is in the text. It always takes at least one cluster.</summary>
    public WrappedLine LineAt(ReadOnlySpan<char> text, int start)
    {
        WrappedLine line = Fill(text, start);

        // Indentation that leaves no room for the first word gives way to it, and makes no empty line.
        bool isOnlyIndent = line.End == start && line.Next < text.Length && !LineEnds.Starts(text[line.Next - 1]);
        return isOnlyIndent ? Fill(text, line.Next) : line;
    }

    /// <summary>The size of a text, from the start of a line on.</summary>
    public WrappedSize Measure(ReadOnlySpan<char> text, int start = 0)
    {
        WrappedSize size = default;
        for (WrappedLine line; start < text.Length; start = line.Next)
        {
            size = size.With(line = LineAt(text, start));
        }

        return size;
    }

    private WrappedLine Fill(ReadOnlySpan<char> text, int start)
    {
        (int index, int column, int previous) = (start, 0, 0);
        (int wordEnd, int wordEndColumn, bool followsSpace) = (start, 0, false);
        WrappedLine lastBreak = default;
        while (index < text.Length && !LineEnds.Starts(text[index]))
        {
            ReadOnlySpan<char> cluster = Next(text[index..], column, out int width);
            bool isBlank = BreakRules.IsBlank(cluster);
            int first = ClusterText.CodePointAt(cluster, 0);
            if (!isBlank && (followsSpace || (column > 0 && BreakRules.Allow(previous, first))))
            {
                lastBreak = new WrappedLine(start, wordEnd, index, wordEndColumn);
            }

            if (width > Columns - column && column > 0)
            {
                return isBlank ? new WrappedLine(start, wordEnd, LineEnds.Skip(text, SkipBlanks(text, index)), wordEndColumn)
                    : lastBreak.Next > start ? lastBreak
                    : new WrappedLine(start, index, index, column);
            }

            // A cluster that is wider than the line has a line to itself.
            (index, column, previous) = (index + cluster.Length, Math.Min(column + width, Columns), first);
            if (!isBlank && cluster is [<= '~'] && LengthOfAsciiWord(text[index..], Columns - column) is > 0 and int rest)
            {
                (index, column, previous) = (index + rest, column + rest, text[index + rest - 1]);
            }

            followsSpace = isBlank || text[index - 1] == BreakRules.ZeroWidthSpace;
            (wordEnd, wordEndColumn) = isBlank ? (wordEnd, wordEndColumn) : (index, column);
        }

        return new WrappedLine(start, index, LineEnds.Skip(text, index), column);
    }

    /// <summary>How much of the start of a text, up to a limit, is ASCII with no space, control or mark.</summary>
    private static int LengthOfAsciiWord(ReadOnlySpan<char> text, int most)
    {
        int length = 0;
        while (length < text.Length && length < most && text[length] is > ' ' and <= '~')
        {
            length++;
        }

        return length < text.Length && text[length] >= ClusterText.FirstMark ? length - 1 : length;
    }

    private static int LengthOfMarksInLine(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && text[length] >= ClusterText.FirstMark && !LineEnds.Starts(text[length])
            && ClusterText.CodePointAt(text, length) is var codePoint && CharacterWidth.Of(codePoint) == 0)
        {
            length += ClusterText.LengthOf(codePoint);
        }

        return length;
    }

    // Unicode's line separators have no width, so the ruler takes them for marks of the cluster before them.
    private ReadOnlySpan<char> Next(ReadOnlySpan<char> text, int column, out int width)
    {
        if (column == 0 && LengthOfMarksInLine(text) is > 0 and int marks)
        {
            // The ruler would read on through all further lines that hold only marks, and again for each of them.
            width = 0;
            return text[..marks];
        }

        int length = Ruler.Next(text, column, out width);
        return text[..(length == 1 ? 1 : LineEnds.Find(text[..length], 1))];
    }

    private int SkipBlanks(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && BreakRules.IsBlank(Next(text[index..], 0, out _)))
        {
            index++;
        }

        return index;
    }
}
