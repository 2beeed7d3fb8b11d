/* tputs and putp. Pagers and editors that use only termcap call little else, and most strings just need passing on. The engine
 * has the delays, and must learn that a screen's rendition may have changed. */

word engine_tputs(word text, word lines, word putc), engine_putp(word text);

static inline _Bool is_just_bytes(const char *text) { return !SP && text && text != (const char *)-1 && !strchr(text, '$'); }

static inline int pass_on(const char *text, int (*putc)(int)) {
    while (*text) putc((unsigned char)*text++);
    return OK;
}

int tputs(const char *text, int lines, int (*putc)(int)) {
    return putc && is_just_bytes(text) ? pass_on(text, putc) : (int)engine_tputs((word)text, lines, (word)putc);
}

int putp(const char *text) { return is_just_bytes(text) ? pass_on(text, putchar) : (int)engine_putp((word)text); }
