/* Shows one frame and ends. */
#include <curses.h>
#include <locale.h>

int main(void) {
    setlocale(LC_ALL, "");
    initscr();
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    start_color();
    init_pair(1, COLOR_WHITE, COLOR_BLUE);
    bkgd(COLOR_PAIR(1));
    box(stdscr, 0, 0);
    attron(A_BOLD);
    mvaddstr(LINES - 2, 2, "Ready");
    refresh();
    return endwin();
}
