/* Makes random calls on two forms that share a linked field. After each, and inside each hook and check, it prints the fields of
 * FORM, FIELD, _PAGE and FIELDTYPE that programs read, and after each call those of WINDOW too. It reads them directly, so that
 * no call hides one that was left stale.
 *
 *   form-fields SEED STEPS
 */
#include <form.h>
#include "random-calls.h"

enum { OWN = 6, LINKED = OWN, FIELDS, KEPT_OF_FORM = 0x7, KEPT_OF_FIELD = 0xD };

static FIELD *fields[FIELDS], *own[OWN + 1], *fewer[3], *linked[2];
static FORM *form, *other;
static FIELDTYPE *checked, *either;

static int number_of(const FIELD *field) {
    for (int i = 0; i < FIELDS; i++) if (fields[i] == field) return i;
    return field ? -2 : -1;
}

static void print_field(const FIELD *f) {
    printf("  field status %x size %d,%d at %d,%d", f->status & KEPT_OF_FIELD, f->rows, f->cols, f->frow, f->fcol);
    printf(" grown %d,%d of %d extra %d,%d", f->drows, f->dcols, f->maxgrow, f->nrow, f->nbuf);
    printf(" looks %d %c %x %x options %x link %d", f->just, f->pad, f->fore, f->back, f->opts, number_of(f->link));
    printf(" type %d%d%d %d", f->type == checked, f->type == either, f->type == TYPE_REGEXP, f->arg != NULL);
    if (f->form) printf(" is %d on %d of %d", f->index, f->page, f->form == form);
    if (f->form) printf(" between %d %d", number_of(f->sprev), number_of(f->snext));
    putchar('\n');
}

static void print_form(const FORM *f) {
    printf("  form status %x options %x windows %d %d", f->status & KEPT_OF_FORM, f->opts, f->win == outer, f->sub == inner);
    printf(" fields %d %d %d pages %d", f->maxfield, f->field == own, f->field == fewer, f->maxpage);
    if (f->field) {
        printf(" size %d,%d page %d current %d", f->rows, f->cols, f->curpage, number_of(f->current));
        printf(" cursor %d,%d view %d,%d", f->currow, f->curcol, f->toprow, f->begincol);
        for (const _PAGE *p = f->page; p < f->page + f->maxpage; p++)
            printf(" [%d %d %d %d]", p->pmin, p->pmax, p->smin, p->smax);
    }
    putchar('\n');
}

static void print_fields(void) {
    print_form(form), print_form(other);
    for (int i = 0; i < FIELDS; i++) print_field(fields[i]);
    const FIELDTYPE *types[] = {checked, either, TYPE_REGEXP};
    for (int i = 0; i < 3; i++) printf("  type %x uses %ld %d", types[i]->status, types[i]->ref, types[i]->left == checked);
    putchar('\n');
}

/* On a field from link_field, ncurses crashes. */
static void show_buffer(const FIELD *field) { printf("[%s]", field == fields[LINKED] ? "" : field_buffer(field, 0)); }

#define HOOK(name) static void name(FORM *f) { printf("\n " #name " %d\n", f == form), print_fields(); }
HOOK(on_form_init) HOOK(on_form_term) HOOK(on_field_init) HOOK(on_field_term)

static bool check(FIELD *field, const void *argument) {
    (void)argument;
    printf("\n check %d ", number_of(field)), show_buffer(field), putchar('\n'), print_fields();
    return next(4) > 0;
}

static void make_call(void) {
    int choice = next(64), flag = next(2), small = next(4), request = MIN_FORM_COMMAND + next(57), option = 1 << next(10);
    FIELD *field = fields[next(FIELDS)];
    option = option & (O_VISIBLE | O_ACTIVE) ? O_STATIC : option;
    printf("%d %d %d %x %d: ", flag, small, request, option, number_of(field));
    RESULT(post_form(form))
    RESULT(post_form(form))
    RESULT(post_form(form))
    RESULT(unpost_form(form))
    RESULT(set_form_fields(form, small > 1 ? own : small ? fewer : NULL))
    RESULT(set_form_opts(form, small))
    RESULT(set_form_win(form, outer))
    RESULT(set_form_sub(form, inner))
    RESULT(set_form_page(form, flag))
    RESULT(set_current_field(form, field))
    RESULT(pos_form_cursor(form))
    RESULT(field_opts_on(field, option))
    RESULT(field_opts_off(field, option))
    RESULT(set_field_fore(field, flag ? A_BOLD : COLOR_PAIR(1)))
    RESULT(set_field_back(field, flag ? A_UNDERLINE : COLOR_PAIR(2)))
    RESULT(set_field_pad(field, flag ? '_' : ' '))
    RESULT(set_field_just(field, small))
    RESULT(set_field_status(field, flag))
    RESULT(set_field_buffer(field, 0, flag ? "text" : "a longer text than fits"))
    RESULT(set_max_field(field, small * 20))
    RESULT(set_new_page(field, flag))
    RESULT(move_field(field, field->frow, small))
    RESULT(set_field_type(field, (FIELDTYPE *[]){NULL, checked, either, TYPE_REGEXP}[small], "^[ab ]*$"))
    CASE(show_buffer(field))
    WINDOW_CASES
    printf("form_driver = %d", form_driver(form, choice < 15 ? "abc "[small] : request));
}

int main(int argc, char **argv) {
    int steps = start(argc, argv);
    const int tops[OWN] = {4, 0, 2, 6, 3, 0};
    for (int i = 0; i < OWN; i++) fields[i] = own[i] = new_field(1 + i % 2, 5 + i, tops[i], i, i == 3, i % 3);
    fields[LINKED] = linked[0] = link_field(own[0], 1, 20);
    fewer[0] = own[2], fewer[1] = own[0];
    set_new_page(own[4], TRUE);
    checked = new_fieldtype(check, NULL);
    either = link_fieldtype(checked, TYPE_REGEXP);
    form = new_form(own), other = new_form(linked);
    set_form_sub(other, newwin(3, 40, 20, 0)), post_form(other);
    set_form_init(form, on_form_init), set_form_term(form, on_form_term);
    set_field_init(form, on_field_init), set_field_term(form, on_field_term);
    while (steps-- > 0) make_call(), putchar('\n'), print_fields(), print_windows();
}
