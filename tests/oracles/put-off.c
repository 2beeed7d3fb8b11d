/* Meets what the library puts off, or copies only when it must, with threads, handlers, variables and large pairs.
 *
 *   put-off TOPIC
 */
#include <curses.h>
#include <errno.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <term.h>
#include <unistd.h>

static SCREEN *open_screen(void) {
    SCREEN *screen = newterm("xterm-256color", fopen("/dev/null", "w"), fopen("/dev/null", "r"));
    start_color();
    return screen;
}

static int count_letters(WINDOW *w, int y) {
    char row[400];
    mvwinnstr(w, y, 0, row, sizeof row - 1);
    return (int)strspn(row, "a");
}

static atomic_int ready;

static void *draw_beside(void *pad) {
    for (ready++; ready < 2;) {}
    for (int i = 0; i < 50; i++) waddstr(pad, "b");
    return NULL;
}

/* Each try is a new process, because only one that has never had a thread collects characters. */
static void threads(void) {
    int lost = 0, status;
    for (int pause = 0; pause < 40; pause++) {
        if (fork() == 0) {
            open_screen();
            WINDOW *own = newpad(1, 300), *other = newpad(1, 300);
            pthread_t thread;
            waddch(own, 'a'), waddch(own, 'a');
            pthread_create(&thread, NULL, draw_beside, other);
            for (ready++; ready < 2;) {}
            for (int i = 2; i < 250; i++) {
                waddch(own, 'a');
                for (volatile int k = 0; k < pause; k++) {}
            }
            pthread_join(thread, NULL);
            _exit(getcurx(own) != 250 || count_letters(own, 0) != 250);
        }
        wait(&status);
        lost += status != 0;
    }
    printf("lost %d\n", lost);
}

static volatile sig_atomic_t ticks;

static void show_clock(int signal) {
    int y, x;
    getyx(stdscr, y, x);
    if (mvaddstr(5, 0, "12:00") != ERR) move(y, x);
    ticks++;
}

static void handler(void) {
    int cut = 0;
    open_screen();
    signal(SIGALRM, show_clock);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 100}, {0, 100}}, NULL);
    while (ticks < 3000) {
        move(0, 0);
        for (int i = 0; i < 20; i++) addch('a'), addstr("a");
        cut += getcury(stdscr) != 0 || getcurx(stdscr) != 40;
    }
    signal(SIGALRM, SIG_IGN);
    printf("cut %d\n", cut);
}

static void variables(void) {
    cchar_t cell;
    SCREEN *first = open_screen();
    open_screen();
    ESCDELAY = 25, TABSIZE = 4;
    noecho_sp(first);
    printf("settings %d %d\n", ESCDELAY, TABSIZE);

    TABSIZE = 3;
    setcchar(&cell, L"\t", A_NORMAL, 0, NULL);
    add_wch(&cell);
    printf("tab %d\n", getcurx(stdscr));
}

static void terminal(void) {
    setupterm("xterm", 1, NULL);
    TERMINAL *xterm = cur_term;
    setupterm("vt100", 1, NULL);
    cur_term = xterm;
    vidattr(A_BOLD);
    errno = EDOM;
    erasechar(), killchar();
    printf(" errno %s\n", errno == EDOM ? "kept" : "lost");
}

static void immediate(void) {
    int y = -1, x = -1;
    open_screen();
    WINDOW *w = newwin(5, 20, 3, 4);
    immedok(w, TRUE), clearok(w, TRUE), wmove(w, 1, 1), box(w, 0, 0);
    getsyx(y, x);
    printf("%d,%d %d", y, x, w->_clear);
    wmove(w, 2, 2), wbkgd(w, '.');
    getsyx(y, x);
    printf(" %d,%d\n", y, x);
}

static void print_row(WINDOW *w) {
    cchar_t cell;
    printf("cursor %d:", getcurx(w));
    for (int x = 0; x < 4; x++) mvwin_wch(w, 0, x, &cell), printf(" %x/%d", (unsigned)cell.chars[0], cell.ext_color);
    putchar('\n');
}

static void large_pair(void) {
    cchar_t background;
    open_screen();
    setcchar(&background, L" ", A_NORMAL, 300, NULL);
    bkgrnd(&background);
    WINDOW *w = derwin(stdscr, 2, 10, 0, 0);
    waddch(w, 'a'), wattron(w, A_BOLD), waddch(w, 'b'), wattroff(w, A_BOLD), waddstr(w, "c");
    print_row(w);
}

/* In GBK the background's character has two bytes, and would be wide as text. */
static void blank(void) {
    cchar_t background;
    open_screen();
    setcchar(&background, L"é", A_NORMAL, 0, NULL);
    bkgrndset(&background);
    mvaddwstr(0, 1, L"中"), move(0, 0);
    addch('a'), addch(' '), addch('c'), addch('d');
    print_row(stdscr);
}

int main(int argc, char **argv) {
    static const struct { const char *name; void (*run)(void); } topics[] = {
        {"threads", threads}, {"handler", handler}, {"variables", variables}, {"terminal", terminal},
        {"immediate", immediate}, {"large-pair", large_pair}, {"blank", blank}};
    setlocale(LC_ALL, "");
    for (size_t i = 0; argc == 2 && i < sizeof topics / sizeof *topics; i++)
        if (!strcmp(argv[1], topics[i].name)) return topics[i].run(), 0;
    return 2;
}
