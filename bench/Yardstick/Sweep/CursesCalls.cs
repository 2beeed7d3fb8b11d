using static ManagedCurses.Curses;
using static Yardstick.Sweep.Props;
using static Yardstick.Sweep.TimedCall;

namespace Yardstick.Sweep;

/// <summary>The calls of curses. The body of each lambda must be C as well, where <c>out _</c> is a buffer.</summary>
internal static class CursesCalls
{
    public static TimedCall[] Writing =>
    [
        Of(i => wmove(Win, 2, i & 15)), Of(i => move(2, i & 15)),
        Of(i => waddch(Win, 'a' + (i & 15))), Of(i => addch('a' + (i & 15))), Of(i => waddch(Win, ' ')),
        Of(i => mvwaddch(Win, 2, i & 15, 'a' | A_BOLD | COLOR_PAIR(2))), Of(i => mvaddch(2, i & 15, ACS_CKBOARD)),
        Of(i => mvwaddch(Win, 2, 30, '\n')), Of(i => mvwaddch(Win, 2, 3, '\t')), Of(i => mvwaddch(Win, 2, 3, 1)),
        Of(i => mvwaddch(Win, 2, 59, 'a')), Of(i => mvwaddch(Win, 19, 59, 'a')),
        Of(i => wadd_wch(Win, Glyph)), Of(i => add_wch(Glyph)), Of(i => mvwadd_wch(Win, 2, i & 15, Glyph)),
        Of(i => mvadd_wch(2, i & 15, Rule)),
        Of(i => waddstr(Win, Text)), Of(i => addstr(Text)), Of(i => mvwaddstr(Win, 2, 3, Text)), Of(i => mvaddstr(2, 3, Text)),
        Of(i => waddwstr(Win, GlyphText)), Of(i => waddstr(Win, "é")), Of(i => waddstr(Win, "")), Of(i => waddstr(Win, "a\tb\n")),
        Of(i => waddnstr(Win, Text, 100)), Of(i => waddwstr(Win, WideText)), Of(i => mvwaddnwstr(Win, 2, 3, WideText, 8)),
        Of(i => waddnwstr(Win, WideText, 1)),
        Of(i => waddchstr(Win, Letters)), Of(i => mvwaddchnstr(Win, 2, 3, Letters, 1)),
        Of(i => wadd_wchstr(Win, Glyphs)), Of(i => mvwadd_wchnstr(Win, 2, 3, Glyphs, 1)),
        Of(i => wprintw(Win, "%d", i)), Of(i => printw("%s", Text)), Of(i => mvwprintw(Win, 2, 3, "plain")),
        Of(i => mvprintw(2, 3, "%6d %-8s %5.1f %8lu", i, "root", i * 0.37, 12345UL)),
        Of(i => winsch(Win, 'a')), Of(i => mvwinsch(Win, 2, 58, 'a')), Of(i => wins_wch(Win, Glyph)),
        Of(i => winsstr(Win, Text)), Of(i => winsnstr(Win, "abc", 1)), Of(i => wins_wstr(Win, WideText)),
        Of(i => wins_nwstr(Win, WideText, 2)), Of(i => wdelch(Win)), Of(i => mvwdelch(Win, 2, 58)),
    ];

    public static TimedCall[] Renditions =>
    [
        Of(i => wattron(Win, A_BOLD)), Of(i => wattroff(Win, A_BOLD)), Of(i => wattrset(Win, COLOR_PAIR(2))),
        Of(i => attron(COLOR_PAIR(2))), Of(i => attroff(COLOR_PAIR(2))),
        Of(i => wattr_on(Win, A_BOLD, null)), Of(i => wattr_off(Win, A_BOLD, null)), Of(i => wattr_set(Win, A_BOLD, 2, null)),
        Of(i => wattr_get(Win, out _, out _, null)), Of(i => wcolor_set(Win, 2, null)), Of(i => getattrs(Win)),
        Of(i => wstandout(Win)), Of(i => wstandend(Win)),
        Of(i => wchgat(Win, -1, A_REVERSE, i & 3, null)), Of(i => mvwchgat(Win, 2, 3, 1, A_REVERSE, i & 3, null)),
        Of(i => wbkgd(Win, ' ' | COLOR_PAIR(i & 3))), Of(i => wbkgd(Small, '.' | COLOR_PAIR(1))),
        Of(i => wbkgrnd(Small, Grounds[i & 1])), Of(i => wbkgdset(Win, ' ' | COLOR_PAIR(i & 3))),
        Of(i => wbkgrndset(Win, Grounds[i & 1])), Of(i => getbkgd(Win)), Of(i => wgetbkgrnd(Win, out _)),
        Of(i => setcchar(out _, GlyphText, A_BOLD, 2, null)), Of(i => getcchar(Glyph, out _, out _, out _, null)),
        Of(i => COLOR_PAIR(i & 15)), Of(i => PAIR_NUMBER(i)),
        Of(i => vidputs(COLOR_PAIR(i & 3) | A_BOLD, Put)), Of(i => vidputs(A_BOLD, Put)),
        Of(i => vid_puts(A_BOLD, i & 3, null, Put)),
        Of(i => init_pair(20, 1, 2)), Of(i => init_pair(3, i & 7, 2)), Of(i => init_extended_pair(300, i & 7, 2)),
        Of(i => pair_content(2, out _, out _)), Of(i => extended_pair_content(2, out _, out _)),
        .. Allocating(
            Of(i => init_color(20, i & 255, 0, 0)), Of(i => init_extended_color(20, i & 255, 0, 0)),
            Of(i => free_pair(alloc_pair(i & 15, 101)))),
        Of(i => color_content(2, out _, out _, out _)), Of(i => extended_color_content(2, out _, out _, out _)),
        Of(i => alloc_pair(i & 15, 100)), Of(i => find_pair(2, 14)), Of(i => has_colors()), Of(i => can_change_color()),
    ];

    public static TimedCall[] Shapes =>
    [
        Of(i => whline(Win, 0, 50)), Of(i => mvwhline(Win, 2, 3, '-', 2)), Of(i => wvline(Win, 0, 18)),
        Of(i => mvwvline(Win, 2, 3, '|', 2)), Of(i => whline_set(Win, Rule, 50)), Of(i => wvline_set(Win, Rule, 18)),
        Of(i => box(Small, 0, 0)), Of(i => wborder(Win, '|', '|', '-', '-', '+', '+', '+', '+')),
        Of(i => box_set(Small, Rule, Rule)), Of(i => wborder_set(Win, null, null, null, null, null, null, null, null)),
        Of(i => werase(Small)), Of(i => werase(Sub)), Of(i => wclear(Win)), Of(i => erase()),
        Of(i => wclrtoeol(Win)), Of(i => { wmove(Win, 2, 58); wclrtoeol(Win); }), Of(i => wclrtobot(Win)),
        Of(i => winsertln(Win)), Of(i => wdeleteln(Win)), Of(i => winsdelln(Sub, 2)),
        Of(i => { scrollok(Win, true); wscrl(Win, 1); }), Of(i => { scrollok(Small, true); scroll(Small); }),
        Of(i => { scrollok(Sub, true); wscrl(Sub, -1); }),
        Of(i => overlay(Win, Other)), Of(i => overwrite(Win, Other)),
        Of(i => copywin(Pad, Win, i & 15, 0, 0, 0, 19, 59, false)), Of(i => copywin(Pad, Win, i & 15, 2, 3, 3, 3, 4, true)),
    ];

    public static TimedCall[] Reading =>
    [
        Of(i => winch(Win)), Of(i => mvinch(2, i & 15)), Of(i => win_wch(Win, out _)), Of(i => mvwin_wch(Win, 2, i & 15, out _)),
        .. Allocating(
            Of(i => winstr(Win, out _)), Of(i => winnstr(Win, out _, 4)), Of(i => winwstr(Win, out _)),
            Of(i => winnwstr(Win, out _, 4)), Of(i => winchstr(Win, out _)), Of(i => winchnstr(Win, out _, 4)),
            Of(i => win_wchstr(Win, out _)), Of(i => win_wchnstr(Win, out _, 4))),
        Of(i => getcury(Win)), Of(i => getcurx(Win)), Of(i => getmaxy(Win)), Of(i => getmaxx(Win)), Of(i => getbegy(Win)),
        Of(i => getbegx(Win)), Of(i => getpary(Sub)), Of(i => getparx(Sub)), Of(i => wgetparent(Sub)),
        Of(i => wgetdelay(Win)), Of(i => wgetscrreg(Win, out _, out _)), Of(i => wenclose(Win, 5, 5)),
        Of(i => is_cleared(Win)), Of(i => is_idcok(Win)), Of(i => is_idlok(Win)), Of(i => is_immedok(Win)),
        Of(i => is_keypad(Win)), Of(i => is_leaveok(Win)), Of(i => is_nodelay(Win)), Of(i => is_notimeout(Win)),
        Of(i => is_pad(Win)), Of(i => is_scrollok(Win)), Of(i => is_subwin(Win)), Of(i => is_syncok(Win)),
        Of(i => is_linetouched(Win, 2)), Of(i => is_wintouched(Win)), Of(i => isendwin()), Of(i => is_term_resized(45, 160)),
        Of(i => unctrl(i & 127)), Of(i => wunctrl(Glyph)),
    ];

    public static TimedCall[] Windows =>
    [
        .. Allocating(
            Of(i => delwin(newwin(5, 26, 3, 3))), Of(i => delwin(newwin(0, 0, 0, 0))), Of(i => delwin(newpad(100, 80))),
            Of(i => delwin(derwin(Win, 5, 26, 3, 3))), Of(i => delwin(subwin(Win, 5, 26, 5, 8))),
            Of(i => delwin(subpad(Pad, 5, 26, 3, 3))), Of(i => delwin(dupwin(Small))), Of(i => wresize(Small, 5, 26 + (i & 1))),
            Of(i => del_panel(new_panel(Sub)))),
        Of(i => wresize(Small, 5, 26)), Of(i => mvwin(Small, i & 15, 3)), Of(i => mvderwin(Sub, i & 3, 2)),
        Of(i => touchwin(Win)), Of(i => untouchwin(Win)), Of(i => touchline(Win, 2, 1)), Of(i => wtouchln(Win, 2, 3, 1)),
        Of(i => redrawwin(Small)), Of(i => wredrawln(Win, 2, 1)),
        Of(i => wsyncup(Sub)), Of(i => wsyncdown(Sub)), Of(i => wcursyncup(Sub)), Of(i => syncok(Sub, true)),
        Of(i => scrollok(Win, true)), Of(i => clearok(Win, false)), Of(i => leaveok(Win, false)), Of(i => idlok(Win, true)),
        Of(i => idcok(Win, true)), Of(i => immedok(Win, false)), Of(i => wsetscrreg(Win, 1, 10)), Of(i => set_tabsize(8)),
        Of(i => top_panel(Panels[i & 1])), Of(i => bottom_panel(Panels[i & 1])), Of(i => move_panel(Panels[2], i & 15, 3)),
        Of(i => { hide_panel(Panels[2]); show_panel(Panels[2]); }), Of(i => replace_panel(Panels[2], Small)),
        Of(i => ground_panel(Current)), Of(i => ceiling_panel(Current)),
        Of(i => panel_above(Panels[0])), Of(i => panel_below(Panels[1])), Of(i => panel_hidden(Panels[0])),
        Of(i => panel_window(Panels[0])), Of(i => set_panel_userptr(Panels[0], null)), Of(i => panel_userptr(Panels[0])),
    ];

    public static TimedCall[] Refreshing =>
    [
        Of(i => wnoutrefresh(Small)), Of(i => wnoutrefresh(stdscr)), Of(i => doupdate()), Of(i => wrefresh(Win)),
        Of(i => { touchwin(Small); wnoutrefresh(Small); }), Of(i => { touchwin(Sub); wnoutrefresh(Sub); }),
        Of(i => { waddch(Win, 'a' + (i % 26)); wnoutrefresh(Win); }), Of(i => { waddch(Win, 'a' + (i % 26)); wrefresh(Win); }),
        Of(i => { move(i & 15, 3); refresh(); }), Of(i => { touchwin(stdscr); refresh(); }), Of(i => wrefresh(curscr)),
        Of(i => pnoutrefresh(Pad, i & 15, 0, 0, 0, 20, 79)), Of(i => prefresh(Pad, i & 15, 0, 0, 0, 20, 79)),
        Of(i => prefresh(Pad, 0, i & 15, 0, 0, 20, 79)), Of(i => update_panels()),
        Of(i => wechochar(Win, 'a' + (i % 26))), Of(i => wecho_wchar(Win, Glyph)),
        Of(i => pechochar(Pad, 'a' + (i % 26))), Of(i => pecho_wchar(Pad, Glyph)),
    ];

    public static TimedCall[] SoftLabels =>
    [
        Of(i => slk_set(1, Text, 0)), Of(i => slk_wset(1, WideText, 0)),
        Of(i => slk_label(1)), Of(i => slk_attr()), Of(i => slk_attron(A_BOLD)), Of(i => slk_attroff(A_BOLD)),
        Of(i => slk_attrset(A_BOLD)), Of(i => slk_attr_on(A_BOLD, null)), Of(i => slk_attr_off(A_BOLD, null)),
        Of(i => slk_attr_set(A_BOLD, 2, null)), Of(i => slk_color(2)), Of(i => extended_slk_color(2)), Of(i => slk_touch()),
        Of(i => slk_noutrefresh()), Of(i => slk_refresh()), Of(i => { slk_clear(); slk_restore(); }),
    ];

    public static TimedCall[] Input =>
    [
        Of(i => wgetch(Win)) with { Keys = "a" }, Of(i => wgetch(Win)) with { Keys = "\eOA" },
        Of(i => getch()) with { Keys = "\e[15~" }, Of(i => wget_wch(Win, out _)) with { Keys = "é" },
        Of(i => { wgetch(Win); getmouse(out _); }) with { Keys = "\e[<0;9;9M" },
        .. Allocating(
            Of(i => wgetnstr(Win, out _, 20)) with { Keys = "hello\n" }, Of(i => wgetstr(Win, out _)) with { Keys = "hello\n" },
            Of(i => wgetn_wstr(Win, out _, 20)) with { Keys = "héllo\n" },
            Of(i => wget_wstr(Win, out _)) with { Keys = "héllo\n" }, Of(i => wscanw(Win, "%d", Number)) with { Keys = "42\n" }),
        Of(i => { ungetch('a'); wgetch(Win); }), Of(i => { unget_wch(0xE9); wget_wch(Win, out _); }),
        Of(i => { ungetmouse(Click); wgetch(Win); getmouse(out _); }),
        Of(i => keyname(i & 127)), Of(i => keyname(KEY_UP)), Of(i => key_name('a')), Of(i => has_key(KEY_UP)),
        Of(i => key_defined("\eOA")), Of(i => keyok(KEY_UP, true)), Of(i => has_mouse()), Of(i => mouseinterval(0)),
        Of(i => get_escdelay()), Of(i => set_escdelay(100)), Of(i => keybound(KEY_UP, 0)) with { Allocates = true },
        Of(i => wmouse_trafo(Win, ref Row, ref Column, (i & 1) == 0)),
    ];

    public static TimedCall[] Modes =>
    [
        .. new[]
        {
            Of(i => { nodelay(Win, true); wgetch(Win); }), Of(i => flushinp()), Of(i => nodelay(Win, false)),
            Of(i => wtimeout(Win, 10)), Of(i => notimeout(Win, false)), Of(i => keypad(Win, true)), Of(i => meta(Win, true)),
            Of(i => { nocbreak(); cbreak(); }), Of(i => { raw(); noraw(); }), Of(i => { halfdelay(1); cbreak(); }),
            Of(i => { echo(); noecho(); }), Of(i => { nonl(); nl(); }), Of(i => { noqiflush(); qiflush(); }),
            Of(i => intrflush(Win, false)), Of(i => typeahead(-1)), Of(i => curs_set(1)), Of(i => curs_set(i & 1)),
            Of(i => mousemask(BUTTON1_PRESSED, null)), Of(i => { def_prog_mode(); reset_prog_mode(); }),
            Of(i => { savetty(); resetty(); }), Of(i => beep()), Of(i => baudrate()), Of(i => erasechar()), Of(i => killchar()),
            Of(i => erasewchar(out _)), Of(i => killwchar(out _)),
        }.Select(call => call with { NeedsTty = true }),
    ];

    public static TimedCall[] Terminfo =>
    [
        .. Allocating(
            Of(i => tiparm(Cup, i & 31, i & 127)), Of(i => tiparm(Setaf, i & 255)), Of(i => tparm(Cup, 5L, 70L)),
            Of(i => tiparm(Sgr, 0, i & 1, 0, 0, 0, 1, 0, 0, 0)), Of(i => tgoto(Cup, i & 127, i & 31))),
        Of(i => tputs("\e[K", 1, Put)), Of(i => tigetstr("cup")), Of(i => tigetstr("kUP5")), Of(i => tigetnum("colors")),
        Of(i => tigetflag("am")), Of(i => tgetstr("cm", null)), Of(i => tgetnum("co")), Of(i => tgetflag("am")),
        Of(i => mvcur(0, 0, i & 31, i & 127)), Of(i => termattrs()), Of(i => term_attrs()), Of(i => has_ic()), Of(i => has_il()),
        Of(i => longname()), Of(i => termname()), Of(i => curses_version()),
    ];

    /// <summary>Calls that write to standard output.</summary>
    public static TimedCall[] Printing =>
        [Of(i => putp("\e[K")), Of(i => vidattr(COLOR_PAIR(i & 3))), Of(i => vid_attr(A_BOLD, i & 3, null))];

    private static IEnumerable<TimedCall> Allocating(params TimedCall[] calls) =>
        calls.Select(call => call with { Allocates = true });
}
