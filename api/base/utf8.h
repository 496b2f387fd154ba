// Reading and writing UTF-8.
#ifndef PUNCTUAL_API_BASE_UTF8_H
#define PUNCTUAL_API_BASE_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    UTF8_MAX_BYTES = 4,
    REPLACEMENT_CHARACTER = 0xFFFD
};

// The length of the character that starts a NUL-terminated text, or 0 if it is not valid.
size_t utf8_decode(const char *text, uint32_t *character);
size_t utf8_encode(char *out, uint32_t character);
bool utf8_is_valid(const char *text);

static inline bool utf8_is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

#endif
