/* Prints what the calls give whose answers the C library keeps, asking again after whatever could outdate them. */
#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <term.h>

static void show(const char *text) { puts(!text ? "null" : text == (char *)-1 ? "unknown" : text); }

static void look_up(void) {
    const char *names[] = {"cup", "colors", "bce", "kUP5", "AX", "U8", "setaf", "cu", "cupx", "a-rather-long-name", "\xe9"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        printf("%s %d %d ", names[i], tigetflag(names[i]), tigetnum(names[i]));
        show(tigetstr(names[i]));
    }
    printf("%d %d ", tgetflag("ut"), tgetnum("Co"));
    show(tgetstr("cm", NULL));
    show(termname());
}

static void expand(void) {
    char buffer[64];
    for (int i = 0; i < 3000; i++) {
        sprintf(buffer, "%d:%%p1%%d:%%p2%%%dx", i % 1500, i % 3 + 1);
        show(tiparm(buffer, i - 1000, i));
    }
    for (int length = 0; length < (int)sizeof buffer; length += 9) {
        memset(buffer, 'a', length);
        buffer[length] = 0;
        show(tiparm("%p2%s|%p1%s|%p2%l%d", "first", buffer));
    }
}

static void name_keys(void) {
    for (int round = 0; round < 2; round++) {
        char *text = keybound(KEY_UP, 0);
        printf("%d %d %s %s ", has_key(KEY_UP), key_defined(text), keyname(KEY_UP), key_name(0xE9));
        show(text);
        free(text);
        define_key("\033OA", 0);
        define_key("\033[99x", KEY_UP);
    }
}

int main(void) {
    setlocale(LC_ALL, "C.UTF-8");
    setupterm("vt100", 1, NULL);
    TERMINAL *first = cur_term;
    look_up();
    newterm("xterm-256color", fopen("/dev/null", "w"), fopen("/dev/null", "r"));
    keypad(stdscr, TRUE);
    look_up();
    expand();
    name_keys();
    set_curterm(first);
    look_up();
    return 0;
}
