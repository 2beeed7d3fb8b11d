/* Keeps the .NET runtime, which starts at the first call, from changing its host. The linker's --wrap leads here. */

static _Bool is_starting;

/* From the linker: the start and end of the library, and the start of its last section, where the runtime unpacks its types. */
extern char __ehdr_start[] __attribute__((visibility("hidden"))), _end[] __attribute__((visibility("hidden")));
extern char runtime_types[] __attribute__((visibility("hidden")));

/* The runtime is about to write all of these pages, and one call costs less than a fault for each. Linux has it from 5.14 on. */
static void prepare_pages(void) {
#ifdef MADV_POPULATE_WRITE
    char *start = runtime_types - (uintptr_t)runtime_types % (uintptr_t)getpagesize();
    madvise(start, (size_t)(_end - start), MADV_POPULATE_WRITE);
#endif
}

_Bool __real_RhInitialize(_Bool is_library);

_Bool __wrap_RhInitialize(_Bool is_library) {
    const int taken[] = {SIGPIPE, SIGSEGV, SIGFPE, SIGRTMIN};
    enum { COUNT = sizeof taken / sizeof *taken };
    struct sigaction actions[COUNT];
    sigset_t all, mask;

    /* No signal may meet the runtime's actions in the moment that they are in place. */
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &mask);
    for (int i = 0; i < COUNT; i++) sigaction(taken[i], NULL, &actions[i]);
    prepare_pages();
    is_starting = 1;
    _Bool started = __real_RhInitialize(is_library);
    is_starting = 0;
    for (int i = 0; i < COUNT; i++) sigaction(taken[i], &actions[i], NULL);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    return started;
}

int __real_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument);

/* The one thread that the runtime starts runs finalizers, and the library disposes what it opens. Without it the host stays
 * single-threaded, which unshare and pthread_exit depend on, and which keeps locks out of malloc and stdio. */
int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument) {
    return is_starting ? (*thread = pthread_self(), 0) : __real_pthread_create(thread, attributes, run, argument);
}

/* The collector hurries other threads along with SIGRTMIN, which is the host's. Calls are short, so it can wait for them. */
int __wrap_pthread_kill(pthread_t thread, int signal) {
    (void)thread, (void)signal;
    return 0;
}

int __real_dladdr(const void *address, Dl_info *info);

/* The runtime only asks where the library starts, and the loader would read through all its symbols first. */
int __wrap_dladdr(const char *address, Dl_info *info) {
    if (address < __ehdr_start || address >= _end) return __real_dladdr(address, info);
    *info = (Dl_info){.dli_fname = "libncursesw.so.6", .dli_fbase = __ehdr_start};
    return 1;
}

char *__real_getenv(const char *name);

/* These are meant for .NET programs, and would let the user of a set-uid host choose a program to run on a crash. */
char *__wrap_getenv(const char *name) {
    return strncmp(name, "DOTNET_", 7) == 0 || strncmp(name, "COMPlus_", 8) == 0 ? NULL : __real_getenv(name);
}

/* Each call into managed code asks the loader where the runtime's thread-local variables are, which is a quarter of the cost of
 * crossing. This library's lie at a fixed distance from the thread's pointer, because some of them are declared so. The linker
 * leads only this library's own requests here. arm64 makes none. */
#ifdef __x86_64__
struct tls_index { unsigned long module, offset; };

char *__real___tls_get_addr(const struct tls_index *index);

/* The block is before the thread's pointer, so 0 stands for unknown. */
static ptrdiff_t tls_distance;

static __attribute__((noinline, force_align_arg_pointer)) char *find_tls(const struct tls_index *index) {
    char *address = __real___tls_get_addr(index);
    tls_distance = address - index->offset - (char *)__builtin_thread_pointer();
    return address;
}

char *__wrap___tls_get_addr(const struct tls_index *index) {
    return tls_distance ? (char *)__builtin_thread_pointer() + tls_distance + index->offset : find_tls(index);
}
#endif
