/* Prints what the C library's printf and sscanf do: a line for each line of a file, whose fields are separated by '|'.
 *
 *   print|KIND|FORMAT|VALUE    the text; a floating-point value is given by its bits
 *   scan|KIND|FORMAT|INPUT     the result, and the values assigned by a format of two conversions of one kind
 *
 * KIND is i for int, l for long, f for float, d for double, s for a string.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

union value {
    int i;
    long l;
    float f;
    double d;
    char s[256];
};

static void print(char kind, const char *format, const char *text)
{
    union value value = {.l = strtol(text, NULL, 10)};
    if (kind == 's')
        printf(format, text);
    else if (kind == 'd')
        printf(format, value.d);
    else if (kind == 'l')
        printf(format, value.l);
    else
        printf(format, (int)value.l);
}

static void scan(char kind, const char *format, const char *input)
{
    union value values[2];
    memset(values, 0, sizeof values);
    int count = sscanf(input, format, &values[0], &values[1]);
    printf("%d", count);
    for (int i = 0; i < count; i++) {
        if (kind == 's')
            printf("|%s", values[i].s);
        else if ((kind == 'f' && isnan(values[i].f)) || (kind == 'd' && isnan(values[i].d)))
            printf("|nan");
        else
            printf("|%ld", kind == 'i' || kind == 'f' ? values[i].i : values[i].l);
    }
}

int main(int count, char **arguments)
{
    FILE *cases = fopen(arguments[1], "r");
    char line[1024];
    while (fgets(line, sizeof line, cases) != NULL) {
        char *rest = line;
        const char *command = strsep(&rest, "|");
        char kind = *strsep(&rest, "|");
        const char *format = strsep(&rest, "|");
        (strcmp(command, "print") == 0 ? print : scan)(kind, format, strsep(&rest, "\n"));
        putchar('\n');
    }
    return 0;
}
