/* Draws a benchmark workload's first frames on standard output: workload-frames NAME FRAMES SEED. A form feed ends each. */
#undef _GNU_SOURCE
#define main benchmark
#include "../../bench/Yardstick/workloads.c"
#undef main

int main(int argc, char **argv) {
    setlocale(LC_ALL, "C.UTF-8");
    if (argc != 4 || !open_screen(stdout, fopen("/dev/null", "r"))) return 1;
    state = (unsigned)atoi(argv[3]);
    for (size_t i = 0; i < sizeof workloads / sizeof *workloads; i++)
        for (int frame = 0; !strcmp(argv[1], workloads[i].name) && frame < atoi(argv[2]); frame++) {
            workloads[i].draw(frame);
            putchar('\f');
            fflush(stdout);
        }
}
