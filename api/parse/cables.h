// A knot by its cable pairs, as [[2,3],[2,13]] or (2, 3), (2, 13).
#ifndef PUNCTUAL_API_PARSE_CABLES_H
#define PUNCTUAL_API_PARSE_CABLES_H

#include "api/parse/argument.h"
#include "compute/base/int_list.h"

bool looks_like_cables(Argument argument, Context *context);

// The Puiseux characteristic of the branches with that knot. Failures go to the context.
Orders read_cables(Argument argument, Context *context);

#endif
