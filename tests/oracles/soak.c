/* A program that runs for long. The argument is a number of frames. After each fifth of them it prints its resident bytes and
   its open descriptors. */
#include <dirent.h>
#include <fcntl.h>
#include <locale.h>
#include <panel.h>
#include <stdlib.h>
#include <term.h>
#include <unistd.h>

#define CHECK(condition) ((condition) ? (void)0 : fail(#condition))

enum { SAMPLES = 5, LIVE_PANELS = 8, FRAMES_PER_RESIZE = 100 };

static void fail(const char *condition)
{
    fprintf(stderr, "Failed: %s\n", condition);
    exit(1);
}

static int between(int least, int end) { return least + rand() % (end - least); }

static int any_color(void) { return between(0, 256); }

static PANEL *make_panel(int frame, int pair)
{
    WINDOW *window = newwin(between(3, 9), between(9, 30), between(0, 24), between(0, 80));
    WINDOW *inner = derwin(window, 2, 8, 1, 1);
    wchar_t cluster[] = { between(0x4E00, 0x9000), between(0x300, 0x340), 0 };
    CHECK(wbkgd(window, '.' | COLOR_PAIR(pair)) == OK);
    CHECK(waddwstr(inner, cluster) == OK);
    CHECK(wprintw(inner, "%d", frame) == OK);
    CHECK(delwin(inner) == OK);
    PANEL *panel = new_panel(window);
    CHECK(set_panel_userptr(panel, window) == OK);
    return panel;
}

static void delete_panel(PANEL *panel)
{
    WINDOW *window = panel_window(panel);
    CHECK(del_panel(panel) == OK);
    CHECK(delwin(window) == OK);
}

static void show_a_pad(int frame)
{
    WINDOW *pad = newpad(between(4, 12), between(20, 60));
    CHECK(mvwprintw(pad, 1, 0, "%s %d", keyname(frame % 256), frame) == OK);
    CHECK(pnoutrefresh(pad, 1, 0, 0, 0, 2, 19) == OK);
    CHECK(delwin(pad) == OK);
}

static void resize_and_read(void)
{
    CHECK(resizeterm(between(10, 50), between(40, 160)) == OK);
    CHECK(ungetch('a') == OK);
    while (getch() != ERR)
        continue;
    CHECK(tiparm(tigetstr("cup"), LINES, COLS) != NULL);
}

static void open_and_close_another_screen(void)
{
    FILE *tty = fdopen(posix_openpt(O_RDWR | O_NOCTTY), "r+");
    CHECK(tty != NULL);
    SCREEN *other = newterm("xterm-256color", tty, tty);
    CHECK(other != NULL);
    addstr("other");
    refresh();
    endwin();
    delscreen(other);
    fclose(tty);
}

static void print_sample(void)
{
    long pages, descriptors = 0;
    FILE *memory = fopen("/proc/self/statm", "r");
    CHECK(fscanf(memory, "%*d %ld", &pages) == 1);
    fclose(memory);
    DIR *folder = opendir("/proc/self/fd");
    for (struct dirent *entry; (entry = readdir(folder));)
        descriptors += entry->d_name[0] != '.';
    closedir(folder);
    printf("%ld %ld\n", pages * sysconf(_SC_PAGESIZE), descriptors);
}

int main(int count, char **arguments)
{
    CHECK(count == 2 && setlocale(LC_ALL, "C.UTF-8"));
    int frames = atoi(arguments[1]);
    PANEL *panels[LIVE_PANELS] = { 0 };
    SCREEN *screen = newterm("xterm-256color", fopen("/dev/null", "w"), fopen("/dev/null", "r"));
    CHECK(screen != NULL && start_color() == OK && nodelay(stdscr, TRUE) == OK);
    for (int frame = 1; frame <= frames; frame++) {
        CHECK(init_pair(between(1, 256), any_color(), any_color()) == OK);
        int allocated = alloc_pair(any_color(), any_color());
        PANEL **oldest = &panels[frame % LIVE_PANELS];
        if (*oldest)
            delete_panel(*oldest);
        *oldest = make_panel(frame, frame % 2 && allocated < 256 ? allocated : between(0, 256));
        update_panels();
        show_a_pad(frame);
        CHECK(doupdate() == OK);
        CHECK(free_pair(allocated) == OK);
        if (frame % FRAMES_PER_RESIZE == 0) {
            resize_and_read();
            open_and_close_another_screen();
            set_term(screen);
        }
        if (frame % (frames / SAMPLES) == 0)
            print_sample();
    }
    endwin();
    return 0;
}
