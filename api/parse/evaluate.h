// The value of an expression, multiplied out.
#ifndef PUNCTUAL_API_PARSE_EVALUATE_H
#define PUNCTUAL_API_PARSE_EVALUATE_H

#include "api/parse/expression.h"
#include "compute/ring/plain_poly.h"

enum {
    EXPRESSION_MAX_TERMS = 2000
};

// Gives each letter its value, or rejects it.
typedef struct {
    PlainPoly (*value_of)(void *self, Scanner *scanner, const Token *letter);
    void *self;
} Alphabet;

// The scanner is the one that the tree came from, and takes any failure.
PlainPoly expression_evaluate(Node tree, Alphabet alphabet, Scanner *scanner);

#endif
