/* Starts a program on a new pty of 24 by 80, and prints the milliseconds until it has shown a text.
 *
 *   stopwatch TEXT PROGRAM [ARGUMENT...]
 *
 * An empty text stands for the program's end. It fails if the text never shows, or if the program fails.
 */
#define _GNU_SOURCE
#include <pty.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#include <utmp.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

int main(int argc, char **argv) {
    static char output[1 << 16];
    static const char attributes[] = "\33[?62c";
    int terminal, device, status, has_answered = 0;
    if (argc < 3 || openpty(&terminal, &device, NULL, NULL, &(struct winsize){.ws_row = 24, .ws_col = 80})) return 2;

    double start = now(), shown = 0;
    pid_t child = fork();
    if (child == 0) {
        close(terminal);
        login_tty(device);
        execv(argv[2], argv + 2);
        _exit(127);
    }

    close(device);
    for (ssize_t count, length = 0; (count = read(terminal, output + length, sizeof output - 1 - length)) > 0;) {
        length += count;
        if (!shown && *argv[1] && strstr(output, argv[1])) shown = now();
        /* As any terminal does, so that the program need not wait for the reply when it ends. */
        if (!has_answered && strstr(output, "\33[c")) has_answered = write(terminal, attributes, strlen(attributes)) > 0;
    }

    if (!*argv[1]) shown = now();
    if (waitpid(child, &status, 0) != child || status != 0 || !shown) {
        fprintf(stderr, "%s failed, or did not show \"%s\".\n", argv[2], argv[1]);
        return 1;
    }

    printf("%.3f\n", shown - start);
}
