// Bytes being written, charged to a budget. Once that fails, writing does nothing.
#ifndef PUNCTUAL_API_BASE_BUFFER_H
#define PUNCTUAL_API_BASE_BUFFER_H

#include "compute/base/huge_pages.h"
#include "compute/base/int_list.h"

#include <endian.h>
#include <string.h>

typedef struct Buffer {
    Budget *budget;
    char *bytes;
    size_t length, capacity;
} Buffer;

enum {
    NUMBER_MAX_CHARACTERS = 20,
    WORTH_ITS_HUGE_PAGES = HUGE_PAGE / 2 // buffer_surrender copies fewer bytes into small pages
};

static inline Buffer buffer_make(Budget *budget) {
    return (Buffer){.budget = budget};
}

void buffer_clear(Buffer *buffer);
bool buffer_grow(Buffer *buffer, size_t more);

// Room for `more` bytes at the end, or NULL. Write there, then call buffer_advance.
static inline char *buffer_reserve(Buffer *buffer, size_t more) {
    bool room = more < buffer->capacity - buffer->length || buffer_grow(buffer, more);
    return room ? buffer->bytes + buffer->length : NULL;
}

static inline void buffer_advance(Buffer *buffer, const char *end) {
    buffer->length = (size_t)(end - buffer->bytes);
}

static inline void buffer_append(Buffer *buffer, const void *bytes, size_t length) {
    char *end = length ? buffer_reserve(buffer, length) : NULL;
    if (end) {
        memcpy(end, bytes, length);
        buffer->length += length;
    }
}

static inline void buffer_text(Buffer *buffer, const char *text) {
    buffer_append(buffer, text, strlen(text));
}

char *put_many_digits(char *out, uint64_t value);

// Writes decimal digits, and returns their end. It may write up to 7 bytes past that. The digits
// are split out side by side in one word, since a loop's branches would cost several times more.
static inline char *put_digits(char *out, uint64_t value) {
    if (value >= 100000000)
        return put_many_digits(out, value);
    uint64_t halves = value / 10000 | value % 10000 << 32;
    uint64_t hundreds = (halves * 10486 >> 20) & 0x0000007F0000007FU;
    uint64_t pairs = hundreds | (halves - 100 * hundreds) << 16;
    uint64_t tens = (pairs * 103 >> 10) & 0x000F000F000F000FU;
    uint64_t digits = tens | (pairs - 10 * tens) << 8;
    unsigned leading_zeros = (unsigned)__builtin_ctzll(digits | (uint64_t)1 << 56) / 8;
    uint64_t characters = htole64((digits | 0x3030303030303030U) >> 8 * leading_zeros);
    memcpy(out, &characters, sizeof characters);
    return out + sizeof characters - leading_zeros;
}

void buffer_number(Buffer *buffer, int64_t value);
void buffer_numbers(Buffer *buffer, Orders numbers, const char *separator);
void buffer_list(Buffer *buffer, const char *open, Orders numbers, const char *close); // as <3, 4>
void buffer_format(Buffer *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));
void buffer_prepend(Buffer *buffer, const Buffer *front);

// A string in the arena; "" if the budget fails.
const char *arena_format(Arena *arena, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

// These two empty the buffer, and fail only with the budget.
// The bytes as a string in the arena; "" on failure.
const char *buffer_finish(Buffer *buffer, Arena *arena);
// The bytes as a block of `*size` for the caller to block_free, no longer charged to the budget;
// NULL on failure.
char *buffer_surrender(Buffer *buffer, size_t *size);

#endif
