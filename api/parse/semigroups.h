// Semigroups as people write them. Failures go to the context.
#ifndef PUNCTUAL_API_PARSE_SEMIGROUPS_H
#define PUNCTUAL_API_PARSE_SEMIGROUPS_H

#include "api/parse/scanner.h"
#include "compute/base/int_list.h"

// The text without what may surround a semigroup, such as Γ = ⟨ ⟩.
Scanner semigroup_scanner(Argument argument, Context *context);

// The minimal generators: from any generators, a range, a listed set, or a name such as E6 or 8_19.
Orders read_semigroup(Argument argument, Context *context);

// Whether the text, which starts with a letter, is one such as A6, A_{6}, A₆, T(3,4) or T_{3,4}.
bool read_numbered_name(Scanner *scanner, Order *first, Order *second);

#endif
