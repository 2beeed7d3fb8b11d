namespace ManagedCurses.Text;

/// <summary>A view of text and its styles, so that a string and a <see cref="StyledText"/> are drawn by the same code.</summary>
internal readonly ref struct StyledSpan(ReadOnlySpan<char> text, ReadOnlySpan<StyleRun> runs = default)
{
    public ReadOnlySpan<char> Text { get; } = text;

    /// <summary>They cover the text, or there are none.</summary>
    public ReadOnlySpan<StyleRun> Runs { get; } = runs;

    /// <summary>The runs from the one that holds an index on.</summary>
    public ReadOnlySpan<StyleRun> RunsFrom(int index)
    {
        (int low, int high) = (0, Runs.Length);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = Runs[middle].End <= index ? (middle + 1, high) : (low, middle);
        }

        return Runs[low..];
    }
}
