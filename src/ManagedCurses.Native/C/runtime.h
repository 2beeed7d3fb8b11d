/* Keeps the .NET runtime, which starts at the first call, from changing its host. The linker's --wrap leads here. */

_Bool __real_RhInitialize(_Bool is_library);

_Bool __wrap_RhInitialize(_Bool is_library) {
    const int taken[] = {SIGPIPE, SIGSEGV, SIGFPE, SIGRTMIN};
    enum { COUNT = sizeof taken / sizeof *taken };
    struct sigaction actions[COUNT];
    sigset_t all, mask;

    /* The runtime's thread inherits this mask, so it never takes a signal that is meant to interrupt the host. */
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &mask);
    for (int i = 0; i < COUNT; i++) sigaction(taken[i], NULL, &actions[i]);
    _Bool started = __real_RhInitialize(is_library);
    for (int i = 0; i < COUNT; i++) sigaction(taken[i], &actions[i], NULL);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    return started;
}

/* The collector hurries other threads along with SIGRTMIN, which is the host's. Calls are short, so it can wait for them. */
int __wrap_pthread_kill(pthread_t thread, int signal) {
    (void)thread, (void)signal;
    return 0;
}

char *__real_getenv(const char *name);

/* These are meant for .NET programs, and would let the user of a set-uid host choose a program to run on a crash. */
char *__wrap_getenv(const char *name) {
    return strncmp(name, "DOTNET_", 7) == 0 || strncmp(name, "COMPlus_", 8) == 0 ? NULL : __real_getenv(name);
}
