using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.Rendering;

/// <summary>Draws at random in a stack of panels, and works out from the windows alone what the screen should show.</summary>
internal sealed class RandomScene
{
    private const int Pairs = 5;

    private static readonly string[] Narrow = ["a", "b", "word ", "  ", "x", "-", "0123456789", "\n", "\t", "\e[31m", "─", "│"];
    private static readonly string[] Wide = ["世", "界", "日本語", "é", "e\u0301", "░"];

    private readonly Random _random;
    private readonly Screen _screen;
    private readonly List<Panel> _panels = [];
    private readonly bool _hasWideText;
    private readonly bool _hasRgb;

    public RandomScene(Screen screen, int seed, bool hasWideText, bool hasRgb)
    {
        (_screen, _random, _hasWideText, _hasRgb) = (screen, new Random(seed), hasWideText, hasRgb);
        start_color();
        if (OneIn(2))
        {
            use_default_colors();
        }

        idlok(stdscr, OneIn(2));
        for (int pair = 1; pair <= Pairs; pair++)
        {
            Redefine(pair);
        }

        for (int count = _random.Next(3); count > 0; count--)
        {
            int columns = OneIn(3) ? screen.Columns : _random.Next(1, 12);
            _panels.Add(new Panel(screen.CreateWindow(_random.Next(1, 6), columns)));
            Place(_panels[^1].Window);
        }
    }

    public IEnumerable<Window> Windows => _panels.Select(panel => panel.Window).Append(_screen.Root);

    public void DrawFrame()
    {
        for (int count = _random.Next(1, 5); count > 0; count--)
        {
            Draw(_panels.Count > 0 && OneIn(3) ? _panels[_random.Next(_panels.Count)].Window : _screen.Root);
        }

        _screen.RefreshPanels();
    }

    /// <summary>The windows laid over each other, with pairs looked up and half characters blanked.</summary>
    public Cell[,] Expected()
    {
        var cells = new Cell[_screen.Rows, _screen.Columns];
        var owners = new (Window Window, int Start)[_screen.Rows, _screen.Columns];
        for ((Window window, Panel next) = (_screen.Root, panel_above(null));
            window is not null;
            (window, next) = (next?.Window, next?.Above))
        {
            for (int row = 0; row < window.Rows; row++)
            {
                for (int start = 0; start < window.Columns; start += Math.Max(window[row, start].Width, 1))
                {
                    for (int column = start; column < start + Math.Max(window[row, start].Width, 1); column++)
                    {
                        if ((uint)(window.Top + row) < _screen.Rows && (uint)(window.Left + column) < _screen.Columns)
                        {
                            cells[window.Top + row, window.Left + column] = window[row, column];
                            owners[window.Top + row, window.Left + column] = (window, start);
                        }
                    }
                }
            }
        }

        for (int row = 0; row < _screen.Rows; row++)
        {
            for (int column = 0; column < _screen.Columns; column++)
            {
                Cell cell = cells[row, column];
                bool isWhole = cell.Width < 2 || (column > 0 && owners[row, column - 1] == owners[row, column])
                    || (column + 1 < _screen.Columns && owners[row, column + 1] == owners[row, column]);
                cells[row, column] = new Cell(isWhole ? cell.Text : " ", Resolve(cell.Style));
            }
        }

        return cells;
    }

    public (int Row, int Column) ExpectedCursor()
    {
        Window top = panel_below(null)?.Window ?? _screen.Root;
        (int row, int column) = (top.Top + top.CursorRow, top.Left + top.CursorColumn);
        return (Math.Clamp(row, 0, _screen.Rows - 1), Math.Clamp(column, 0, _screen.Columns - 1));
    }

    private static Style Resolve(Style style) => style with
    {
        Foreground = Resolve(style.Foreground, isBackground: false),
        Background = Resolve(style.Background, isBackground: true),
    };

    private static Color Resolve(Color color, bool isBackground)
    {
        if (!has_colors() || color.Kind is not (ColorKind.Unset or ColorKind.Pair))
        {
            return has_colors() ? color : Color.Default;
        }

        pair_content(Math.Max(color.Index, 0), out int foreground, out int background);
        int number = isBackground ? background : foreground;
        return number < 0 ? Color.Default : Color.Indexed(number);
    }

    private void Draw(Window window)
    {
        window.Move(_random.Next(window.Rows), _random.Next(window.Columns));
        window.AutoScroll = OneIn(2);
        switch (_random.Next(28))
        {
            case < 4: window.Write(Text(_random.Next(8)), AnyStyle()); break;
            case 4 or 5: FillWithText(window); break;
            case 6: window.Write(new string(OneIn(2) ? ' ' : '=', _random.Next(30)), AnyStyle()); break;
            case 7: window.Write(window.Rows - 1, Math.Max(window.Columns - _random.Next(1, 4), 0), Text(2), AnyStyle()); break;
            case 8 or 9: window.Insert(Text(1), AnyStyle()); break;
            case 10: window.DeleteCharacter(); break;
            case 11: winsdelln(window, _random.Next(-2, 3)); break;
            case 12 or 13: Scroll(window); break;
            case 14: window.EraseToEndOfLine(); break;
            case 15: window.EraseToEndOfWindow(); break;
            case 16: window.SetBackground(new Cell(OneIn(4) ? '.' : ' ', AnyStyle()), repaint: OneIn(2)); break;
            case 17: window.DrawBorder(LineStyle.Thin, AnyStyle()); break;
            case 18: window.Restyle(window.CursorRow, window.CursorColumn, _random.Next(12), AnyStyle()); break;
            case 19: Redefine(_random.Next(1, Pairs + 1)); break;
            case 20: _ = OneIn(4) ? clearok(window, true) : wredrawln(window, window.CursorRow, 2); break;
            case 21 or 22: FillWithWords(window); break;
            case 23: DrawAgainShifted(window); break;
            case 24: DrawInSubwindow(window); break;
            default: Shuffle(); break;
        }
    }

    private void FillWithText(Window window)
    {
        window.AutoScroll = false;
        for (int row = 0; row < window.Rows; row++)
        {
            window.Write(row, 0, Letters(_random.Next(window.Columns)), AnyStyle());
        }
    }

    // Highlighted text: many short runs in a few styles, which come back often enough to be cached.
    private void FillWithWords(Window window)
    {
        Style[] styles = [default, AnyStyle(), AnyStyle(), AnyStyle()];
        (window.AutoScroll, bool isAscii) = (false, OneIn(2));
        for (int row = window.CursorRow; row < window.Rows && window.Move(row, 0); row++)
        {
            for (int end = window.Columns - _random.Next(12); window.CursorRow == row && window.CursorColumn < end - 1;)
            {
                string word = _random.Next(12) switch
                {
                    0 => new string("= ─"[_random.Next(isAscii ? 2 : 3)], _random.Next(3, 9)),
                    < 3 when _hasWideText && !isAscii => Wide[_random.Next(Wide.Length)],
                    < 6 => " ",
                    var kind => Letters(kind == 6 ? _random.Next(50) : _random.Next(1, 8)),
                };
                if (!window.Write(word, styles[_random.Next(styles.Length)]))
                {
                    break;
                }
            }
        }
    }

    // As a pager does, which leaves it to the library to find the scroll.
    private void DrawAgainShifted(Window window)
    {
        using Window copy = window.Duplicate();
        window.Erase();
        copy.CopyTo(window, _random.Next(-2, 3));
    }

    private void DrawInSubwindow(Window window)
    {
        (int top, int left) = (_random.Next(window.Rows), OneIn(2) ? 0 : _random.Next(window.Columns));
        int columns = OneIn(2) ? window.Columns - left : _random.Next(window.Columns - left) + 1;
        using Window part = window.CreateSubwindow(_random.Next(window.Rows - top) + 1, columns, top, left);
        Draw(part);
    }

    private string Letters(int count) => string.Concat(Enumerable.Range(0, count).Select(_ => (char)_random.Next('a', 'z')));

    private void Scroll(Window window)
    {
        int top = OneIn(2) ? 0 : _random.Next(window.Rows);
        window.ScrollRegion = top..(OneIn(2) ? window.Rows : _random.Next(top, window.Rows) + 1);
        window.Scroll(_random.Next(-3, 4));
    }

    private void Shuffle()
    {
        if (_panels.Count > 0)
        {
            Panel panel = _panels[_random.Next(_panels.Count)];
            _ = _random.Next(4) switch
            {
                0 => top_panel(panel),
                1 => bottom_panel(panel),
                2 => hide_panel(panel),
                _ => Place(panel.Window),
            };
        }
    }

    private int Place(Window window)
    {
        window.Reposition(_random.Next(-1, _screen.Rows), OneIn(3) ? 0 : _random.Next(-2, _screen.Columns));
        return OK;
    }

    private void Redefine(int pair)
    {
        if (init_pair(pair, Number(), OneIn(3) ? -1 : Number()) == ERR)
        {
            init_pair(pair, Number(), Number());
        }
    }

    private int Number() => _random.Next(Math.Clamp(COLORS, 1, OneIn(2) ? 16 : 256));

    private string Text(int pieces) => string.Concat(Enumerable.Range(0, pieces)
        .Select(_ => _hasWideText && OneIn(3) ? Wide[_random.Next(Wide.Length)] : Narrow[_random.Next(Narrow.Length)]));

    private Style AnyStyle()
    {
        setcchar(out Cell paired, " ", A_NORMAL, _random.Next(Pairs + 1));
        Style colors = _random.Next(4) switch
        {
            0 => default,
            1 => new Style { Foreground = AnyColor(), Background = AnyColor() },
            _ => paired.Style,
        };

        // libvterm knows the first three shapes, and no links. Those must only leave the rest undisturbed.
        string link = OneIn(3) ? "https://example.com/" : null;
        colors = OneIn(5) ? colors with { Underline = (UnderlineStyle)_random.Next(4), Link = link } : colors;
        TextAttributes attributes = OneIn(2) ? 0 : (TextAttributes)(_random.Next() & _random.Next());
        return colors with { Attributes = attributes & (VirtualTerminal.Known | TextAttributes.Dim) };
    }

    private Color AnyColor() => _random.Next(4) switch
    {
        0 => Color.Unset,
        1 => Color.Default,
        2 when _hasRgb => Color.Rgb(_random.Next(256), _random.Next(256), _random.Next(256)),
        _ => Color.Indexed(Number()),
    };

    private bool OneIn(int count) => _random.Next(count) == 0;
}
