/* Prints what curses does where only C can ask: macros, variables, bytes, buffers and null pointers.
 * The tests run it on ncurses and on our library, and compare.
 *
 *   boundary TOPIC LOCALE
 */
#include <curses.h>
#include <locale.h>
#include <panel.h>
#include <stdlib.h>
#include <string.h>
#include <term.h>
#include <termcap.h>
#include <wchar.h>

#define SHOW(value) printf("%s = %lld\n", #value, (long long)(value))
#define TEXT(value) show_text(#value, (value))

static void show_text(const char *what, const char *text) {
    printf("%s =", what);
    if (!text || text == (char *)-1) printf(" %s", text ? "-1" : "null");
    else for (; *text; text++) printf(*text > ' ' && *text < 127 ? "%c" : "<%02x>", (unsigned char)*text);
    putchar('\n');
}

static void show_row(const char *what, WINDOW *w, int y) {
    printf("%s: cursor %d,%d", what, getcury(w), getcurx(w));
    for (int x = 0; x < 14; x++) {
        cchar_t c;
        mvwin_wch(w, y, x, &c);
        printf(" %x+%x/%x/%d", c.chars[0], c.chars[1], c.attr >> 16, c.ext_color);
    }
    putchar('\n');
    werase(w);
}

static void show_fields(const char *what, WINDOW *w) {
    int top = 0, bottom = 0;
    cchar_t background = {0};
    wgetscrreg(w, &top, &bottom);
    wgetbkgrnd(w, &background);
    printf("%s: %d,%d in %dx%d at %d,%d parent %d,%d %d region %d-%d attrs %x color %d bkgd %x %x "
        "delay %d flags %d%d%d%d%d%d%d%d%d%d%d%d\n",
        what, getcury(w), getcurx(w), getmaxy(w), getmaxx(w), getbegy(w), getbegx(w), getpary(w), getparx(w), wgetparent(w) != 0,
        top, bottom, getattrs(w), w->_color, getbkgd(w), background.chars[0], wgetdelay(w), is_cleared(w), is_idcok(w),
        is_idlok(w), is_immedok(w), is_keypad(w), is_leaveok(w), is_nodelay(w), is_notimeout(w), is_pad(w), is_scrollok(w),
        is_subwin(w), is_syncok(w));
}

static SCREEN *open_screen(const char *type) {
    SCREEN *screen = newterm(type, fopen("/dev/null", "w"), fopen("/dev/null", "r"));
    start_color();
    return screen;
}

static void macros(void) {
    open_screen("xterm-256color");
    WINDOW *w = newwin(8, 30, 2, 3), *sub = derwin(w, 3, 10, 1, 2), *pad = newpad(50, 100);
    SHOW(getbkgd(w)), wbkgrndset(w, &(cchar_t){A_BOLD, {0x2592}}), SHOW(getbkgd(w));
    bkgdset(' '), wbkgdset(w, ' '), wbkgdset(sub, ' '), wbkgdset(pad, ' ');
#define AFTER(call, window) ((void)(call), show_fields(#call, window))
    AFTER(refresh(), stdscr), AFTER(clear(), stdscr), AFTER(wmove(w, 2, 5), w), AFTER(waddstr(w, "ab\ncd"), w);
    AFTER(wattrset(w, A_BOLD | COLOR_PAIR(3)), w), AFTER(wattron(w, A_ITALIC), w), AFTER(wcolor_set(w, 300, NULL), w);
    AFTER(wstandend(w), w), AFTER(wbkgd(w, '.' | A_DIM | COLOR_PAIR(2)), w), AFTER(wsetscrreg(w, 1, 5), w);
    AFTER(keypad(w, TRUE), w), AFTER(wtimeout(w, 20), w), AFTER(nodelay(w, TRUE), w), AFTER(notimeout(w, TRUE), w);
    AFTER(scrollok(w, TRUE), w), AFTER(idlok(w, TRUE), w), AFTER(idcok(w, FALSE), w), AFTER(leaveok(w, TRUE), w);
    AFTER(syncok(sub, TRUE), sub), AFTER(mvderwin(sub, 2, 4), sub), AFTER(wmove(sub, 1, 1), sub), AFTER(wcursyncup(sub), w);
    AFTER(wresize(w, 4, 9), sub), AFTER(mvwin(w, 5, 6), w), AFTER(prefresh(pad, 1, 2, 3, 4, 10, 20), pad);
    AFTER(move_panel(new_panel(w), 7, 8), w), AFTER(immedok(w, TRUE), w), AFTER(resizeterm(30, 100), stdscr);
    SHOW(LINES), SHOW(COLS), SHOW(getmaxy(curscr));
    (void)wattrset(stdscr, A_BOLD | COLOR_PAIR(5)), addch('a');
    (void)wattr_set(stdscr, A_UNDERLINE, 300, NULL), addstr("b");
    (void)wattr_set(stdscr, A_REVERSE, 2, NULL), attron(A_DIM), printw("%d", 7), (void)attrset(A_NORMAL), addwstr(L"d");
    int y = 0, x = 0;
    move(3, 4), wnoutrefresh(stdscr);
    getsyx(y, x);
    SHOW(y), SHOW(x), show_row("macros", stdscr, 0);
}

static int rip(WINDOW *w, int width) { return printf("ripped %d %d %d\n", getmaxy(w), getmaxx(w), width); }
static int use(WINDOW *w, void *data) { return (void)wattrset(w, A_BOLD), waddstr(w, data); }

static void variables(void) {
    ESCDELAY = 25;
    ripoffline(1, rip);
    SCREEN *first = open_screen("xterm-256color");
    WINDOW *root = stdscr;
    SHOW(LINES), SHOW(COLS), SHOW(COLORS), SHOW(COLOR_PAIRS), SHOW(get_escdelay()), SHOW(TABSIZE), SHOW(max_pairs), TEXT(ttytype);
    SHOW(ACS_HLINE), SHOW(ACS_ULCORNER), SHOW(ACS_CKBOARD), SHOW(set_escdelay(70)), SHOW(ESCDELAY);
    if (MB_CUR_MAX > 1) SHOW(WACS_HLINE->chars[0]), SHOW(WACS_D_PLUS->chars[0]), SHOW(WACS_T_VLINE->chars[0]);
    TABSIZE = 3;
    set_tabsize(5), addstr("a\tb"), SHOW(TABSIZE), SHOW(use_window(stdscr, use, "c")), addch('d'), show_row("tab", stdscr, 0);
    SCREEN *second = open_screen("vt100");
    SHOW(stdscr == root), SHOW(LINES), TEXT(termname()), TEXT(clear_screen), SHOW(has_colors_sp(second));
    SHOW(getmaxy(newwin_sp(first, 0, 0, 0, 0))), TEXT(termname()), SHOW(set_term(first) == second), SHOW(stdscr == root);
    SHOW(COLORS), TEXT(clear_screen);
    PANEL *low = new_panel(newwin(2, 2, 0, 0)), *high = new_panel(newwin(2, 2, 1, 1));
    set_panel_userptr(low, "mine"), top_panel(low);
    TEXT(panel_userptr(low)), SHOW(panel_above(high) == low), SHOW(high->above == low), SHOW(low->win == panel_window(low));
    SHOW(del_panel(high)), SHOW(panel_below(low) == NULL);
    FILE *file = tmpfile();
    mvaddstr(0, 0, "saved"), putwin(stdscr, file), fputs("after", file), rewind(file), show_row("getwin", getwin(file), 0);
    TEXT(fgets((char[9]){0}, 9, file));
}

static void bytes(void) {
    static const char *const samples[] = {"aé日b", "e\xcc\x81x", "\xf0\x9f\x98\x80!", "a\x01\x7f", "a\xa9" "b", "a\x85" "b",
        "a\xff" "b"};
    open_screen("xterm-256color");
    for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
        addstr(samples[i]), show_row("whole", stdscr, 0);
        for (const char *c = samples[i]; *c; c++) addch((unsigned char)*c | A_BOLD);
        show_row("addch", stdscr, 0);
        for (const char *c = samples[i]; *c; c++) addnstr(c, 1);
        show_row("addnstr", stdscr, 0);
    }
    addnstr("ab", 0), addnstr("a\0b", 3), printw("%3000s|", "x"), show_row("counts", stdscr, 0);
    if (MB_CUR_MAX > 1) {
        addch(0xc3), move(0, 3), addch('x'), show_row("abandoned", stdscr, 0);
        addnwstr(L"\U0001F600\U0001F601z", 2), show_row("wide count", stdscr, 0);
        addstr("xy"), mvinsstr(0, 1, "é"), show_row("insert", stdscr, 0);
        insch(0xa9), show_row("insert a lone byte", stdscr, 0);
    }
    for (int c = 0; c < 256; c += 17) printf("%d ", c), TEXT(unctrl((chtype)c));
}

static void buffers(void) {
    open_screen("xterm-256color");
    WINDOW *w = newwin(1, 8, 0, 0);
    waddstr(w, "aé日\U0001F600");
    for (int n = 0; n < 13; n++) {
        char text[32];
        wchar_t wide[16];
        chtype plain[16];
        cchar_t cells[16];
        memset(text, '#', sizeof text), text[31] = 0, wmemset(wide, '#', 16), memset(plain, 1, sizeof plain);
        memset(cells, 1, sizeof cells);
        printf("n %d: ", n), SHOW(mvwinnstr(w, 0, 0, text, n)), TEXT(text), TEXT(text + n + 1);
        if (n) SHOW(mvwinnwstr(w, 0, 0, wide, n)), SHOW(wcslen(wide)), SHOW(wide[n + 1]);
        SHOW(mvwinchnstr(w, 0, 0, plain, n)), SHOW(plain[n > 8 ? 8 : n]), SHOW(plain[n + 1]);
        SHOW(mvwin_wchnstr(w, 0, 0, cells, n)), SHOW(cells[0].chars[0]), SHOW(cells[n].chars[0]);
        memset(text, '#', 31);
        for (const char *c = "\nfedcba"; *c; c++) ungetch(*c);
        SHOW(getnstr(text, n)), TEXT(text), TEXT(text + n + 1);
    }
    SHOW(mvwinch(w, 0, 1)), SHOW(mvwinch(w, 0, 2));
    int number = 0, big = 40000;
    short pair = 0;
    attr_t attributes;
    wchar_t wide[8];
    cchar_t cell;
    ungetch('\n'), ungetch('2'), ungetch('4');
    SHOW(mvscanw(1, 1, "%d", &number)), SHOW(number);
    SHOW(setcchar(&cell, L"a\u0301\u0302", A_BOLD, 1, &big)), SHOW(getcchar(&cell, NULL, NULL, NULL, NULL));
    SHOW(getcchar(&cell, wide, &attributes, &pair, &number)), SHOW(wcslen(wide)), SHOW(attributes >> 16), SHOW(number);
}

/* zsh gives getcchar room for one character, so the terminator lands on the cchar_t that follows. */
static void overlap(void) {
    open_screen("xterm-256color");
    for (int start = 0; start < 4; start++) {
        union { wchar_t text[8]; struct { wchar_t before; cchar_t cell; }; } both = {0};
        attr_t attributes = 0;
        short pair = 0;
        setcchar(&both.cell, L"Z", A_BOLD, 3, NULL);
        SHOW(getcchar(&both.cell, both.text + start, &attributes, &pair, NULL));
        SHOW(both.text[start]), SHOW(both.text[start + 1]), SHOW(attributes), SHOW(pair);
    }
}

static void nulls(void) {
    WINDOW *volatile none = NULL;
    char *volatile text = NULL, line[9];
    cchar_t *volatile cell = NULL;
    for (int round = 0; round < 2; round++, open_screen("xterm-256color")) {
        SHOW(waddch(none, 'a')), SHOW(wmove(none, 0, 0)), SHOW(wrefresh(none)), SHOW(wgetch(none)), SHOW(delwin(none));
        SHOW(waddnstr(stdscr, text, 1)), SHOW((waddstr)(stdscr, text)), SHOW(winsnstr(stdscr, text, 1));
        SHOW(waddnwstr(stdscr, NULL, 1));
        SHOW(wadd_wch(none, cell)), SHOW(win_wch(stdscr, cell)), SHOW(winnstr(none, line, 3)), SHOW(winchnstr(stdscr, NULL, 1));
        SHOW(wgetnstr(none, line, 3)), SHOW(wprintw(none, "a")), SHOW(mvwprintw(stdscr, -1, 0, "a")), SHOW(wbkgd(none, 'a'));
        SHOW(dupwin(none)), SHOW(derwin(none, 1, 1, 0, 0)), SHOW((getcurx)(none)), SHOW((mvinch)(-1, -1));
        SHOW(keypad(none, TRUE));
        SHOW(getcchar(cell, NULL, NULL, NULL, NULL)), SHOW(getmouse(NULL)), SHOW(wunctrl(cell));
        SHOW(del_panel(NULL)), SHOW(panel_window(NULL)), SHOW(new_panel(none)), SHOW(putwin(none, stdout));
        SHOW(del_curterm(NULL));
        SHOW(tputs(text, 1, putchar)), SHOW(tparm(text)), SHOW(tgoto(text, 1, 1));
        SHOW(wmouse_trafo(stdscr, NULL, NULL, TRUE)), SHOW(doupdate_sp(NULL)), SHOW(newterm("no-such-terminal", stdout, stdin));
    }
}

static void terminfo(void) {
    int status = 9;
    char space[256], *area = space;
    TEXT(boolnames[1]), TEXT(numcodes[2]), TEXT(strfnames[10]), TEXT(strnames[413]), TEXT(strnames[414]), TEXT(boolfnames[44]);
    SHOW(setupterm("no-such-terminal", 1, &status)), SHOW(status), SHOW(setupterm("xterm-direct", 1, &status)), SHOW(status);
    TERMINAL *direct = cur_term;
    TERMTYPE *type = &cur_term->type;
    SHOW(LINES), SHOW(columns), SHOW(max_colors), SHOW(tigetnum("colors")), SHOW(auto_right_margin), TEXT(type->term_names);
    for (int i = 0; i < type->num_Booleans; i++) SHOW(type->Booleans[i]);
    for (int i = 0; i < type->num_Numbers; i++) SHOW(type->Numbers[i]);
    for (int i = 0; i < type->num_Strings; i++) TEXT(type->Strings[i]);
    for (int i = 0; i < type->ext_Booleans + type->ext_Numbers + type->ext_Strings; i++) TEXT(type->ext_Names[i]);
    TEXT(tigetstr("colors")), TEXT(tigetstr("kf63")), TEXT(tigetstr("pln")), TEXT(tparm(cursor_address, 3L, 4L));
    TEXT(tiparm(set_a_foreground, 0x102030)), TEXT(tiparm(tigetstr("Ms"), "c", "text")), TEXT(tiparm("%p1%c", 0xe9));
    printf("["), putp(clear_screen), printf("]["), tputs("a$<5>b", 1, putchar), printf("]\n");
    SHOW(tgetent(NULL, "vt100")), TEXT(tgetstr("cm", &area)), SHOW(area - space), TEXT(tgoto(space, 1, 2)), TEXT(UP), TEXT(BC);
    SHOW(PC);
    SHOW(tgetnum("co")), SHOW(tgetflag("am")), TEXT(tgetstr("zz", NULL)), SHOW(set_curterm(direct) == direct), TEXT(longname());
    SHOW(del_curterm(direct)), SHOW(cur_term);
}

/* Where the host's locale and the engine's own tables differ, the host counts. */
static void widths(void) {
    open_screen("xterm-256color");
    int measured = 0;
    for (wchar_t c = 0xa0; c < 0x20000; c++) {
        if (wcwidth(c) < 0) continue;
        mvaddnwstr(0, 1, &c, 1), measured++;
        if (getcurx(stdscr) != 1 + wcwidth(c)) printf("%x takes %d\n", c, getcurx(stdscr) - 1);
    }
    SHOW(measured);
}

/* For a locale of one byte a character. */
static void legacy(void) {
    char text[9];
    open_screen("xterm-256color");
    addstr("\xe9\xa4"), addch(0xbd), insch(0xe0), bkgdset(0xb7), addch(' '), mvinnstr(0, 0, text, 5);
    TEXT(text), TEXT(unctrl(0xa4)), show_row("legacy", stdscr, 0);
}

static void differences(void) {
    SCREEN *first = open_screen("xterm-256color");
    wchar_t text[4];
    cchar_t cell;
    addstr("a\xe9" "b"), mvinnwstr(0, 0, text, 3), setcchar(&cell, L"a\u0301\u0302\u0303\u0304", 0, 0, NULL);
    printf("cut short %ls, length %d, ", text, getcchar(&cell, NULL, NULL, NULL, NULL));
    setenv("LINES", "30", 1), open_screen("vt100"), set_term(first);
    printf("LINES %d\n", LINES);
}

int main(int argc, char **argv) {
    static const struct { const char *name; void (*run)(void); } topics[] = {
        {"macros", macros}, {"variables", variables}, {"bytes", bytes}, {"buffers", buffers}, {"nulls", nulls}, 
        {"terminfo", terminfo}, {"widths", widths}, {"legacy", legacy}, {"differences", differences}, {"overlap", overlap}};
    if (argc != 3 || !setlocale(LC_ALL, argv[2])) return 2;
    setvbuf(stdout, NULL, _IOLBF, 0);
    setenv("LINES", "24", 1);
    setenv("COLUMNS", "80", 1);
    for (size_t i = 0; i < sizeof topics / sizeof *topics; i++)
        if (!strcmp(argv[1], topics[i].name)) return topics[i].run(), 0;
    return 2;
}
