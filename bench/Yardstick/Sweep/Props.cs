using ManagedCurses;
using static ManagedCurses.Curses;

namespace Yardstick.Sweep;

/// <summary>What the calls work on. sweep.c has the same names, and sets them up in the same way.</summary>
internal static class Props
{
    public const int Rows = 45;
    public const int Columns = 160;

    /// <summary>After this many calls the cursors go home, so that text does not run off its window.</summary>
    public const int Burst = 16;

    private const int Pairs = 16;
    private const int ArrayLength = 24;

    /// <summary>A position that calls may change.</summary>
    public static int Row, Column;

    public static Screen Current { get; private set; } = null!;

    public static Window Win { get; private set; } = null!;

    /// <summary>A window that overlaps <see cref="Win"/>.</summary>
    public static Window Other { get; private set; } = null!;

    public static Window Small { get; private set; } = null!;

    /// <summary>A subwindow of <see cref="Win"/>.</summary>
    public static Window Sub { get; private set; } = null!;

    public static Window Pad { get; private set; } = null!;

    /// <summary>The panels of <see cref="Win"/>, <see cref="Other"/> and <see cref="Small"/>.</summary>
    public static Panel[] Panels { get; private set; } = [];

    public static string Text { get; private set; } = "";

    public static string WideText => Text;

    public static string GlyphText { get; private set; } = "";

    public static Cell Glyph { get; private set; }

    public static Cell Rule { get; private set; }

    public static Cell[] Glyphs { get; private set; } = [];

    public static chtype[] Letters { get; } = [.. Enumerable.Range(0, ArrayLength).Select(i => ('a' + i) | COLOR_PAIR(i % 4))];

    /// <summary>Two backgrounds to change between.</summary>
    public static Cell[] Grounds { get; private set; } = [];

    public static object?[] Number { get; } = [null];

    public static string? Cup { get; private set; }

    public static string? Setaf { get; private set; }

    public static string? Sgr { get; private set; }

    public static Func<int, int> Put { get; } = value => value;

    public static MEVENT Click { get; } = new() { x = 5, y = 5, bstate = BUTTON1_CLICKED };

    public static void Open(Stream input, Stream output, bool hasLabels)
    {
        if (hasLabels)
        {
            slk_init(0);
        }

        Current = newterm("xterm-256color", output, input) ?? throw new InvalidOperationException("newterm failed.");
        typeahead(-1);
        cbreak();
        noecho();
        start_color();
        use_default_colors();
        mousemask(BUTTON1_PRESSED | BUTTON1_RELEASED | BUTTON1_CLICKED, null);
        mouseinterval(0);
        for (int pair = 1; pair < Pairs; pair++)
        {
            init_pair(pair, pair, Pairs - pair);
        }

        (Cup, Setaf, Sgr) = (tigetstr("cup"), tigetstr("setaf"), tigetstr("sgr"));
    }

    /// <summary>Makes new windows, fills them with the scene's text, and shows them.</summary>
    public static void Set(Scene scene)
    {
        (Text, GlyphText) = (scene.Text, scene.Glyph);
        (Glyph, Rule) = (CellOf(scene.Glyph, 2), CellOf(scene.Rule, 0));
        Glyphs = [.. Enumerable.Repeat(Glyph, ArrayLength)];
        Grounds = [CellOf("░", 5), CellOf("·", 6)];
        Win = Fill(newwin(20, 60, 2, 4), scene);
        Other = Fill(newwin(20, 60, 8, 30), scene);
        Small = Fill(newwin(5, 26, 30, 100), scene);
        Pad = Fill(newpad(200, 100), scene);
        Sub = derwin(Win, 8, 30, 2, 2)!;
        Panels = [new_panel(Win)!, new_panel(Other)!, new_panel(Small)!];
        Fill(stdscr, scene);
        update_panels();
        pnoutrefresh(Pad, 0, 0, 36, 0, 42, 79);
        doupdate();
        wnoutrefresh(Win);
    }

    public static void Home()
    {
        wmove(Win, 1, 1);
        wmove(Pad, 1, 1);
        move(1, 1);
    }

    private static Cell CellOf(string text, int pair)
    {
        setcchar(out Cell cell, text, A_NORMAL, pair);
        return cell;
    }

    private static Window Fill(Window? window, Scene scene)
    {
        wbkgd(window, scene.IsPatterned ? '.' | COLOR_PAIR(1) : ' ');
        werase(window);
        for (int y = 0; y < getmaxy(window); y++)
        {
            mvwaddstr(window, y, y % 2, Text);
            for (int x = 28 + (y % 5); x + 26 < getmaxx(window); x += 28)
            {
                mvwaddstr(window, y, x, Text);
            }
        }

        wmove(window, 1, 1);
        keypad(window, true);
        return window!;
    }
}
