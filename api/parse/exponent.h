// An exponent, in any spelling: ^3, ³, ^{3}, ^(3/2) or ^{\frac{3}{2}}. Which of them are allowed,
// and what to say of the others, is left to the reader of the base.
#ifndef PUNCTUAL_API_PARSE_EXPONENT_H
#define PUNCTUAL_API_PARSE_EXPONENT_H

#include "api/parse/scanner.h"

typedef struct {
    int64_t numerator, denominator; // as written; -1 for one that is no whole number
    bool is_fraction;
    const Token *first;   // of its value; NULL if no exponent is written, which makes it 1
    const Token *opening; // the bracket before that, or NULL
} Exponent;

// Rejects nothing, and stops before the closing bracket.
Exponent read_exponent(Scanner *scanner);

#endif
