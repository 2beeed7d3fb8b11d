using ManagedCurses;

namespace Pager;

/// <summary>Paints lines and the status line.</summary>
internal sealed class Page(Screen screen)
{
    private static readonly Style Highlight = new() { Foreground = Color.Black, Background = Color.Yellow };
    private static readonly Style Inverse = new() { Attributes = TextAttributes.Reverse };

    public int Rows => Math.Max(screen.Rows - 1, 1);

    /// <summary>The columns that are scrolled off to the left.</summary>
    public int Left { get; set => field = Math.Max(value, 0); }

    /// <summary>Scrolls sideways as far as is needed to show the first match in a line.</summary>
    public void Reveal(string line, Search search)
    {
        Area area = screen.Root.Area;
        int start = area.Measure(line.AsSpan(0, Math.Max(search.IndexIn(line), 0)));
        Left = start + area.Measure(search.Text) <= area.Columns ? 0 : start - (area.Columns / 4);
    }

    public void Paint(IEnumerable<string> lines, Search? search, string status)
    {
        screen.Root.Erase();
        var (body, bar) = screen.Root.Area.SplitRows(Rows, 1);
        foreach ((int row, string line) in lines.Index())
        {
            body.Write(row, -Left, Highlighted(line, search));
        }

        bar.Write(0, 0, status, ellipsis: true);
        bar.Restyle(Inverse);
        screen.Root.Refresh();
    }

    public string? Ask(string prompt)
    {
        screen.Root.Write(screen.Rows - 1, 0, prompt);
        screen.Root.EraseToEndOfLine();
        screen.CursorVisibility = CursorVisibility.Normal;
        string? answer = screen.ReadLine(screen.Root);
        screen.CursorVisibility = CursorVisibility.Hidden;
        return answer;
    }

    private static StyledText Highlighted(ReadOnlySpan<char> rest, Search? search)
    {
        var text = new StyledText();
        for (; search?.IndexIn(rest) is >= 0 and int index; rest = rest[(index + search.Text.Length)..])
        {
            text.Append(rest[..index]).Append(rest.Slice(index, search.Text.Length), Highlight);
        }

        return text.Append(rest);
    }
}
