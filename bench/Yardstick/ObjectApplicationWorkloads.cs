using ManagedCurses;
using static Yardstick.ObjectWorkloads;

namespace Yardstick;

/// <summary>The frames of applications.c, drawn through the object API.</summary>
internal sealed class ObjectApplicationWorkloads(Screen screen, uint seed) : ApplicationWorkloads(seed)
{
    private static readonly Cell Blank = new(' ');

    private readonly Window _root = screen.Root;
    private readonly Window?[] _tiles = new Window[MostTiles];
    private readonly (int Row, int Column)[] _places = new (int, int)[SpriteCount];
    private Window? _log;
    private Window? _list;

    public override Action<int> Find(string name) => name switch
    {
        "table" => ListProcesses,
        "cells" => CopyCells,
        "windows" => DrawTiles,
        "marks" => ShowMarkedPage,
        "panes" => ScrollPane,
        "menu" => MoveSelection,
        "sprites" => MoveSprites,
        "bars" => DrawMeters,
        "popup" => OpenAndClose,
        _ => throw Unknown(name),
    };

    private void WriteWords(Window window, int row, string[] from, int until)
    {
        window.Move(row, 0);
        while (window.CursorColumn < until)
        {
            window.Style = (Next(8) != 0 ? Plain : Bold)[Next(8)];
            window.Write(from[Next(from.Length)]);
            window.Write(" ");
        }

        window.Style = default;
    }

    private void Fill(Window window, string[] from, int until)
    {
        for (int row = 0; row < window.Rows; row++)
        {
            WriteWords(window, row, from, until);
        }
    }

    private void ListProcesses(int frame)
    {
        for (int row = 0; row < _root.Rows; row++)
        {
            for (int column = 0; column + 32 <= _root.Columns; column += 32)
            {
                int process = (column / 32 * _root.Rows) + row, value = Reading(process, frame, 10);
                (int id, double load, ulong memory) = (100 + (process * 37), value % 1000 / 10.0, (ulong)value * 64);
                Style style = Plain[value % 1000 < 900 ? 0 : 1];
                _root.Write(row, column, $"{id,6} {Users[process % 8],-8} {load,5:F1} {memory,8}", style);
            }
        }

        _root.Refresh();
    }

    private void CopyCells(int frame)
    {
        for (int row = 0; row < _root.Rows; row++)
        {
            int at = Reading(row, frame, 16) % Prose.Length;
            for (int column = 0; column < _root.Columns; column++, at = at + 1 < Prose.Length ? at + 1 : 0)
            {
                _root.Write(row, column, new Cell(Prose[at], (at < 8 ? Bold : Plain)[at / 16]));
            }
        }

        _root.Refresh();
    }

    private void DrawTiles(int frame)
    {
        int across = screen.Columns / TileColumns, count = screen.Rows / TileRows * across;
        Span<char> figure = stackalloc char[FigureLength];
        for (int i = 0; i < count && i < MostTiles; i++)
        {
            Window tile = _tiles[i] ??=
                screen.CreateWindow(TileRows, TileColumns, i / across * TileRows, i % across * TileColumns);
            tile.Erase();
            tile.DrawBorder();
            tile.DrawHorizontalLine(2, 1, TileColumns - 2);
            tile.Write(1, 2, Users[i % 8], Bold[1 + (i % 7)]);
            WriteFigure(figure, Reading(i, frame, 4));
            tile.Write(3, 2, figure);
            tile.Stage();
        }

        screen.Update();
    }

    private void ShowMarkedPage(int frame)
    {
        _root.Erase();
        Fill(_root, MarkedWords, _root.Columns - 16);
        _root.Refresh();
    }

    private void ScrollPane(int frame)
    {
        if (_log is null)
        {
            OpenPane(left: 0);
            _log = OpenPane(left: screen.Columns / 2);
        }

        _log.Scroll();
        WriteWords(_log, _log.Rows - 1, Words, _log.Columns - 14);
        _log.Refresh();
    }

    private Window OpenPane(int left)
    {
        Window pane = screen.CreateWindow(screen.Rows, screen.Columns / 2, 0, left);
        Fill(pane, Words, pane.Columns - 14);
        pane.AutoScroll = true;
        pane.Stage();
        return pane;
    }

    private void MoveSelection(int frame)
    {
        if (_list is null)
        {
            _list = screen.CreatePad(Items, ItemColumns);
            for (int row = 0; row < Items; row++)
            {
                _list.Write(row, 1, Users[Next(8)]);
                _list.Write(row, 12, Words[Next(16)]);
                _list.Write(row, 26, Words[Next(16)]);
            }
        }

        int chosen = frame % Items, rows = Math.Min(screen.Rows - 2, Items);
        _list.Restyle((chosen + Items - 1) % Items, 0, ItemColumns, Plain[0]);
        _list.Restyle(chosen, 0, ItemColumns, Bold[8]);
        _list.SetViewport(Math.Max(chosen - rows + 1, 0), 0, rows, ItemColumns, top: 1, left: 2);
        _list.Refresh();
    }

    private void MoveSprites(int frame)
    {
        if (frame == 0)
        {
            for (int i = 0; i < _root.Rows * _root.Columns / 10; i++)
            {
                _root.Write(Next(_root.Rows), Next(_root.Columns), new Cell('#'));
            }

            _root.DrawBorder();
            for (int i = 0; i < SpriteCount; i++)
            {
                _places[i] = (1 + Next(_root.Rows - 2), 1 + Next(_root.Columns - 2));
            }
        }

        for (int i = 0; i < SpriteCount; i++)
        {
            int row = _places[i].Row + Next(3) - 1, column = _places[i].Column + Next(3) - 1;
            if (_root[row, column] == Blank)
            {
                _root.Write(_places[i].Row, _places[i].Column, Blank);
                _root.Write(row, column, new Cell((char)('A' + (i % 26)), Plain[1 + (i % 7)]));
                _places[i] = (row, column);
            }
        }

        _root.Refresh();
    }

    private void DrawMeters(int frame)
    {
        if (frame == 0)
        {
            _root.SetBackground(new Cell('.', Plain[4]));
        }

        _root.Erase();
        for (int row = 0; row < _root.Rows; row++)
        {
            for (int column = 0; column + MeterColumns <= _root.Columns; column += MeterColumns)
            {
                int meter = (column / MeterColumns * _root.Rows) + row, eighths = Reading(meter, frame, 4) % (BarColumns * 8);
                _root.Write(row, column, Users[meter % 8]);
                _root.Move(row, column + 10);
                for (int i = 0; i < eighths / 8; i++)
                {
                    _root.Write(new Cell('▒', Plain[i < 20 ? 2 : i < 30 ? 3 : 1]));
                }

                _root.Write(Tips[eighths % 8]);
            }
        }

        _root.Refresh();
    }

    private void OpenAndClose(int frame)
    {
        if (frame == 0)
        {
            Fill(_root, Words, _root.Columns - 16);
            _root.Refresh();
        }

        (int top, int left) = (Next(screen.Rows - PopupRows), Next(screen.Columns - PopupColumns));
        using (Window dialog = screen.CreateWindow(PopupRows, PopupColumns, top, left))
        {
            dialog.SetBackground(new Cell(' ', Plain[9]));
            dialog.DrawBorder();
            dialog.Write(2, 3, Question);
            dialog.Write(4, 3, Users[frame % 8]);
            dialog.Write(7, 17, Button, new Style { Attributes = TextAttributes.Reverse });
            dialog.Refresh();
        }

        _root.Invalidate();
        _root.Refresh();
    }
}
