/* Turns the mouse and focus reports on in some way, or not at all, and shows what it reads up to "q".
 *
 *   reports none|putp|printf|early|write|mousemask keypad|plain|line
 */
#include <curses.h>
#include <stdio.h>
#include <string.h>
#include <term.h>
#include <unistd.h>

int main(int argc, char **argv) {
    static const char on[] = "\33[?1000;1004;1006h";
    if (argc != 3) return 2;
    if (!strcmp(argv[1], "early")) printf("%s", on), fflush(stdout);
    initscr(), noecho(), keypad(stdscr, !strcmp(argv[2], "keypad"));
    if (!strcmp(argv[1], "putp")) putp(on), fflush(stdout);
    if (!strcmp(argv[1], "printf")) printf("%s", on), fflush(stdout);
    if (!strcmp(argv[1], "write") && write(1, on, strlen(on)) < 0) return 1;
    if (!strcmp(argv[1], "mousemask")) mousemask(ALL_MOUSE_EVENTS, NULL), mouseinterval(0);

    char text[80] = "";
    addstr("ready:");
    if (!strcmp(argv[2], "line")) getnstr(text, sizeof text - 1), mvaddstr(0, 6, text);
    else for (int key; (key = getch()) != 'q' && key != ERR;) addstr(keyname(key));
    addstr(":done"), refresh(), pause();
}
