// The other invariants that are equivalent to the semigroup of a plane branch.
#ifndef PUNCTUAL_COMPUTE_SEMIGROUP_CHARACTERISTIC_H
#define PUNCTUAL_COMPUTE_SEMIGROUP_CHARACTERISTIC_H

#include "compute/semigroup/semigroup.h"

// The multiplicity, then the characteristic exponents. Γ must be plane.
Orders semigroup_characteristic(const Semigroup *semigroup, Arena *arena);

// The multiplicities above 1 of the successive blow-ups. Stops once it has more than `most`.
Orders multiplicity_sequence(Orders characteristic, size_t most, Arena *arena);

#endif
