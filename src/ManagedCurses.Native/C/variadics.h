/* printw and scanw. The formats are the C library's own. */

word waddstr(word window, word text), wgetnstr(word window, word text, word length);

static int print_by_libc(void *window, const char *format, va_list arguments) {
    char small[PRINT_ROOM], *text = small;
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(small, sizeof small, format, arguments);
    if (length >= (int)sizeof small) length = vasprintf(&text, format, again);
    va_end(again);
    if (length < 0) return ERR;
    int result = (int)waddstr((word)window, (word)text);
    if (text != small) free(text);
    return result;
}

/* Gives the text, which need not be in the room, or null if it takes vsnprintf. The arguments are left unread. */
static const char *quick_text(char room[PRINT_ROOM], const char *format, va_list arguments) {
    if (*format != '%' && !strchr(format, '%')) return format;
    va_list copy;
    va_copy(copy, arguments);
    const char *text = format[0] == '%' && format[1] == 's' && !format[2] ? va_arg(copy, const char *)
                       : print_quickly(room, format, &copy) >= 0          ? room
                                                                          : NULL;
    va_end(copy);
    return text;
}

int vw_printw(void *window, const char *format, va_list arguments) {
    if (!window || !format) return ERR;
    char room[PRINT_ROOM];
    const char *text = quick_text(room, format, arguments);
    return text ? (int)waddstr((word)window, (word)text) : print_by_libc(window, format, arguments);
}

int vw_scanw(void *window, const char *format, va_list arguments) {
    char line[BUFSIZ];
    return !format || (int)wgetnstr((word)window, (word)line, sizeof line - 1) == ERR ? ERR : vsscanf(line, format, arguments);
}

#define VARIADIC(name, core, window, is_placed, ...)                         \
    int name(__VA_ARGS__, ...) {                                             \
        va_list arguments;                                                   \
        va_start(arguments, format);                                         \
        int result = (is_placed) ? core(window, format, arguments) : ERR;    \
        va_end(arguments);                                                   \
        return result;                                                       \
    }

#define FAMILY(name)                                                                                                   \
    int vw##name(void *window, const char *format, va_list arguments) { return vw_##name(window, format, arguments); } \
    VARIADIC(name, vw_##name, stdscr, 1, const char *format)                                                           \
    VARIADIC(w##name, vw_##name, window, 1, void *window, const char *format)                                          \
    VARIADIC(mv##name, vw_##name, stdscr, wmove(stdscr, y, x) == OK, int y, int x, const char *format)                 \
    VARIADIC(mvw##name, vw_##name, window, wmove(window, y, x) == OK, void *window, int y, int x, const char *format)

FAMILY(printw)
FAMILY(scanw)
