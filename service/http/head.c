#include "service/http/head.h"

#include "api/api.h"

#include <string.h>

HeadState head_scan(const char *bytes, size_t count) {
    const char *line = bytes, *end = bytes + (count < MAX_HEAD_BYTES ? count : MAX_HEAD_BYTES);
    while (line < end && (*line == '\r' || *line == '\n'))
        line++;
    const char *newline = memchr(line, '\n', (size_t)(end - line));
    HeadState too_large = (newline ? newline : end) - line > API_MAX_TARGET_BYTES
                              ? HEAD_LINE_TOO_LONG
                              : HEAD_TOO_LARGE;
    for (size_t fields = 0; newline; fields++) {
        if (newline - line <= (*line == '\r'))
            return HEAD_COMPLETE;
        if (fields > MAX_HEADER_FIELDS)
            return too_large;
        line = newline + 1;
        newline = memchr(line, '\n', (size_t)(end - line));
    }
    return count >= MAX_HEAD_BYTES ? too_large : HEAD_INCOMPLETE;
}
