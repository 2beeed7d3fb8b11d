/* What C# cannot export or do. It is one translation unit, because a symbol gets its second version where it is defined. */
#include <dlfcn.h>
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>

enum { OK = 0, ERR = -1 };

/* An argument or a result. Linux passes every integer and pointer in one register or stack slot. */
typedef intptr_t word;

#include "inline.h"
#include "runtime.h"
#include "signals.h"
#include "calls.h"
#include "variables.h"
#include "fields.h"
#include "runs.h"
#include "output.h"
#include "printf.h"
#include "variadics.h"
#include "field-types.h"

#define TWO_VERSIONS(name, usual, other)                                \
    extern __typeof__(name) other_##name __attribute__((alias(#name))); \
    __asm__(".symver " #name ", " #name "@@@" usual "\n.symver other_" #name ", " #name "@" other);

#include "exports.g.c"
