/* Times calls on request, as Runner.cs does in C#. The sweep writes calls.inc and scenes.inc from the C# lists. */
#define _GNU_SOURCE
#define NCURSES_NOMACROS
#include <curses.h>
#include <locale.h>
#include <panel.h>
#include <stdlib.h>
#include <string.h>
#include <termcap.h>
#include <time.h>
#include <wchar.h>

enum { ROUNDS = 5, MOST_BURSTS = 64, BURST = 16, ROUND_NANOSECONDS = 100000, PAIRS = 16, ARRAY_LENGTH = 24 };

static const struct scene { const char *text; const wchar_t *wide_text, *glyph, *rule; bool is_patterned; } scenes[] = {
#include "scenes.inc"
};

/* The names of Props.cs. */
static int Row, Column, Number[1];
static SCREEN *Current;
static WINDOW *Win, *Other, *Small, *Sub, *Pad;
static PANEL *Panels[3];
static const char *Text, *Cup, *Setaf, *Sgr;
static const wchar_t *WideText, *GlyphText;
static cchar_t Glyph[1], Rule[1], Glyphs[ARRAY_LENGTH + 1], Grounds[2][1];
static chtype Letters[ARRAY_LENGTH + 1];
static MEVENT Click[1] = {{.x = 5, .y = 5, .bstate = BUTTON1_CLICKED}};

static int Put(int byte) { return byte; }

/* What makes the C# of a call into C. */
static cchar_t results[256];
#define out
#define ref &
#define _ ((void *)results)
#define null NULL

/* As functions, so that the compiler cannot work them out beforehand. */
#undef COLOR_PAIR
#undef PAIR_NUMBER

#define CALL(number, ...)                                          \
    static void burst_##number(int first) {                        \
        for (int i = first; i < first + BURST; i++) { __VA_ARGS__; } \
    }
#include "calls.inc"
#undef CALL

#define CALL(number, ...) [number] = {burst_##number, #__VA_ARGS__},
static const struct call { void (*burst)(int); const char *source; } calls[] = {
#include "calls.inc"
};

static void open_screen(FILE *input, FILE *output, bool has_labels) {
    if (has_labels) slk_init(0);
    if (!(Current = newterm("xterm-256color", output, input))) exit(1);
    typeahead(-1);
    cbreak();
    noecho();
    start_color();
    use_default_colors();
    mousemask(BUTTON1_PRESSED | BUTTON1_RELEASED | BUTTON1_CLICKED, NULL);
    mouseinterval(0);
    for (short pair = 1; pair < PAIRS; pair++) init_pair(pair, pair, (short)(PAIRS - pair));
    Cup = tigetstr("cup"), Setaf = tigetstr("setaf"), Sgr = tigetstr("sgr");
}

static WINDOW *fill(WINDOW *window, const struct scene *scene) {
    wbkgd(window, scene->is_patterned ? '.' | COLOR_PAIR(1) : ' ');
    werase(window);
    for (int y = 0; y < getmaxy(window); y++) {
        mvwaddstr(window, y, y % 2, Text);
        for (int x = 28 + y % 5; x + 26 < getmaxx(window); x += 28) mvwaddstr(window, y, x, Text);
    }
    wmove(window, 1, 1);
    keypad(window, TRUE);
    return window;
}

static void set_scene(const struct scene *scene) {
    Text = scene->text, WideText = scene->wide_text, GlyphText = scene->glyph;
    setcchar(Glyph, scene->glyph, A_NORMAL, 2, NULL);
    setcchar(Rule, scene->rule, A_NORMAL, 0, NULL);
    setcchar(Grounds[0], L"░", A_NORMAL, 5, NULL);
    setcchar(Grounds[1], L"·", A_NORMAL, 6, NULL);
    for (int i = 0; i < ARRAY_LENGTH; i++) Glyphs[i] = *Glyph, Letters[i] = ('a' + i) | COLOR_PAIR(i % 4);
    Win = fill(newwin(20, 60, 2, 4), scene);
    Other = fill(newwin(20, 60, 8, 30), scene);
    Small = fill(newwin(5, 26, 30, 100), scene);
    Pad = fill(newpad(200, 100), scene);
    Sub = derwin(Win, 8, 30, 2, 2);
    Panels[0] = new_panel(Win), Panels[1] = new_panel(Other), Panels[2] = new_panel(Small);
    fill(stdscr, scene);
    update_panels();
    pnoutrefresh(Pad, 0, 0, 36, 0, 42, 79);
    doupdate();
    wnoutrefresh(Win);
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

static double measure(const struct call *call) {
    double best = 1e18;
    for (int round = 0, count = 0; round < ROUNDS; round++) {
        int first = count;
        double time = 0;
        for (int burst = 0; burst < MOST_BURSTS && time < ROUND_NANOSECONDS; burst++, count += BURST) {
            wmove(Win, 1, 1), wmove(Pad, 1, 1), move(1, 1);
            double start = now();
            call->burst(count);
            time += now() - start;
        }
        if (time / (count - first) < best) best = time / (count - first);
    }
    return best;
}

int main(void) {
    setlocale(LC_ALL, "");
    int call, scene;
    char input_path[1024], output_path[1024];
    while (scanf("%d %d %1023s %1023s", &call, &scene, input_path, output_path) == 4) {
        FILE *input = fopen(input_path, "r"), *output = fopen(output_path, "w");
        open_screen(input, output, strstr(calls[call].source, "slk_") != NULL);
        set_scene(&scenes[scene]);
        double nanoseconds = measure(&calls[call]);
        for (int i = 0; i < 3; i++) del_panel(Panels[i]);
        endwin();
        delscreen(Current);
        fclose(input), fclose(output);
        fprintf(stderr, "%f 0\n", nanoseconds);
    }
}
