/* What curses does to the process around it: signals, stdio, children. Runs on a pty, on ncurses or on our library.
 *
 *   guest SCENARIO
 */
#include <curses.h>
#include <errno.h>
#include <locale.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

static void nothing(int signal) { (void)signal; }

static void handle(int signal, void (*handler)(int), int flags) {
    sigaction(signal, &(struct sigaction){.sa_handler = handler, .sa_flags = flags}, NULL);
}

static void print_handlers(const char *when) {
    sigset_t blocked;
    sigprocmask(SIG_BLOCK, NULL, &blocked);
    printf("<%s:", when);
    for (int signal = 1; signal <= SIGRTMAX; signal++) {
        struct sigaction action;
        if (sigaction(signal, NULL, &action) == 0 && action.sa_handler != SIG_DFL)
            printf(" %d=%s", signal, action.sa_handler == SIG_IGN ? "ignored" : action.sa_handler == nothing ? "mine" : "other");
        if (sigismember(&blocked, signal) == 1) printf(" %d=blocked", signal);
    }
    struct stat tasks;
    printf(", %d threads>\n", stat("/proc/self/task", &tasks) ? -1 : (int)tasks.st_nlink - 2);
}

static void handlers(void) {
    handle(SIGTERM, nothing, 0), handle(SIGSEGV, nothing, 0), handle(SIGRTMIN, nothing, 0), handle(SIGTSTP, SIG_IGN, 0);
    setupterm(NULL, 1, NULL), print_handlers("setupterm");
    initscr(), refresh(), endwin(), print_handlers("initscr");
}

/* Shows each key and the size, until q. */
static void keys(void) {
    initscr(), cbreak(), noecho(), keypad(stdscr, TRUE), addstr("ready");
    for (int key; (key = getch()) != 'q';) mvprintw(1, 0, "%s %dx%d %d\n", keyname(key), LINES, COLS, getmaxx(stdscr));
    endwin();
}

static void interruptions(void) {
    initscr(), cbreak(), noecho();
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 20000}, {0, 20000}}, (handle(SIGALRM, nothing, 0), NULL));
    int key = getch();
    printw("key %d, %s.", key, errno == EINTR ? "EINTR" : "no error");
    handle(SIGALRM, nothing, SA_RESTART);
    printw(" Then %d.", getch()), getch(), endwin();
}

static void redraw_in_handler(int signal) { (void)signal, move(0, 0), refresh(); }
static void end_in_handler(int signal) { (void)signal, curs_set(1), endwin(), _exit(7); }

/* Nearly all the time is spent inside curses, so that is where the signals land. */
static void busy(void) {
    handle(SIGALRM, redraw_in_handler, 0), handle(SIGINT, end_in_handler, 0);
    initscr(), curs_set(0);
    WINDOW *pad = newpad(200, 200);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 500}, {0, 500}}, NULL);
    for (int round = 0;; round++) {
        wbkgd(pad, (chtype)('a' + round % 2));
        while (round == 500 && mvaddstr(0, 0, "survived") == ERR) {}
    }
}

/* A handler ends curses inside a call, while output is stopped for a moment and a timer runs. */
static void stalled(void) {
    handle(SIGALRM, nothing, 0), handle(SIGINT, end_in_handler, 0);
    initscr(), addstr("stalled"), refresh(), getch(), tcflow(1, TCOOFF);
    WINDOW *pad = newpad(200, 200);
    if (fork() == 0) usleep(50000), kill(getppid(), SIGINT), usleep(200000), tcflow(1, TCOON), _exit(0);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 5000}, {0, 5000}}, NULL);
    for (int round = 0;; round++) wbkgd(pad, (chtype)('a' + round % 2));
}

static sigjmp_buf restart;
static void jump(int signal) { siglongjmp(restart, signal); }

static void make_garbage(void) {
    for (int i = 0; i < 3000; i++) delwin(newwin(60, 60, 0, 0)), tiparm(cursor_address, i, i);
}

static void jumps(void) {
    static int count;
    initscr(), cbreak(), noecho(), handle(SIGINT, jump, 0);
    if (sigsetjmp(restart, 1)) count++, make_garbage();
    for (int key = ' '; key != 'q'; key = getch()) mvprintw(0, 0, "%d jumps, key %c", count, key);
    endwin();
}

static void error(void) {
    errno = ENOSPC;
    initscr(), addstr("a"), refresh(), endwin(), perror("<kept>");
}

static void stdio(void) {
    initscr(), refresh();
    mvaddstr(0, 0, "curses"), refresh(), printf(" printf\nnext\tline"), fflush(stdout);
    (void)!system("echo child; echo again"), printf("held"), fflush(stdout), getch();
    def_prog_mode(), endwin(), (void)!system("echo shell; echo modes"), printf("released"), fflush(stdout), getchar();
    reset_prog_mode(), refresh(), getch(), endwin();
}

static void order(void) {
    initscr(), printf("first"), addstr("second"), refresh(), printf("third"), vidattr(A_BOLD), printf("fourth"), endwin();
}

/* Far more garbage than the collector lets pass, on both sides of a fork. */
static void forks(void) {
    initscr();
    int status = 0;
    for (int generation = 0; generation < 3; generation++) {
        make_garbage();
        if (fork()) return (void)wait(&status), endwin(), exit(status != 0);
    }
    addstr("great-grandchild"), refresh();
}

static void garbage(void) {
    initscr(), scrollok(stdscr, TRUE);
    for (int i = 0; i < 20000; i++) {
        char text[9] = {0};
        cchar_t cell = {(attr_t)rand(), {rand() % 2 ? rand() : -rand(), rand() % 0x400}, rand()};
        for (int n = 0; n < 8; n++) text[n] = (char)rand();
        addstr(text), insstr(text), addch((chtype)rand()), add_wch(&cell), addnwstr(cell.chars, 2), bkgrndset(&cell);
        innstr(text, 8);
        if (i % 500 == 0) refresh();
    }
    WINDOW *gone = newwin(1, 1, 0, 0);
    delwin(gone), endwin(), printf("<%d %d %d>", waddch(gone, 'a'), delwin(gone), setcchar(NULL, L"a", 0, 0, NULL));
}

static void lookup(void) {
    int status;
    printf("<%d %s>", setupterm("only-mine", 1, &status), curses_version());
}

int main(int argc, char **argv) {
    static const struct { const char *name; void (*run)(void); } scenarios[] = {
        {"handlers", handlers}, {"keys", keys}, {"interruptions", interruptions}, {"busy", busy}, {"stdio", stdio},
        {"order", order}, {"forks", forks}, {"garbage", garbage}, {"lookup", lookup}, {"jumps", jumps}, {"error", error},
        {"stalled", stalled}};
    setlocale(LC_ALL, "");
    for (size_t i = 0; argc == 2 && i < sizeof scenarios / sizeof *scenarios; i++)
        if (!strcmp(argv[1], scenarios[i].name)) return scenarios[i].run(), 0;
    return 2;
}
