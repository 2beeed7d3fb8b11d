/* The common conversions of printf, giving glibc's bytes several times as quickly. Any other format is left to vsnprintf. */
#include <endian.h>
#include <fenv.h>
#include <langinfo.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "inline.h"

/* Padding and digits are stored in whole words, which may reach PRINT_SLACK bytes past the text. */
enum { PRINT_LIMIT = 1000, PRINT_SLACK = 16, PRINT_ROOM = PRINT_LIMIT + PRINT_SLACK, MOST_DIGITS = 19 };

/* Each flag is the bit of its character, counted from the space. */
#define FLAG(character) (1u << ((character) - ' '))

/* A conversion, and where its text goes. The precision is negative if there is none. */
struct field {
    char *next, *end;
    unsigned flags;
    int width, precision;
};

/* All is inlined, so that the field stays in registers. Each print_ function gives 0 to leave the format to vsnprintf. */

static const uint64_t powers_of_ten[MOST_DIGITS + 1] = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19};

INLINE int larger(int a, int b) { return a > b ? a : b; }

/* The greatest power of ten that is not above a power of two. The factor is log10(2). */
INLINE int power_of_ten_below(int power_of_two) { return power_of_two * 78913 >> 18; }

INLINE int count_bits(uint64_t value) { return 64 - __builtin_clzll(value | 1); }

/* Zero has none. */
INLINE int count_digits(uint64_t value) {
    int at_least = power_of_ten_below(count_bits(value));
    return at_least + (value >= powers_of_ten[at_least]);
}

INLINE void put_repeated(struct field *field, char byte, int count) {
    int done = 0;
    do memset(field->next + done, byte, PRINT_SLACK);
    while ((done += PRINT_SLACK) < count);
    field->next += count;
}

/* Gives 1 to 8 digits, the first lowest. Each multiplication and shift divides all the parts of a word, by 100 and then 10. */
INLINE uint64_t split_digits(uint32_t value, int count) {
    uint64_t fours = value / 10000 | (uint64_t)(value % 10000) << 32;
    uint64_t hundreds = fours * 10486 >> 20 & 0x0000007F0000007F;
    uint64_t pairs = hundreds | (fours - hundreds * 100) << 16;
    uint64_t tens = pairs * 103 >> 10 & 0x000F000F000F000F;
    return (tens | (pairs - tens * 10) << 8 | 0x3030303030303030) >> 8 * (8 - count);
}

INLINE void store_word(char *target, uint64_t bytes) { memcpy(target, &(uint64_t){htole64(bytes)}, sizeof bytes); }

static void store_groups(char *target, uint64_t value, int count) {
    if (count > 8) store_groups(target, value / 100000000, count - 8), target += count - 8, count = 8;
    store_word(target, split_digits(value % 100000000, count));
}

/* Puts a number as so many digits, with zeros before it. */
INLINE void put_digits(struct field *field, uint64_t value, int count) {
    if (count > 8) store_groups(field->next, value, count);
    else if (count > 0) store_word(field->next, split_digits(value, count));
    field->next += count;
}

/* Puts a number of units of the last decimal place: 1234 with 2 decimals is 12.34. */
INLINE void put_fixed(struct field *field, uint64_t units, int count, int decimals, char point) {
    if (decimals == 0) {
        put_digits(field, units, count);
    } else if (count <= 8) {
        uint64_t digits = split_digits(units, count);
        store_word(field->next, digits);
        store_word(field->next + count - decimals, digits >> 8 * (count - decimals) << 8 | (unsigned char)point);
        field->next += count + 1;
    } else {
        put_digits(field, units / powers_of_ten[decimals], count - decimals);
        *field->next++ = point;
        put_digits(field, units % powers_of_ten[decimals], decimals);
    }
}

/* Puts what comes before the rest of a value: spaces, sign, 0x and zeros. Gives the spaces to follow, or -1 if out of room. */
INLINE int open_field(struct field *field, char sign, char radix_letter, int length) {
    length += (sign != 0) + (radix_letter ? 2 : 0);
    int padding = larger(field->width - length, 0);
    if (length + padding > field->end - field->next) return -1;
    unsigned layout = field->flags & (FLAG('-') | FLAG('0'));
    if (!layout) put_repeated(field, ' ', padding);
    *field->next = sign, field->next += sign != 0;
    if (radix_letter) *field->next++ = '0', *field->next++ = radix_letter;
    if (layout == FLAG('0')) put_repeated(field, '0', padding);
    return layout & FLAG('-') ? padding : 0;
}

INLINE char sign_of(const struct field *field, int is_negative) {
    return is_negative ? '-' : field->flags & FLAG('+') ? '+' : field->flags & FLAG(' ') ? ' ' : 0;
}

INLINE int print_bytes(struct field *field, const char *bytes, size_t length) {
    field->flags &= ~FLAG('0');
    int after = length > PRINT_LIMIT ? -1 : open_field(field, 0, 0, (int)length);
    if (after < 0) return 0;
    field->next = mempcpy(field->next, bytes, length);
    put_repeated(field, ' ', after);
    return 1;
}

/* The conversions d, i and u have 0 bits a digit. */
INLINE int print_integer(struct field *field, char sign, uint64_t value, int digit_bits, char conversion) {
    int needed = !digit_bits ? count_digits(value) : value ? (count_bits(value) + digit_bits - 1) / digit_bits : 0;
    int count = larger(needed, field->precision < 0 ? 1 : field->precision), is_marked = field->flags & FLAG('#');
    if (is_marked && conversion == 'o') count = larger(count, needed + 1);
    if (field->precision >= 0) field->flags &= ~FLAG('0');
    int after = open_field(field, sign, is_marked && digit_bits == 4 && value ? conversion : 0, count);
    if (after < 0) return 0;
    if (digit_bits) {
        const char *symbols = conversion == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
        for (int i = count - 1; i >= 0; i--, value >>= digit_bits) field->next[i] = symbols[value & ((1 << digit_bits) - 1)];
        field->next += count;
    } else {
        put_digits(field, value, count);
    }
    put_repeated(field, ' ', after);
    return 1;
}

/* The magnitude of a double: mantissa / 2^shift. Zero and subnormal numbers are read as slightly larger, and still round to 0. */
struct binary {
    uint64_t mantissa;
    int shift;
};

INLINE struct binary binary_of(double value) {
    uint64_t bits, leading_one = 1ull << 52;
    memcpy(&bits, &value, sizeof bits);
    return (struct binary){bits % leading_one + leading_one, 1023 + 52 - (int)(bits >> 52 & 0x7FF)};
}

/* Multiplies by a power of ten exactly, and rounds a tie to even. Gives 0 if 128 bits are too few, or the number not finite. */
INLINE int scale(struct binary number, int power, uint64_t *units) {
    /* Three decimals are the most whose product always fits one word. */
    if (power >= 0 && power <= 3 && number.shift > 0 && number.shift < 64) {
        uint64_t product = number.mantissa * powers_of_ten[power], whole = product >> number.shift;
        *units = whole + ((product << (64 - number.shift) | (whole & 1)) > 1ull << 63);
        return 1;
    }

    int size = power < 0 ? -power : power, shift = number.shift - power;
    if (size > MOST_DIGITS) return 0;

    /* A factor of ten is one of five, and one place less to shift. */
    unsigned __int128 fives = powers_of_ten[size] >> size, whole, rest, divisor;
    if (power >= 0) {
        if (shift <= 0) return 0;
        unsigned __int128 product = number.mantissa * fives;
        shift = shift < 126 ? shift : 126;
        divisor = (unsigned __int128)1 << shift, whole = product >> shift, rest = product & (divisor - 1);
    } else {
        if (shift < -64 || shift > 63) return 0;
        unsigned __int128 dividend = (unsigned __int128)number.mantissa << larger(-shift, 0);
        divisor = fives << larger(shift, 0), whole = dividend / divisor, rest = dividend - whole * divisor;
    }
    *units = (uint64_t)whole + (rest * 2 + (whole & 1) > divisor);
    return whole < UINT64_MAX;
}

/* Rounds to so many significant digits, and finds the power of ten of the first. */
static int round_to_digits(double value, int significant, uint64_t *units, int *exponent) {
    struct binary number = binary_of(value);
    *units = *exponent = 0;
    if (significant >= MOST_DIGITS) return 0;
    if (number.shift == 1023 + 52) return number.mantissa == 1ull << 52; /* Zero, and not a subnormal number. */

    /* The first guess is right, or one too low. */
    for (*exponent = power_of_ten_below(52 - number.shift); scale(number, significant - 1 - *exponent, units); ++*exponent)
        if (*units < powers_of_ten[significant]) return 1;
    return 0;
}

/* The conversions f, e and g, and their capitals. */
INLINE int print_floating(struct field *field, double value, char conversion) {
    const char *point = nl_langinfo(RADIXCHAR);
    if (!point[0] || point[1] || field->flags & FLAG('#') || fegetround() != FE_TONEAREST) return 0;

    uint64_t units;
    int decimals = field->precision < 0 ? 6 : field->precision, exponent = 0;
    char style = conversion | ('a' - 'A');
    if (style == 'f') {
        if (!scale(binary_of(value), decimals, &units)) return 0;
    } else {
        int significant = style == 'e' ? decimals + 1 : larger(decimals, 1), power;
        uint64_t rounded;
        if (!round_to_digits(value, significant, &rounded, &power)) return 0;
        units = rounded, exponent = power, decimals = significant - 1;
        if (style == 'g') {
            style = exponent < -4 || exponent >= significant ? 'e' : 'f';
            decimals -= style == 'f' ? exponent : 0;
            while (decimals > 0 && units % 10 == 0) units /= 10, decimals--;
        }
    }

    /* No power that scale takes leads to more decimals than the table has, or to an exponent of three digits. */
    int count = larger(count_digits(units), decimals + 1);
    int after = open_field(field, sign_of(field, __builtin_signbit(value)), 0, count + (decimals > 0) + (style == 'e' ? 4 : 0));
    if (after < 0) return 0;
    put_fixed(field, units, count, decimals, *point);
    if (style == 'e') {
        *field->next++ = conversion < 'a' ? 'E' : 'e';
        *field->next++ = exponent < 0 ? '-' : '+';
        put_digits(field, exponent < 0 ? -exponent : exponent, 2);
    }
    put_repeated(field, ' ', after);
    return 1;
}

/* Reads a width or precision. Reading stops once it is beyond the limit. */
INLINE int read_size(const char **format, va_list *arguments) {
    if (**format == '*') return ++*format, va_arg(*arguments, int);
    int size = 0;
    while (**format >= '0' && **format <= '9' && size <= PRINT_LIMIT) size = size * 10 + (*(*format)++ - '0');
    return size;
}

/* Reads a length modifier, and gives the bits of the integer that it names. */
INLINE int read_bits(const char **format) {
    char modifier = **format;
    if (modifier != 'l' && modifier != 'z' && modifier != 'h') return 32;
    int is_doubled = *++*format == modifier && modifier != 'z';
    *format += is_doubled;
    _Static_assert(sizeof(long) == 8 && sizeof(size_t) == 8, "l, ll and z name one size");
    return modifier != 'h' ? 64 : is_doubled ? 8 : 16;
}

/* Prints the conversion that follows a percent sign. */
INLINE int print_conversion(struct field *field, const char **format, va_list *arguments) {
    const unsigned known_flags = FLAG(' ') | FLAG('#') | FLAG('+') | FLAG('-') | FLAG('0');
    for (field->flags = 0; **format >= ' ' && **format <= '0' && FLAG(**format) & known_flags; ++*format)
        field->flags |= FLAG(**format);
    field->width = read_size(format, arguments);
    field->precision = **format == '.' ? (++*format, read_size(format, arguments)) : -1;
    if (field->width < -PRINT_LIMIT || field->width > PRINT_LIMIT || field->precision > PRINT_LIMIT) return 0;
    if (field->width < 0) field->width = -field->width, field->flags |= FLAG('-');

    const char *modifier = *format;
    int bits = read_bits(format), unused = 64 - bits;
    char conversion = *(*format)++;
    switch (conversion) {
    case 'd': case 'i': case 'u': case 'o': case 'x': case 'X': {
        uint64_t given = (bits == 64 ? va_arg(*arguments, uint64_t) : va_arg(*arguments, unsigned)) << unused;
        int is_signed = conversion == 'd' || conversion == 'i', is_negative = is_signed && (int64_t)given < 0;
        uint64_t magnitude = (is_negative ? -given : given) >> unused;
        return is_signed || conversion == 'u'
            ? print_integer(field, is_signed ? sign_of(field, is_negative) : 0, magnitude, 0, 'd')
            : print_integer(field, 0, magnitude, conversion == 'o' ? 3 : 4, conversion);
    }
    case 'f': case 'F': case 'e': case 'E': case 'g': case 'G':
        /* With ll the number is a long double. */
        return *format - modifier <= 1 + (*modifier == 'l') && print_floating(field, va_arg(*arguments, double), conversion);
    case 's': {
        const char *text = bits == 32 ? va_arg(*arguments, const char *) : NULL;
        return text && print_bytes(field, text, field->precision < 0 ? strlen(text) : strnlen(text, field->precision));
    }
    case 'c':
        return bits == 32 && print_bytes(field, &(char){(char)va_arg(*arguments, int)}, 1);
    default:
        return 0;
    }
}

/* Gives the length of the text, which it ends with NUL, or -1 to leave the format to vsnprintf. */
static int print_quickly(char text[PRINT_ROOM], const char *format, va_list *arguments) {
    struct field field = {.next = text, .end = text + PRINT_LIMIT};
    while (*format) {
        if (*format == '%' && *++format != '%') {
            if (!print_conversion(&field, &format, arguments)) return -1;
        } else if (format[1] == '%' || !format[1]) {
            /* Most often one byte lies between two conversions. */
            if (field.next == field.end) return -1;
            *field.next++ = *format++;
        } else {
            ptrdiff_t length = strchrnul(format + 1, '%') - format;
            if (length > field.end - field.next) return -1;
            field.next = mempcpy(field.next, format, length);
            format += length;
        }
    }
    *field.next = 0;
    return (int)(field.next - text);
}

#undef FLAG
