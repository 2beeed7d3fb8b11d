/* Prints the result, the cursor and the text after each form of printw, in the locale of the environment. */
#include <curses.h>
#include <errno.h>
#include <fenv.h>
#include <locale.h>
#include <stdlib.h>

#pragma GCC diagnostic ignored "-Wformat"
#pragma GCC diagnostic ignored "-Wformat-overflow"
#pragma GCC diagnostic ignored "-Wformat-zero-length"

static WINDOW *window;

static void show(const char *call, int result) {
    printf("%s: %d\n", call, result);
    for (WINDOW **each = (WINDOW *[]){stdscr, window, NULL}; *each; each++) {
        char text[200];
        int y = getcury(*each), x = getcurx(*each);
        mvwinnstr(*each, y, 0, text, 60);
        printf("  %d,%d %s\n", y, x, text);
        werase(*each);
    }
}

#define SHOW(call) show(#call, call)

static int print_list(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int result = vw_printw(window, format, arguments);
    va_end(arguments);
    return result;
}

int main(void) {
    const char *volatile none = NULL, *volatile unreadable = (const char *)1;
    if (!setlocale(LC_ALL, "") || !newterm("xterm-256color", fopen("/dev/null", "w"), stdin)) return 1;
    resizeterm(40, 80);
    window = newwin(3, 30, 1, 1);
    SHOW(printw("%6d %-8s %5.1f %8lu", 42, "root", 0.25, 123456789012ul));
    SHOW(mvprintw(39, 3, "%e %g %c", 1234.5, 0.5, 'x'));
    SHOW(wprintw(window, "plain"));
    SHOW(wprintw(window, ""));
    SHOW(print_list("%s|%3d%%", "caf\xc3\xa9", 5));
    SHOW(print_list("%d %s %a", 1, "then vsnprintf", 0.5));
    SHOW(mvwprintw(window, 1, 2, "%s", "100%d"));
    SHOW(mvwprintw(window, 1, 2, "%s", none));
    SHOW(mvwprintw(window, 1, 2, "a%cb", 0));
    SHOW(mvwprintw(window, 1, 2, "a\t%d\n%d", 1, 2));
    SHOW(mvwprintw(window, 2, 29, "%d", 12));
    SHOW(mvwprintw(window, 1, 2, "%'d %'.1f %2$f", 1234567, 1234.5));
    SHOW((errno = ENOENT, mvprintw(1, 2, "%d %m", 1)));
    SHOW(mvprintw(1, 2, "%999d|", 1));
    SHOW(mvprintw(1, 2, "%1015d|", 1));
    SHOW(mvprintw(1, 2, "%2000d|", 1));
    SHOW(mvwprintw(window, 3, 0, "%s|", unreadable));
    SHOW(mvwprintw(window, 0, 30, "%s|", unreadable));
    SHOW(mvwprintw(window, -1, 0, "%s|", unreadable));
    SHOW(mvwprintw(window, 0, -1, "%s|", unreadable));
    SHOW(mvwprintw(NULL, 0, 0, "%s|", unreadable));
    wresize(window, 5, 40);
    SHOW(mvwprintw(window, 4, 35, "%d", 1));
    fesetround(FE_UPWARD);
    SHOW(printw("%.1f %.1f", 0.11, -0.19));
    endwin();
    return 0;
}
