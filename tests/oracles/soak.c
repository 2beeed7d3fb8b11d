/* A program that runs for long on the C library. After each fifth of its frames it prints the live bytes of the library's managed
   heap, its open descriptors, and the bytes in use from malloc.

   The arguments are the number of frames, and where two functions of the .NET runtime lie in the library, in hexadecimal.
   The library does not export them. */
#include <dirent.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <locale.h>
#include <malloc.h>
#include <panel.h>
#include <stdint.h>
#include <stdlib.h>
#include <term.h>
#include <unistd.h>

#define CHECK(condition) ((condition) ? (void)0 : fail(#condition))

enum { SAMPLES = 5, LIVE_PANELS = 8, FRAMES_PER_RESIZE = 100 };

/* The arguments of GC.Collect that ask for the whole heap to be compacted at once. */
enum { OLDEST_GENERATION = 2, BLOCKING = 2, COMPACTING = 8 };

/* What GC.Collect and GC.GetTotalMemory call. */
static void (*collect)(uint32_t generation, uint32_t mode, uint32_t is_memory_low);
static int64_t (*heap_bytes)(void);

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

    /* The library remembers each string with such a byte for as long as it holds the string. */
    CHECK(key_defined("\xE9") == 0);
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

static void *in_library(const char *offset)
{
    Dl_info library;
    CHECK(dladdr(dlsym(RTLD_DEFAULT, "newterm"), &library));
    return (char *)library.dli_fbase + strtoul(offset, NULL, 16);
}

static long count_descriptors(void)
{
    long count = 0;
    DIR *folder = opendir("/proc/self/fd");
    for (struct dirent *entry; (entry = readdir(folder));)
        count += entry->d_name[0] != '.';
    closedir(folder);
    return count;
}

/* Each sample is of one size of the screen, with no panels. */
static void print_sample(PANEL *panels[LIVE_PANELS])
{
    for (int i = 0; i < LIVE_PANELS; i++) {
        delete_panel(panels[i]);
        panels[i] = NULL;
    }
    CHECK(resizeterm(24, 80) == OK && doupdate() == OK);
    collect(OLDEST_GENERATION, BLOCKING | COMPACTING, 0);
    struct mallinfo2 blocks = mallinfo2();
    printf("%ld %ld %zu\n", (long)heap_bytes(), count_descriptors(), blocks.uordblks + blocks.hblkhd);
}

int main(int count, char **arguments)
{
    CHECK(count == 4 && setlocale(LC_ALL, "C.UTF-8"));
    collect = in_library(arguments[2]);
    heap_bytes = in_library(arguments[3]);
    int frames = atoi(arguments[1]);
    PANEL *panels[LIVE_PANELS] = { 0 };
    SCREEN *screen = newterm("xterm-256color", fopen("/dev/null", "w"), fopen("/dev/null", "r"));
    CHECK(screen != NULL && start_color() == OK && nodelay(stdscr, TRUE) == OK);

    /* alloc_pair goes round all the pairs, and their table would grow until it has been round once. */
    CHECK(init_extended_pair(COLOR_PAIRS - 1, 1, 2) == OK);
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
            print_sample(panels);
    }
    endwin();
    return 0;
}
