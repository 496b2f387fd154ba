// Bytes being written, charged to a budget. Once that fails, writing does nothing.
#ifndef PUNCTUAL_API_BUFFER_H
#define PUNCTUAL_API_BUFFER_H

#include "compute/orders.h"

#include <string.h>

typedef struct {
    Budget *budget;
    char *bytes;
    size_t length, capacity;
} Buffer;

enum {
    NUMBER_MAX_CHARACTERS = 20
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

// Writes decimal digits, and returns their end.
static inline char *put_digits(char *out, uint64_t value) {
    if (value < 100) {
        out[0] = (char)('0' + value / 10);
        out += value >= 10;
        *out = (char)('0' + value % 10);
        return out + 1;
    }
    size_t count = 3;
    for (uint64_t rest = value / 1000; rest; rest /= 10)
        count++;
    for (size_t i = count; i-- > 0; value /= 10)
        out[i] = (char)('0' + value % 10);
    return out + count;
}

void buffer_number(Buffer *buffer, int64_t value);
void buffer_numbers(Buffer *buffer, Orders numbers, const char *separator);
void buffer_format(Buffer *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));
void buffer_prepend(Buffer *buffer, const Buffer *front);

// These two empty the buffer, and fail only with the budget.
// The bytes as a string in the arena; "" on failure.
const char *buffer_finish(Buffer *buffer, Arena *arena);
// The bytes as a block for the caller to free, no longer charged to the budget; NULL on failure.
char *buffer_surrender(Buffer *buffer);

#endif
