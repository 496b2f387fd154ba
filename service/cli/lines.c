#include "service/cli/lines.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    LONGEST_LINE = 1 << 20
};

void lines_read(Lines *lines) {
    if (!lines->bytes)
        lines->bytes = malloc(LONGEST_LINE + 1);
    lines->end -= lines->start;
    if (lines->bytes)
        memmove(lines->bytes, lines->bytes + lines->start, lines->end);
    lines->start = 0;
    bool full = lines->end == LONGEST_LINE;
    ssize_t count = lines->bytes && !full
                        ? read(STDIN_FILENO, lines->bytes + lines->end, LONGEST_LINE - lines->end)
                        : -1;
    if (count > 0)
        lines->end += (size_t)count;
    else if (count == 0)
        lines->ended = true;
    else if (full || (errno != EINTR && errno != EAGAIN))
        lines->ended = lines->failed = true;
    if (full)
        fprintf(stderr,
                "punctual: cannot read line %zu or any after it: it is over the limit of 1 MiB\n",
                lines->number + 1);
    else if (lines->failed)
        perror("punctual: cannot read the rest of standard input");
}

char *lines_take(Lines *lines, size_t *length) {
    while (lines->start < lines->end && !lines->failed) {
        char *line = lines->bytes + lines->start, *end = line, *last = lines->bytes + lines->end;
        while (end < last && *end != '\n' && *end != '\r')
            end++;
        if (end == last && !lines->ended)
            return NULL;
        lines->start += (size_t)(end - line) + (end < last);
        lines->number += !(lines->after_return && *line == '\n');
        lines->after_return = end < last && *end == '\r';
        while (end > line && (end[-1] == ' ' || end[-1] == '\t'))
            end--;
        *end = '\0';
        *length = (size_t)(end - line);
        if (*length)
            return line;
    }
    return NULL;
}
