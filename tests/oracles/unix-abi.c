/* Prints this system's values of the fields of UnixAbi. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stddef.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

int main(void)
{
    const long values[] = {
        sizeof(struct termios), sizeof(tcflag_t), offsetof(struct termios, c_cc), VERASE, VKILL, VMIN, VTIME,
        _POSIX_VDISABLE, IXON, ECHONL, ICANON, ISIG, IEXTEN, NOFLSH,
        TIOCGWINSZ, TCIFLUSH, O_NOCTTY, O_CLOEXEC, EAGAIN, SIGTSTP,
        VINTR, VQUIT, VSUSP, ONLCR, TAB3, FIONREAD,
    };
    for (size_t i = 0; i < sizeof values / sizeof *values; i++)
        printf("%ld ", values[i]);
    return 0;
}
