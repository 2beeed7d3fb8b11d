/* Runs scripts of menu calls. scripts.h describes the protocol.
 *
 * A menu or an item is a slot number, and the last slot of each stays null. A list of items is the rest of the line.
 * "hook KIND WORDS..." has each later hook of that kind make a call, after it has printed the menu.
 */
#include "scripts.h"

/* menu.h has a type with the name of a constant in scripts.h. */
#define TEXT MENU_TEXT
#include <menu.h>
#undef TEXT

enum { MENUS = 3, ITEMS = 32, HOOKS = 4 };

static MENU *menus[MENUS];
static ITEM *items[ITEMS];
static char *hook_calls[HOOKS][WORDS];

#define M(i) menus[number(i)]
#define I(i) items[number(i)]

static char *kept_text(int i) { return words[i] ? strdup(text(i)) : NULL; }

static ITEM **item_list(int i) {
    if (!words[i]) return NULL;
    ITEM **list = calloc(WORDS, sizeof *list);
    for (int n = 0; words[i]; i++) list[n++] = I(i);
    return list;
}

static int print_text(const char *s) {
    printf("%s ", s ? s : "(null)");
    return OK;
}

static int window_slot(const WINDOW *w) {
    for (int i = 0; w && i < SLOTS; i++)
        if (slots[i] == w) return i;
    return ERR;
}

static int print_menu(MENU *m) {
    printf("item %d top %d pattern ", item_index(current_item(m)), top_row(m));
    print_text(menu_pattern(m));
    for (int i = 0; i < item_count(m); i++) putchar('0' + item_value(menu_items(m)[i]) + 2 * item_visible(menu_items(m)[i]));
    putchar(' ');
    return OK;
}

static int print_settings(MENU *m) {
    int rows, columns, spacing[3];
    menu_format(m, &rows, &columns);
    menu_spacing(m, &spacing[0], &spacing[1], &spacing[2]);
    printf("format %d,%d spacing %d,%d,%d options %x pad %d look %x,%x,%x windows %d,%d hooks %d%d%d%d tag %d mark ", rows,
        columns, spacing[0], spacing[1], spacing[2], menu_opts(m), menu_pad(m), menu_fore(m), menu_back(m), menu_grey(m),
        window_slot(menu_win(m)), window_slot(menu_sub(m)), !!item_init(m), !!item_term(m), !!menu_init(m), !!menu_term(m),
        (int)(long)menu_userptr(m));
    return print_text(menu_mark(m));
}

static int print_item(ITEM *item) {
    printf("index %d options %x value %d tag %d ", item_index(item), item_opts(item), item_value(item),
        (int)(long)item_userptr(item));
    print_text(item_name(item));
    return print_text(item_description(item));
}

/* What programs read from the structures. ncurses works out the places of items only when it needs them. */
static int print_fields(MENU *m) {
    if (!m || !m->nitems) return ERR;
    printf("%dx%d grid %dx%d shown %d widths %d,%d,%d,%d status %d", m->height, m->width, m->rows, m->cols, m->arows, m->marklen,
        m->namelen, m->desclen, m->itemlen, m->status & 3);
    for (int i = 0; (m->status & 1) && i < m->nitems; i++) {
        ITEM *item = m->items[i];
        printf(" %d,%d:%d,%d,%d,%d", item->y, item->x, item_index(item->left), item_index(item->right), item_index(item->up),
            item_index(item->down));
    }
    putchar(' ');
    return OK;
}

static int print_scale(MENU *m) {
    int rows = 0, columns = 0, result = scale_menu(m, &rows, &columns);
    printf("%dx%d ", rows, columns);
    return result;
}

/* Gives a menu a mouse event, and prints whether it was put back. */
static int drive_mouse(void) {
    MEVENT event;
    click();
    int result = menu_driver(M(4), KEY_MOUSE);
    nodelay(stdscr, TRUE);
    if (wgetch(stdscr) == KEY_MOUSE && getmouse(&event) == OK) printf("back %d,%d ", event.y, event.x);
    return result;
}

static void run_hook(int kind, MENU *m) {
    char *outer[WORDS];
    printf("hook %d: ", kind);
    print_menu(m);
    if (hook_calls[kind][0]) {
        memcpy(outer, words, sizeof words);
        memcpy(words, hook_calls[kind], sizeof words);
        printf("%d", call());
        memcpy(words, outer, sizeof words);
    }
    putchar('\n');
}

static void on_item_init(MENU *m) { run_hook(0, m); }
static void on_item_term(MENU *m) { run_hook(1, m); }
static void on_menu_init(MENU *m) { run_hook(2, m); }
static void on_menu_term(MENU *m) { run_hook(3, m); }

static int call(void) {
    DO(hook, (memcpy(hook_calls[N(1)], words + 2, (WORDS - 2) * sizeof *words), OK));
    DO(menu, print_menu(M(1)));
    DO(settings, print_settings(M(1)));
    DO(fields, print_fields(M(1)));
    DO(item, print_item(I(1)));
    DO(mouse, drive_mouse());
    DO(new_item, (I(1) = new_item(kept_text(2), kept_text(3))) ? OK : ERR);
    DO(new_menu, (M(1) = new_menu(item_list(2))) ? OK : ERR);
    DO(free_item, free_item(I(1)) ?: (I(1) = NULL, E_OK));
    DO(free_menu, free_menu(M(1)) ?: (M(1) = NULL, E_OK));
    DO(scale_menu, print_scale(M(1)));
    DO(menu_request_name, print_text(menu_request_name(N(1))));
    CALL(menu_request_by_name, text(1));
    CALL(set_menu_items, M(1), item_list(2));
    CALL(post_menu, M(1));
    CALL(unpost_menu, M(1));
    CALL(pos_menu_cursor, M(1));
    CALL(menu_driver, M(1), N(2));
    CALL(set_current_item, M(1), I(2));
    CALL(set_top_row, M(1), N(2));
    CALL(set_menu_pattern, M(1), kept_text(2));
    CALL(set_menu_mark, M(1), kept_text(2));
    CALL(set_menu_format, M(1), N(2), N(3));
    CALL(set_menu_spacing, M(1), N(2), N(3), N(4));
    CALL(set_menu_fore, M(1), C(2));
    CALL(set_menu_back, M(1), C(2));
    CALL(set_menu_grey, M(1), C(2));
    CALL(set_menu_pad, M(1), N(2));
    CALL(set_menu_opts, M(1), N(2));
    CALL(menu_opts_on, M(1), N(2));
    CALL(menu_opts_off, M(1), N(2));
    CALL(set_menu_win, M(1), W(2));
    CALL(set_menu_sub, M(1), W(2));
    CALL(set_menu_userptr, M(1), (void *)(long)N(2));
    CALL(set_item_init, M(1), N(2) ? on_item_init : NULL);
    CALL(set_item_term, M(1), N(2) ? on_item_term : NULL);
    CALL(set_menu_init, M(1), N(2) ? on_menu_init : NULL);
    CALL(set_menu_term, M(1), N(2) ? on_menu_term : NULL);
    CALL(set_item_value, I(1), N(2));
    CALL(set_item_opts, I(1), N(2));
    CALL(item_opts_on, I(1), N(2));
    CALL(item_opts_off, I(1), N(2));
    CALL(set_item_userptr, I(1), (void *)(long)N(2));
    return window_call();
}
