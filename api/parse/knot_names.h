// Knots by their names: 8_19, 8_{19}, 8₁₉, K8n3, 11a367, Knot[8,19] or trefoil.
#ifndef PUNCTUAL_API_PARSE_KNOT_NAMES_H
#define PUNCTUAL_API_PARSE_KNOT_NAMES_H

#include "api/parse/scanner.h"
#include "compute/base/int_list.h"

// Whether the rest of the text names a knot or a link, of a singularity or not.
bool looks_like_knot_name(const Scanner *scanner);

// Generators of its semigroup. Failures go to the context.
Orders read_knot_name(const Scanner *scanner);

#endif
