using System.Text;

namespace ManagedCurses.Tests.Native;

/// <summary>A program on a pty, whose output libvterm shows.</summary>
internal sealed class Watched(PtyProcess process) : IDisposable
{
    private VirtualTerminal _terminal = new(24, 80);
    private int _fed;

    public PtyProcess Process => process;

    public string Text => string.Join('\n', Current.Text);

    /// <summary>The rows that <see cref="Picture"/> leaves out.</summary>
    public int[] IgnoredRows { get; set; } = [];

    public bool HasDrawn => Text.Trim().Length > 0 || Picture.Contains(nameof(Style), StringComparison.Ordinal);

    /// <summary>The text, the runs of styles in each row, and the cursor. What a blank cannot show is left out.</summary>
    public string Picture
    {
        get
        {
            var picture = new StringBuilder().AppendJoin('\n', Current.Text.Where((_, row) => !IgnoredRows.Contains(row)))
                .Append('\n').Append(_terminal.Cursor);
            var former = new Style { Background = Color.Default };
            for (int index = 0; index < _terminal.Rows * _terminal.Columns; index++)
            {
                (int row, int column) = Math.DivRem(index, _terminal.Columns);
                Cell cell = IgnoredRows.Contains(row) ? new Cell(' ', former) : _terminal[row, column];
                bool showsInk =
                    cell.Text != " " || (cell.Style.Attributes & (TextAttributes.Reverse | TextAttributes.Underline)) != 0;
                Style style = showsInk ? cell.Style : new Style { Background = cell.Style.Background };
                picture.Append(style == former ? "" : $"\n{row},{column} {style}");
                former = style;
            }

            return picture.ToString();
        }
    }

    private VirtualTerminal Current
    {
        get
        {
            process.Collect();
            byte[] output = process.OutputBytes;
            if (output.Length > _fed)
            {
                // A read can end inside a character, which libvterm 0.1 garbles across two feeds. So it gets everything anew.
                _terminal.Dispose();
                _terminal = new VirtualTerminal(_terminal.Rows, _terminal.Columns);
                _terminal.Feed(output);
                _fed = output.Length;
            }

            return _terminal;
        }
    }

    public void WaitToShow(string text) => process.WaitUntil(() => Text.Contains(text, StringComparison.Ordinal), what: text);

    public void Dispose()
    {
        process.Dispose();
        _terminal.Dispose();
    }
}
