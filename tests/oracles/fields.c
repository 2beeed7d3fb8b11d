/* Makes random calls, and after each prints the fields of WINDOW and PANEL that programs and macros read. It reads them
 * directly, so that no call hides one that was left stale, or a move or rendition that the library has yet to take up.
 * It keeps clear of three listed differences: the pair in _bkgd, bottom_panel on an empty stack, and text below the region.
 *
 *   fields SEED STEPS
 */
#include <curses.h>
#include <locale.h>
#include <panel.h>
#include <stdlib.h>

enum { PLAIN, OTHER, THIRD, SUB, INNER, ROOT, PAD, WINDOWS, PANELS = 3 };

static WINDOW *windows[WINDOWS];
static PANEL *panels[PANELS];
static unsigned state;

static int next(int below) { return (int)(((state = state * 1664525u + 1013904223u) >> 8) % (unsigned)below); }

static attr_t rendition(void) {
    attr_t attributes = (attr_t)next(8) << 17;
    return attributes | COLOR_PAIR(next(3));
}

static int number_of(const PANEL *panel) {
    for (int i = 0; i < PANELS; i++) if (panels[i] == panel) return i;
    return -1;
}

static void print_fields(void) {
    for (int i = 0; i < WINDOWS; i++) {
        const WINDOW *w = windows[i];
        printf("  %d: cursor %d,%d size %d,%d", i, w->_cury, w->_curx, w->_maxy, w->_maxx);
        if (i != PAD) printf(" at %d,%d in %d,%d", w->_begy, w->_begx, w->_pary, w->_parx);
        printf(" pen %x %d ground %x %d", w->_attrs, w->_color, w->_bkgd & ~A_COLOR, w->_bkgrnd.ext_color);
        printf(" region %d,%d delay %d", w->_regtop, w->_regbottom, w->_delay);
        printf(" options %d%d%d%d%d%d\n", w->_scroll, w->_leaveok, w->_idlok, w->_sync, w->_use_keypad, w->_notimeout);
    }
    for (int i = 0; i < PANELS; i++) printf("  panel %d: %d to %d", i, number_of(panels[i]->below), number_of(panels[i]->above));
    printf("\n  frame's cursor %d,%d\n", newscr->_cury, newscr->_curx);
}

static void print_copy(WINDOW *copy) {
    printf("copy %d,%d %x", getcury(copy), getcurx(copy), copy->_attrs);
    delwin(copy);
}

/* Letters, blanks and others, by both calls, in which the library may put off what follows the first. */
static void add_some(WINDOW *w, int count, attr_t attributes) {
    for (int i = 0; i < count; i++) {
        cchar_t cell;
        setcchar(&cell, (wchar_t[]){L"b é─я"[next(5)], 0}, attributes, (short)PAIR_NUMBER(attributes), NULL);
        printf("%d ", next(2) ? wadd_wch(w, &cell) : waddch(w, (chtype)"c "[next(2)] | attributes));
    }
}

/* From a copy, which leaves the window's cursor alone. */
static void print_cells(WINDOW *w) {
    WINDOW *copy = dupwin(w);
    for (int y = 0; y < 7 && y < getmaxy(copy); y++)
        for (int x = 0; x < 14 && x < getmaxx(copy); x++) {
            cchar_t cell;
            mvwin_wch(copy, y, x, &cell);
            printf("%x:%x ", (unsigned)cell.chars[0], cell.attr & A_ATTRIBUTES);
        }
    delwin(copy);
}

#define CASE(...) if (choice-- == 0) { printf("%s ", #__VA_ARGS__); __VA_ARGS__; return; }
#define RESULT(call) CASE(printf("= %d", (int)(call)))

/* The parentheses around a name call the function, where curses.h has a macro. */
static void make_call(void) {
    int index = next(WINDOWS), y = next(8) - 1, x = next(14) - 1, flag = next(2), choice = next(46);
    attr_t attributes = rendition();
    WINDOW *w = windows[index];
    PANEL *panel = panels[next(PANELS)];
    printf("%d, %d,%d, %d, %x: ", index, y, x, flag, attributes);
    RESULT((wattron)(w, (int)attributes))
    RESULT((wattroff)(w, (int)attributes))
    RESULT((wattrset)(w, (int)attributes) == ERR)
    RESULT((wattr_set)(w, attributes, (short)(y + 1), NULL))
    RESULT((wstandout)(w) == ERR)
    RESULT((attron)((int)attributes))
    RESULT(wcolor_set(w, (short)(y + 1), NULL))
    RESULT(waddch(w, 'a'))
    CASE(add_some(w, x, attributes))
    CASE(add_some(w, x, 0), wattron(w, attributes), add_some(w, y, 0), wattroff(w, attributes), add_some(windows[SUB], 3, 0))
    CASE(for (int i = 0; i < x; i++) mvwaddch(w, y, i, 'A' + i))
    CASE(print_cells(w))
    RESULT(winch(w))
    RESULT((getcury)(w) * 100 + (getcurx)(w))
    RESULT(wclrtoeol(w))
    RESULT(wbkgd(w, '.' | attributes))
    CASE(wbkgdset(w, ' ' | attributes))
    RESULT(scrollok(w, flag))
    RESULT(idlok(w, flag))
    RESULT(syncok(w, flag))
    RESULT(keypad(w, flag))
    RESULT(notimeout(w, flag))
    CASE(wtimeout(w, y))
    RESULT(wsetscrreg(w, y, getmaxy(w) - 1))
    CASE(wcursyncup(w))
    RESULT(mvderwin(windows[INNER], flag, flag))
    RESULT(wresize(windows[OTHER], 4 + flag * 3, 6 + flag * 6))
    RESULT(resize_term(24 - flag * 2, 80 - flag * 5))
    RESULT(move_panel(panel, y + 1, x + 1))
    RESULT(top_panel(panel))
    RESULT(bottom_panel(panel))
    CASE(hide_panel(panels[1 + flag]))
    CASE(update_panels())
    RESULT(wnoutrefresh(windows[index % PAD]))
    RESULT(pnoutrefresh(windows[PAD], 0, 0, flag, flag, 12, 20))
    CASE(wmove(newscr, y, x), doupdate(), printf("shown at %d,%d", getcury(curscr), getcurx(curscr)))
    CASE(print_copy(dupwin(w)))
    printf("wmove = %d", wmove(w, y, x));
}

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    setlocale(LC_ALL, "C.UTF-8");
    setenv("LINES", "24", 1), setenv("COLUMNS", "80", 1);
    state = (unsigned)atoi(argv[1]);
    if (!newterm("xterm-256color", fopen("/dev/null", "w"), fopen("/dev/null", "r"))) return 1;
    start_color();
    for (int i = 0; i < PANELS; i++) panels[i] = new_panel(windows[i] = newwin(7, 12, i, 2 * i));
    windows[SUB] = derwin(windows[PLAIN], 5, 9, 1, 1);
    windows[INNER] = derwin(windows[SUB], 3, 6, 1, 1);
    windows[ROOT] = stdscr;
    windows[PAD] = newpad(7, 12);
    for (int step = atoi(argv[2]); step > 0; step--) make_call(), putchar('\n'), print_fields();
}
