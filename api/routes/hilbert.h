// The class of a level, and what follows from it.
#ifndef PUNCTUAL_API_ROUTES_HILBERT_H
#define PUNCTUAL_API_ROUTES_HILBERT_H

#include "api/routes/level_sums.h"

typedef struct {
    Order first, last;
    const Tally *tallies; // from the first on
} Levels;

// The field "levels": for each, what hilbert gives by default, but for the ring.
void emit_levels(Emitter *json, Levels levels);
void record_levels(Emitter *emitter, Levels levels);

#endif
