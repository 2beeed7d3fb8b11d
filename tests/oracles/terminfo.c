/* Prints what ncurses makes of terminfo. Strings go in and out in hexadecimal, and "-" is a null one.
 *
 *   terminfo names                  the tables of capability names
 *   terminfo entries NAME...        a line for each entry: its capabilities, and their expansions
 *   terminfo termcap NAME...        a line for each entry: its capabilities by termcap code
 *   terminfo tparm FILE             a line for each line "STRING P1 P2 P3" of the file
 *   terminfo tputs NAME STRING...   a line for each string, sent for three lines at 9600 baud
 */
#include <curses.h>
#include <stdio.h>
#include <string.h>
#include <term.h>
#include <termcap.h>
#include <termios.h>

static const int parameter_sets[][9] = {
    {0}, {5, 17, 1, 0, 1, 0, 0, 1, 1}, {1, 0, 0, 1, 0, 1, 1, 0, 0}, {12, 79}, {200, 131, 1, 1, 1, 1, 1, 1, 1}, {0x123456, 224},
};

static int print_byte(int byte)
{
    return printf("%02X", byte & 0xFF);
}

static void print_hex(const char *text)
{
    if (text == NULL)
        putchar('-');
    while (text != NULL && *text != '\0')
        print_byte(*text++);
}

static char *decode_hex(char *text)
{
    size_t length = strlen(text) / 2;
    for (size_t i = 0; i < length; i++)
        sscanf(text + 2 * i, "%2hhx", (unsigned char *)text + i);
    text[length] = '\0';
    return text;
}

static void print_names(void)
{
    const char *const *tables[] = {
        boolnames, boolcodes, boolfnames, numnames, numcodes, numfnames, strnames, strcodes, strfnames,
    };
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        for (const char *const *name = tables[i]; *name != NULL; name++)
            printf("%s ", *name);
        putchar('\n');
    }
}

static void print_capability(const char *name, char kind)
{
    if (kind == 'b' && tigetflag(name) > 0)
        printf(" %s", name);
    if (kind == 'n' && tigetnum(name) >= 0)
        printf(" %s#%d", name, tigetnum(name));

    const char *text = kind == 's' ? tigetstr(name) : NULL;
    if (text == NULL)
        return;
    printf(" %s=", name);
    print_hex(text);

    /* A string that prints a string would take these numbers for pointers. */
    bool takes_numbers = strchr(text, '%') != NULL && strchr(text, 's') == NULL && strstr(text, "%l") == NULL;
    if (!takes_numbers && strcmp(name, "cup") && strcmp(name, "csr") && strcmp(name, "setaf") && strcmp(name, "sgr"))
        return;
    for (size_t i = 0; i < sizeof parameter_sets / sizeof *parameter_sets; i++) {
        const int *p = parameter_sets[i];
        putchar(',');
        print_hex(tiparm(text, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]));
    }
}

static void print_entry(const char *name)
{
    int status;
    setupterm(name, 1, &status);
    printf("%d", status);
    if (status != 1)
        return;

    const TERMTYPE *type = &cur_term->type;
    char **extended = type->ext_Names;
    for (int i = 0; i < type->num_Booleans; i++)
        print_capability(i < BOOLCOUNT ? boolnames[i] : *extended++, 'b');
    for (int i = 0; i < type->num_Numbers; i++)
        print_capability(i < NUMCOUNT ? numnames[i] : *extended++, 'n');
    for (int i = 0; i < type->num_Strings; i++)
        print_capability(i < STRCOUNT ? strnames[i] : *extended++, 's');
    printf(" | %s", longname());
    del_curterm(cur_term);
}

static void print_termcap(const char *name)
{
    int status = tgetent(NULL, name);
    printf("%d", status);
    if (status != 1)
        return;

    for (int i = 0; i < BOOLCOUNT; i++)
        if (tgetflag(boolcodes[i]))
            printf(" %s", boolcodes[i]);
    for (int i = 0; i < NUMCOUNT; i++)
        if (tgetnum(numcodes[i]) >= 0)
            printf(" %s#%d", numcodes[i], tgetnum(numcodes[i]));
    for (int i = 0; i < STRCOUNT; i++)
        if (tgetstr(strcodes[i], NULL) != NULL) {
            printf(" %s=", strcodes[i]);
            print_hex(tgetstr(strcodes[i], NULL));
        }
}

static void print_expansions(const char *path)
{
    FILE *cases = fopen(path, "r");
    char text[4096];
    int first, second, third;
    setupterm("dumb", 1, NULL);
    while (fscanf(cases, "%4095s %d %d %d", text, &first, &second, &third) == 4) {
        print_hex(tiparm(decode_hex(text), first, second, third));
        putchar('\n');
    }
}

int main(int count, char **arguments)
{
    const char *command = arguments[1];
    if (strcmp(command, "names") == 0) {
        print_names();
    } else if (strcmp(command, "tparm") == 0) {
        print_expansions(arguments[2]);
    } else if (strcmp(command, "tputs") == 0) {
        setupterm(arguments[2], 1, NULL);
        ospeed = B9600;
        for (int i = 3; i < count; i++) {
            tputs(decode_hex(arguments[i]), 3, print_byte);
            putchar('\n');
        }
    } else {
        /* Keeps lines and cols as the entry has them. */
        use_env(strcmp(command, "entries") != 0);
        for (int i = 2; i < count; i++) {
            (strcmp(command, "entries") == 0 ? print_entry : print_termcap)(arguments[i]);
            putchar('\n');
        }
    }
    return 0;
}
