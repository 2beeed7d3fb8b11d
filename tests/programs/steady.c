/* Preloaded into both runs of a program, so that they see the same date and draw the same random numbers. */
#include <dlfcn.h>
#include <time.h>

#define SEED 7
#define ORIGINAL(name) ((void (*)(long))dlsym(RTLD_NEXT, #name))

time_t time(time_t *result) {
    const time_t noon = 1700049600;
    if (result) *result = noon;
    return noon;
}

void srand(unsigned seed) { (void)seed, ORIGINAL(srand)(SEED); }
void srandom(unsigned seed) { (void)seed, ORIGINAL(srandom)(SEED); }
void srand48(long seed) { (void)seed, ORIGINAL(srand48)(SEED); }
