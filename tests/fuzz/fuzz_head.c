// Any start of a connection. The input is stretched so that it reaches the limits: a bar stands for
// a line break, a star for a thousand digits, and a plus for ten header fields.
#include "api/base/buffer.h"
#include "service/http/head.h"
#include "tests/fuzz/oracle.h"

#include <stdlib.h>

static void stretch(Buffer *head, const uint8_t *data, size_t size) {
    for (size_t i = 0; i < size && head->length <= MAX_HEAD_BYTES; i++) {
        if (data[i] == '|')
            buffer_text(head, "\r\n");
        else if (data[i] == '*')
            buffer_format(head, "%01000d", 0);
        else if (data[i] == '+')
            for (int field = 0; field < 10; field++)
                buffer_text(head, "a:b\n");
        else
            buffer_append(head, &data[i], 1);
    }
}

// A byte at a time: whether an empty line comes, after some text and within both limits.
static bool has_whole_head(const char *bytes, size_t count) {
    size_t lines = 0, length = 0;
    for (size_t i = 0; i < count && i < MAX_HEAD_BYTES; i++) {
        if (lines == 0 && length == 0 && (bytes[i] == '\r' || bytes[i] == '\n'))
            continue;
        if (bytes[i] == '\n' && (length == 0 || (length == 1 && bytes[i - 1] == '\r')))
            return lines <= 1 + MAX_HEADER_FIELDS;
        lines += bytes[i] == '\n';
        length = bytes[i] == '\n' ? 0 : length + 1;
    }
    return false;
}

// In a block of exactly that size, so that reading past it is caught.
static HeadState scan_start(const Buffer *head, size_t count) {
    char *start = malloc(count);
    CHECK(start);
    HeadState state = head_scan(memcpy(start, head->bytes, count), count);
    CHECK((state == HEAD_COMPLETE) == has_whole_head(start, count));
    CHECK(state != HEAD_INCOMPLETE || count < MAX_HEAD_BYTES);
    free(start);
    return state;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Buffer head = buffer_make(&(Budget){0});
    stretch(&head, data, size);
    HeadState earlier = HEAD_INCOMPLETE;
    for (size_t quarter = 1; quarter <= 4 && head.length; quarter++) {
        HeadState state = scan_start(&head, (head.length * quarter + 3) / 4);
        CHECK(earlier == HEAD_INCOMPLETE || state == earlier);
        earlier = state;
    }
    buffer_clear(&head);
    return 0;
}
