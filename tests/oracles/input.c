/* Runs a script of input calls on ncurses, on a pty of 6x12 whose other side it plays itself, and prints a line for each step.
   The arguments are the terminal's type and the steps, each NAME or NAME:ARGUMENT.
   InputScript.cs does the same on this library. */
#include <curses.h>
#include <fcntl.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

static int user, device;
static WINDOW *win;

static void set_size(int rows, int columns)
{
    struct winsize size = { .ws_row = rows, .ws_col = columns };
    ioctl(user, TIOCSWINSZ, &size);
}

static void type(const char *text)
{
    if (write(user, text, strlen(text)) < 0)
        exit(1);
}

static void print_window(WINDOW *shown)
{
    int y, x;
    wchar_t row[200];
    getyx(shown, y, x);
    printf("%d,%d ", y, x);
    WINDOW *copy = dupwin(shown);
    for (int i = 0; i < getmaxy(copy); i++) {
        mvwinnwstr(copy, i, 0, row, getmaxx(copy));
        printf("%ls|", row);
    }
    delwin(copy);
}

static void print_flags(void)
{
    struct termios now;
    tcgetattr(device, &now);
    printf("%x %x %x %x", now.c_iflag, now.c_oflag, now.c_cflag, now.c_lflag);
}

static void print_modes(void)
{
    struct termios now;
    tcgetattr(device, &now);
    printf("icanon=%d isig=%d ixon=%d noflsh=%d echo=%d", !!(now.c_lflag & ICANON), !!(now.c_lflag & ISIG),
           !!(now.c_iflag & IXON), !!(now.c_lflag & NOFLSH), !!(now.c_lflag & ECHO));
}

/* The bells and the changes of keypad, meta and mouse mode in the output since the last call. */
static void print_switches(void)
{
    static const char *const wanted[] = { "\a", "?1h", "?1l", "?1034h", "?1034l", "1000h", "1000l" };
    static char output[65536];
    size_t length = 0;
    for (struct pollfd ready = { user, POLLIN, 0 }; poll(&ready, 1, 0) > 0;)
        length += read(user, output + length, sizeof output - 1 - length);
    output[length] = 0;
    for (size_t at = 0; at < length; at++)
        for (size_t i = 0; i < sizeof wanted / sizeof *wanted; i++)
            if (!strncmp(output + at, wanted[i], strlen(wanted[i])))
                printf("%s,", i ? wanted[i] : "bell");
}

#define STEP(text, action) if (!strcmp(name, text)) { action; return; }
#define CALL(function, ...) STEP(#function, printf("%d", (int) function(__VA_ARGS__)))

static void run(const char *name, const char *text)
{
    char *rest, line[4096] = "";
    int a = strtol(text, &rest, 0), b = *rest == ',' ? strtol(rest + 1, &rest, 0) : 0, c = *rest == ',' ? atoi(rest + 1) : 0;
    int result;
    wint_t wide = 0, wide_line[4096] = { 0 };
    wchar_t character = 0;
    mmask_t former = 0;
    MEVENT event = { .y = a, .x = b, .bstate = c };

    STEP("type", type(text));
    STEP("later", fflush(stdout); if (!fork()) { napms(200); type(text); _exit(0); });
    STEP("resize", set_size(a, b); raise(SIGWINCH));
    STEP("newwin", win = newwin(a, b, c, c));
    STEP("newpad", win = newpad(a, b));
    STEP("stdscr", win = stdscr);
    STEP("window", print_window(win));
    STEP("shown", print_window(curscr));
    STEP("size", printf("%dx%d", LINES, COLS));
    STEP("modes", print_modes());
    STEP("flags", print_flags());
    STEP("switches", print_switches());
    STEP("wtimeout", wtimeout(win, a));
    STEP("qiflush", qiflush());
    STEP("noqiflush", noqiflush());
    STEP("wget_wch", result = wget_wch(win, &wide); printf("%d %d", result, result == ERR ? 0 : wide));
    STEP("wgetnstr", result = wgetnstr(win, line, a); printf("%d %s", result, line));
    STEP("wgetn_wstr", result = wgetn_wstr(win, wide_line, a); printf("%d %ls", result, (wchar_t *) wide_line));
    STEP("wscanw", a = 0; result = wscanw(win, "%d %s", &a, line); printf("%d %d %s", result, a, line));
    STEP("erasewchar", result = erasewchar(&character); printf("%d %d", result, character));
    STEP("killwchar", result = killwchar(&character); printf("%d %d", result, character));
    STEP("keyname", printf("%s", keyname(a) ?: "null"));
    STEP("key_name", printf("%s", key_name(a) ?: "null"));
    STEP("keybound", printf("%s", keybound(a, b) ?: "null"));
    STEP("mousemask", result = mousemask(a, &former); printf("%x %x", result, former));
    STEP("getmouse", getmouse(&event) == OK ? printf("%d,%d %x", event.y, event.x, event.bstate) : printf("-1"));
    STEP("wmouse_trafo", result = wmouse_trafo(win, &a, &b, c); printf("%d %d,%d", result, a, b));
    CALL(wgetch, win) CALL(ungetch, a) CALL(unget_wch, a) CALL(flushinp) CALL(typeahead, a)
    CALL(cbreak) CALL(nocbreak) CALL(raw) CALL(noraw) CALL(echo) CALL(noecho) CALL(nl) CALL(nonl) CALL(halfdelay, a)
    CALL(keypad, win, a) CALL(nodelay, win, a) CALL(notimeout, win, a) CALL(meta, win, a) CALL(intrflush, win, a)
    CALL(set_escdelay, a) CALL(get_escdelay) CALL(erasechar) CALL(killchar) CALL(wgetdelay, win)
    CALL(has_key, a) CALL(keyok, a, b) CALL(key_defined, text)
    CALL(define_key, strchr(text, ',') ? strchr(text, ',') + 1 : NULL, a)
    CALL(has_mouse) CALL(mouseinterval, a) CALL(ungetmouse, &event)
    CALL(waddstr, win, text) CALL(wmove, win, a, b) CALL(wrefresh, win) CALL(wnoutrefresh, win) CALL(scrollok, win, a)
    CALL(endwin) CALL(isendwin) CALL(resizeterm, a, b) CALL(savetty) CALL(resetty)
    exit(2);
}

int main(int argc, char **argv)
{
    alarm(20);
    setlocale(LC_ALL, "C.UTF-8");
    user = posix_openpt(O_RDWR | O_NOCTTY);
    if (argc < 2 || user < 0 || unlockpt(user) || (device = open(ptsname(user), O_RDWR | O_NOCTTY)) < 0)
        return 1;

    set_size(6, 12);
    if (!newterm(argv[1], fdopen(device, "w"), fdopen(device, "r")))
        return 1;

    win = stdscr;
    for (int i = 2; i < argc; i++) {
        const char *name = strsep(&argv[i], ":");
        printf("%s ", name);
        run(name, argv[i] ?: "");
        printf("\n");
        fflush(stdout);
    }
    return 0;
}
