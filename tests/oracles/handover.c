/* What curses does while the terminal passes between it and the shell or a signal handler. Runs on a pty.
 *
 *   handover SCENARIO [FOREGROUND BACKGROUND]
 */
#include <curses.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

static char **colors;

/* Unbuffered, so that it shows when curses sent its own bytes. */
static void say(const char *text) { (void)!write(1, text, strlen(text)); }

static void prompt(void) { say("unfinished"), initscr(), refresh(), endwin(), say("$"); }

static void last_row(void) {
    initscr(), start_color(), use_default_colors(), assume_default_colors(atoi(colors[0]), atoi(colors[1]));
    mvaddstr(LINES - 1, 0, "last"), refresh(), endwin();
}

static void report_modes(const char *call) {
    struct termios modes;
    tcgetattr(0, &modes);
    dprintf(1, "<%s echo %d lines %d signals %d>", call, !!(modes.c_lflag & ECHO), !!(modes.c_lflag & ICANON),
        !!(modes.c_lflag & ISIG));
}

static void modes(void) {
#define AFTER_ENDWIN(call) (refresh(), cbreak(), endwin(), (void)(call), report_modes(#call), endwin(), report_modes("endwin"))
    initscr(), cbreak(), savetty();
    AFTER_ENDWIN(cbreak()), AFTER_ENDWIN(raw()), AFTER_ENDWIN(halfdelay(1));
    AFTER_ENDWIN(intrflush(stdscr, FALSE)), AFTER_ENDWIN(qiflush()), AFTER_ENDWIN(noqiflush()), AFTER_ENDWIN(resetty());
    AFTER_ENDWIN(nl()), AFTER_ENDWIN(nonl()), AFTER_ENDWIN(echo()), AFTER_ENDWIN(noecho()), AFTER_ENDWIN(meta(stdscr, TRUE));
}

static void line_modes(void) { initscr(), AFTER_ENDWIN(nocbreak()), AFTER_ENDWIN(noraw()); }

static void draw(int signal) { (void)signal, addstr("unstaged"), say("<handled>"); }

static void handler(void) {
    sigaction(SIGINT, &(struct sigaction){.sa_handler = draw, .sa_flags = SA_RESTART}, NULL);
    initscr(), cbreak(), noecho(), addstr("ready"), getch();
    say("<read>"), nodelay(stdscr, TRUE), getch(), endwin();
}

static void move_cursor(void) { initscr(), refresh(), mvcur(-1, -1, 11, 33), say("<moved>"), endwin(); }

static void keys(void) {
    initscr(), keypad(stdscr, TRUE), refresh(), endwin(), say("<away>"), refresh(), say("<back>"), endwin();
}

static void staged(void) {
    initscr(), refresh(), addstr("staged"), wnoutrefresh(stdscr), addstr("drawn"), raise(SIGTSTP);
    dprintf(1, "<back at %dx%d>", LINES, getmaxx(stdscr)), endwin();
}

static void released(void) { initscr(), refresh(), endwin(), raise(SIGTSTP), dprintf(1, "<back, isendwin %d>", isendwin()); }

/* readline exports the size whenever it prompts, so the variable goes stale at the next resize. */
static void stale_size(void) {
    initscr(), refresh(), setenv("LINES", "10", 1), endwin(), refresh(), dprintf(1, "<%d>", LINES), endwin();
}

int main(int argc, char **argv) {
    static const struct { const char *name; void (*run)(void); } scenarios[] = {
        {"prompt", prompt}, {"last-row", last_row}, {"modes", modes}, {"line-modes", line_modes}, {"handler", handler},
        {"mvcur", move_cursor}, {"keypad", keys}, {"staged", staged}, {"released", released},
        {"stale-size", stale_size}};
    colors = argv + 2;
    for (size_t i = 0; argc > 1 && i < sizeof scenarios / sizeof *scenarios; i++)
        if (!strcmp(argv[1], scenarios[i].name)) return scenarios[i].run(), 0;
    return 2;
}
