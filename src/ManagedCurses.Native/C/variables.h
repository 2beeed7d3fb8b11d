/* The data symbols. A program that uses one has its own copy, to which the loader leads these references. */

void *stdscr, *curscr, *newscr, *SP, *cur_term, *_nc_wacs;
int LINES, COLS, COLORS, COLOR_PAIRS, ESCDELAY = 1000, TABSIZE = 8;
unsigned acs_map[128];
char ttytype[256], PC, *UP, *BC;
short ospeed;

/* The loader does not join a copy that has the version of libncurses.so.6 with our references, which have the wide one. */
static void *first_of(const char *name, void *own) {
    void *found = dlsym(RTLD_DEFAULT, name);
    return found ? found : own;
}

/* In the order of Variables.Addresses in C#. */
void host_variables(void **addresses) {
    void *all[] = {
        &stdscr, &curscr, &newscr, &SP, &cur_term, &_nc_wacs, &LINES, &COLS, first_of("COLORS", &COLORS),
        first_of("COLOR_PAIRS", &COLOR_PAIRS), first_of("ESCDELAY", &ESCDELAY), &TABSIZE, acs_map, ttytype,
        &PC, &UP, &BC, &ospeed};
    memcpy(addresses, all, sizeof all);
}
