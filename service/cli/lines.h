// Standard input, line by line. Unlike stdio it hides nothing from poll.
#ifndef PUNCTUAL_SERVICE_CLI_LINES_H
#define PUNCTUAL_SERVICE_CLI_LINES_H

#include <stdbool.h>
#include <stddef.h>

// Zero at first. The caller frees the bytes.
typedef struct {
    char *bytes;
    size_t start, end; // of those not yet taken
    size_t number;     // of the last line taken, from 1
    bool after_return; // so that CR LF counts as one end of a line
    bool ended, failed;
} Lines;

// Reads once, and may block. A failure ends the input, and is explained on standard error.
void lines_read(Lines *lines);
// The next line that is whole and not blank, without its end; or NULL. It may hold a zero byte, and
// is valid until the next read.
char *lines_take(Lines *lines, size_t *length);

#endif
