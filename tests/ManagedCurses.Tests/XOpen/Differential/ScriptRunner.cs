using System.Globalization;
using System.Text;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen.Differential;

/// <summary>Runs a script on this library, and reports as tests/oracles/scripts.h does.</summary>
/// <remarks>The runners for menus and forms add their own calls.</remarks>
internal class ScriptRunner : IDisposable
{
    public const int Rows = 6;
    public const int Columns = 12;
    public const int Slots = 5;

    private readonly ClassicScreen _screen;
    private readonly Window[] _slots = new Window[Slots];
    private readonly Panel[] _panels = new Panel[Slots];
    private readonly StringBuilder _report = new();

    public ScriptRunner(int rows = Rows, int columns = Columns)
    {
        _screen = new ClassicScreen(rows, columns);
        start_color();
        _slots[0] = stdscr;
    }

    public int[] Widths => [.. _slots.Select(getmaxx)];

    public Call Parse(string line) => new(line, _slots) { Rehearse = Rehearse };

    public void Run(Call call)
    {
        int result = Dispatch(call);
        _report.Append(CultureInfo.InvariantCulture, $"{result}\n");
    }

    public string Finish()
    {
        for (int slot = 0; slot < Slots; slot++)
        {
            if (_slots[slot] is { } w)
            {
                wattr_get(w, out chtype attributes, out int pair);
                wgetbkgrnd(w, out Cell background);
                wgetscrreg(w, out int top, out int bottom);
                _report.Append(
                    CultureInfo.InvariantCulture,
                    $"window {slot}: {getmaxy(w)}x{getmaxx(w)} at {getbegy(w)},{getbegx(w)} "
                    + $"in {getpary(w)},{getparx(w)} cursor {getcury(w)},{getcurx(w)} region {top}-{bottom} "
                    + $"clear {(is_cleared(w) ? 1 : 0)} rendition {Call.ToC(attributes):x} {pair} background");
                Print(background).Append('\n');
                PrintCells(w, withTouches: true);
            }
        }

        _report.Append("newscr:\n");
        PrintCells(newscr, withTouches: false);
        return _report.ToString();
    }

    public virtual void Dispose() => _screen.Dispose();

    protected static int Done(Action action)
    {
        action();
        return OK;
    }

    private void Rehearse(Call call)
    {
        int length = _report.Length;
        Dispatch(call);
        _report.Length = length;
    }

    protected virtual int Dispatch(Call c) => c.Name switch
    {
        "show" => Show(c.Window),
        "click" => Click(new MEVENT { y = c.N(1), x = c.N(2), bstate = (uint)c.N(3) }),
        "newwin" => Store(c, newwin(c.N(2), c.N(3), c.N(4), c.N(5))),
        "newpad" => Store(c, newpad(c.N(2), c.N(3))),
        "subwin" => Store(c, subwin(c.W(2), c.N(3), c.N(4), c.N(5), c.N(6))),
        "derwin" => Store(c, derwin(c.W(2), c.N(3), c.N(4), c.N(5), c.N(6))),
        "subpad" => Store(c, subpad(c.W(2), c.N(3), c.N(4), c.N(5), c.N(6))),
        "dupwin" => Store(c, dupwin(c.W(2))),
        "delwin" => delwin(c.Window) == OK ? Done(() => _slots[c.N(1)] = null) : ERR,
        "mvwin" => mvwin(c.Window, c.N(2), c.N(3)),
        "mvderwin" => mvderwin(c.Window, c.N(2), c.N(3)),
        "wresize" => wresize(c.Window, c.N(2), c.N(3)),
        "resize_term" => resize_term(c.N(1), c.N(2)),
        "wmove" => wmove(c.Window, c.N(2), c.N(3)),
        "wbkgd" => wbkgd(c.Window, c.C(2)),
        "wbkgdset" => Done(() => wbkgdset(c.Window, c.C(2))),
        "wbkgrnd" => wbkgrnd(c.Window, c.Cell(2)),
        "wbkgrndset" => Done(() => wbkgrndset(c.Window, c.Cell(2))),
        "getbkgd" => (int)CReadings.Background(c.Window),
        "wattron" => wattron(c.Window, c.C(2)),
        "wattroff" => wattroff(c.Window, c.C(2)),
        "wattrset" => wattrset(c.Window, c.C(2)),
        "wattr_on" => wattr_on(c.Window, c.C(2)),
        "wattr_off" => wattr_off(c.Window, c.C(2)),
        "wattr_set" => wattr_set(c.Window, c.C(2), c.N(3)),
        "wcolor_set" => wcolor_set(c.Window, c.N(2)),
        "wstandout" => wstandout(c.Window),
        "wstandend" => wstandend(c.Window),
        "getattrs" => (int)Call.ToC(getattrs(c.Window)),
        "wchgat" => wchgat(c.Window, c.N(2), c.C(3), c.N(4)),
        "waddch" => waddch(c.Window, c.C(2)),
        "wadd_wch" => wadd_wch(c.Window, c.Cell(2)),
        "waddnstr" => waddnstr(c.Window, c.Text(2), c.N(3)),
        "waddnwstr" => waddnwstr(c.Window, c.Text(2), c.N(3)),
        "waddchnstr" => waddchnstr(c.Window, c.Characters(3), c.N(2)),
        "wadd_wchnstr" => wadd_wchnstr(c.Window, c.Cells(3), c.N(2)),
        "winsch" => winsch(c.Window, c.C(2)),
        "wins_wch" => wins_wch(c.Window, c.Cell(2)),
        "winsnstr" => winsnstr(c.Window, c.Text(2), c.N(3)),
        "wins_nwstr" => wins_nwstr(c.Window, c.Text(2), c.N(3)),
        "wdelch" => wdelch(c.Window),
        "winsdelln" => winsdelln(c.Window, c.N(2)),
        "werase" => werase(c.Window),
        "wclear" => wclear(c.Window),
        "wclrtoeol" => wclrtoeol(c.Window),
        "wclrtobot" => wclrtobot(c.Window),
        "scrollok" => scrollok(c.Window, c.B(2)),
        "syncok" => syncok(c.Window, c.B(2)),
        "leaveok" => leaveok(c.Window, c.B(2)),
        "wsetscrreg" => wsetscrreg(c.Window, c.N(2), c.N(3)),
        "wscrl" => wscrl(c.Window, c.N(2)),
        "set_tabsize" => set_tabsize(c.N(1)),
        "whline" => whline(c.Window, c.C(2), c.N(3)),
        "wvline" => wvline(c.Window, c.C(2), c.N(3)),
        "whline_set" => whline_set(c.Window, c.Cell(3), c.N(2)),
        "wvline_set" => wvline_set(c.Window, c.Cell(3), c.N(2)),
        "wborder" => wborder(c.Window, c.C(2), c.C(3), c.C(4), c.C(5), c.C(6), c.C(7), c.C(8), c.C(9)),
        "box_set" => c.Count > 2 ? box_set(c.Window, c.Cell(2), c.Cell(5)) : box_set(c.Window, null, null),
        "overlay" => overlay(c.Window, c.W(2)),
        "overwrite" => overwrite(c.Window, c.W(2)),
        "copywin" => copywin(c.Window, c.W(2), c.N(3), c.N(4), c.N(5), c.N(6), c.N(7), c.N(8), c.B(9)),
        "wtouchln" => wtouchln(c.Window, c.N(2), c.N(3), c.N(4)),
        "wredrawln" => wredrawln(c.Window, c.N(2), c.N(3)),
        "wsyncup" => Done(() => wsyncup(c.Window)),
        "wsyncdown" => Done(() => wsyncdown(c.Window)),
        "wcursyncup" => Done(() => wcursyncup(c.Window)),
        "wnoutrefresh" => PrintCursor(wnoutrefresh(c.Window)),
        "pnoutrefresh" => PrintCursor(pnoutrefresh(c.Window, c.N(2), c.N(3), c.N(4), c.N(5), c.N(6), c.N(7))),
        "wenclose" => wenclose(c.Window, c.N(2), c.N(3)) ? 1 : 0,
        "winch" => (int)CReadings.Character(c.Window),
        "winnstr" => Printed(CReadings.Text(c.Window, c.N(2), out byte[] text), Convert.ToHexString(text) + " "),
        "winnwstr" => Printed(
            winnwstr(c.Window, out string text, c.N(2)), string.Concat(text.Select(unit => $"{(int)unit:X2}")) + " "),
        "winchnstr" => Printed(
            winchnstr(c.Window, out chtype[] read, c.N(2)),
            string.Concat(read.Select(Call.ToC).TakeWhile(ch => ch != 0).Select(ch => $"{ch:x} "))),
        "win_wchnstr" => Printed(win_wchnstr(c.Window, out Cell[] read, c.N(2)), string.Concat(read.Select(Describe))),
        "new_panel" => (_panels[c.N(1)] = new_panel(c.Window)) is null ? ERR : OK,
        "del_panel" => del_panel(_panels[c.N(1)]) == OK ? Done(() => _panels[c.N(1)] = null) : ERR,
        "top_panel" => top_panel(_panels[c.N(1)]),
        "bottom_panel" => bottom_panel(_panels[c.N(1)]),
        "hide_panel" => hide_panel(_panels[c.N(1)]),
        "show_panel" => show_panel(_panels[c.N(1)]),
        "panel_hidden" => panel_hidden(_panels[c.N(1)]),
        "move_panel" => move_panel(_panels[c.N(1)], c.N(2), c.N(3)),
        "update_panels" => Done(update_panels),
        _ => throw new ArgumentException($"Unknown call {c.Name}."),
    };

    private static string Describe(Cell cell)
    {
        getcchar(cell, out string text, out chtype attributes, out int pair);
        text = cell.CodePoint < ' ' ? $"<{cell.CodePoint}>" : text[..Math.Min(text.Length, CReadings.CharactersInACell)];
        uint bits = Call.ToC(attributes) >> 16;
        return bits != 0 || pair != 0 ? $" [{text} {bits:x} {pair}]" : $" [{text}]";
    }

    private static int Click(MEVENT mouse)
    {
        mousemask(ALL_MOUSE_EVENTS);
        return ungetmouse(mouse) == OK ? wgetch(stdscr) : ERR;
    }

    private int Show(Window w)
    {
        if (w is null)
        {
            return ERR;
        }

        getyx(w, out int y, out int x);
        _report.Append(CultureInfo.InvariantCulture, $"cursor {y},{x}\n");
        PrintCells(w, withTouches: false);
        return wmove(w, y, x);
    }

    private int Store(Call call, Window made) => (_slots[call.N(1)] = made) is null ? ERR : OK;

    private int PrintCursor(int result)
    {
        getsyx(out int y, out int x);
        return Printed(result, result == OK ? $"{y},{x} " : "");
    }

    protected int Printed(int result, string text)
    {
        _report.Append(text);
        return result;
    }

    private StringBuilder Print(Cell cell) => _report.Append(Describe(cell));

    private void PrintCells(Window w, bool withTouches)
    {
        for (int y = 0; y < getmaxy(w); y++)
        {
            _report.Append(withTouches && is_linetouched(w, y) ? '*' : '-');
            for (int x = 0; x < getmaxx(w); x++)
            {
                mvwin_wch(w, y, x, out Cell cell);
                Print(cell);
            }

            _report.Append('\n');
        }
    }
}
