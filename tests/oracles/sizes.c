/* Changes its screen's size on command, and shows each key with the size that follows it.
 *
 *   sizes [own]    with "own", it handles SIGWINCH itself, as aptitude does
 *
 * r takes the tty's size, s a small one, e ends curses until the next refresh, and q quits.
 * w answers in the title, with no refresh.
 */
#include <curses.h>
#include <signal.h>
#include <sys/ioctl.h>

static void ignore(int number) {}

int main(int argc, char **argv) {
    char shown[1024] = "keys";
    int length = 4;
    if (argc > 1) signal(SIGWINCH, ignore);
    initscr();
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    for (int key = ERR; key != 'q'; key = getch()) {
        if (key == 'w') {
            fputs("\033]2;waiting\007", stderr);
            continue;
        }
        struct winsize tty;
        ioctl(0, TIOCGWINSZ, &tty);
        if (key == 'r') resize_term(tty.ws_row, tty.ws_col);
        if (key == 's') resize_term(10, 30);
        if (key == 'e') endwin();
        refresh();
        if (key != ERR) length += sprintf(shown + length, "\n%s:%dx%d", keyname(key), LINES, COLS);
        mvaddstr(0, 0, shown);
    }
    endwin();
}
