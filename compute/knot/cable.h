// From the cable pairs of a knot to the Puiseux characteristic of its branches.
#ifndef PUNCTUAL_COMPUTE_KNOT_CABLE_H
#define PUNCTUAL_COMPUTE_KNOT_CABLE_H

#include "compute/knot/knot.h"

// The knot so far.
typedef struct {
    Orders characteristic;
    CablePair last; // (1, 0) for the unknot
} Cable;

// A further cable is the knot of a singularity exactly when its twists pass this.
Order cable_twist_bound(const Cable *cable, Order strands);
// Adds such a cable, of two strands or more, and returns the new characteristic exponent.
Order cable_add(Cable *cable, CablePair pair, Arena *arena);

#endif
