/* Adds random bytes as a short string, and again after enough carriage returns to make it a long one.
 * Prints how many strings gave the same cells both ways, and stops at the first that does not. */
#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

enum { STRINGS = 20000, RETURNS = 300, LONGEST = 8, COLUMNS = 48 };

/* The ends of each range that UTF-8 tells apart. */
static const char bytes[] = "a\t\x7f\x80\x80\x8f\x90\x9f\xa0\xbf\xbf\xc1\xc2\xdf\xe0\xe1\xed\xef\xf0\xf1\xf4\xf5\xf8\xff";

static void show(const char *text, int length, wchar_t *shown) {
    WINDOW *window = newwin(1, COLUMNS, 0, 0);
    waddnstr(window, text, length);
    mvwinnwstr(window, 0, 0, shown, 2 * COLUMNS);
    delwin(window);
}

int main(void) {
    setlocale(LC_ALL, "C.UTF-8");
    if (!newterm("xterm-256color", fopen("/dev/null", "w"), fopen("/dev/null", "r"))) return 1;
    char padded[RETURNS + LONGEST + 1] = {0}, *text = padded + RETURNS;
    memset(padded, '\r', RETURNS);
    int count = 0;
    for (; count < STRINGS; count++) {
        wchar_t as_short[2 * COLUMNS + 1], as_long[2 * COLUMNS + 1];
        for (int i = 0; i < LONGEST; i++) text[i] = bytes[rand() % (sizeof bytes - 1)];
        int length = 1 + rand() % 5;
        show(text, length, as_short);
        show(padded, RETURNS + length, as_long);
        if (wcscmp(as_short, as_long)) break;
    }
    printf("%d\n", count);
}
