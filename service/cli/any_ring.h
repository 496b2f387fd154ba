// At a terminal, a ring that is no branch is taken for a singularity.
#ifndef PUNCTUAL_SERVICE_CLI_ANY_RING_H
#define PUNCTUAL_SERVICE_CLI_ANY_RING_H

#include "api/parse/argument.h"

// The argument is a semigroup or a curve. Returns the text of the singularity to ask for in its
// place, for the caller to free; NULL if it is a branch, or if its own refusal helps more.
char *singularity_in_place_of(Argument argument);

#endif
