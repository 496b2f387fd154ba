// One polynomial expression, evaluated as it is parsed.
#ifndef PUNCTUAL_API_PARSE_EXPRESSION_H
#define PUNCTUAL_API_PARSE_EXPRESSION_H

#include "api/parse/scanner.h"
#include "compute/ring/series.h"

enum {
    EXPRESSION_MAX_DEGREE = 1000000, // as written, so x^2 has degree 2 whatever x stands for
    EXPRESSION_MAX_TERMS = 2000,
    EXPRESSION_MAX_DIGITS = 1000,
    EXPRESSION_MAX_NESTING = 32,
};

// Gives each letter its value, or rejects it.
typedef struct {
    Series (*value_of)(void *self, Scanner *scanner, const Token *letter);
    void *self;
} Alphabet;

// Stops at the first token that cannot continue the expression.
Series expression_read(Scanner *scanner, Alphabet alphabet);

#endif
