// The class of a level, and what follows from it.
#ifndef PUNCTUAL_API_ROUTES_HILBERT_H
#define PUNCTUAL_API_ROUTES_HILBERT_H

#include "api/routes/level_sums.h"

typedef struct {
    Order first, last;
    const Tally *tallies; // from the first on
    Bits keys;            // among hilbert's fields; 0 for the usual ones
} Levels;

// The field "levels": for each, what hilbert gives by default, but for the ring. The subject is a
// Levels.
Value value_of_levels(const FieldSource *source);

// Refuses a format of rows alone, if `fields` names one of these others.
bool check_level_columns(Handler *handler, Bits others);

#endif
