/* Prints each printable code point with its width, as the C library has it. */
#include <locale.h>
#include <stdio.h>
#include <wchar.h>

int main(void) {
    if (!setlocale(LC_ALL, "C.UTF-8")) return 2;
    for (wchar_t c = 1; c < 0x110000; c++)
        if (wcwidth(c) >= 0) printf("%d %d\n", (int)c, wcwidth(c));
}
