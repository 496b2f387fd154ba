#include "api/base/buffer.h"

#include <stdarg.h>
#include <stdio.h>

enum {
    FIRST_CAPACITY = 512,
    DOUBLING_LIMIT = 32 << 20
};

void buffer_clear(Buffer *buffer) {
    budget_free(buffer->budget, buffer->bytes, buffer->capacity);
    *buffer = buffer_make(buffer->budget);
}

bool buffer_grow(Buffer *buffer, size_t more) {
    size_t step = buffer->capacity < DOUBLING_LIMIT ? buffer->capacity : buffer->capacity / 4;
    size_t capacity = buffer->length + more + FIRST_CAPACITY;
    capacity = budget_block_size(
        buffer->budget, capacity > buffer->capacity + step ? capacity : buffer->capacity + step);
    char *bytes = budget_resize(buffer->budget, buffer->bytes, buffer->capacity, capacity);
    if (!bytes)
        return false;
    buffer->bytes = bytes;
    buffer->capacity = capacity;
    return true;
}

char *put_many_digits(char *out, uint64_t value) {
    size_t count = 0;
    for (uint64_t rest = value; rest; rest /= 10)
        count++;
    for (size_t i = count; i-- > 0; value /= 10)
        out[i] = (char)('0' + value % 10);
    return out + count;
}

static inline char *put_number(char *out, int64_t value) {
    if (value >= 0 && value < 100) { // as most orders are
        *out = (char)('0' + value / 10);
        out += value >= 10;
        *out = (char)('0' + value % 10);
        return out + 1;
    }
    *out = '-';
    return put_digits(out + (value < 0), value < 0 ? -(uint64_t)value : (uint64_t)value);
}

void buffer_number(Buffer *buffer, int64_t value) {
    char *end = buffer_reserve(buffer, NUMBER_MAX_CHARACTERS);
    if (end)
        buffer_advance(buffer, put_number(end, value));
}

void buffer_numbers(Buffer *buffer, Orders numbers, const char *separator) {
    char *end = buffer_reserve(buffer, numbers.count * (NUMBER_MAX_CHARACTERS + strlen(separator)));
    if (!end || !budget_spend(buffer->budget, numbers.count))
        return;
    for (size_t i = 0; i < numbers.count; i++) {
        for (const char *next = separator; i && *next; next++)
            *end++ = *next;
        end = put_number(end, numbers.items[i]);
    }
    buffer_advance(buffer, end);
}

void buffer_list(Buffer *buffer, const char *open, Orders numbers, const char *close) {
    buffer_text(buffer, open);
    buffer_numbers(buffer, numbers, ", ");
    buffer_text(buffer, close);
}

__attribute__((format(printf, 2, 0))) static void
append_formatted(Buffer *buffer, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    size_t length = (size_t)vsnprintf(NULL, 0, format, arguments);
    char *end = buffer_reserve(buffer, length + 1);
    if (end)
        buffer->length += (size_t)vsnprintf(end, length + 1, format, again);
    va_end(again);
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    append_formatted(buffer, format, arguments);
    va_end(arguments);
}

const char *arena_format(Arena *arena, const char *format, ...) {
    Buffer text = buffer_make(arena->budget);
    va_list arguments;
    va_start(arguments, format);
    append_formatted(&text, format, arguments);
    va_end(arguments);
    return buffer_finish(&text, arena);
}

void buffer_prepend(Buffer *buffer, const Buffer *front) {
    if (!front->length || !buffer_reserve(buffer, front->length))
        return;
    memmove(buffer->bytes + front->length, buffer->bytes, buffer->length);
    memcpy(buffer->bytes, front->bytes, front->length);
    buffer->length += front->length;
}

const char *buffer_finish(Buffer *buffer, Arena *arena) {
    buffer_append(buffer, "", 1);
    const char *text = arena_copy(arena, buffer->bytes, buffer->length, 1);
    buffer_clear(buffer);
    return text ? text : "";
}

char *buffer_surrender(Buffer *buffer, size_t *size) {
    bool stays_mapped = block_is_mapped(buffer->capacity) && buffer->length >= WORTH_ITS_HUGE_PAGES;
    *size = stays_mapped ? whole_huge_pages(buffer->length) : buffer->length;
    char *bytes =
        budget_ok(buffer->budget) ? block_resize(buffer->bytes, buffer->capacity, *size) : NULL;
    if (bytes)
        buffer->bytes = NULL;
    else
        budget_fail(buffer->budget, STATUS_OUT_OF_MEMORY);
    buffer_clear(buffer);
    return bytes;
}
