// What other systems write in polynomials: x(1), t7, _[1]=, := and ->, and what we cannot read.
#ifndef PUNCTUAL_API_PARSE_PASTED_H
#define PUNCTUAL_API_PARSE_PASTED_H

#include "api/parse/scanner.h"

// A letter with the index n is one token, whose character is the letter + (n + 1) · INDEX_UNIT.
enum {
    INDEX_UNIT = 1 << 11,
    MOST_INDEX = 1000000
};

// Rewrites the tokens of a new scanner in the plain grammar, or rejects the text.
void scanner_make_plain(Scanner *scanner);

#endif
