/* What only a C program can ask of menus and forms. Each topic prints what it finds, and runs in the locale of the environment.
 *
 *   eti-boundary TOPIC [ARGUMENT]
 */
#include <errno.h>
#include <form.h>
#include <locale.h>
#include <menu.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

enum { UNTOUCHED = 77 };

#define SHOW(value) printf("%s = %ld\n", #value, (long)(value))
#define SHOW_ERRNO(call)                                           \
    do {                                                           \
        errno = UNTOUCHED;                                         \
        long result = (long)(call), error = errno;                 \
        printf("%s = %ld, errno %ld\n", #call, result, error);     \
    } while (0)

static const char *argument;
static ITEM *items[4];
static FIELD *fields[4];
static MENU *menu;
static FORM *form;

static void show_bytes(const char *text) {
    for (putchar('['); *text; text++) printf(*text >= ' ' && *text <= '~' ? "%c" : "<%02x>", (unsigned char)*text);
    puts("]");
}

static void show_row(int row) {
    wchar_t text[21];
    mvinnwstr(row, 0, text, 20);
    for (const wchar_t *each = text; *each; each++) printf(*each <= '~' ? "%c" : "<%x>", (unsigned)*each);
    puts("|");
}

static void make_menu(const char *second) {
    items[0] = new_item("one", "1"), items[1] = new_item(second, "2"), items[2] = new_item("three", "");
    menu = new_menu(items);
}

static void make_form(void) {
    for (int i = 0; i < 3; i++) fields[i] = new_field(1, 12, i, 0, 0, 1);
    form = new_form(fields);
}

static void on_menu(MENU *which) { printf("menu hook %d\n", which == menu); }

static void on_form(FORM *which) { printf("form hook %d\n", which == form); }

static void pointers(void) {
    static char name[] = "name", description[] = "description", mark[] = "=>";
    ITEM *item = new_item(name, description);
    SHOW(item_name(item) == name && item_description(item) == description && item->name.str == name);
    SHOW(item_description(new_item(name, ""))), SHOW(item_description(new_item(name, NULL)));
    SHOW(item_description(new_item(name, "\1")));

    /* What is set on a null pointer goes to the objects that are made later. */
    set_item_userptr(NULL, name), set_menu_userptr(NULL, mark), set_field_userptr(NULL, name), set_form_userptr(NULL, mark);
    set_item_init(NULL, on_menu), set_field_term(NULL, on_form), set_menu_mark(NULL, mark);
    make_menu("two"), make_form();
    SHOW(item_userptr(item) == NULL && item_userptr(items[0]) == name && items[0]->userptr == name);
    SHOW(menu_userptr(menu) == mark && menu->userptr == mark && menu_userptr(NULL) == mark);
    SHOW(field_userptr(fields[0]) == name && fields[0]->usrptr == name && form_userptr(form) == mark && form->usrptr == mark);
    SHOW(item_init(menu) == on_menu && menu->iteminit == on_menu && item_init(NULL) == on_menu && !item_term(menu));
    SHOW(field_term(form) == on_form && form->fieldterm == on_form && field_term(NULL) == on_form && !form_init(form));
    SHOW(menu_items(menu) == items && current_item(menu) == items[0] && form_fields(form) == fields);
    SHOW(menu_mark(menu) != mark && menu_mark(menu) == menu->mark && !strcmp(menu_mark(NULL), mark));
    SHOW(menu_win(menu) == stdscr && menu_sub(menu) == stdscr && form_win(form) == stdscr && form_sub(NULL) == stdscr);
    set_field_userptr(fields[1], description);
    SHOW(field_userptr(dup_field(fields[1], 0, 0)) == description && field_userptr(link_field(fields[1], 0, 0)) == description);
    SHOW(menu_request_name(REQ_UP_ITEM) == menu_request_name(REQ_UP_ITEM));
    SHOW(form_request_by_name(form_request_name(REQ_DEL_WORD)));
    SHOW(post_menu(menu) + unpost_menu(menu) + post_form(form) + unpost_form(form));
    set_item_init(menu, NULL), set_field_term(form, NULL);
    SHOW(post_menu(menu) + unpost_menu(menu) + post_form(form) + unpost_form(form));
}

static void lifetimes(void) {
    make_menu("two"), make_form();
    post_menu(menu);
    const char *pattern = menu_pattern(menu);
    for (const char *key = "thre"; *key; key++) menu_driver(menu, *key), show_bytes(pattern);
    SHOW(set_menu_pattern(menu, pattern + 4)), show_bytes(pattern);

    set_field_buffer(fields[0], 0, "first"), set_field_buffer(fields[0], 1, "extra"), set_field_buffer(fields[1], 0, "second");
    char *first = field_buffer(fields[0], 0), *extra = field_buffer(fields[0], 1), *second = field_buffer(fields[1], 0);
    show_bytes(first), show_bytes(extra), show_bytes(second);

    /* Programs trim the result in place. */
    first[2] = 0;
    show_bytes(field_buffer(fields[0], 0));
    field_opts_off(fields[1], O_STATIC);
    set_field_buffer(fields[1], 0, "a text that makes the field grow to several times its size");
    show_bytes(field_buffer(fields[1], 0)), show_bytes(field_buffer(fields[1], 1));
}

/* There is no call that renames an item, so programs write over its text or its pointers. */
static void renaming(void) {
    static char name[] = "two";
    make_menu(name);
    strcpy(name, "TWO");
    items[0]->description = (TEXT){"x", 1};
    post_menu(menu), show_row(0), show_row(1), unpost_menu(menu);
    set_menu_items(menu, NULL);
    items[2]->name = (TEXT){"a longer one", 12};
    set_menu_items(menu, items), post_menu(menu), show_row(1), show_row(2);
    SHOW(set_menu_pattern(menu, "a l")), SHOW(item_index(current_item(menu)));
}

static bool accept_all(FIELD *field, const void *block) { return (void)field, (void)block, TRUE; }

static void errors(void) {
    make_menu("two"), make_form();
    SHOW_ERRNO(new_item(NULL, "")); SHOW_ERRNO(new_item("", "")); SHOW_ERRNO(new_item("a\1", ""));
    SHOW_ERRNO(new_form(fields + 3));
    SHOW_ERRNO(new_field(0, 1, 0, 0, 0, 0)); SHOW_ERRNO(dup_field(NULL, 0, 0)); SHOW_ERRNO(link_field(fields[0], -1, 0));
    SHOW_ERRNO(new_fieldtype(NULL, NULL)); SHOW_ERRNO(link_fieldtype(TYPE_ALPHA, NULL));
    SHOW_ERRNO(menu_request_name(1)); SHOW_ERRNO(form_request_name(1));
    SHOW_ERRNO(menu_request_by_name("x")); SHOW_ERRNO(form_request_by_name("x"));
    SHOW_ERRNO(free_item(items[0])); SHOW_ERRNO(free_field(fields[0])); SHOW_ERRNO(free_fieldtype(TYPE_ENUM));
    SHOW_ERRNO(post_menu(menu)); SHOW_ERRNO(free_menu(menu)); SHOW_ERRNO(menu_driver(menu, KEY_F(1)));
    SHOW_ERRNO(post_form(form)); SHOW_ERRNO(free_form(form)); SHOW_ERRNO(set_field_type(fields[0], TYPE_REGEXP, "("));
    SHOW_ERRNO(set_fieldtype_arg(new_fieldtype(accept_all, NULL), NULL, NULL, NULL));
    SHOW_ERRNO(set_fieldtype_choice(new_fieldtype(accept_all, NULL), accept_all, NULL));
    SHOW_ERRNO(item_count(menu)); SHOW_ERRNO(field_index(fields[1])); SHOW_ERRNO(menu_opts(menu));
    SHOW(field_buffer(fields[0], 2)), SHOW(field_buffer(fields[0], -1));

    /* These come last, since ncurses takes the items and fields from their owners although it refuses. */
    SHOW_ERRNO(new_menu(items)); SHOW_ERRNO(new_form(fields));
}

/* The calls that take one object, on null pointers or on freed ones. */
static void call_all(MENU *m, ITEM *i, FORM *o, FIELD *f, FIELDTYPE *t) {
    int y = -5, x = -5;
    SHOW(post_menu(m)), SHOW(unpost_menu(m)), SHOW(menu_driver(m, 'a')), SHOW(pos_menu_cursor(m)), SHOW(free_menu(m));
    SHOW(set_menu_items(m, NULL)), SHOW(menu_items(m)), SHOW(item_count(m)), SHOW(current_item(m)), SHOW(top_row(m));
    SHOW(set_current_item(m, i)), SHOW(set_top_row(m, 0)), SHOW(scale_menu(m, &y, &x)), SHOW(y), SHOW(x);
    SHOW(set_menu_pattern(m, "a")), SHOW(menu_pattern(m)), SHOW(set_menu_mark(m, NULL)), SHOW(menu_mark(m));
    SHOW(set_menu_format(m, 2, 2)), SHOW(set_menu_opts(m, 0)), SHOW(set_menu_init(m, NULL)), SHOW(menu_init(m));
    SHOW(set_menu_userptr(m, NULL)), SHOW(menu_userptr(m)), SHOW(menu_spacing(m, NULL, NULL, NULL)), menu_format(m, NULL, NULL);
    SHOW(free_item(i)), SHOW(item_name(i)), SHOW(item_description(i)), SHOW(item_index(i)), SHOW(item_visible(i));
    SHOW(set_item_value(i, FALSE)), SHOW(set_item_userptr(i, NULL)), SHOW(item_userptr(i)), SHOW(item_opts_on(i, O_SELECTABLE));
    SHOW(post_form(o)), SHOW(unpost_form(o)), SHOW(form_driver(o, 'a')), SHOW(form_driver_w(o, OK, 'a')), SHOW(free_form(o));
    SHOW(set_form_fields(o, NULL)), SHOW(form_fields(o)), SHOW(current_field(o)), SHOW(set_current_field(o, f));
    SHOW(set_form_page(o, 0)), SHOW(scale_form(o, NULL, NULL)), SHOW(data_ahead(o)), SHOW(unfocus_current_field(o));
    SHOW(set_form_userptr(o, NULL)), SHOW(set_field_init(o, NULL)), SHOW(field_init(o)), SHOW(pos_form_cursor(o));
    SHOW(free_field(f)), SHOW(dup_field(f, 0, 0)), SHOW(link_field(f, 0, 0)), SHOW(move_field(f, 0, 0)), SHOW(field_index(f));
    SHOW(field_info(f, &y, &x, NULL, NULL, NULL, NULL)), SHOW(dynamic_field_info(f, &y, &x, NULL)), SHOW(y), SHOW(x);
    SHOW(set_field_buffer(f, 0, "a")), SHOW(field_buffer(f, 0)), SHOW(set_max_field(f, 1)), SHOW(set_field_userptr(f, NULL));
    SHOW(set_field_type(f, NULL)), SHOW(field_type(f)), SHOW(field_arg(f)), SHOW(set_field_pad(f, ' '));
    SHOW(free_fieldtype(t)), SHOW(link_fieldtype(t, t)), SHOW(set_fieldtype_choice(t, accept_all, accept_all));
}

static void nulls(void) {
    make_menu("two"), make_form();
    SHOW(set_menu_pattern(menu, NULL)), SHOW(set_field_buffer(fields[0], 0, NULL));
    SHOW(menu_request_by_name(NULL)), SHOW(form_request_by_name(NULL));
    call_all(NULL, NULL, NULL, NULL, NULL);
}

static void freed(void) {
    FIELDTYPE *type = new_fieldtype(accept_all, NULL);
    make_menu("two"), make_form();
    free_menu(menu), free_item(items[0]), free_form(form), free_field(fields[0]), free_fieldtype(type);
    call_all(menu, items[0], form, fields[0], type);
    SHOW(new_menu(items)), SHOW(new_form(fields)), SHOW(set_field_type(fields[1], type));
    SHOW(menu_opts(NULL)), SHOW(*menu_mark(NULL));
}

static void enter(const char *text) {
    form_driver(form, REQ_FIRST_FIELD), form_driver(form, REQ_CLR_FIELD);
    for (; *text; text++) printf("%d ", form_driver(form, (unsigned char)*text));
    printf("valid %d ", form_driver(form, REQ_VALIDATION));
    show_bytes(field_buffer(fields[0], 0));
}

struct block { int number; double real; char word[8]; };

static void *make_block(va_list *arguments) {
    struct block *block = malloc(sizeof *block);
    block->number = va_arg(*arguments, int), block->real = va_arg(*arguments, double);
    strcpy(block->word, va_arg(*arguments, char *));
    printf("make %d %g %s\n", block->number, block->real, block->word);
    return block;
}

static void *copy_block(const void *block) {
    set_field_userptr(fields[0], NULL);
    printf("copy %s\n", ((const struct block *)block)->word);
    return memcpy(malloc(sizeof(struct block)), block, sizeof(struct block));
}

static void free_block(void *block) { printf("free %s\n", ((struct block *)block)->word), free(block); }

static bool is_word(FIELD *field, const void *block) {
    const char *word = ((const struct block *)block)->word;
    return strncmp(field_buffer(field, 0), word, strlen(word)) == 0;
}

static bool is_not_number(int character, const void *block) { return character != ((const struct block *)block)->number; }

static bool choose_word(FIELD *field, const void *block) { return !set_field_buffer(field, 0, ((struct block *)block)->word); }

static bool choose_none(FIELD *field, const void *block) { return (void)field, (void)block, FALSE; }

static void *make_scalar(va_list *arguments) { return (void *)va_arg(*arguments, long); }

static void types(void) {
    char first[] = "apple", *words[] = {first, "apricot", "Pear", NULL};
    make_form(), post_form(form);
    FIELD *field = fields[0];
    SHOW(set_field_type(field, TYPE_ALNUM, 3)), SHOW(field_type(field) == TYPE_ALNUM), enter("a1b");
    SHOW(set_field_type(field, TYPE_INTEGER, 3, -5L, 5000000000L)), enter("-4"), enter("-6"), enter("7");
    SHOW(set_field_type(field, TYPE_NUMERIC, 2, -1.5, 2.5)), enter("2.4"), enter("2.6");
    SHOW(set_field_type(field, TYPE_ENUM, words, 0, 1)), first[0] = 'x', enter("ap"), enter("app"), enter("p");
    SHOW(set_field_type(field, TYPE_REGEXP, "^a+ *$")), enter("aa"), enter("ab");
    SHOW(set_field_type(field, TYPE_IPV4)), SHOW(field_arg(field)), enter("1.2.3.4"), enter("1.2.3.400");

    FIELDTYPE *own = new_fieldtype(is_word, is_not_number), *scalar = new_fieldtype(accept_all, NULL);
    set_fieldtype_arg(own, make_block, copy_block, free_block), set_fieldtype_choice(own, choose_word, choose_none);
    SHOW(own->makearg == make_block && own->fieldcheck.ofcheck == is_word && own->enum_prev.oprev == choose_none);
    SHOW(set_field_type(field, own, '!', 0.25, "yes")), SHOW(((struct block *)field_arg(field))->number);
    enter("no"), enter("yes");
    SHOW(form_driver(form, REQ_CLR_FIELD)), SHOW(form_driver(form, REQ_NEXT_CHOICE)), SHOW(form_driver(form, REQ_PREV_CHOICE));
    show_row(0);
    FIELD *copy = dup_field(field, 5, 0);
    SHOW(field_arg(copy) != field_arg(field) && copy->arg == field_arg(copy)), SHOW(free_fieldtype(own)), SHOW(free_field(copy));
    SHOW(free_field(link_field(field, 5, 0)));

    /* There are more arguments than registers, of both kinds. */
    FIELDTYPE *pair = link_fieldtype(TYPE_NUMERIC, own), *four = link_fieldtype(pair, pair);
    FIELDTYPE *six = link_fieldtype(four, pair);
    SHOW(set_field_type(field, six, 1, 1.0, 2.0, '!', 0.5, "a", 2, 3.0, 4.0, '!', 1.5, "b", 3, 5.0, 6.0, '!', 2.5, "c"));
    enter("1.5"), enter("5.5"), enter("7"), enter("c");
    set_fieldtype_arg(scalar, make_scalar, NULL, NULL);
    SHOW(set_field_type(field, scalar, 42L)), SHOW(field_arg(field)), SHOW(field_arg(dup_field(field, 0, 0)));
    SHOW(free_fieldtype(pair)), SHOW(free_fieldtype(six)), SHOW(free_fieldtype(four)), SHOW(free_fieldtype(pair));
    SHOW(set_field_type(NULL, own, 1, 1.0, "usual")), SHOW(free_field(new_field(1, 1, 0, 0, 0, 0)));
    SHOW(set_field_type(NULL, NULL)), SHOW(free_fieldtype(own));
}

static void numbers(void) {
    make_form(), post_form(form);
    set_field_type(fields[0], TYPE_NUMERIC, 2, 0.0, 0.0);
    enter("1,5"), enter("-3");
}

/* The argument is a text in the locale's encoding, with two hexadecimal digits for each byte. */
static const char *given_text(void) {
    static char text[32];
    for (int i = 0; argument[2 * i]; i++) sscanf(argument + 2 * i, "%2hhx", (unsigned char *)text + i);
    return text;
}

static void text(void) {
    make_menu(given_text()), make_form();
    post_menu(menu), show_row(1), SHOW(menu->namelen), SHOW(items[1]->name.length), unpost_menu(menu);
    post_form(form), set_field_buffer(fields[1], 0, given_text()), show_row(1);
    show_bytes(strtok(field_buffer(fields[1], 0), " "));
}

static void typing(void) {
    make_menu(given_text()), make_form();
    post_form(form), enter(given_text()), show_row(0), unpost_form(form);
    post_menu(menu);
    for (const char *key = given_text(); *key; key++) menu_driver(menu, (unsigned char)*key);
    SHOW(item_index(current_item(menu))), show_bytes(menu_pattern(menu));
}

static void draw_from_hook(MENU *which) {
    attron(A_BOLD), mvaddstr(5, 0, item_name(current_item(which))), addch('a'), addch('b'), addch('c');
    attroff(A_BOLD), refresh();
    SHOW(menu_driver(which, REQ_DOWN_ITEM)), SHOW(unpost_menu(which)), SHOW(free_menu(which));
    SHOW(form_driver(form, 'x'));
}

static void edit_from_hook(FORM *which) {
    SHOW(form_driver(which, 'y')), SHOW(unpost_form(which)), SHOW(set_field_buffer(fields[2], 0, "hooked"));
    SHOW(raise(SIGUSR1));
}

static void draw_from_handler(int signal) { (void)signal, SHOW(mvaddstr(6, 0, "handled")), SHOW(field_index(fields[1])); }

static void callbacks(void) {
    make_menu("two"), make_form();
    signal(SIGUSR1, draw_from_handler);
    set_form_sub(form, derwin(stdscr, 3, 12, 10, 0)), set_field_init(form, edit_from_hook), post_form(form);
    set_item_init(menu, draw_from_hook), post_menu(menu);
    SHOW(menu_driver(menu, REQ_DOWN_ITEM)), SHOW(getcury(stdscr)), SHOW(getcurx(stdscr)), SHOW(getattrs(stdscr));
    SHOW(form_driver(form, REQ_NEXT_FIELD));
    for (int row = 0; row < 13; row++) show_row(row);
}

/* Enough garbage for several collections, which then meet the hook's frames on the stack. */
static void churn_from_hook(FORM *which) {
    for (int i = 0; i < 400; i++) delwin(newwin(24, 80, 0, 0));
    show_bytes(field_buffer(current_field(which), 0));
}

static void collections(void) {
    make_form(), set_field_buffer(fields[1], 0, "kept"), set_field_init(form, churn_from_hook), post_form(form);
    SHOW(form_driver(form, REQ_NEXT_FIELD)), show_row(1);
}

/* A backtracking matcher would try every way to divide the letters. */
static void hopeless(void) {
    fields[0] = new_field(1, 60, 0, 0, 0, 0), form = new_form(fields), post_form(form);
    set_field_type(fields[0], TYPE_REGEXP, "^(a|aa|a?a?)+(a+)+b");
    enter("aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa");
}

static void clean_up(void) { SHOW(field_index(current_field(form))), SHOW(endwin() + isendwin() <= 1); }

static bool exit_from_check(FIELD *field, const void *block) { (void)field, (void)block, exit(0); }

static void leaving(void) {
    make_form(), post_form(form), atexit(clean_up);
    set_field_type(fields[0], new_fieldtype(exit_from_check, NULL));
    enter("a");
    puts("not reached");
}

static void screens(void) {
    WINDOW *first = stdscr;
    SCREEN *second = newterm("vt100", fopen("/dev/null", "w"), stdin), *third = newterm("vt100", fopen("/dev/null", "w"), stdin);
    items[0] = new_item("one", ""), fields[0] = new_field(1, 5, 1, 0, 0, 0);
    set_field_buffer(fields[0], 0, "field");
    menu = new_menu_sp(second, items), form = new_form_sp(second, fields);
    SHOW(post_form(form)), SHOW(post_menu(menu)), show_row(0), show_row(1);
    SHOW(set_term(second) == third), SHOW(menu_win(menu) == stdscr && stdscr != first), show_row(0), show_row(1);
}

int main(int argc, char **argv) {
    static const struct { const char *name; void (*run)(void); } topics[] = {
        {"pointers", pointers}, {"lifetimes", lifetimes}, {"renaming", renaming}, {"errors", errors}, {"nulls", nulls},
        {"freed", freed}, {"types", types}, {"numbers", numbers}, {"text", text}, {"typing", typing},
        {"callbacks", callbacks}, {"leaving", leaving}, {"screens", screens}, {"collections", collections},
        {"hopeless", hopeless}};

    /* Programs read these before any call. */
    if (argc < 2 || !TYPE_ALPHA || TYPE_ALPHA == TYPE_IPV4 || !setlocale(LC_ALL, "")) return 2;
    argument = argv[2];
    setenv("LINES", "24", 1), setenv("COLUMNS", "80", 1);
    if (!newterm("xterm-256color", fopen("/dev/null", "w"), fopen("/dev/null", "r"))) return 1;
    for (size_t i = 0; i < sizeof topics / sizeof *topics; i++) {
        if (strcmp(argv[1], topics[i].name) == 0) return topics[i].run(), 0;
    }
    return 2;
}
