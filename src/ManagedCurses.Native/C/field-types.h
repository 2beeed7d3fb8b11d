/* The built-in types of fields, which programs point to before any call, and the arguments of set_field_type. */

enum { HAS_ARGUMENTS = 2, HAS_CHOICES = 4, IS_BUILT_IN = 8 };

/* FIELDTYPE in C# has all the fields. TypeMirrors sets the handle before each, and has the types in the same order. */
static struct {
    word handle;
    struct field_type { unsigned short status; long ref; void *rest[10]; } type;
} field_types[] = {
    {0, {IS_BUILT_IN | HAS_ARGUMENTS, 1, {0}}},
    {0, {IS_BUILT_IN | HAS_ARGUMENTS, 1, {0}}},
    {0, {IS_BUILT_IN | HAS_ARGUMENTS | HAS_CHOICES, 1, {0}}},
    {0, {IS_BUILT_IN | HAS_ARGUMENTS, 1, {0}}},
    {0, {IS_BUILT_IN, 1, {0}}},
    {0, {IS_BUILT_IN | HAS_ARGUMENTS, 1, {0}}},
    {0, {IS_BUILT_IN | HAS_ARGUMENTS, 1, {0}}},
};

struct field_type *TYPE_ALNUM = &field_types[0].type, *TYPE_ALPHA = &field_types[1].type, *TYPE_ENUM = &field_types[2].type,
    *TYPE_INTEGER = &field_types[3].type, *TYPE_IPV4 = &field_types[4].type, *TYPE_NUMERIC = &field_types[5].type,
    *TYPE_REGEXP = &field_types[6].type;

struct field_type *host_field_type(int index) { return &field_types[index].type; }

int host_next_int(va_list *arguments) { return va_arg(*arguments, int); }

word host_next_word(va_list *arguments) { return va_arg(*arguments, word); }

double host_next_double(va_list *arguments) { return va_arg(*arguments, double); }

word engine_set_field_type(word field, word type, word arguments);

int set_field_type(void *field, struct field_type *type, ...) {
    va_list arguments;
    va_start(arguments, type);
    int result = (int)engine_set_field_type((word)field, (word)type, (word)&arguments);
    va_end(arguments);
    return result;
}
