/* Compares the C library's own printf with vsnprintf, in the locale of the environment and in each rounding mode.
 * It prints the cases that differ, and then how many of each kind it did not leave to vsnprintf, in percent. */
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "../../src/ManagedCurses.Native/C/printf.h"

#define PICK(...) ((const char *[]){__VA_ARGS__})[below(sizeof(const char *[]){__VA_ARGS__} / sizeof(char *))]

static uint64_t random_bits(void) {
    static uint64_t state = 1;
    state ^= state << 13, state ^= state >> 7, state ^= state << 17;
    return state;
}

static int below(int limit) { return (int)(random_bits() >> 33) % limit; }

static int64_t hard_integer(void) {
    return below(4) ? (int64_t)random_bits() >> below(64) : (int64_t)(powers_of_ten[below(20)] + below(3) - 1);
}

/* Ties, what only looks like one, runs of nines, and the neighbours of all these. */
static double hard_double(void) {
    const double special[] = {0, INFINITY, NAN, 5e-324, 1e308, 0x1p52, 0x1p53, 0x1p64};
    double value;
    switch (below(6)) {
    case 0: value = ldexp(hard_integer(), below(170) - 100); break;
    case 1: value = ldexp(below(4000), -below(13)); break;
    case 2: value = (below(4000) * 10 + 5) / pow(10, below(10)); break;
    case 3: value = (below(4000) * 10 + 5) * pow(10, below(23)); break;
    case 4: value = (pow(10, below(18)) - 0.5) * pow(10, below(50) - 30); break;
    default: value = below(4) ? below(100000) / 100.0 : special[below(8)];
    }
    value = below(2) ? value : nextafter(value, below(2) ? 0 : INFINITY);
    return below(2) ? value : -value;
}

/* Gives whether the format was printed here. Nothing may be stored beyond the room. */
static int compare(const char *format, ...) {
    static int faults;
    char ours[PRINT_ROOM + 1], theirs[PRINT_ROOM];
    va_list arguments;
    ours[PRINT_ROOM] = '!';
    va_start(arguments, format);
    int length = print_quickly(ours, format, &arguments);
    va_end(arguments);
    va_start(arguments, format);
    int is_same = length < 0
        || (vsnprintf(theirs, sizeof theirs, format, arguments) == length && !memcmp(ours, theirs, length + 1));
    va_end(arguments);
    if ((!is_same || ours[PRINT_ROOM] != '!') && faults++ < 10) printf("%s gives %.99s, not %.99s\n", format, ours, theirs);
    return length >= 0;
}

/* A conversion between other text, which often ends near the limit. */
static const char *random_format(int has_stars, const char *modifier, const char *conversions) {
    static char format[99];
    char flags[4] = "", sizes[30] = "*.*";
    for (int i = below(4) - 1; i >= 0; i--) flags[i] = below(50) ? "-+ 0-+ 0#"[below(9)] : '\'';
    if (!has_stars)
        sprintf(sizes, PICK("%.0d", "%.0d.%d", "%.0d.%.0d"), below(3) ? below(30) : 0, below(2) ? below(5) : below(24));
    sprintf(format, "%%%ds%%%%\xc3\xa9%%%s%s%s%c|%%d", below(20) ? 1 + below(3) : PRINT_LIMIT - below(40), flags, sizes, modifier,
        conversions[below((int)strlen(conversions))]);
    return format;
}

#define COMPARE(modifier, conversions, value)                                  \
    (below(5) ? compare(random_format(0, modifier, conversions), "", value, 7) \
              : compare(random_format(1, modifier, conversions), "", below(60) - 30, below(24) - 2, value, 7))

int main(int count, char **arguments) {
    if (count != 2 || !setlocale(LC_ALL, "")) return 1;
    long cases = atol(arguments[1]), integers = 0, texts = 0, doubles = 0;
    for (long i = 0; i < cases; i++) {
        integers += i % 2 ? COMPARE(PICK("", "", "h", "hh"), "diuoxX", (int)hard_integer())
                          : COMPARE(PICK("l", "l", "ll", "z"), "diuoxX", hard_integer());
        texts += i % 2 ? COMPARE("", "s", PICK("", "a", "100%", "caf\xc3\xa9 \xe4\xb8\x96\xff", "more than sixteen bytes"))
                       : COMPARE("", "c", below(600));
        doubles += COMPARE(PICK("", "", "l"), "fffFeEgG", hard_double());
        if (i % 10 == 0) {
            fesetround((int[]){FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}[below(3)]);
            COMPARE("", "feg", hard_double());
            fesetround(FE_TONEAREST);
            COMPARE(PICK("L", "ll"), "feg", (long double)hard_double());
            COMPARE(PICK("j", "t", "q", "lll", "zz", "lh"), "dx", hard_integer());
            COMPARE(PICK("l", "ll", "z"), "s", L"wide"), COMPARE("l", "c", 0xE9), COMPARE("", "sp", NULL), COMPARE("", "a", 0.1);
        }
    }

    for (int width = PRINT_LIMIT - 30; width <= PRINT_LIMIT; width++) compare("%*d and some plain text%%%%.", width, 1);
    compare("%"), compare("%5"), compare("%l"), compare("%5%"), compare("%m"), compare("%2$d %1$d", 1, 2), compare("%*1$d", 3);
    compare("%*d", INT32_MIN, 1), compare("%.*d", INT32_MAX, 1), compare("%99999999999d", 1), compare("%.99999999999s", "a");
    printf("%ld %ld %ld\n", integers * 100 / cases, texts * 100 / cases, doubles * 100 / cases);
    return 0;
}
