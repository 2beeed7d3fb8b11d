using ManagedCurses;

namespace Pager;

/// <summary>Paints lines and the status line. Each line is set in a pad, which knows about tabs, controls and widths.</summary>
internal sealed class Page(Screen screen)
{
    private const int Widest = short.MaxValue;

    private static readonly Style Highlight = new() { Foreground = Color.Black, Background = Color.Yellow };
    private static readonly Style Inverse = new() { Attributes = TextAttributes.Reverse };

    private readonly Window _line = screen.CreatePad(1, 1);

    public int Rows => Math.Max(screen.Rows - 1, 1);

    /// <summary>The columns that are scrolled off to the left.</summary>
    public int Left { get; set => field = Math.Clamp(value, 0, Widest - screen.Columns - 2); }

    /// <summary>Scrolls sideways as far as is needed to show the first match in a line.</summary>
    public void Reveal(string line, Search search)
    {
        int start = screen.MeasureText(line.AsSpan(0, Math.Max(search.IndexIn(line), 0)));
        Left = start + screen.MeasureText(search.Text) <= screen.Columns ? 0 : start - (screen.Columns / 4);
    }

    public void Paint(IEnumerable<string> lines, Search? search, string status)
    {
        screen.Root.Erase();

        // Two columns more, so that a wide character on the edge is cut and not wrapped.
        _line.Resize(1, Left + screen.Columns + 2);
        foreach ((int row, string line) in lines.Index())
        {
            Set(line, search);
            _line.CopyTo(screen.Root, row, -Left);
        }

        screen.Root.Write(Rows, 0, screen.TruncateText(status.ReplaceLineEndings(" "), screen.Columns));
        screen.Root.Restyle(Rows, 0, screen.Columns, Inverse);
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

    private void Set(ReadOnlySpan<char> rest, Search? search)
    {
        _line.Erase();
        while (search?.IndexIn(rest) is >= 0 and int index)
        {
            if (!_line.Write(rest[..index]) || !_line.Write(rest.Slice(index, search.Text.Length), Highlight))
            {
                return;
            }

            rest = rest[(index + search.Text.Length)..];
        }

        _line.Write(rest);
    }
}
