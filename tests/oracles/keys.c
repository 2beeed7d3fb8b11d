/* Prints what ncurses knows of the keys of the terminal named by the argument.
   "name CODE NAME" for each code that keyname knows, and "bound CODE HEX" for each string that keybound gives. */
#include <curses.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    FILE *nowhere = fopen("/dev/null", "r+");
    if (argc != 2 || !nowhere || !newterm(argv[1], nowhere, nowhere))
        return 1;

    keypad(stdscr, TRUE);
    meta(stdscr, TRUE);
    for (int code = -1; code < 1024; code++) {
        const char *name = keyname(code);
        if (name)
            printf("name %d %s\n", code, name);

        char *bound;
        for (int count = 0; code > 0 && (bound = keybound(code, count)); count++) {
            printf("bound %d ", code);
            for (const char *next = bound; *next; next++)
                printf("%02X", (unsigned char) *next);
            printf("\n");
            free(bound);
        }
    }
    return 0;
}
