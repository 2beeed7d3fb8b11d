/* What menu-fields.c and form-fields.c share: seeded choices, and two windows that the program also draws in. */
#include <locale.h>
#include <stdlib.h>

static WINDOW *outer, *inner;
static unsigned state;

static int next(int below) { return (int)(((state = state * 1664525u + 1013904223u) >> 8) % (unsigned)below); }

static void print_windows(void) {
    const WINDOW *all[] = {stdscr, outer, inner};
    for (int i = 0; i < 3; i++) printf("  cursor %d,%d pen %x", all[i]->_cury, all[i]->_curx, all[i]->_attrs);
    putchar('\n');
}

/* From a copy, which leaves the window's cursor alone. */
static void print_cells(WINDOW *window) {
    WINDOW *copy = dupwin(window);
    for (int y = 0; y < 8; y++)
        for (int x = 0; x < 30; x++) {
            cchar_t cell;
            mvwin_wch(copy, y, x, &cell);
            printf("%x:%x ", (unsigned)cell.chars[0], (cell.attr & A_ATTRIBUTES) >> 8);
        }
    delwin(copy);
}

#define CASE(...) if (choice-- == 0) { printf("%s ", #__VA_ARGS__); __VA_ARGS__; return; }
#define RESULT(call) CASE(printf("= %d", (int)(call)))

/* The library carries these out in C, and the engine must hear of them before it draws. */
#define WINDOW_CASES                                                  \
    RESULT(wmove(flag ? outer : inner, small, small))                 \
    RESULT(move(small, flag))                                         \
    CASE(wattrset(flag ? stdscr : inner, small ? A_NORMAL : A_BOLD))  \
    CASE(for (int i = 0; i < 3; i++) mvwaddch(inner, 7, 26 + i, 'z')) \
    CASE(print_cells(flag ? stdscr : inner))

/* Gives the number of steps. */
static int start(int argc, char **argv) {
    if (argc != 3) exit(2);
    setlocale(LC_ALL, "C.UTF-8");
    setenv("LINES", "24", 1), setenv("COLUMNS", "80", 1);
    state = (unsigned)atoi(argv[1]);
    if (!newterm("xterm-256color", fopen("/dev/null", "w"), fopen("/dev/null", "r"))) exit(1);
    start_color();
    outer = newwin(14, 50, 2, 3);
    inner = derwin(outer, 12, 46, 1, 2);
    return atoi(argv[2]);
}
