namespace ManagedCurses.Text;

/// <summary>The line ends that .NET knows: LF, CR, CR LF, form feed, NEL, and Unicode's two separators.</summary>
internal static class LineEnds
{
    public static bool Starts(char unit) => unit is '\n' or '\r' or '\f' or '\u0085' or '\u2028' or '\u2029';

    /// <summary>The index of the first line end from an index on, or else the length of the text.</summary>
    public static int Find(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && !Starts(text[index]))
        {
            index++;
        }

        return index;
    }

    /// <summary>The index after the line end that starts at an index, if one does.</summary>
    public static int Skip(ReadOnlySpan<char> text, int index) => index + text[index..] switch
    {
        ['\r', '\n', ..] => 2,
        [var unit, ..] when Starts(unit) => 1,
        _ => 0,
    };
}
