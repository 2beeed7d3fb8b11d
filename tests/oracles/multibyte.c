/* Prints what curses stores, sends and reads in the locale of the environment, which is a multibyte one other than UTF-8.
 *
 *   multibyte TOPIC TEXT      TEXT is code points in hexadecimal, with commas between them
 */
#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

static FILE *output;
static int keys[2];
static wchar_t wide[32];
static char narrow[128];

static void show_bytes(const char *what, const char *bytes) {
    printf("%s ", what);
    for (; *bytes; bytes++) printf(*bytes >= ' ' && *bytes < 127 ? "%c" : "<%02x>", (unsigned char)*bytes);
    putchar('\n');
}

static void show_row(const char *what) {
    wchar_t text[81];
    printf("%s: column %d,", what, getcurx(stdscr));
    mvinnwstr(0, 0, text, 12);
    for (wchar_t *c = text; *c; c++) printf(" %x", *c);
    putchar('\n');
    erase();
}

static void show_sent(void) {
    char sent[512] = "";
    off_t start = lseek(fileno(output), 0, SEEK_END);
    refresh();
    if (pread(fileno(output), sent, sizeof sent - 1, start) >= 0) show_bytes("sent", sent);
    erase(), refresh();
}

static void type(const char *bytes) {
    if (write(keys[1], bytes, strlen(bytes)) < 0) exit(1);
}

static void drawing(void) {
    char text[128];
    addstr(narrow), show_sent();
    addwstr(wide), show_row("addwstr");
    printw("%s%d%%", narrow, 5), show_row("printw");
    printw(narrow, 0), show_row("format");
    for (char *c = narrow; *c; c++) addch((unsigned char)*c);
    show_row("addch");
    for (char *c = narrow; *c; c++) addnstr(c, 1);
    show_row("addnstr");
    for (wchar_t *c = wide; *c; c++) {
        cchar_t cell;
        setcchar(&cell, (wchar_t[]){*c, 0}, 0, 0, NULL), add_wch(&cell);
    }
    show_row("add_wch");
    addstr("|"), mvinsstr(0, 0, narrow), show_row("insstr");
    addstr("|"), move(0, 0), wctomb(memset(text, 0, sizeof text), wide[0]);
    for (char *c = text; *c; c++) insch((unsigned char)*c);
    show_row("insch");
    addstr(narrow);
    for (int count = 1; count <= (int)strlen(narrow); count++)
        printf("%d ", mvinnstr(0, 0, memset(text, 0, sizeof text), count)), show_bytes("innstr", text);
    erase(), add_wch(WACS_HLINE), add_wch(WACS_DEGREE), addch(ACS_HLINE), show_row("symbols");
    box_set(stdscr, NULL, NULL), printf("box %d\n", mvinch(0, 2) == mvinch(0, 3) && mvinch(0, 79) != mvinch(0, 78));
    slk_set(1, narrow, 0), show_bytes("label", slk_label(1));
}

static void invalid(void) {
    addstr("a\xff" "b"), show_row("no character");
    addstr(narrow), printf("inch %x\n", mvinch(0, 0));
}

static void reading(void) {
    char line[128];
    wint_t key, typed[32];
    type(narrow);
    while (get_wch(&key) == OK) printf("get_wch %x\n", key);
    show_row("echo of get_wch");
    type(narrow);
    for (int byte; (byte = getch()) != ERR;) printf("getch %x\n", byte);
    show_row("echo of getch");
    type(narrow), type("\n"), getstr(line), show_bytes("getstr", line), show_row("echo of getstr");
    noecho(), type(narrow), type("\\~\n"), getn_wstr(typed, 31);
    for (wint_t *c = typed; *c; c++) printf("get_wstr %x\n", *c);
    unget_wch(wide[0]);
    for (int byte; (byte = getch()) != ERR;) printf("unget_wch %x\n", byte);
    for (int count = wctomb(line, wide[0]); count > 0; count--) ungetch((unsigned char)line[count - 1]);
    printf("ungetch %x\n", get_wch(&key) == OK ? key : 0);
}

/* The cursor's column after each character of the basic plane that the locale has. */
static void widths(void) {
    for (wchar_t c = 0xa0; c < 0xd800; c++)
        if (wcwidth(c) > 0) mvaddnwstr(0, 0, &c, 1), printf("%x %d\n", c, getcurx(stdscr));
}

static void dump(void) {
    WINDOW *window = newwin(1, 20, 0, 0);
    waddwstr(window, wide), putwin(window, stdout);
}

static void differences(void) {
    addwstr(L"a\u0e01b"), show_sent();
    addch(0x95), addch('\t'), show_row("cut short");
    insstr("\xb1"), show_row("insstr");
    cchar_t line;
    setcchar(&line, L"\u2500", 0, 0, NULL), hline_set(&line, 2), show_sent();
    wint_t key;
    noecho(), type("\x95\n");
    while (get_wch(&key) == OK) printf("get_wch %x\n", key);
}

int main(int argc, char **argv) {
    static const struct { const char *name; void (*run)(void); } topics[] = {
        {"drawing", drawing}, {"reading", reading}, {"invalid", invalid}, {"widths", widths}, {"dump", dump},
        {"differences", differences}};
    if (argc != 3 || !setlocale(LC_ALL, "") || pipe(keys) || !(output = tmpfile())) return 2;
    int count = 0;
    for (char *code = strtok(argv[2], ","); code && count < 31; code = strtok(NULL, ",")) wide[count++] = strtol(code, NULL, 16);
    if (wcstombs(narrow, wide, sizeof narrow) == (size_t)-1) return 3;
    setenv("LINES", "24", 1), setenv("COLUMNS", "80", 1), slk_init(0);
    if (!newterm("xterm", output, fdopen(keys[0], "r"))) return 4;
    cbreak(), meta(stdscr, TRUE), nodelay(stdscr, TRUE), refresh();
    for (size_t i = 0; i < sizeof topics / sizeof *topics; i++)
        if (!strcmp(argv[1], topics[i].name)) return topics[i].run(), 0;
    return 2;
}
