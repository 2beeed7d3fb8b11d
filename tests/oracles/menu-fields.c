/* Makes random calls on a menu. After each, and inside each hook, it prints the fields of MENU, ITEM and WINDOW that programs
 * read. It reads them directly, so that no call hides one that was left stale. It keeps clear of two faults of ncurses: a jump
 * may scroll past its item, and a change of options leaves the items' places stale until the format is set.
 *
 *   menu-fields SEED STEPS
 */
#include <menu.h>
#include "random-calls.h"

enum { ITEMS = 9, POSTED_OR_IN_HOOK = 3 };

static const char *const names[ITEMS] = {"ant", "Ape", "bee", "bear", "café", "cat", "日本", "eel", "elk"};
static ITEM *items[ITEMS + 1], *fewer[4];
static MENU *menu;

static int number_of(const ITEM *item) {
    for (int i = 0; i < ITEMS; i++) if (items[i] == item) return i;
    return item ? -2 : -1;
}

static void print_item(const ITEM *item) {
    printf("  item %d,%d options %x value %d", item->name.length, item->description.length, item->opt, item->value);
    if (item->imenu) printf(" is %d of ours %d", item->index, item->imenu == menu);
    if (item->imenu && (menu->status & 1)) {
        printf(" at %d,%d between %d %d", item->y, item->x, number_of(item->left), number_of(item->right));
        printf(" %d %d", number_of(item->up), number_of(item->down));
    }
    putchar('\n');
}

static void print_fields(void) {
    const MENU *m = menu;
    printf("  menu status %x options %x format %d,%d", m->status & POSTED_OR_IN_HOOK, m->opt, m->frows, m->fcols);
    printf(" spacing %d,%d,%d looks %x %x %x %c", m->spc_desc, m->spc_rows, m->spc_cols, m->fore, m->back, m->grey, m->pad);
    printf(" mark %s %d windows %d %d", m->mark ? m->mark : "none", m->marklen, m->userwin == outer, m->usersub == inner);
    printf(" items %d %d %d\n", m->nitems, m->items == items, m->items == fewer);
    if (m->items) {
        printf("  size %d,%d grid %d,%d shown %d", m->height, m->width, m->rows, m->cols, m->arows);
        printf(" widths %d %d %d top %d current %d", m->namelen, m->desclen, m->itemlen, m->toprow, number_of(m->curitem));
        printf(" pattern %s %d\n", m->pattern, m->pindex);
    }
    for (int i = 0; i < ITEMS; i++) print_item(items[i]);
    print_windows();
}

#define HOOK(name) static void name(MENU *m) { printf("\n " #name " %d\n", m == menu), print_fields(); }
HOOK(on_menu_init) HOOK(on_menu_term) HOOK(on_item_init) HOOK(on_item_term)

static void make_call(void) {
    int choice = next(48), flag = next(2), small = next(4), request = MIN_MENU_COMMAND + next(17), option = 1 << next(6);
    ITEM *item = items[next(ITEMS)];
    bool scrolls = menu->items && menu->arows < menu->rows;
    printf("%d %d %d %x %d: ", flag, small, request, option, number_of(item));
    RESULT(post_menu(menu))
    RESULT(post_menu(menu))
    RESULT(post_menu(menu))
    RESULT(unpost_menu(menu))
    RESULT(set_menu_items(menu, small > 1 ? items : small ? fewer : NULL))
    RESULT(set_menu_format(menu, small + 1, flag + 1))
    RESULT(set_menu_spacing(menu, small, flag + 1, small))
    RESULT(set_menu_mark(menu, flag ? "->" : "*"))
    CASE(menu_opts_on(menu, option), set_menu_format(menu, small + 1, flag + 1))
    CASE(menu_opts_off(menu, option & ~O_IGNORECASE), set_menu_format(menu, small + 1, flag + 1))
    RESULT(set_menu_fore(menu, flag ? A_BOLD : COLOR_PAIR(1)))
    RESULT(set_menu_back(menu, flag ? A_DIM : COLOR_PAIR(2)))
    RESULT(set_menu_grey(menu, flag ? A_BLINK : A_NORMAL))
    RESULT(set_menu_pad(menu, flag ? '.' : ' '))
    RESULT(set_menu_win(menu, outer))
    RESULT(set_menu_sub(menu, inner))
    RESULT(scrolls ? 0 : set_menu_pattern(menu, flag ? "be" : "x"))
    RESULT(scrolls ? 0 : set_current_item(menu, item))
    RESULT(set_top_row(menu, small))
    RESULT(set_item_value(item, flag))
    RESULT(set_item_opts(item, flag))
    RESULT(pos_menu_cursor(menu))
    RESULT(menu_driver(menu, "abce"[small]))
    RESULT(menu_driver(menu, REQ_TOGGLE_ITEM))
    WINDOW_CASES
    printf("menu_driver = %d", menu_driver(menu, request));
}

int main(int argc, char **argv) {
    int steps = start(argc, argv);
    for (int i = 0; i < ITEMS; i++) items[i] = new_item(names[i], names[(i + 4) % ITEMS] + (i == 1 ? 3 : 0));
    for (int i = 0; i < 3; i++) fewer[i] = items[2 * i];
    menu = new_menu(items);
    set_menu_init(menu, on_menu_init), set_menu_term(menu, on_menu_term);
    set_item_init(menu, on_item_init), set_item_term(menu, on_item_term);
    while (steps-- > 0) make_call(), putchar('\n'), print_fields();
}
