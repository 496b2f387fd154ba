// Commas in lists of polynomials.
#ifndef PUNCTUAL_API_PARSE_LISTS_H
#define PUNCTUAL_API_PARSE_LISTS_H

#include "api/parse/expression.h"

// After a polynomial that began at `first`: rejects a comma that may be part of a number.
void reject_decimal_comma(Scanner *scanner, const Token *first);
// Whether the token is a bracket around two or more entries.
bool starts_list(const Token *token);
// After an entry: true if another follows. An = is rejected with that reason.
bool list_continues(Scanner *scanner, const char *about_equations);

#endif
