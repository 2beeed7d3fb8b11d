namespace ManagedCurses.Tests.XOpen.Differential;

public enum Theme
{
    /// <summary>Backgrounds, attributes, adding, inserting, deleting, control characters, erasing, scrolling and lines.</summary>
    Drawing,

    /// <summary>All that, with subwindows, pads, copying, resizing and staging.</summary>
    Windows,

    /// <summary>Drawing with wide characters, without the calls that cut them in ncurses as a matter of course.</summary>
    Wide,

    Panels,

    /// <summary>Windows with wide characters, and any call on them: for checks that do without ncurses.</summary>
    Everything,
}

/// <summary>Writes a random script of window calls from a seed.</summary>
internal sealed class ScriptWriter(int seed, bool isWide)
{
    private const int Bold = 1 << 21;
    private const int AlternateSet = 1 << 22;

    private static readonly string[] CutWideCharacters =
    [
        "winsch", "wins_wch", "winsnstr", "wins_nwstr", "wdelch", "wchgat", "wborder", "box_set",
        "winch", "winchnstr", "winnstr", "winnwstr", "win_wchnstr",
    ];

    private readonly Random _random = new(seed);
    private int _slots = 2;

    // Each wide character is new, so that a lone half can be told in a report.
    private char _nextWide = '一';

    private int Slot => _random.Next(_slots);

    private int NewSlot => _random.Next(1, _slots);

    private int Row => Mostly(_random.Next(4), -1, ScriptRunner.Rows + 1);

    private int Column => Mostly(_random.Next(6), -1, ScriptRunner.Columns + 1);

    private int Count => _random.Next(-2, 9);

    private int Flag => _random.Next(2);

    private int Pair => Flag * _random.Next(4);

    private int Attributes => (Flag * _random.Next(4) << 17) | (OneIn(4) ? Bold : 0) | (OneIn(16) ? AlternateSet : 0);

    private int Rendition => Attributes | (Pair << 8);

    private char Printable => Pick("   ..abcq#");

    private char Narrow => OneIn(5) ? Pick("\t\n\r\b\u0001\u001b\u007f") : Printable;

    private char Any =>
        isWide && OneIn(3) ? _nextWide++
        : OneIn(8) ? Pick(isWide && _slots < ScriptRunner.Slots ? "é░" : "é░\u0301")
        : Narrow;

    private int Character => Narrow | (Flag * Rendition);

    private int LineCharacter => OneIn(3) ? (OneIn(4) ? Rendition : 0) : Printable | (Flag * Rendition);

    private string NarrowText => Text(() => Narrow);

    private string AnyText => Text(() => Any);

    private string AnyCell => Cell(Any);

    private string PrintableCell => Cell(OneIn(4) ? Pick("é░") : Printable);

    public static List<string> Write(Theme theme, int seed)
    {
        var writer = new ScriptWriter(seed, theme is Theme.Wide or Theme.Everything);
        return theme switch
        {
            Theme.Windows or Theme.Everything => writer.Windows(),
            Theme.Panels => writer.Panels(),
            Theme.Wide => [.. writer.Drawing().Where(call => !CutWideCharacters.Contains(call.Split(' ')[0]))],
            _ => writer.Drawing(),
        };
    }

    private List<string> Windows()
    {
        _slots = ScriptRunner.Slots;
        return [.. Some(4, Creation), .. Some(_random.Next(40), () => OneIn(2) ? WindowCall() : DrawingCall())];
    }

    private List<string> Drawing() =>
    [
        $"newwin 1 {_random.Next(1, 5)} {_random.Next(1, 11)} 1 1", "wnoutrefresh 0", "wnoutrefresh 1",
        .. Some(_random.Next(40), DrawingCall),
    ];

    private List<string> Panels()
    {
        _slots = ScriptRunner.Slots;
        List<string> script = [];
        for (int slot = 1; slot < _slots; slot++)
        {
            script.Add($"newwin {slot} {_random.Next(1, 4)} {_random.Next(1, 7)} {_random.Next(4)} {_random.Next(7)}");
            script.AddRange([$"wbkgd {slot} {'0' + slot}", $"new_panel {slot}"]);
        }

        return [.. script, .. Some(_random.Next(30), () => OneIn(2) ? PanelCall() : DrawingCall()), "update_panels"];
    }

    private string DrawingCall() => _random.Next(46) switch
    {
        < 5 => $"wmove {Slot} {Row} {Column}",
        5 => $"wbkgd {Slot} {LineCharacter}",
        6 => $"wbkgdset {Slot} {LineCharacter}",
        7 => $"wbkgrnd {Slot} {PrintableCell}",
        8 => $"wbkgrndset {Slot} {PrintableCell}",
        9 or 10 => $"{Pick(["wattron", "wattroff", "wattrset", "wattr_on", "wattr_off"])} {Slot} {Rendition}",
        11 => $"wattr_set {Slot} {Rendition} {Pair}",
        12 => $"wcolor_set {Slot} {Pair}",
        13 => $"{Pick(["wstandout", "wstandend", "getbkgd", "winch", "getattrs"])} {Slot}",
        14 => $"wchgat {Slot} {Count} {Attributes} {Pair}",
        < 18 => $"waddch {Slot} {Character}",
        < 20 => $"wadd_wch {Slot} {AnyCell}",
        < 22 => $"waddnstr {Slot} {NarrowText} {Count}",
        22 => $"waddnstr {Slot} {AnyText} -1",
        < 26 => $"waddnwstr {Slot} {AnyText} {Count}",
        26 => $"waddchnstr {Slot} {Count} {string.Join(' ', Some(_random.Next(1, 8), () => $"{LineCharacter}"))}",
        27 => $"wadd_wchnstr {Slot} {Count} {string.Join(' ', Some(_random.Next(1, 8), () => PrintableCell))}",
        28 => $"winsch {Slot} {Character}",
        29 => $"wins_wch {Slot} {AnyCell}",
        30 => $"winsnstr {Slot} {NarrowText} {Count}",
        31 => $"wins_nwstr {Slot} {AnyText} {Count}",
        32 => $"wdelch {Slot}",
        33 => $"winsdelln {Slot} {_random.Next(-4, 5)}",
        34 or 35 => $"{Pick(["werase", "wclear", "wclrtoeol", "wclrtoeol", "wclrtobot"])} {Slot}",
        36 or 37 => $"scrollok {Slot} {(OneIn(4) ? 0 : 1)}",
        38 => $"wsetscrreg {Slot} {Row} {Row}",
        39 => $"wscrl {Slot} {_random.Next(-4, 5)}",
        40 => $"{Pick(["whline", "wvline"])} {Slot} {LineCharacter} {Count}",
        41 => $"{Pick(["whline_set", "wvline_set"])} {Slot} {Count} {PrintableCell}",
        42 => $"wborder {Slot} {string.Join(' ', Some(8, () => $"{LineCharacter}"))}",
        43 => OneIn(2) ? $"box_set {Slot}" : $"box_set {Slot} {PrintableCell} {PrintableCell}",
        44 => $"{Pick(["winnstr", "winnwstr", "winchnstr", "win_wchnstr"])} {Slot} {Count}",
        _ => $"set_tabsize {_random.Next(0, 9)}",
    };

    private string Creation() => _random.Next(8) switch
    {
        < 2 => $"newwin {NewSlot} {Row} {Column} {Row} {Column}",
        2 => $"newpad {NewSlot} {Row + 2} {Column + 3}",
        3 => $"dupwin {NewSlot} {Slot}",
        _ => $"{Pick(["subwin", "derwin", "derwin", "subpad"])} {NewSlot} {Slot * Flag} {Row} {Column} {Row / 2} {Column / 2}",
    };

    private string WindowCall() => _random.Next(24) switch
    {
        < 3 => Creation(),
        3 => $"delwin {NewSlot}",
        4 => $"mvwin {NewSlot} {Row} {Column}",
        5 => $"mvderwin {Slot} {Row} {Column}",
        6 or 7 => $"wresize {Slot} {Row + 1} {Column + 1}",
        8 => $"resize_term {_random.Next(0, 9)} {_random.Next(0, 16)}",
        9 or 10 => $"{Pick(["overlay", "overwrite"])} {Slot} {Slot}",
        11 or 12 => $"copywin {Slot} {Slot} {Row / 2} {Column / 2} {Row / 2} {Column / 2} {Row} {Column} {Flag}",
        13 => $"wtouchln {Slot} {Row} {Count} {Flag}",
        14 => $"wredrawln {Slot} {Row} {Count}",
        15 => $"{Pick(["wsyncup", "wsyncdown", "wcursyncup"])} {Slot}",
        16 => $"{Pick(["syncok", "syncok", "leaveok"])} {Slot} {Flag}",
        17 => $"wenclose {Slot} {Row} {Column}",
        18 or 19 => $"pnoutrefresh {NewSlot} {Row / 2} {Column / 2} {Row / 2} {Column / 2} {Row + 1} {Column + 2}",
        _ => $"wnoutrefresh {Slot}",
    };

    private string PanelCall() => _random.Next(8) switch
    {
        < 4 => Pick(["top_panel", "bottom_panel", "hide_panel", "show_panel", "panel_hidden", "top_panel", "del_panel"])
            + $" {NewSlot}",
        < 6 => $"move_panel {NewSlot} {Row} {Column}",
        _ => "update_panels",
    };

    private static List<string> Some(int count, Func<string> write) => [.. Enumerable.Range(0, count).Select(_ => write())];

    private string Text(Func<char> next) => "\"" + Uri.EscapeDataString(string.Concat(Some(_random.Next(14), () => $"{next()}")));

    private string Cell(char character)
    {
        string mark = !char.IsControl(character) && OneIn(8) ? "\u0302" : "";
        return $"\"{Uri.EscapeDataString(character + mark)} {Flag * Attributes} {Pair}";
    }

    private int Mostly(int usual, int least, int most) => OneIn(4) ? _random.Next(least, most + 1) : usual;

    private bool OneIn(int count) => _random.Next(count) == 0;

    private T Pick<T>(ReadOnlySpan<T> choices) => choices[_random.Next(choices.Length)];

    private char Pick(string choices) => Pick(choices.AsSpan());
}
