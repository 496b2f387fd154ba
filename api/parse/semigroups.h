// Semigroups as people write them. Failures go to the context.
#ifndef PUNCTUAL_API_PARSE_SEMIGROUPS_H
#define PUNCTUAL_API_PARSE_SEMIGROUPS_H

#include "api/parse/scanner.h"
#include "compute/base/int_list.h"

// The text without what may surround a semigroup, such as Γ = ⟨ ⟩.
Scanner semigroup_scanner(Argument argument, Context *context);

// The minimal generators: from any generators, a range, a listed set, or a name such as E6 or 8_19.
Orders read_semigroup(Argument argument, Context *context);

#endif
