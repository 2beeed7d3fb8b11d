using System.Globalization;
using System.Reflection;
using System.Text;
using ManagedCurses.XOpen;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen.Scripts;

/// <summary>Runs scripts of screen-level calls here and on ncurses. tests/oracles/screens.c describes them.</summary>
internal sealed class ScreenScript : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly EnvironmentScope _environment = EnvironmentScope.ForScreens();

    /// <summary>A file of the folder that the scripts' file names are relative to.</summary>
    public string PathTo(string name) => _folder.PathTo(name);

    public static void AssertSame(params IEnumerable<string> lines)
    {
        using var script = new ScreenScript();
        string[] calls = [.. lines.SelectMany(line => line.Split("; "))];
        AssertEqual(script.OnNcurses(calls), script.Here(calls));
    }

    /// <summary>Fails with the first line that differs and the calls before it.</summary>
    public static void AssertEqual(string expected, string actual)
    {
        (string[] wanted, string[] got) = (expected.Split('\n'), actual.Split('\n'));
        int same = wanted.AsSpan().CommonPrefixLength(got);
        if (same < Math.Max(wanted.Length, got.Length))
        {
            string before = string.Join('\n', wanted[..same].Where(line => !line.StartsWith(' ')).TakeLast(60));
            Assert.Fail($"{before}\nexpected: {wanted.ElementAtOrDefault(same)}\nactual:   {got.ElementAtOrDefault(same)}");
        }
    }

    public string OnNcurses(IEnumerable<string> calls)
    {
        SystemTerminals.Require();
        File.WriteAllLines(PathTo("script"), calls);
        return Tools.Run(NativeProgram.Build("screens"), PathTo("script"));
    }

    public string Here(IEnumerable<string> calls)
    {
        using var run = new Run(this);
        foreach (string call in calls)
        {
            run.Perform(call);
        }

        return run.Printed.ToString();
    }

    public void Dispose()
    {
        _environment.Dispose();
        _folder.Dispose();
    }

    private sealed class Run(ScreenScript script) : IDisposable
    {
        private readonly List<Screen> _screens = [];
        private readonly List<Window> _windows = [];
        private Window _win;
        private Stream _dump;

        public StringBuilder Printed { get; } = new();

        private static MemoryTerminal Terminal => (MemoryTerminal)CurrentScreen.Screen.Terminal;

        public void Perform(string call)
        {
            string[] parts = call.Split('|', 2);
            string[] words = parts[0].Split(' ', StringSplitOptions.RemoveEmptyEntries);
            int[] numbers = [.. words[1..].Select(word => int.Parse(word, CultureInfo.InvariantCulture)), 0, 0, 0, 0];
            Printed.Append(call).Append(':');
            int result = Perform(words[0], numbers, parts.ElementAtOrDefault(1) ?? "");
            Printed.Append(CultureInfo.InvariantCulture, $" = {result}\n");
        }

        public void Dispose()
        {
            _screens.ForEach(delscreen);
            _dump?.Dispose();
            ScreenRequests.TakeLines();
            nofilter();
        }

        private static chtype Attributes(int bits, int pair = 0) => new(0, (TextAttributes)bits, pair);

        private static int BitsOf(chtype attrs) => (int)attrs.Rendition.Attributes;

        private static Cell? CellOf(string text, int bits, int pair) =>
            setcchar(out Cell cell, text, Attributes(bits), pair) == OK ? cell : null;

        private int Perform(string name, int[] n, string text) => name switch
        {
            "newterm" => Open(n[0], n[1], text),
            "set_term" => _screens.IndexOf(set_term(_screens[n[0]])),
            "delscreen" => Do(() => delscreen(_screens[n[0]])),
            "use_screen" => use_screen(_screens[n[0]], (_, _) => getmaxy(stdscr), null),
            "use_window" => use_window(_win, (window, _) => getmaxy(window), null),
            "ripoffline" => ripoffline(n[0], (line, columns) => Print($"ripped {columns}") + Keep(line)),
            "choose" => Do(() => _win = n[0] < 0 ? stdscr : _windows[n[0]]),
            "new_panel" => new_panel(_win) is null ? ERR : OK,
            "write_to" => Do(() => _dump = File.Create(script.PathTo(text))),
            "read_from" => Do(() => _dump = File.OpenRead(script.PathTo(text))),
            "putwin" => putwin(_win, _dump),
            "getwin" => Keep(getwin(_dump)),
            "cells" => PrintCells(_win),
            "frame" => PrintCells(newscr),
            "settings" => PrintSettings(),
            "sent" => Do(() => Array.ForEach(Terminal.TakeOutput(), value => Print($"{value:x2}"))),
            "forget_sent" => Do(() => Terminal.TakeOutput()),
            "store" => mvwadd_wchnstr(_win, n[0], n[1], [CellOf(text, n[2], n[3]).Value], 1),
            "pen" => wattr_set(_win, Attributes(n[0]), n[1]),
            "background" => Do(() => wbkgrndset(_win, CellOf(text, n[0], n[1]))),
            "write" => mvwaddwstr(_win, n[0], n[1], text),
            "wtimeout" => Do(() => _win.Options = _win.Options with { Delay = n[0] }),
            "notimeout" => Do(() => _win.Options = _win.Options with { WaitsForWholeKeys = n[0] != 0 }),
            "setcchar" => PrintCell(CellOf(text, n[0], n[1])),
            "size" => Print($"{LINES} {COLS}"),
            "colors" => Print($"{COLORS} {COLOR_PAIRS}"),
            "place" => Print($"{getbegy(_win)} {getbegx(_win)} {getmaxy(_win)} {getmaxx(_win)}"),
            "pen_pair" => wattr_get(_win, out _, out int pair) + Print($"{pair}"),
            "unctrl" => Print($"{unctrl(n[0])}"),
            "wunctrl" => Print($"{wunctrl(CellOf(text, 0, 0))}"),
            "slk_label" => slk_label(n[0]) is { } label ? Print($"[{label}]") : ERR,
            "slk_attr" => Print($"{BitsOf(slk_attr()):x} {PAIR_NUMBER(slk_attr())}"),
            "termattrs" => Print($"{BitsOf(termattrs()):x} {Math.Sign(PAIR_NUMBER(termattrs()))}"),
            "term_attrs" => Print($"{BitsOf(term_attrs()):x} {Math.Sign(PAIR_NUMBER(term_attrs()))}"),
            "slk_set" => slk_set(n[0], text, n[1]),
            "slk_wset" => slk_wset(n[0], text, n[1]),
            "slk_attron" => slk_attron(Attributes(n[0], n[1])),
            "slk_attroff" => slk_attroff(Attributes(n[0], n[1])),
            "slk_attrset" => slk_attrset(Attributes(n[0], n[1])),
            "slk_attr_set" => slk_attr_set(Attributes(n[0]), n[1]),
            "mcprint" => mcprint(Encoding.UTF8.GetBytes(text), n[0]),
            _ => CallByName(name, new Queue<int>(n), text),
        };

        // The other calls take only the chosen window, numbers and a file name. Their out parameters are printed.
        private int CallByName(string name, Queue<int> numbers, string text)
        {
            MethodInfo method = typeof(Curses).GetMethod(name) ?? throw new MissingMethodException(name);
            ParameterInfo[] parameters = method.GetParameters();
            object[] arguments = [.. parameters.Select(object (parameter) => parameter.IsOut ? null
                : parameter.ParameterType == typeof(Window) ? _win
                : parameter.ParameterType == typeof(string) ? script.PathTo(text)
                : parameter.ParameterType == typeof(bool) ? numbers.Dequeue() != 0
                : numbers.Dequeue())];
            object returned = method.Invoke(null, arguments);
            int result = method.ReturnType == typeof(Window)
                ? Keep((Window)returned)
                : Convert.ToInt32(returned, CultureInfo.InvariantCulture);
            foreach (ParameterInfo parameter in parameters.Where(parameter => parameter.IsOut && result != ERR))
            {
                Print($"{arguments[parameter.Position]}");
            }

            return result;
        }

        private static int Do(Action action)
        {
            action();
            return OK;
        }

        private int Open(int rows, int columns, string type)
        {
            try
            {
                _screens.Add(ScreenOpener.Open(new MemoryTerminal(rows, columns, type), TerminalDescription.Load(type)));
            }
            catch (TerminalException)
            {
                return ERR;
            }

            _win = stdscr;
            return _screens.Count - 1;
        }

        private int Keep(Window made)
        {
            if (made is null)
            {
                return ERR;
            }

            _windows.Add(_win = made);
            return _windows.Count - 1;
        }

        private int Print(FormattableString text) => Do(() => Printed.Append(' ').Append(FormattableString.Invariant(text)));

        private int PrintCell(Cell? cell)
        {
            if (getcchar(cell, out string text, out chtype attrs, out int pair) == ERR)
            {
                return ERR;
            }

            string codes = string.Join('+', text.EnumerateRunes().Select(rune => $"{rune.Value:x}"));
            return BitsOf(attrs) == 0 && pair == 0 ? Print($"{codes}") : Print($"{codes}/{BitsOf(attrs):x}/{pair}");
        }

        private int PrintCells(Window window)
        {
            getyx(window, out int y, out int x);
            for (int row = 0; row < window.Rows; row++)
            {
                Printed.Append('\n');
                for (int column = 0; column < window.Columns; column++)
                {
                    PrintCell(mvwin_wch(window, row, column, out Cell cell) == OK ? cell : null);
                }
            }

            return wmove(window, y, x);
        }

        private int PrintSettings()
        {
            Func<Window, bool>[] options =
                [is_pad, is_cleared, is_idcok, is_idlok, is_immedok, is_keypad, is_leaveok, is_notimeout, is_scrollok, is_syncok];
            wgetscrreg(_win, out int top, out int bottom);
            wgetbkgrnd(_win, out Cell background);
            Print($"cursor {getcury(_win)} {getcurx(_win)} region {top} {bottom}");
            Print($"delay {_win.Options.Delay} pen {BitsOf(getattrs(_win)):x}");
            Print($"options {string.Concat(options.Select(option => option(_win) ? 1 : 0))} background");
            return PrintCell(background);
        }
    }
}
