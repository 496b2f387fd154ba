// Whether the head of a request, its first line and its header, has arrived and is within limits.
#ifndef PUNCTUAL_SERVICE_HTTP_HEAD_H
#define PUNCTUAL_SERVICE_HTTP_HEAD_H

#include <stddef.h>

enum {
    MAX_HEAD_BYTES = 16 << 10,
    MAX_HEADER_FIELDS = 100
};

typedef enum {
    HEAD_INCOMPLETE,
    HEAD_COMPLETE,
    HEAD_TOO_LARGE,
    HEAD_LINE_TOO_LONG, // too large, with a first line longer than any target may be
} HeadState;

// `bytes` is what a connection has sent so far. Once the state is not HEAD_INCOMPLETE, more bytes
// do not change it.
HeadState head_scan(const char *bytes, size_t count);

#endif
