namespace ManagedCurses.Tests.Screens.Inline;

/// <summary>The lines that a terminal must hold above the live rows. For one that does not reflow, each row is a line.</summary>
internal sealed class ExpectedHistory(bool reflows)
{
    private List<Line> _lines = [];

    /// <summary>Whether the next check accepts rows of a former frame. Those then have to stay, as lines do.</summary>
    public bool AcceptsStaleRows { get; set; }

    public void Add(string line, int columns)
    {
        do
        {
            string row = reflows ? line : Cut(line, columns);
            _lines.Add(new(row, int.MaxValue));
            line = line[row.Length..];
        }
        while (line != "");
    }

    /// <summary>Takes note that a terminal that does not reflow may have cut its rows.</summary>
    public void NoteWidth(int columns) =>
        _lines = _lines.ConvertAll(line => reflows ? line : line with { Width = Math.Min(line.Width, columns - 1) });

    /// <summary>Whether the history of a terminal holds more than the lines, and so a part of the live rows.</summary>
    public bool IsExceededBy(Scrollback shown) =>
        shown.History > 0 && shown.Rows[..(shown.History - 1)].Count(row => !row.Wraps) >= _lines.Count;

    public void Check(string[] shown)
    {
        List<Line> found = [];
        int next = 0;
        foreach (string text in shown)
        {
            if (next < _lines.Count && _lines[next].Matches(text))
            {
                found.Add(_lines[next++]);
                continue;
            }

            Assert.True(RandomContent.IsOfFrame(text), $"'{text}' is there for '{_lines.ElementAtOrDefault(next)?.Text}'.");
            Assert.True(AcceptsStaleRows, $"'{text}' is stale, or there for '{_lines.ElementAtOrDefault(next)?.Text}'.");
            found.Add(new(text, int.MaxValue, IsStale: true));
        }

        Assert.True(next == _lines.Count, $"'{_lines.ElementAtOrDefault(next)?.Text}' is lost.");
        (_lines, AcceptsStaleRows) = (found, false);
    }

    private static string Cut(string text, int columns) =>
        string.Concat(text.TakeWhile(unit => (columns -= RandomContent.WidthOf(unit)) >= 0));

    private sealed record Line(string Text, int Width, bool IsStale = false)
    {
        // xterm.js drops cells that were never written when it wraps a stale row again.
        public bool Matches(string shown) =>
            IsStale ? RandomContent.IsOfFrame(shown) : Cut(shown, Width).TrimEnd() == Cut(Text, Width).TrimEnd();
    }
}
