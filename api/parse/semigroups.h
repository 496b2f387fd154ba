// Semigroups as people write them. Failures go to the context.
#ifndef PUNCTUAL_API_PARSE_SEMIGROUPS_H
#define PUNCTUAL_API_PARSE_SEMIGROUPS_H

#include "api/parse/argument.h"
#include "compute/base/int_list.h"

// The minimal generators: from any generators, a range, a listed set, or a name such as E6.
Orders read_semigroup(Argument argument, Context *context);

#endif
