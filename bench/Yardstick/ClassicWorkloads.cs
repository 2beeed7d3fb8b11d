using ManagedCurses;
using static ManagedCurses.Curses;

namespace Yardstick;

/// <summary>The workloads of workloads.c, call for call, on the X/Open API. Make one for each screen.</summary>
internal sealed class ClassicWorkloads : Workloads
{
    private readonly Panel?[] _stack = new Panel[PanelCount];
    private readonly Func<int, int> _countByte;

    /// <summary>Sets up the current screen's colours.</summary>
    public ClassicWorkloads(uint seed)
        : base(seed)
    {
        _countByte = value =>
        {
            PutBytes++;
            return value;
        };
        start_color();
        use_default_colors();
        for (int pair = 1; pair < Pairs; pair++)
        {
            (int foreground, int background) = ColorsOf(pair);
            init_pair(pair, foreground, background);
        }
    }

    public override Action<int> Find(string name) => name switch
    {
        "page" => _ => Page(Words),
        "wide" => _ => Page(WideWords),
        "dashboard" => Dashboard,
        "tail" => Tail,
        "pager" => Pager,
        "background" => Background,
        "noise" => Noise,
        "keystroke" => Keystroke,
        "panels" => Panels,
        "renditions" => Renditions,
        _ => new ClassicApplicationWorkloads(Seed).Find(name),
    };

    private static void Dashboard(int frame)
    {
        Span<char> text = stackalloc char[FigureLength];
        erase();
        for (int y = 0; y < LINES; y++)
        {
            for (int x = 0; x + 20 < COLS; x += 20)
            {
                WriteFigure(text, y, x, frame);
                attr_set(A_NORMAL, 1 + (x / 20 % 7));
                mvaddstr(y, x, "requests/s ");
                attr_set(A_BOLD, 0);
                addnstr(text, FigureLength);
            }
        }

        refresh();
    }

    private void Fill(string[] from)
    {
        erase();
        for (int y = 0; y < LINES; y++)
        {
            move(y, 0);
            AddClassicWords(stdscr, from, COLS - 16);
        }
    }

    private void Page(string[] from)
    {
        Fill(from);
        refresh();
    }

    private void Tail(int frame)
    {
        if (frame == 0)
        {
            Fill(Words);
            idlok(stdscr, true);
            scrollok(stdscr, true);
            setscrreg(1, LINES - 1);
        }

        scrl(1);
        move(LINES - 1, 0);
        AddClassicWords(stdscr, Words, COLS / 2);
        refresh();
    }

    private void Pager(int frame)
    {
        idlok(stdscr, true);
        erase();
        for (int y = 0; y < LINES; y++)
        {
            SeekLine((frame * 3) + y);
            move(y, 0);
            AddClassicWords(stdscr, Words, 10 + Next(COLS / 2));
        }

        refresh();
    }

    private void Background(int frame)
    {
        if (frame == 0)
        {
            Fill(Words);
        }

        bkgd((frame % 2 == 1 ? ' ' : '.') | COLOR_PAIR(8 + (frame % 8)));
        refresh();
    }

    private void Noise(int frame)
    {
        for (int y = 0; y < LINES; y++)
        {
            for (int x = 0; x < COLS; x++)
            {
                chtype letter = 'a' + Next(26);
                mvaddch(y, x, letter | COLOR_PAIR(Next(Pairs)));
            }
        }

        refresh();
    }

    private void Keystroke(int frame)
    {
        if (frame == 0)
        {
            Fill(Words);
        }

        mvaddch(LINES - 1, COLS - 8, '0' + (frame % 10));
        mvinsch(5 + (frame / 40 % 10), 10 + (frame % 40), 'a' + Next(26));
        refresh();
    }

    private void Panels(int frame)
    {
        for (int i = 0; frame == 0 && i < PanelCount; i++)
        {
            Window? window = newwin(LINES / 3, COLS / 3, i, i * 2);
            wbkgd(window, ' ' | COLOR_PAIR(8 + i));
            for (int y = 1; y < (LINES / 3) - 1; y++)
            {
                wmove(window, y, 1);
                AddClassicWords(window, Words, (COLS / 3) - 14);
            }

            box(window, 0, 0);
            _stack[i] = new_panel(window);
        }

        move_panel(_stack[frame % PanelCount], Next(LINES * 2 / 3), Next(COLS * 2 / 3));
        top_panel(_stack[frame % PanelCount]);
        update_panels();
        doupdate();
    }

    private void Renditions(int frame)
    {
        ReadOnlySpan<chtype> marks = [A_NORMAL, A_UNDERLINE, A_REVERSE, A_UNDERLINE | A_REVERSE];
        ReadOnlySpan<chtype> weights = [A_NORMAL, A_BOLD];
        for (int i = 0; i < 1000; i++)
        {
            chtype attributes = marks[Next(4)] | weights[Next(2)];
            vidputs(attributes | COLOR_PAIR(Next(16)), _countByte);
        }
    }
}
