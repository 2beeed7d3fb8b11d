using ManagedCurses;
using static ManagedCurses.Curses;

namespace Yardstick;

/// <summary>The text, colours and random numbers of workloads.c, which every way of drawing them shares.</summary>
internal abstract class Workloads(uint seed)
{
    public const int Pairs = 64;
    public const int DefaultColor = -1;

    protected const int PanelCount = 6;
    protected const int FigureLength = 5;

    protected static readonly string[] Words =
    [
        "return", "window", "if", "(count", "== 0)", "{", "}", "background",
        "static", "int", "refresh();", "for", "terminal", "// note", "cell", "attribute",
    ];

    protected static readonly string[] WideWords = ["日本語", "端末", "привет", "背景", "café", "한글", "─┼─", "画面"];

    private uint _state = seed;

    /// <summary>The workloads of workloads.c, each of which stresses one part of a library.</summary>
    public static IReadOnlyList<string> Core { get; } =
        ["page", "wide", "dashboard", "tail", "pager", "background", "noise", "keystroke", "panels", "renditions"];

    /// <summary>The workloads of applications.c, which draw as applications do, with a wider range of calls.</summary>
    public static IReadOnlyList<string> Applications { get; } =
        ["table", "cells", "windows", "marks", "panes", "menu", "sprites", "bars", "popup"];

    public static IReadOnlyList<string> Names { get; } = [.. Core, .. Applications];

    /// <summary>The workloads that draw on the screen.</summary>
    public static IReadOnlyList<string> Drawing { get; } = [.. Names.Where(name => name != "renditions")];

    /// <summary>The workloads whose frames need no new object. `popup` makes a window in each.</summary>
    public static IReadOnlyList<string> WithoutAllocation { get; } = [.. Names.Except(["popup"])];

    /// <summary>The bytes that the renditions have taken, which go to no terminal.</summary>
    public long PutBytes { get; protected set; }

    protected uint Seed { get; } = seed;

    /// <summary>The palette indexes of a colour pair.</summary>
    public static (int Foreground, int Background) ColorsOf(int pair) => pair switch
    {
        0 => (DefaultColor, DefaultColor),
        < 8 => (pair, DefaultColor),
        _ => (16 + (pair * 3), 232 + (pair % 16)),
    };

    /// <summary>The workload of a name, which draws the frame of a number.</summary>
    public abstract Action<int> Find(string name);

    protected static ArgumentException Unknown(string name) => new($"There is no workload called {name}.", nameof(name));

    /// <summary>The dashboard's figure for a place in a frame.</summary>
    protected static void WriteFigure(Span<char> text, int y, int x, int frame)
    {
        int n = (y * 31) + (x / 20);
        int value = ((n * 7919) + ((frame + n) / 20 * 104729)) % 100000;
        for (int i = FigureLength - 1; i >= 0; i--, value /= 10)
        {
            text[i] = (char)('0' + (value % 10));
        }
    }

    protected int Next(int below)
    {
        _state = (_state * 1664525) + 1013904223;
        return (int)((_state >> 8) % (uint)below);
    }

    /// <summary>add_words of workloads.c, on the X/Open API.</summary>
    protected void AddClassicWords(Window? window, string[] from, int until)
    {
        while (getcurx(window) < until)
        {
            chtype bold = Next(8) != 0 ? A_NORMAL : A_BOLD;
            wattr_set(window, bold, Next(8));
            waddstr(window, from[Next(from.Length)]);
            waddch(window, ' ');
        }

        wattr_set(window, A_NORMAL, 0);
    }

    /// <summary>Makes the numbers that follow depend on a line of the pager's text alone.</summary>
    protected void SeekLine(int line) => _state = (uint)line * 2654435761;
}
