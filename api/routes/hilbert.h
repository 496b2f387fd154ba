// The class of one level, and what follows from it.
#ifndef PUNCTUAL_API_ROUTES_HILBERT_H
#define PUNCTUAL_API_ROUTES_HILBERT_H

#include "api/routes/level_sums.h"

// What hilbert gives by default, but for the ring.
void emit_level(Emitter *json, Order codimension, const Tally *tally);

#endif
