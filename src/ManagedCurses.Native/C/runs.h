/* Many programs, and most language bindings, draw a row one character at a time. Crossing into managed code costs more than
 * storing a character, so those that follow each other are collected here. The next other call has the engine store them as
 * one array. A run has only characters of one column, and ends short of the window's last, where nothing can wrap or fail. */

enum { LONGEST_RUN = 256 };

/* Run in C# has the same fields. */
static struct run {
    struct window *window;
    unsigned attrs;
    int color, row, start, end;
    struct { unsigned attributes_and_pair; wchar_t code; } cells[LONGEST_RUN];
} run;

/* glibc has it from 2.32 on. */
extern char __libc_single_threaded __attribute__((weak));

word engine_waddch(word window, word character), engine_wadd_wch(word window, word cell), managed_engine_add_run(word run);

INLINE _Bool has_one_thread(void) { return &__libc_single_threaded && __libc_single_threaded; }

/* The run may be from before a second thread was started. Then one thread stores it, and the others wait for that. */
OUT_OF_LINE void store_run(void) {
    static _Bool is_storing;
    while (!has_one_thread() && __atomic_test_and_set(&is_storing, __ATOMIC_ACQUIRE)) sched_yield();
    if (run_limit && run.end > run.start) managed_engine_add_run((word)&run);
    __atomic_store_n(&run_limit, 0, __ATOMIC_RELEASE);
    __atomic_clear(&is_storing, __ATOMIC_RELEASE);
}

/* There is a run only if has_one_thread was true, so glibc has the flag. */
INLINE _Bool continues_run(const struct window *window) {
    return run.end < run_limit && window == run.window && window->curx == run.end && window->cury == run.row
        && window->attrs == run.attrs && window->color == run.color && __libc_single_threaded;
}

/* Has the engine add a character by itself, and lets the next ones follow it. Threads that each draw in a window of their own
 * would share the run, so there is none beside them. */
OUT_OF_LINE int add_and_start_run(struct window *window, word character, word (*add)(word, word)) {
    int result = (int)add((word)window, character);
    if (result == OK && window->takes_runs && has_one_thread()) {
        enter_call();
        run.window = window, run.attrs = window->attrs, run.color = window->color, run.row = window->cury;
        run.start = run.end = window->curx;
        int last = (int)window->free_columns - 1;
        run_limit = last < run.start + LONGEST_RUN ? last : run.start + LONGEST_RUN;
        leave_call();
    }
    return result;
}

/* Gives whether the character was taken. A signal handler must not end the run between the test and the store. */
INLINE _Bool extend_run(struct window *window, wchar_t code, unsigned attributes, int pair) {
    if (in_call) return 0;
    in_call = 1;
    IN_ORDER();
    _Bool continues = continues_run(window);
    if (continues) {
        run.cells[run.end - run.start].attributes_and_pair = (attributes & ~MAX_PAIR) | (pair & MAX_PAIR);
        run.cells[run.end - run.start].code = code;
        window->curx = (short)++run.end;
    }
    leave_call();
    return continues;
}

static inline _Bool is_printable_ascii(unsigned code) { return code - ' ' <= '~' - ' '; }

static int add_narrow(struct window *window, unsigned character) {
    unsigned code = character & ~A_ATTRIBUTES;
    if (!is_printable_ascii(code)) return (int)engine_waddch((word)window, character);
    if (extend_run(window, (wchar_t)code, character, pair_in(character))) return OK;
    return add_and_start_run(window, character, engine_waddch);
}

INLINE int add_one_column(struct window *window, const struct cchar *cell) {
    if (extend_run(window, cell->chars[0], cell->attr, cell->ext_color ? cell->ext_color : pair_in(cell->attr))) return OK;
    return add_and_start_run(window, (word)cell, engine_wadd_wch);
}

OUT_OF_LINE int measure_and_add(struct window *window, const struct cchar *cell) {
    return cell && !cell->chars[1] && wcwidth(cell->chars[0]) == 1
        ? add_one_column(window, cell)
        : (int)engine_wadd_wch((word)window, (word)cell);
}

static int add_wide(struct window *window, const struct cchar *cell) {
    _Bool is_ascii = cell && !cell->chars[1] && is_printable_ascii((unsigned)cell->chars[0]);
    return is_ascii ? add_one_column(window, cell) : measure_and_add(window, cell);
}

WINDOW_CALL(addch, add_narrow(window, character), unsigned character)
WINDOW_CALL(add_wch, add_wide(window, cell), const struct cchar *cell)

int mvwaddch(struct window *window, int y, int x, unsigned character) {
    return move_cursor(window, y, x) == OK ? waddch(window, character) : ERR;
}

int mvaddch(int y, int x, unsigned character) { return mvwaddch(stdscr, y, x, character); }

int mvwadd_wch(struct window *window, int y, int x, const struct cchar *cell) {
    return move_cursor(window, y, x) == OK ? wadd_wch(window, cell) : ERR;
}

int mvadd_wch(int y, int x, const struct cchar *cell) { return mvwadd_wch(stdscr, y, x, cell); }
