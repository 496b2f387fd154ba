// Whether a branch lies in a plane, however many coordinates it was given by.
#ifndef PUNCTUAL_COMPUTE_RING_EMBEDDING_H
#define PUNCTUAL_COMPUTE_RING_EMBEDDING_H

#include "compute/ring/ring.h"

// Whether dim m/m² is at most 2. The ring needs no basis.
bool ring_is_plane(const Ring *ring, Budget *budget);

#endif
