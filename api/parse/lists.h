// Commas in lists of polynomials, and ideals that are built from lists in brackets.
#ifndef PUNCTUAL_API_PARSE_LISTS_H
#define PUNCTUAL_API_PARSE_LISTS_H

#include "api/parse/expression.h"

// After a polynomial that began at `first`: rejects a comma that may be part of a number.
void reject_decimal_comma(Scanner *scanner, const Token *first);

// Whether the token is a bracket around two or more entries.
bool starts_list(const Token *token);

// The generators of a sum of products of powers of such lists, as in (x,y)^2*(x,y^2)+(y,t^7).
Trees read_bracketed_ideal(Scanner *scanner);

#endif
