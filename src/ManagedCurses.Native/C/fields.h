/* The calls that only set what the program can see for itself: a window's rendition and cursor, and a cchar_t. They take a
 * nanosecond or two, and crossing into managed code would take five. Like the macros of curses.h, they write the fields of
 * WINDOW, and the engine takes those up at the window's next call. */

enum { A_COLOR = 0xFF00, A_STANDOUT = 0x10000, PAIR_SHIFT = 8, MAX_PAIR = 0xFFFF, CCHARW_MAX = 5 };
#define A_ATTRIBUTES (~0xFFu)

/* The fields are named as in curses.h. cchar_t and WINDOW in C# have all of them. */
struct cchar {
    unsigned attr;
    wchar_t chars[CCHARW_MAX];
    int ext_color;
};

struct window {
    short cury, curx, before_attrs[5];
    unsigned attrs;
    char before_color[96];
    int color, known_rendition[2];
    unsigned free_rows, free_columns;
    _Bool has_moved, takes_runs;
};

/* The word before a window is its handle, which delwin clears. */
static inline _Bool is_live(const struct window *window) { return window && ((const word *)window)[-1]; }

/* As with the engine's calls, a signal handler that has interrupted one is refused. */
static inline _Bool may_change(const struct window *window) { return !in_call && is_live(window); }

int COLOR_PAIR(int pair) { return (pair << PAIR_SHIFT) & A_COLOR; }

int PAIR_NUMBER(int attributes) { return (attributes & A_COLOR) >> PAIR_SHIFT; }

static inline int pair_in(unsigned attributes) { return (attributes & A_COLOR) >> PAIR_SHIFT; }

static inline int set_rendition(struct window *window, unsigned attributes, int pair) {
    if (!may_change(window) || (unsigned)pair > MAX_PAIR) return ERR;
    window->attrs = attributes & A_ATTRIBUTES, window->color = pair;
    return OK;
}

static inline int turn_on(struct window *window, unsigned attributes) {
    if (!may_change(window)) return ERR;
    if (attributes & A_COLOR) window->attrs &= ~A_COLOR, window->color = pair_in(attributes);
    window->attrs |= attributes & A_ATTRIBUTES;
    return OK;
}

static inline int turn_off(struct window *window, unsigned attributes) {
    if (!may_change(window)) return ERR;
    if (attributes & A_COLOR) window->attrs &= ~A_COLOR, window->color = 0;
    window->attrs &= ~attributes;
    return OK;
}

static inline void store_pair(int pair, short *narrow, int *options) {
    if (narrow) *narrow = (short)(pair < SHRT_MAX ? pair : SHRT_MAX);
    if (options) *options = pair;
}

static inline int get_rendition(const struct window *window, unsigned *attributes, short *pair, int *options) {
    if (!is_live(window)) return ERR;
    if (attributes) *attributes = window->attrs & A_ATTRIBUTES;
    store_pair(window->color, pair, options);
    return OK;
}

/* A call on a window, and its form for stdscr. */
#define WINDOW_CALL(name, body, ...)                                           \
    int w##name(struct window *window, ##__VA_ARGS__) { return body; }         \
    int name(__VA_ARGS__) { struct window *window = stdscr; return body; }

WINDOW_CALL(attron, turn_on(window, attributes), unsigned attributes)
WINDOW_CALL(attroff, turn_off(window, attributes), unsigned attributes)
WINDOW_CALL(attr_on, ((void)options, turn_on(window, attributes)), unsigned attributes, void *options)
WINDOW_CALL(attr_off, ((void)options, turn_off(window, attributes)), unsigned attributes, void *options)
WINDOW_CALL(attrset, set_rendition(window, attributes, pair_in(attributes)), unsigned attributes)
WINDOW_CALL(attr_set, set_rendition(window, attributes & ~A_COLOR, options ? *options : pair),
            unsigned attributes, short pair, const int *options)
WINDOW_CALL(attr_get, get_rendition(window, attributes, pair, options), unsigned *attributes, short *pair, int *options)
WINDOW_CALL(standout, set_rendition(window, A_STANDOUT, 0))
WINDOW_CALL(standend, set_rendition(window, 0, 0))

word engine_wmove(word window, word y, word x);

/* curses.h makes every mv call into this and another. */
static inline int move_cursor(struct window *window, int y, int x) {
    if (__builtin_expect(in_call || !window || (unsigned)y >= window->free_rows || (unsigned)x >= window->free_columns, 0))
        return (int)engine_wmove((word)window, y, x);

    /* The flag is set twice, since a signal handler that refreshes in between takes the move up and clears it. */
    volatile struct window *fields = window;
    fields->has_moved = 1, fields->cury = (short)y, fields->curx = (short)x, fields->has_moved = 1;
    return OK;
}

WINDOW_CALL(move, move_cursor(window, y, x), int y, int x)

unsigned getattrs(const struct window *window) { return is_live(window) ? window->attrs & A_ATTRIBUTES : 0; }

/* Field by field: the compiler would build a whole one on the stack, and stall on reading that back. */
static inline void store_cchar(struct cchar *target, wchar_t character, unsigned attributes, int pair) {
    target->attr = (attributes & A_ATTRIBUTES & ~A_COLOR) | ((pair << PAIR_SHIFT) & A_COLOR);
    target->chars[0] = character;
    memset(target->chars + 1, 0, (CCHARW_MAX - 1) * sizeof(wchar_t));
    target->ext_color = pair;
}

/* A control character cannot be followed by anything. After another, all but its marks is left out. */
OUT_OF_LINE int set_any_cchar(struct cchar *target, const wchar_t *text, unsigned attributes, int pair) {
    _Bool is_valid = (unsigned)text[0] < 0xD800 || (text[0] >= 0xE000 && text[0] <= 0x10FFFF);
    wchar_t first = is_valid ? text[0] : 0xFFFD;
    if (first && text[1] && (first < ' ' || (first > '~' && first < 0xA0))) return ERR;
    wchar_t marks[CCHARW_MAX - 1] = {0};
    for (int i = 1; first && i < CCHARW_MAX && text[i] >= 0x300 && wcwidth(text[i]) == 0; i++) marks[i - 1] = text[i];
    store_cchar(target, first, attributes, pair);
    for (int i = 1; i < CCHARW_MAX; i++) target->chars[i] = marks[i - 1];
    return OK;
}

int setcchar(struct cchar *target, const wchar_t *text, unsigned attributes, short narrow_pair, const int *options) {
    int pair = __builtin_expect(options != NULL, 0) ? *options : narrow_pair;
    if (!target || !text || (unsigned)pair > MAX_PAIR) return ERR;
    if ((unsigned)text[0] - 1 >= 0xD800 - 1 || text[1]) return set_any_cchar(target, text, attributes, pair);
    store_cchar(target, text[0], attributes, pair);
    return OK;
}

int getcchar(const struct cchar *source, wchar_t *text, unsigned *attributes, short *pair, int *options) {
    if (!source || (text && (!attributes || !pair))) return ERR;

    /* The text may be written over the character itself. */
    struct cchar cell = *source;
    int length = 0;
    for (; length < CCHARW_MAX && cell.chars[length]; length++) {
        if (text) text[length] = cell.chars[length];
    }
    if (!text) return length + 1;
    text[length] = 0;
    *attributes = cell.attr & A_ATTRIBUTES;
    store_pair(cell.ext_color ? cell.ext_color : pair_in(cell.attr), pair, options);
    return OK;
}
