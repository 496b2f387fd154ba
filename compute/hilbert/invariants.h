// What follows from the tallies of levels.
#ifndef PUNCTUAL_COMPUTE_HILBERT_INVARIANTS_H
#define PUNCTUAL_COMPUTE_HILBERT_INVARIANTS_H

#include "compute/hilbert/hilbert.h"

// Hilb^τ is projective. If its strata are cells, they pave it: the odd Betti numbers are then 0,
// and b_2i counts the cells of dimension i.
static inline bool tally_has_betti(const Tally *tally) {
    return !tally->strata.not_cells && !tally->is_derived;
}

// b_0, b_2, ..., where the tally has them.
Orders tally_betti(const Tally *tally, Arena *arena);

#endif
