// Whole numbers, lists of them, and semigroups, as people write them. Failures go to the context.
#ifndef PUNCTUAL_API_PARSE_NUMBERS_H
#define PUNCTUAL_API_PARSE_NUMBERS_H

#include "api/parse/argument.h"
#include "compute/base/int_list.h"

int64_t read_whole_number(Argument argument, int64_t least, int64_t most, Context *context);

// Ascending, without repeats, and not empty.
Orders read_orders(Argument argument, Context *context);

// The minimal generators, from any generators or a name such as E6.
Orders read_semigroup(Argument argument, Context *context);

#endif
