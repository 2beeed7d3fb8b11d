/* Runs scripts of calls on the system's ncurses, and prints what they did. The file that includes this defines call().
 *
 * A script is one call a line, and ends with the line "end". Words are numbers, or text with %XX escapes after a
 * quote mark. A window is a slot number, and slot 0 is stdscr. A cchar_t is three words: text, attributes, pair.
 * The answer is a line of results for each call, the state of every window, and the line "end".
 * Each script runs in a process of its own, since ncurses can crash on valid calls.
 *
 *   PROGRAM ROWS COLUMNS
 */
#include <curses.h>
#include <locale.h>
#include <panel.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wchar.h>

enum { SLOTS = 5, WORDS = 32, TEXT = 256 };

static WINDOW *slots[SLOTS];
static PANEL *panels[SLOTS];
static char *words[WORDS];

static int number(int i) { return (int)strtoll(words[i], NULL, 0); }

static char *text(int i) {
    static char buffer[TEXT];
    char *to = buffer;
    for (const char *from = words[i] + 1; *from; from++) {
        unsigned byte = (unsigned char)*from;
        if (*from == '%') { sscanf(from + 1, "%2x", &byte); from += 2; }
        *to++ = (char)byte;
    }
    *to = 0;
    return buffer;
}

static wchar_t *wide_text(int i) {
    static wchar_t buffer[TEXT];
    mbstowcs(buffer, text(i), TEXT);
    return buffer;
}

static cchar_t *cell(int i) {
    static cchar_t cells[WORDS];
    memset(&cells[i], 0, sizeof *cells);
    setcchar(&cells[i], wide_text(i), (attr_t)number(i + 1), (short)number(i + 2), NULL);
    return &cells[i];
}

static chtype *characters(int i) {
    static chtype buffer[WORDS];
    int n = 0;
    for (; words[i]; i++) buffer[n++] = (chtype)number(i);
    buffer[n] = 0;
    return buffer;
}

static cchar_t *cells(int i) {
    static cchar_t buffer[WORDS];
    int n = 0;
    for (; words[i]; i += 3) buffer[n++] = *cell(i);
    memset(&buffer[n], 0, sizeof *buffer);
    return buffer;
}

static void print_cell(const cchar_t *c) {
    wchar_t chars[CCHARW_MAX + 1] = {0};
    attr_t attributes = 0;
    short pair = 0;
    getcchar(c, chars, &attributes, &pair, NULL);
    if (chars[0] < ' ') printf(" [<%d>", chars[0]);
    else printf(" [%ls", chars);
    if ((attributes >> 16) || pair) printf(" %x %d", attributes >> 16, pair);
    putchar(']');
}

static void print_cells(WINDOW *w, int with_touches) {
    for (int y = 0; y < getmaxy(w); y++) {
        putchar(with_touches && is_linetouched(w, y) ? '*' : '-');
        for (int x = 0; x < getmaxx(w); x++) {
            cchar_t c;
            mvwin_wch(w, y, x, &c);
            print_cell(&c);
        }
        putchar('\n');
    }
}

static void print_state(void) {
    for (int i = 0; i < SLOTS; i++) {
        WINDOW *w = slots[i];
        if (!w) continue;
        attr_t attributes;
        short pair;
        cchar_t background;
        int top, bottom, parent_y = -1, parent_x = -1;
        if (is_subwin(w)) getparyx(w, parent_y, parent_x); /* A duplicate reports 0, 0. */
        (wattr_get)(w, &attributes, &pair, NULL);
        wgetbkgrnd(w, &background);
        wgetscrreg(w, &top, &bottom);
        printf("window %d: %dx%d at %d,%d in %d,%d cursor %d,%d region %d-%d clear %d rendition %x %d background", i,
            getmaxy(w), getmaxx(w), getbegy(w), getbegx(w), parent_y, parent_x, getcury(w), getcurx(w), top, bottom,
            is_cleared(w), attributes, pair);
        print_cell(&background);
        putchar('\n');
        print_cells(w, 1);
    }
    puts("newscr:");
    print_cells(newscr, 0);
}

static int store(WINDOW *made) { return (slots[number(1)] = made) ? OK : ERR; }

/* ncurses lets the cursor of the next frame leave the screen, and brings it back when it moves the real one. */
static int print_cursor(int result) {
    int y = 0, x = 0;
    getsyx(y, x);
    if (result == OK) printf("%d,%d ", y < LINES ? y : LINES - 1, x < COLS ? x : COLS - 1);
    return result;
}

static int read_text(WINDOW *w, int n) {
    char buffer[TEXT] = "";
    int result = winnstr(w, buffer, n);
    for (char *c = buffer; *c; c++) printf("%02X", *c & 0xff);
    putchar(' ');
    return result;
}

static int read_wide_text(WINDOW *w, int n) {
    wchar_t buffer[TEXT] = L"";
    int result = winnwstr(w, buffer, n);
    for (wchar_t *c = buffer; *c; c++) printf("%02X", *c);
    putchar(' ');
    return result;
}

static int read_characters(WINDOW *w, int n) {
    chtype buffer[TEXT] = {0};
    int result = winchnstr(w, buffer, n);
    for (int i = 0; buffer[i]; i++) printf("%x ", buffer[i]);
    return result;
}

static int read_cells(WINDOW *w, int n) {
    cchar_t buffer[TEXT] = {{0}};
    int result = win_wchnstr(w, buffer, n);
    for (int i = 0; buffer[i].chars[0]; i++) print_cell(&buffer[i]);
    return result;
}

#define CALL(name, ...) if (!strcmp(words[0], #name)) return (int)(name)(__VA_ARGS__)
#define DO(name, result) if (!strcmp(words[0], #name)) return (result)
#define N number
#define C(i) ((chtype)number(i))
#define W(i) slots[number(i)]

/* Prints a window's cursor and cells in the middle of a script, and leaves the cursor where it is. */
static int show(WINDOW *w) {
    if (!w) return ERR;
    int y = getcury(w), x = getcurx(w);
    printf("cursor %d,%d\n", y, x);
    print_cells(w, 0);
    return wmove(w, y, x);
}

/* Leaves an event for getmouse, as a program has one after KEY_MOUSE. */
static int click(void) {
    MEVENT event = {.y = N(1), .x = N(2), .bstate = (mmask_t)N(3)};
    mousemask(ALL_MOUSE_EVENTS, NULL);
    return ungetmouse(&event) == OK ? wgetch(stdscr) : ERR;
}

static int call(void);

static int window_call(void) {
    DO(show, show(W(1)));
    DO(click, click());
    DO(newwin, store(newwin(N(2), N(3), N(4), N(5))));
    DO(newpad, store(newpad(N(2), N(3))));
    DO(subwin, store(subwin(W(2), N(3), N(4), N(5), N(6))));
    DO(derwin, store(derwin(W(2), N(3), N(4), N(5), N(6))));
    DO(subpad, store(subpad(W(2), N(3), N(4), N(5), N(6))));
    DO(dupwin, store(dupwin(W(2))));
    DO(delwin, delwin(W(1)) == OK ? (W(1) = NULL, OK) : ERR);
    CALL(mvwin, W(1), N(2), N(3));
    CALL(mvderwin, W(1), N(2), N(3));
    CALL(wresize, W(1), N(2), N(3));
    CALL(resize_term, N(1), N(2));
    CALL(wmove, W(1), N(2), N(3));
    CALL(wbkgd, W(1), C(2));
    DO(wbkgdset, (wbkgdset(W(1), C(2)), OK));
    CALL(wbkgrnd, W(1), cell(2));
    DO(wbkgrndset, (wbkgrndset(W(1), cell(2)), OK));
    DO(getbkgd, W(1) ? (int)getbkgd(W(1)) : ERR);
    CALL(wattron, W(1), N(2));
    CALL(wattroff, W(1), N(2));
    CALL(wattrset, W(1), N(2));
    CALL(wattr_on, W(1), C(2), NULL);
    CALL(wattr_off, W(1), C(2), NULL);
    CALL(wattr_set, W(1), C(2), (short)N(3), NULL);
    CALL(wcolor_set, W(1), (short)N(2), NULL);
    CALL(wstandout, W(1));
    CALL(wstandend, W(1));
    CALL(getattrs, W(1));
    CALL(wchgat, W(1), N(2), C(3), (short)N(4), NULL);
    CALL(waddch, W(1), C(2));
    CALL(wadd_wch, W(1), cell(2));
    CALL(waddnstr, W(1), text(2), N(3));
    CALL(waddnwstr, W(1), wide_text(2), N(3));
    CALL(waddchnstr, W(1), characters(3), N(2));
    CALL(wadd_wchnstr, W(1), cells(3), N(2));
    CALL(winsch, W(1), C(2));
    CALL(wins_wch, W(1), cell(2));
    CALL(winsnstr, W(1), text(2), N(3));
    CALL(wins_nwstr, W(1), wide_text(2), N(3));
    CALL(wdelch, W(1));
    CALL(winsdelln, W(1), N(2));
    CALL(werase, W(1));
    CALL(wclear, W(1));
    CALL(wclrtoeol, W(1));
    CALL(wclrtobot, W(1));
    CALL(scrollok, W(1), N(2));
    CALL(syncok, W(1), N(2));
    CALL(leaveok, W(1), N(2));
    CALL(wsetscrreg, W(1), N(2), N(3));
    CALL(wscrl, W(1), N(2));
    CALL(set_tabsize, N(1));
    CALL(whline, W(1), C(2), N(3));
    CALL(wvline, W(1), C(2), N(3));
    CALL(whline_set, W(1), cell(3), N(2));
    CALL(wvline_set, W(1), cell(3), N(2));
    CALL(wborder, W(1), C(2), C(3), C(4), C(5), C(6), C(7), C(8), C(9));
    CALL(box_set, W(1), words[2] ? cell(2) : NULL, words[2] ? cell(5) : NULL);
    CALL(overlay, W(1), W(2));
    CALL(overwrite, W(1), W(2));
    CALL(copywin, W(1), W(2), N(3), N(4), N(5), N(6), N(7), N(8), N(9));
    CALL(wtouchln, W(1), N(2), N(3), N(4));
    CALL(wredrawln, W(1), N(2), N(3));
    DO(wsyncup, (wsyncup(W(1)), OK));
    DO(wsyncdown, (wsyncdown(W(1)), OK));
    DO(wcursyncup, (wcursyncup(W(1)), OK));
    DO(wnoutrefresh, print_cursor(wnoutrefresh(W(1))));
    DO(pnoutrefresh, print_cursor(pnoutrefresh(W(1), N(2), N(3), N(4), N(5), N(6), N(7))));
    CALL(wenclose, W(1), N(2), N(3));
    CALL(winch, W(1));
    DO(winnstr, read_text(W(1), N(2)));
    DO(winnwstr, read_wide_text(W(1), N(2)));
    DO(winchnstr, read_characters(W(1), N(2)));
    DO(win_wchnstr, read_cells(W(1), N(2)));
    DO(new_panel, (panels[N(1)] = new_panel(W(1))) ? OK : ERR);
    DO(del_panel, del_panel(panels[N(1)]) == OK ? (panels[N(1)] = NULL, OK) : ERR);
    CALL(top_panel, panels[N(1)]);
    CALL(bottom_panel, panels[N(1)]);
    CALL(hide_panel, panels[N(1)]);
    CALL(show_panel, panels[N(1)]);
    CALL(panel_hidden, panels[N(1)]);
    CALL(move_panel, panels[N(1)], N(2), N(3));
    DO(update_panels, (update_panels(), OK));
    fprintf(stderr, "unknown call %s\n", words[0]);
    exit(2);
}

static void run(char *script) {
    alarm(5);
    for (char *line; (line = strsep(&script, "\n")) && *line;) {
        for (int i = 0; i < WORDS; i++) words[i] = strsep(&line, " ");
        printf("%d\n", call());
    }
    print_state();
}

int main(int argc, char **argv) {
    static char script[1 << 16], answer[1 << 18];
    if (argc != 3 || !setlocale(LC_ALL, "C.UTF-8")) return 2;
    setenv("LINES", argv[1], 1);
    setenv("COLUMNS", argv[2], 1);
    if (!newterm("xterm-256color", fopen("/dev/null", "w"), fopen("/dev/null", "r"))) return 2;
    setvbuf(stdout, answer, _IOFBF, sizeof answer);
    start_color();
    slots[0] = stdscr;
    for (char *line = script; fgets(line, (int)(script + sizeof script - line), stdin);) {
        if (strcmp(line, "end\n")) { line += strlen(line); continue; }
        *line = 0;
        line = script;
        int status;
        if (fork() == 0) { run(script); fflush(stdout); _exit(0); }
        wait(&status);
        puts(status ? "crashed\nend" : "end");
        fflush(stdout);
    }
}
