namespace ManagedCurses.Tests.Support;

/// <summary>A terminal that others wrote, with a history, which a test feeds and resizes step by step.</summary>
internal interface IScrollbackTerminal : IDisposable
{
    /// <summary>Whether it wraps its lines anew when its width changes. If not, it does not tell which rows wrap.</summary>
    bool Reflows { get; }

    /// <summary>Starts afresh, with no history.</summary>
    void Reset(int rows, int columns);

    void Resize(int rows, int columns);

    /// <summary>Returns once the terminal has taken the bytes, with its replies to them.</summary>
    string Feed(byte[] bytes);

    Scrollback Look();
}

/// <summary>All rows of a terminal, of which the first <paramref name="History"/> have scrolled off.</summary>
internal sealed record Scrollback(Scrollback.Row[] Rows, int History, int CursorRow, int CursorColumn, bool ShowsCursor)
{
    /// <summary>The text of the rows down to the last that has any, without the blanks at their ends.</summary>
    public string[] Text => [.. Rows.Select(row => row.Text.TrimEnd()).Reverse().SkipWhile(text => text == "").Reverse()];

    /// <summary>The lines that some first rows hold, as a user would copy them.</summary>
    public string[] LinesIn(int rows) =>
        [.. string.Concat(Rows[..rows].Select(row => row.Wraps ? row.Text : row.Text + "\n")).Split('\n').SkipLast(1)
            .Select(line => line.TrimEnd())];

    public override string ToString() => string.Join('\n', Rows.Select((row, index) =>
        $"{(index < History ? 'h' : ' ')}{(index == CursorRow ? $"{CursorColumn,2}" : "  ")}|{row.Text}"
        + (row.Wraps ? ">" : "|")));

    public sealed record Row(string Text, bool Wraps);
}
