/* Runs scripts of form calls. scripts.h describes the protocol, and tests/ManagedCurses.Tests/Forms has the twin in C#.
 *
 * A field or a form is a slot number, and an empty slot is a null pointer. Hooks and the callbacks of a type print what they
 * see. "later CALL" has the next hook make that call.
 */
#include "scripts.h"
#include <form.h>

enum { FIELDS = 7, FORMS = 2 };

static FIELD *fields[FIELDS];
static bool is_copy[FIELDS]; /* field_buffer crashes ncurses 6.4 for these. */
static FORM *forms[FORMS];
static char later[TEXT];
static char *choices[] = {"ab", "Abc", "abd", "b c", " ca", "c", NULL};

#define F(i) fields[number(i)]
#define M(i) forms[number(i)]

static int slot_of(const FIELD *field) {
    for (int i = 0; field && i < FIELDS; i++) {
        if (fields[i] == field) return i;
    }
    return -1;
}

static void hook(const char *name, FORM *form) {
    printf("<%s %d %d %d,%d> ", name, slot_of(current_field(form)), form_page(form), getcury(form_sub(form)),
        getcurx(form_sub(form)));
    if (!*later) return;
    char copy[TEXT], *line = strcpy(copy, later);
    *later = 0;
    for (int i = 0; i < WORDS; i++) words[i] = strsep(&line, " ");
    printf("%d ", call());
}

static void on_form_init(FORM *form) { hook("form_init", form); }
static void on_form_term(FORM *form) { hook("form_term", form); }
static void on_field_init(FORM *form) { hook("field_init", form); }
static void on_field_term(FORM *form) { hook("field_term", form); }

static int set_hooks(FORM *form) {
    return set_form_init(form, on_form_init) | set_form_term(form, on_form_term)
        | set_field_init(form, on_field_init) | set_field_term(form, on_field_term);
}

static int put_off(void) {
    *later = 0;
    for (int i = 1; words[i]; i++) strcat(strcat(later, i > 1 ? " " : ""), words[i]);
    return OK;
}

/* The script's own type. Its argument is a character that it refuses at the start of a text. */
static bool check_field(FIELD *field, const void *refused) {
    printf("<check '%s'> ", field_buffer(field, 0));
    return *field_buffer(field, 0) != (long)refused;
}

static bool check_character(int c, const void *refused) { return c != 'c'; }
static void *make_argument(va_list *arguments) { return (void *)(long)va_arg(*arguments, int); }
static void *copy_argument(const void *argument) { return printf("<copy> "), (void *)argument; }
static void free_argument(void *argument) { printf("<free %ld> ", (long)argument); }
static bool choose_next(FIELD *field, const void *refused) { return set_field_buffer(field, 0, "next") == E_OK; }
static bool choose_previous(FIELD *field, const void *refused) { return false; }

static FIELDTYPE *own_type(void) {
    FIELDTYPE *type = new_fieldtype(check_field, check_character);
    set_fieldtype_arg(type, make_argument, copy_argument, free_argument);
    set_fieldtype_choice(type, choose_next, choose_previous);
    return type;
}

static FIELD **list(int first) {
    FIELD **listed = calloc(WORDS, sizeof *listed);
    for (int i = first, count = 0; words[i]; i++) count += !!(listed[count] = F(i));
    return listed;
}

static int keep_field(int slot, FIELD *made) {
    is_copy[slot] = strcmp(words[0], "new_field");
    return (fields[slot] = made) ? OK : ERR;
}

static int drop_field(int slot) {
    int result = free_field(fields[slot]);
    if (result == E_OK) fields[slot] = NULL;
    return result;
}

static int drop_form(int slot) {
    int result = free_form(forms[slot]);
    if (result == E_OK) forms[slot] = NULL;
    return result;
}

static int print_settings(FIELD *f) {
    int info[6] = {0};
    int result = field_info(f, info, info + 1, info + 2, info + 3, info + 4, info + 5);
    for (int i = 0; i < 6; i++) printf("%d ", info[i]);
    printf("%x %x %d %d %x %d %d ", field_fore(f), field_back(f), field_pad(f), field_just(f), field_opts(f), new_page(f),
        field_index(f));
    return result;
}

static int print_size(FORM *form) {
    int rows = 0, columns = 0, result = scale_form(form, &rows, &columns);
    printf("%dx%d %d %x ", rows, columns, field_count(form), form_opts(form));
    return result;
}

/* What a program can see of all fields and forms, without drawing. */
static int print_forms(void) {
    for (int i = 0; i < FORMS; i++) {
        FORM *form = forms[i];
        if (!form) continue;
        printf("form %d: %d %d cursor %d,%d ", i, slot_of(current_field(form)), form_page(form), getcury(form_sub(form)),
            getcurx(form_sub(form)));
    }
    for (int i = 0; i < FIELDS; i++) {
        int rows, columns, limit;
        if (dynamic_field_info(fields[i], &rows, &columns, &limit) != E_OK) continue;
        printf("| %d: %dx%d %d %d ", i, rows, columns, limit, field_status(fields[i]));
        for (int n = 0; !is_copy[i] && field_buffer(fields[i], n); n++) printf("'%s' ", field_buffer(fields[i], n));
    }
    return OK;
}

static int call(void) {
    DO(new_field, keep_field(N(1), new_field(N(2), N(3), N(4), N(5), N(6), N(7))));
    DO(dup_field, keep_field(N(1), dup_field(F(2), N(3), N(4))));
    DO(link_field, keep_field(N(1), link_field(F(2), N(3), N(4))));
    DO(free_field, drop_field(N(1)));
    CALL(move_field, F(1), N(2), N(3));
    CALL(set_new_page, F(1), N(2));
    CALL(set_max_field, F(1), N(2));
    CALL(set_field_just, F(1), N(2));
    CALL(set_field_fore, F(1), C(2));
    CALL(set_field_back, F(1), C(2));
    CALL(set_field_pad, F(1), N(2));
    CALL(set_field_buffer, F(1), N(2), text(3));
    CALL(set_field_status, F(1), N(2));
    CALL(set_field_opts, F(1), N(2));
    CALL(field_opts_on, F(1), N(2));
    CALL(field_opts_off, F(1), N(2));
    DO(type_none, set_field_type(F(1), NULL));
    DO(type_alpha, set_field_type(F(1), TYPE_ALPHA, N(2)));
    DO(type_alnum, set_field_type(F(1), TYPE_ALNUM, N(2)));
    DO(type_enum, set_field_type(F(1), TYPE_ENUM, choices, N(2), N(3)));
    DO(type_integer, set_field_type(F(1), TYPE_INTEGER, N(2), (long)N(3), (long)N(4)));
    DO(type_numeric, set_field_type(F(1), TYPE_NUMERIC, N(2), N(3) / 4.0, N(4) / 4.0));
    DO(type_regexp, set_field_type(F(1), TYPE_REGEXP, text(2)));
    DO(type_ipv4, set_field_type(F(1), TYPE_IPV4));
    DO(type_own, set_field_type(F(1), own_type(), N(2)));
    DO(type_number_or_choice, set_field_type(F(1), link_fieldtype(TYPE_INTEGER, TYPE_ENUM), N(2), 0L, 0L, choices, 0, 0));
    DO(type_word_or_own, set_field_type(F(1), link_fieldtype(TYPE_ALPHA, own_type()), N(2), N(3)));
    DO(new_form, (forms[N(1)] = new_form(list(2))) ? OK : ERR);
    DO(set_form_fields, set_form_fields(M(1), words[2] ? list(2) : NULL));
    DO(free_form, drop_form(N(1)));
    CALL(set_form_win, M(1), W(2));
    CALL(set_form_sub, M(1), W(2));
    CALL(set_form_opts, M(1), N(2));
    CALL(post_form, M(1));
    CALL(unpost_form, M(1));
    CALL(pos_form_cursor, M(1));
    CALL(form_driver, M(1), N(2));
    DO(mouse, form_driver(forms[0], click()));
    CALL(form_driver_w, M(1), N(2), N(3));
    CALL(set_current_field, M(1), F(2));
    CALL(unfocus_current_field, M(1));
    CALL(set_form_page, M(1), N(2));
    CALL(data_ahead, M(1));
    CALL(data_behind, M(1));
    DO(hooks, set_hooks(M(1)));
    DO(later, put_off());
    DO(settings, print_settings(F(1)));
    DO(scale_form, print_size(M(1)));
    DO(forms, print_forms());
    return window_call();
}
