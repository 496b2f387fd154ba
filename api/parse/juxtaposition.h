// Products written with no operator, such as 2t^7, and the slips that look like them.
#ifndef PUNCTUAL_API_PARSE_JUXTAPOSITION_H
#define PUNCTUAL_API_PARSE_JUXTAPOSITION_H

#include "api/parse/scanner.h"

// Called after a factor: whether the next token starts another. Rejects the text where it may mean
// something else. `after_quotient` is for the likes of t^7/2, and not for a plain fraction.
bool is_juxtaposed(Scanner *scanner, bool after_quotient);

#endif
