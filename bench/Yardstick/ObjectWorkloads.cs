using ManagedCurses;

namespace Yardstick;

/// <summary>The frames of workloads.c, drawn through the object API.</summary>
internal sealed class ObjectWorkloads(Screen screen, uint seed) : Workloads(seed)
{
    public static readonly Style[] Plain = [.. Enumerable.Range(0, Pairs).Select(StyleOf)];
    public static readonly Style[] Bold = [.. Plain.Select(style => style with { Attributes = TextAttributes.Bold })];

    private static readonly TextAttributes[] Marks =
    [
        TextAttributes.None, TextAttributes.Underline, TextAttributes.Reverse, TextAttributes.Underline | TextAttributes.Reverse,
    ];

    private static readonly TextAttributes[] Weights = [TextAttributes.None, TextAttributes.Bold];

    private readonly Window _root = screen.Root;
    private readonly List<Panel> _panels = [];
    private readonly StyleEncoder _encoder = new(screen.Description);

    public override Action<int> Find(string name) => name switch
    {
        "page" => _ => ShowPage(Words),
        "wide" => _ => ShowPage(WideWords),
        "dashboard" => ShowFigures,
        "tail" => AppendLine,
        "pager" => ScrollText,
        "background" => ChangeTheme,
        "noise" => ShowNoise,
        "keystroke" => TypeKey,
        "panels" => MovePanel,
        "renditions" => EncodeStyles,
        _ => new ObjectApplicationWorkloads(screen, Seed).Find(name),
    };

    private static Style StyleOf(int pair)
    {
        (int foreground, int background) = ColorsOf(pair);
        return pair == 0 ? default : new Style
        {
            Foreground = Color.Indexed(foreground),
            Background = background == DefaultColor ? Color.Default : Color.Indexed(background),
        };
    }

    private void WriteWords(Window window, int row, int column, string[] from, int until)
    {
        window.Move(row, column);
        while (window.CursorColumn < until)
        {
            window.Style = (Next(8) != 0 ? Plain : Bold)[Next(8)];
            window.Write(from[Next(from.Length)]);
            window.Write(" ");
        }

        window.Style = default;
    }

    private void WritePage(string[] from)
    {
        _root.Erase();
        for (int row = 0; row < _root.Rows; row++)
        {
            WriteWords(_root, row, 0, from, _root.Columns - 16);
        }
    }

    private void ShowPage(string[] from)
    {
        WritePage(from);
        _root.Refresh();
    }

    private void ShowFigures(int frame)
    {
        Span<char> figure = stackalloc char[FigureLength];
        _root.Erase();
        for (int row = 0; row < _root.Rows; row++)
        {
            for (int column = 0; column + 20 < _root.Columns; column += 20)
            {
                WriteFigure(figure, row, column, frame);
                _root.Write(row, column, "requests/s ", Plain[1 + (column / 20 % 7)]);
                _root.Write(figure, Bold[0]);
            }
        }

        _root.Refresh();
    }

    private void AppendLine(int frame)
    {
        if (frame == 0)
        {
            WritePage(Words);
            _root.AutoScroll = true;
            _root.ScrollRegion = 1..;
        }

        _root.Scroll();
        WriteWords(_root, _root.Rows - 1, 0, Words, _root.Columns / 2);
        _root.Refresh();
    }

    private void ScrollText(int frame)
    {
        _root.Erase();
        for (int row = 0; row < _root.Rows; row++)
        {
            SeekLine((frame * 3) + row);
            WriteWords(_root, row, 0, Words, 10 + Next(_root.Columns / 2));
        }

        _root.Refresh();
    }

    private void ChangeTheme(int frame)
    {
        if (frame == 0)
        {
            WritePage(Words);
        }

        _root.SetBackground(new Cell(frame % 2 == 1 ? ' ' : '.', Plain[8 + (frame % 8)]));
        _root.Refresh();
    }

    private void ShowNoise(int frame)
    {
        for (int row = 0; row < _root.Rows; row++)
        {
            for (int column = 0; column < _root.Columns; column++)
            {
                _root.Write(row, column, new Cell((char)('a' + Next(26)), Plain[Next(Pairs)]));
            }
        }

        _root.Refresh();
    }

    private void TypeKey(int frame)
    {
        if (frame == 0)
        {
            WritePage(Words);
        }

        _root.Write(_root.Rows - 1, _root.Columns - 8, new Cell((char)('0' + (frame % 10))));
        _root.Move(5 + (frame / 40 % 10), 10 + (frame % 40));
        _root.Insert([(char)('a' + Next(26))]);
        _root.Refresh();
    }

    private void MovePanel(int frame)
    {
        while (_panels.Count < PanelCount)
        {
            Window window = screen.CreateWindow(screen.Rows / 3, screen.Columns / 3, _panels.Count, _panels.Count * 2);
            window.SetBackground(new Cell(' ', Plain[8 + _panels.Count]));
            for (int row = 1; row < window.Rows - 1; row++)
            {
                WriteWords(window, row, 1, Words, window.Columns - 14);
            }

            window.DrawBorder();
            _panels.Add(new Panel(window));
        }

        Panel panel = _panels[frame % PanelCount];
        panel.Window.Reposition(Next(screen.Rows * 2 / 3), Next(screen.Columns * 2 / 3));
        panel.BringToFront();
        screen.RefreshPanels();
    }

    private void EncodeStyles(int frame)
    {
        for (int i = 0; i < 1000; i++)
        {
            TextAttributes attributes = Marks[Next(4)] | Weights[Next(2)];
            PutBytes += _encoder.Encode(Plain[Next(16)] with { Attributes = attributes }).Length;
        }
    }
}
