// Whole numbers and lists of them, as people write them. Failures go to the context.
#ifndef PUNCTUAL_API_PARSE_NUMBERS_H
#define PUNCTUAL_API_PARSE_NUMBERS_H

#include "api/parse/scanner.h"
#include "compute/base/int_list.h"

int64_t read_whole_number(Argument argument, int64_t least, int64_t most, Context *context);

typedef struct {
    int64_t first, last;
    bool is_range; // even one such as 3..3
} Range;

// One number, or an upward range such as 1..6, from 0 to `most`.
Range read_number_or_range(Argument argument, int64_t most, Context *context);

// Ascending, without repeats, and not empty.
Orders read_orders(Argument argument, Context *context);

// Dots, or the arrow that means "and every number from here on".
typedef struct {
    const char *text;
    bool is_arrow;
} Continuation;

// The one that starts at the token, or NULL.
const Continuation *token_continues_list(const Token *token);

// One or more, in the order written, up to the end or to a continuation.
Orders read_numbers(Scanner *scanner, const char *expectation);

#endif
