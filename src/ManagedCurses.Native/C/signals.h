/* Signal handlers, ours and the host's. The runtime aborts if a handler enters managed code that it has interrupted, so each
 * export marks its thread as inside a call. The mark is lifted wherever managed code waits or calls the host. */

#define PER_THREAD static __thread volatile __attribute__((tls_model("initial-exec")))

PER_THREAD sig_atomic_t in_call;

/* What handlers asked for during the call. */
enum { DUE_STOP = 1, DUE_ENDWIN = 2, DUE_RESIZE = 4, DUE_UPDATE = 8 };
PER_THREAD sig_atomic_t due;
PER_THREAD word due_rows, due_columns;

static void catch_up(void);

/* Keeps the compiler from moving other memory's reads and writes past a point where a handler must see them in order. */
#define IN_ORDER() __atomic_signal_fence(__ATOMIC_SEQ_CST)

INLINE void leave_call(void) {
    IN_ORDER();
    in_call = 0;
    if (__builtin_expect(due, 0)) catch_up();
}

word endwin(void), doupdate(void), resizeterm(word rows, word columns);
void managed_suspend(void);
int managed_resume(void);

/* All that it takes to give one terminal back. WayOut in C# fills it in. */
struct way_out {
    const struct way_out *next;
    int output, tty;
    const struct termios *modes;
    const char *bytes;
    size_t length;
};

static struct signal_state {
    const struct way_out *volatile ways_out;
    volatile sig_atomic_t resizes;
} signal_state;

static volatile sig_atomic_t own_signals;

struct signal_state *host_signal_state(void) { return &signal_state; }

static void give_back_now(void) {
    /* Another signal, such as a timer's, would cut these calls short. SIGTTOU must still stop a job in the background. */
    sigset_t others, former;
    sigfillset(&others), sigdelset(&others, SIGTTOU);
    pthread_sigmask(SIG_BLOCK, &others, &former);
    for (const struct way_out *way = signal_state.ways_out; way; way = way->next) {
        /* Output that is stuck must not make the process unkillable. */
        struct pollfd output = {way->output, POLLOUT, 0};
        if (poll(&output, 1, 2000) > 0) (void)!write(way->output, way->bytes, way->length);
        if (way->modes) tcsetattr(way->tty, TCSANOW, way->modes);
    }
    pthread_sigmask(SIG_SETMASK, &former, NULL);
}

/* The handler is likely to exit next, so this cannot wait. */
static word defer_endwin(void) {
    give_back_now();
    due = (due & ~DUE_UPDATE) | DUE_ENDWIN;
    return OK;
}

static word defer_doupdate(void) {
    due |= DUE_UPDATE;
    return OK;
}

#define defer_refresh() defer_doupdate()
#define defer_wrefresh(window) defer_doupdate()

static word defer_resizeterm(word rows, word columns) {
    due_rows = rows, due_columns = columns;
    due |= DUE_RESIZE;
    return OK;
}

static void stop(void) {
    struct sigaction usual = {.sa_handler = SIG_DFL}, ours;
    sigset_t signals, mask;
    in_call = 1;
    managed_suspend();
    sigemptyset(&signals);
    sigaddset(&signals, SIGTSTP);
    sigaction(SIGTSTP, &usual, &ours);
    pthread_sigmask(SIG_UNBLOCK, &signals, &mask);
    raise(SIGTSTP);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    sigaction(SIGTSTP, &ours, NULL);

    /* As in ncurses, the screen comes back with what is staged, and at the tty's new size. */
    if (managed_resume()) due |= DUE_UPDATE;
    leave_call();
}

OUT_OF_LINE void catch_up(void) {
    int error = errno, asked = __atomic_exchange_n(&due, 0, __ATOMIC_RELAXED);
    if (asked & DUE_STOP) stop();
    if (asked & DUE_ENDWIN) endwin();
    if (asked & DUE_RESIZE) resizeterm(due_rows, due_columns);
    if (asked & DUE_UPDATE) doupdate();
    errno = error;
}

static void on_end(int signal) {
    (void)signal;
    give_back_now();
    _exit(EXIT_FAILURE);
}

static void on_stop(int signal) {
    (void)signal;
    own_signals++;
    due |= DUE_STOP;
    if (!in_call) catch_up();
}

static void on_resize(int signal) {
    (void)signal;
    own_signals++;
    signal_state.resizes++;
}

static void handle_if_default(int signal, void (*handler)(int), int flags) {
    struct sigaction action;
    if (sigaction(signal, NULL, &action) == 0 && action.sa_handler == SIG_DFL)
        sigaction(signal, &(struct sigaction){.sa_handler = handler, .sa_flags = flags}, NULL);
}

void host_handle_signals(void) {
    handle_if_default(SIGINT, on_end, SA_RESTART);
    handle_if_default(SIGTERM, on_end, SA_RESTART);
    handle_if_default(SIGTSTP, on_stop, SA_RESTART);
    handle_if_default(SIGWINCH, on_resize, 0);
}
