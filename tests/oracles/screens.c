/* Runs a script of screen-level calls on ncurses, and prints each line with its result. ScreenScript.cs does the same on
 * this library. A line is a name, up to six numbers, and after a '|' a text. Calls that take a window get the chosen one.
 * Usage: screens SCRIPT, in which files are named relative to the script's folder. */
#include <curses.h>
#include <libgen.h>
#include <locale.h>
#include <panel.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

static WINDOW *windows[512], *win;
static SCREEN *screens[16];
static int window_count, screen_count, n[6];
static char *text;
static wchar_t wide[256];
static FILE *output, *sent, *dump;

static int keep(WINDOW *made) { return made ? (windows[window_count] = win = made, window_count++) : ERR; }
static int ripped(WINDOW *line, int columns) { printf(" ripped %d", columns); return keep(line); }
static attr_t attributes(int bits) { return (attr_t)bits << 16; }
static int bits_of(attr_t attrs) { return attrs >> 16; }

static cchar_t *cell(int bits, int pair)
{
    static cchar_t made;
    return setcchar(&made, wide, attributes(bits), 0, &pair) == OK ? &made : NULL;
}

static int print_cell(const cchar_t *shown)
{
    wchar_t characters[CCHARW_MAX + 1] = { 0 };
    attr_t attrs;
    short low;
    int pair;
    if (!shown || getcchar(shown, characters, &attrs, &low, &pair) == ERR)
        return ERR;
    putchar(' ');
    for (wchar_t *next = characters; *next; next++)
        printf("%s%x", next > characters ? "+" : "", *next);
    if (bits_of(attrs) || pair)
        printf("/%x/%d", bits_of(attrs), pair);
    return OK;
}

static int print_cells(WINDOW *shown)
{
    int y = 0, x = 0;
    cchar_t read;
    getyx(shown, y, x);
    for (int row = 0; row < getmaxy(shown); row++) {
        putchar('\n');
        for (int column = 0; column < getmaxx(shown); column++)
            print_cell(mvwin_wch(shown, row, column, &read) == OK ? &read : NULL);
    }
    return wmove(shown, y, x);
}

static int print_settings(void)
{
    int top = 0, bottom = 0;
    cchar_t background;
    wgetscrreg(win, &top, &bottom);
    printf(" cursor %d %d region %d %d delay %d pen %x options %d%d%d%d%d%d%d%d%d%d background", getcury(win), getcurx(win),
           top, bottom, wgetdelay(win), bits_of(getattrs(win)), is_pad(win), is_cleared(win), is_idcok(win), is_idlok(win),
           is_immedok(win), is_keypad(win), is_leaveok(win), is_notimeout(win), is_scrollok(win), is_syncok(win));
    wgetbkgrnd(win, &background);
    return print_cell(&background);
}

static int open_screen(void)
{
    char number[16];
    sprintf(number, "%d", n[0]);
    setenv("LINES", number, 1);
    sprintf(number, "%d", n[1]);
    setenv("COLUMNS", number, 1);
    if (!(screens[screen_count] = newterm(text, output, fopen("/dev/null", "r"))))
        return ERR;
    win = stdscr;
    return screen_count++;
}

static int index_of(SCREEN *screen)
{
    int index = screen_count - 1;
    while (index >= 0 && screens[index] != screen)
        index--;
    return screen ? index : ERR;
}

static int print_sent(bool prints)
{
    fflush(output);
    clearerr(sent);
    for (int byte; (byte = getc(sent)) != EOF;)
        if (prints)
            printf(" %02x", byte);
    return OK;
}

/* ncurses writes this call's bytes to standard output, whatever stream the screen has. */
static int move_cursor(void)
{
    fflush(stdout);
    int saved = dup(STDOUT_FILENO);
    dup2(fileno(output), STDOUT_FILENO);
    int result = mvcur(n[0], n[1], n[2], n[3]);
    fflush(stdout);
    dup2(saved, STDOUT_FILENO);
    close(saved);
    return result;
}

static int lines_of(SCREEN *screen, void *data) { return getmaxy(stdscr); }
static int rows_of(WINDOW *window, void *data) { return getmaxy(window); }

#define CALL(NAME, RESULT) if (!strcmp(name, #NAME)) return (RESULT)
#define VOID(NAME, ARGUMENTS) CALL(NAME, (NAME ARGUMENTS, OK))
#define CALL0(NAME) CALL(NAME, NAME())
#define CALL1(NAME) CALL(NAME, NAME(n[0]))
#define CALL2(NAME) CALL(NAME, NAME(n[0], n[1]))
#define CALL3(NAME) CALL(NAME, NAME(n[0], n[1], n[2]))
#define CALL4(NAME) CALL(NAME, NAME(n[0], n[1], n[2], n[3]))
#define OPTION(NAME) CALL(NAME, NAME(win, n[0]))
#define PRINTING(NAME, RESULT, ...) \
    if (!strcmp(name, #NAME)) { int result = (RESULT); if (result != ERR) printf(__VA_ARGS__); return result; }

static int run(const char *name)
{
    int a = 0, b = 0, c = 0;
    attr_t attrs;
    short low;
    CALL(newterm, open_screen());
    CALL(set_term, index_of(set_term(screens[n[0]])));
    CALL(delscreen, (delscreen(screens[n[0]]), screens[n[0]] = NULL, OK));
    CALL(use_screen, use_screen(screens[n[0]], lines_of, NULL));
    CALL(use_window, use_window(win, rows_of, NULL));
    CALL(mvcur, move_cursor());
    VOID(endwin, ()); /* It gives ERR on a file, which has no modes to restore. */
    CALL(ripoffline, ripoffline(n[0], ripped));
    CALL(choose, (win = n[0] < 0 ? stdscr : windows[n[0]], OK));
    CALL(newwin, keep(newwin(n[0], n[1], n[2], n[3])));
    CALL(derwin, keep(derwin(win, n[0], n[1], n[2], n[3])));
    CALL(newpad, keep(newpad(n[0], n[1])));
    CALL(new_panel, new_panel(win) ? OK : ERR);
    CALL(write_to, (dump = fopen(text, "w")) ? OK : ERR);
    CALL(read_from, (dump = fopen(text, "r")) ? OK : ERR);
    CALL(putwin, putwin(win, dump) | fflush(dump));
    CALL(getwin, keep(getwin(dump)));
    CALL(cells, print_cells(win));
    CALL(frame, print_cells(newscr));
    CALL(settings, print_settings());
    CALL(sent, print_sent(TRUE));
    CALL(forget_sent, print_sent(FALSE));
    CALL(store, mvwadd_wchnstr(win, n[0], n[1], cell(n[2], n[3]), 1));
    CALL(pen, wattr_set(win, attributes(n[0]), 0, &n[1]));
    CALL(background, (wbkgrndset(win, cell(n[0], n[1])), OK));
    CALL(write, mvwaddwstr(win, n[0], n[1], wide));
    CALL(setcchar, print_cell(cell(n[0], n[1])));
    PRINTING(size, OK, " %d %d", LINES, COLS);
    PRINTING(colors, OK, " %d %d", COLORS, COLOR_PAIRS);
    PRINTING(place, OK, " %d %d %d %d", getbegy(win), getbegx(win), getmaxy(win), getmaxx(win));
    PRINTING(pen_pair, wattr_get(win, &attrs, &low, &a), " %d", a);
    PRINTING(unctrl, OK, " %s", unctrl(n[0]));
    PRINTING(wunctrl, OK, " %ls", wunctrl(cell(0, 0)));
    PRINTING(slk_label, slk_label(n[0]) ? OK : ERR, " [%s]", slk_label(n[0]));
    PRINTING(slk_attr, OK, " %x %d", bits_of(slk_attr()), PAIR_NUMBER(slk_attr()));
    PRINTING(termattrs, OK, " %x %d", bits_of(termattrs()), (termattrs() & A_COLOR) != 0);
    PRINTING(term_attrs, OK, " %x %d", bits_of(term_attrs()), (term_attrs() & A_COLOR) != 0);
    PRINTING(extended_pair_content, extended_pair_content(n[0], &a, &b), " %d %d", a, b);
    PRINTING(extended_color_content, extended_color_content(n[0], &a, &b, &c), " %d %d %d", a, b, c);
    if (!strcmp(name, "getsyx")) {
        getsyx(a, b);
        printf(" %d %d", a, b);
        return OK;
    }
    CALL(slk_set, slk_set(n[0], text, n[1]));
    CALL(slk_wset, slk_wset(n[0], wide, n[1]));
    CALL(slk_attron, slk_attron(attributes(n[0]) | COLOR_PAIR(n[1])));
    CALL(slk_attroff, slk_attroff(attributes(n[0]) | COLOR_PAIR(n[1])));
    CALL(slk_attrset, slk_attrset(attributes(n[0]) | COLOR_PAIR(n[1])));
    CALL(slk_attr_set, slk_attr_set(attributes(n[0]), n[1], NULL));
    CALL(mcprint, mcprint(text, n[0]));
    CALL(scr_dump, scr_dump(text)); CALL(scr_restore, scr_restore(text));
    CALL(scr_init, scr_init(text)); CALL(scr_set, scr_set(text));
    CALL(wnoutrefresh, wnoutrefresh(win)); CALL(touchwin, touchwin(win));
    CALL(wmove, wmove(win, n[0], n[1])); CALL(mvwin, mvwin(win, n[0], n[1]));
    CALL(wsetscrreg, wsetscrreg(win, n[0], n[1])); CALL(wenclose, wenclose(win, n[0], n[1]));
    CALL(pnoutrefresh, pnoutrefresh(win, n[0], n[1], n[2], n[3], n[4], n[5]));
    OPTION(clearok); OPTION(idlok); OPTION(keypad); OPTION(leaveok); OPTION(notimeout); OPTION(scrollok); OPTION(syncok);
    VOID(idcok, (win, n[0])); VOID(immedok, (win, n[0])); VOID(wtimeout, (win, n[0]));
    VOID(filter, ()); VOID(nofilter, ()); VOID(reset_color_pairs, ()); VOID(update_panels, ());
    CALL0(doupdate); CALL0(isendwin); CALL0(beep); CALL0(flash); CALL0(baudrate); CALL0(has_ic); CALL0(has_il);
    CALL0(start_color); CALL0(use_default_colors); CALL0(has_colors); CALL0(can_change_color);
    CALL0(slk_noutrefresh); CALL0(slk_refresh); CALL0(slk_clear); CALL0(slk_restore); CALL0(slk_touch);
    CALL1(slk_init); CALL1(slk_color); CALL1(extended_slk_color);
    CALL1(curs_set); CALL1(delay_output); CALL1(use_legacy_coding); CALL1(free_pair);
    CALL2(assume_default_colors); CALL2(alloc_pair); CALL2(find_pair);
    CALL2(resizeterm); CALL2(resize_term); CALL2(is_term_resized);
    CALL3(init_pair); CALL3(init_extended_pair); CALL4(init_color); CALL4(init_extended_color);
    fprintf(stderr, "Unknown call: %s\n", name);
    exit(2);
}

int main(int argc, char **argv)
{
    char line[1024], name[64];
    FILE *script = fopen(argv[1], "r");
    if (!script || chdir(dirname(argv[1])) || !setlocale(LC_ALL, "C.UTF-8"))
        return 2;
    setvbuf(stdout, NULL, _IOLBF, 0);
    output = fopen("sent", "w");
    sent = fopen("sent", "r");
    while (fgets(line, sizeof line, script)) {
        line[strcspn(line, "\n")] = 0;
        printf("%s:", line);
        text = strchr(line, '|') ? strchr(line, '|') + 1 : "";
        mbstowcs(wide, text, sizeof wide / sizeof *wide);
        memset(n, 0, sizeof n);
        sscanf(line, "%63s %d %d %d %d %d %d", name, n, n + 1, n + 2, n + 3, n + 4, n + 5);
        printf(" = %d\n", run(name));
    }
    return 0;
}
