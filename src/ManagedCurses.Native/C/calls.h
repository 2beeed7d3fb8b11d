/* The way into managed code, and the ways out of it: waiting, and calling the host. */

enum { WAIT_OVER, WAIT_TOOK_BYTE, WAIT_INTERRUPTED, WAIT_ENDED, WAIT_READABLE };

/* A wait for input, or for the time alone if there is no descriptor. InputWait in C# has the same fields. */
struct wait {
    int input, milliseconds, known_resizes, result;
    char byte;
};

PER_THREAD typeof(struct wait *) postponed;
PER_THREAD int was_interrupted, is_repeating;

/* The column before which the run of runs.h must end, or 0 if there is none. */
static int run_limit;

static void store_run(void);

INLINE void enter_call(void) {
    in_call = 1;
    IN_ORDER();
    if (__builtin_expect(__atomic_load_n(&run_limit, __ATOMIC_ACQUIRE), 0)) store_run();
}

/* A wait without end is a read, because only that heeds a handler's SA_RESTART. */
static int read_or_poll(struct wait *wait) {
    if (wait->milliseconds < 0 && wait->input >= 0) {
        ssize_t count = read(wait->input, &wait->byte, 1);
        if (count >= 0) return count > 0 ? WAIT_TOOK_BYTE : WAIT_ENDED;
        if (errno != EAGAIN) return errno == EINTR ? WAIT_INTERRUPTED : WAIT_ENDED;
    }
    int ready = poll(&(struct pollfd){wait->input, POLLIN, 0}, 1, wait->milliseconds);
    return ready < 0 ? WAIT_INTERRUPTED : ready > 0 ? WAIT_READABLE : WAIT_OVER;
}

/* Our own handlers do not count as interruptions. */
void host_wait(struct wait *wait) {
    int known_signals = own_signals, was_due = due;
    leave_call();
    int result = was_due || wait->known_resizes != signal_state.resizes ? WAIT_OVER : read_or_poll(wait);
    enter_call();
    wait->result = result == WAIT_INTERRUPTED && known_signals != own_signals ? WAIT_OVER : result;
    was_interrupted |= wait->result == WAIT_INTERRUPTED;
}

/* Has the wait done once the call has returned, and the call then made again. A handler that leaves getch by longjmp then
 * skips no managed frame, which the runtime would not survive. */
void host_postpone_wait(struct wait *wait) { postponed = wait; }

int host_is_repeating(void) { return is_repeating; }

OUT_OF_LINE int wait_outside(int *error) {
    struct wait *wait = postponed;
    postponed = NULL;
    if (was_interrupted) *error = EINTR, was_interrupted = 0;
    if (wait) host_wait(wait);
    return wait != NULL;
}

/* Gives whether to make the call again. */
INLINE int leave_or_wait(int *error) {
    int again = (postponed || was_interrupted) && wait_outside(error);
    leave_call();
    return again;
}

#define GUARD_LIGHTLY(name, parameters, arguments, refusal) \
    word managed_##name parameters;                         \
    word name parameters {                                  \
        if (__builtin_expect(in_call, 0)) return refusal;   \
        enter_call();                                       \
        word result = managed_##name arguments;             \
        leave_call();                                       \
        return result;                                      \
    }

/* Finding errno is a call into libc, and its address never changes. */
PER_THREAD typeof(int *) errno_address;

static inline int *find_errno(void) { return errno_address ? errno_address : (errno_address = &errno); }

/* For the calls that reach the system. .NET clears errno at each system call, and programs call endwin before perror. */
#define GUARD(name, parameters, arguments, refusal) \
    word managed_##name parameters;                 \
    word name parameters {                          \
        if (in_call) return refusal;                \
        int error = *find_errno(), again = 0;       \
        word result;                                \
        do {                                        \
            enter_call();                           \
            is_repeating = again;                   \
            result = managed_##name arguments;      \
        } while ((again = leave_or_wait(&error)));  \
        *errno_address = error;                     \
        return result;                              \
    }

/* Why a call of menus or forms gives a null pointer. Each call starts with the usual reason. */
enum { E_BAD_ARGUMENT = -2 };
PER_THREAD int reason;

void host_give_reason(int code) { reason = code; }

/* What such a call leaves in errno. */
#define ERRNO_IS_RESULT (int)result
#define ERRNO_IF_NEGATIVE ((int)result < 0 ? (int)result : error)
#define ERRNO_IF_NULL (result ? error : reason)

#define GUARD_AND_REPORT(name, parameters, arguments, refusal, report) \
    word managed_##name parameters;                                    \
    word name parameters {                                             \
        if (in_call) return refusal;                                   \
        __attribute__((unused)) int error = *find_errno();             \
        enter_call();                                                  \
        reason = E_BAD_ARGUMENT;                                       \
        word result = managed_##name arguments;                        \
        leave_call();                                                  \
        *errno_address = report;                                       \
        return result;                                                 \
    }

/* It is in C because animations are left by longjmp while they sleep. */
int napms(int milliseconds) {
    struct timespec left = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
    int error = errno;
    while (nanosleep(&left, &left) < 0 && errno == EINTR) {}
    errno = error;
    return OK;
}

int napms_sp(void *screen, int milliseconds) { return (void)screen, napms(milliseconds); }

word host_call(word (*function)(word, word), word first, word second) {
    leave_call();
    word result = function(first, second);
    enter_call();
    return result;
}

/* Hands bytes to a putc, which in the _sp calls takes the screen first. */
void host_put(void *putc, int takes_screen, void *screen, const unsigned char *bytes, int length) {
    in_call = 0;
    for (int i = 0; i < length; i++) {
        if (takes_screen) ((int (*)(void *, int))putc)(screen, bytes[i]);
        else ((int (*)(int))putc)(bytes[i]);
    }
    enter_call();
}

void *host_putchar(void) { return (void *)putchar; }

FILE *host_stream(int descriptor) { return descriptor == 0 ? stdin : descriptor == 1 ? stdout : stderr; }

/* The host's exit handlers may call curses. */
void host_exit(int status) {
    in_call = 0;
    exit(status);
}
