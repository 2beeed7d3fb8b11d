/* The benchmark's workloads for one round, which is enough to count their bytes. */
#undef _GNU_SOURCE
#define ROUNDS 1
#include "../../bench/Yardstick/workloads.c"
