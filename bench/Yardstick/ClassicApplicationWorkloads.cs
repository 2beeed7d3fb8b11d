using ManagedCurses;
using static ManagedCurses.Curses;

namespace Yardstick;

/// <summary>The workloads of applications.c, call for call, on the X/Open API.</summary>
internal sealed class ClassicApplicationWorkloads(uint seed) : ApplicationWorkloads(seed)
{
    private readonly Window?[] _tiles = new Window[MostTiles];
    private readonly Window?[] _panes = new Window[2];
    private readonly (int Y, int X)[] _places = new (int, int)[SpriteCount];
    private Window? _list;

    public override Action<int> Find(string name) => name switch
    {
        "table" => Table,
        "cells" => Cells,
        "windows" => Windows,
        "marks" => Marks,
        "panes" => Panes,
        "menu" => Menu,
        "sprites" => Sprites,
        "bars" => Bars,
        "popup" => Popup,
        _ => throw Unknown(name),
    };

    private static void Table(int frame)
    {
        for (int y = 0; y < LINES; y++)
        {
            for (int x = 0; x + 32 <= COLS; x += 32)
            {
                int process = (x / 32 * LINES) + y, value = Reading(process, frame, 10);
                attr_set(A_NORMAL, value % 1000 < 900 ? 0 : 1);
                mvprintw(
                    y, x, "%6d %-8s %5.1f %8lu",
                    100 + (process * 37), Users[process % 8], value % 1000 / 10.0, (ulong)value * 64);
            }
        }

        refresh();
    }

    private static void Cells(int frame)
    {
        for (int y = 0; y < LINES; y++)
        {
            for (int x = 0, at = Reading(y, frame, 16) % Prose.Length; x < COLS; x++, at = at + 1 < Prose.Length ? at + 1 : 0)
            {
                setcchar(out Cell cell, [Prose[at]], at < 8 ? A_BOLD : A_NORMAL, at / 16);
                mvadd_wch(y, x, cell);
            }
        }

        refresh();
    }

    private static void Bars(int frame)
    {
        if (frame == 0)
        {
            bkgd('.' | COLOR_PAIR(4));
        }

        erase();
        for (int y = 0; y < LINES; y++)
        {
            for (int x = 0; x + MeterColumns <= COLS; x += MeterColumns)
            {
                int meter = (x / MeterColumns * LINES) + y, eighths = Reading(meter, frame, 4) % (BarColumns * 8);
                mvaddstr(y, x, Users[meter % 8]);
                move(y, x + 10);
                for (int i = 0; i < eighths / 8; i++)
                {
                    chtype color = COLOR_PAIR(i < 20 ? 2 : i < 30 ? 3 : 1);
                    attron(color);
                    addch(ACS_CKBOARD);
                    attroff(color);
                }

                addstr(Tips[eighths % 8]);
            }
        }

        refresh();
    }

    private void Fill(Window? window, string[] from, int until)
    {
        for (int y = 0; y < LINES; y++)
        {
            wmove(window, y, 0);
            AddClassicWords(window, from, until);
        }
    }

    private void Windows(int frame)
    {
        int across = COLS / TileColumns, count = LINES / TileRows * across;
        Span<char> text = stackalloc char[FigureLength];
        for (int i = 0; i < count && i < MostTiles; i++)
        {
            Window? window = _tiles[i] ??= newwin(TileRows, TileColumns, i / across * TileRows, i % across * TileColumns);
            werase(window);
            box(window, 0, 0);
            mvwhline(window, 2, 1, ACS_HLINE, TileColumns - 2);
            wattr_set(window, A_BOLD, 1 + (i % 7));
            mvwaddstr(window, 1, 2, Users[i % 8]);
            wattr_set(window, A_NORMAL, 0);
            WriteFigure(text, Reading(i, frame, 4));
            mvwaddnstr(window, 3, 2, text, FigureLength);
            wnoutrefresh(window);
        }

        doupdate();
    }

    private void Marks(int frame)
    {
        erase();
        Fill(stdscr, MarkedWords, COLS - 16);
        refresh();
    }

    private void Panes(int frame)
    {
        for (int i = 0; frame == 0 && i < 2; i++)
        {
            _panes[i] = newwin(LINES, COLS / 2, 0, i * (COLS / 2));
            Fill(_panes[i], Words, (COLS / 2) - 14);
            idlok(_panes[i], true);
            scrollok(_panes[i], true);
            wnoutrefresh(_panes[i]);
        }

        wscrl(_panes[1], 1);
        wmove(_panes[1], LINES - 1, 0);
        AddClassicWords(_panes[1], Words, (COLS / 2) - 14);
        wrefresh(_panes[1]);
    }

    private void Menu(int frame)
    {
        if (frame == 0)
        {
            _list = newpad(Items, ItemColumns);
            for (int y = 0; y < Items; y++)
            {
                mvwaddstr(_list, y, 1, Users[Next(8)]);
                mvwaddstr(_list, y, 12, Words[Next(16)]);
                mvwaddstr(_list, y, 26, Words[Next(16)]);
            }
        }

        int chosen = frame % Items, rows = Math.Min(LINES - 2, Items);
        mvwchgat(_list, (chosen + Items - 1) % Items, 0, ItemColumns, A_NORMAL, 0);
        mvwchgat(_list, chosen, 0, ItemColumns, A_BOLD, 8);
        prefresh(_list, chosen < rows ? 0 : chosen - rows + 1, 0, 1, 2, rows, ItemColumns + 1);
    }

    private void Sprites(int frame)
    {
        if (frame == 0)
        {
            for (int i = 0; i < LINES * COLS / 10; i++)
            {
                mvaddch(Next(LINES), Next(COLS), '#');
            }

            box(stdscr, 0, 0);
            for (int i = 0; i < SpriteCount; i++)
            {
                _places[i] = (1 + Next(LINES - 2), 1 + Next(COLS - 2));
            }
        }

        for (int i = 0; i < SpriteCount; i++)
        {
            int y = _places[i].Y + Next(3) - 1, x = _places[i].X + Next(3) - 1;
            if ((mvinch(y, x) & A_CHARTEXT) == ' ')
            {
                mvaddch(_places[i].Y, _places[i].X, ' ');
                mvaddch(y, x, ('A' + (i % 26)) | COLOR_PAIR(1 + (i % 7)));
                _places[i] = (y, x);
            }
        }

        refresh();
    }

    private void Popup(int frame)
    {
        if (frame == 0)
        {
            Fill(stdscr, Words, COLS - 16);
            refresh();
        }

        Window? window = newwin(PopupRows, PopupColumns, Next(LINES - PopupRows), Next(COLS - PopupColumns));
        wbkgd(window, ' ' | COLOR_PAIR(9));
        box(window, 0, 0);
        mvwaddstr(window, 2, 3, Question);
        mvwaddstr(window, 4, 3, Users[frame % 8]);
        wattron(window, A_REVERSE);
        mvwaddstr(window, 7, 17, Button);
        wrefresh(window);
        delwin(window);
        touchwin(stdscr);
        refresh();
    }
}
