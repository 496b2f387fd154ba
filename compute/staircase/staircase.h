// One staircase G: finitely many standard monomials, with all their divisors. Lists are ascending.
#ifndef PUNCTUAL_COMPUTE_STAIRCASE_STAIRCASE_H
#define PUNCTUAL_COMPUTE_STAIRCASE_STAIRCASE_H

#include "compute/staircase/standard.h"

// The standard monomials of a list in any order that no other divides.
Orders staircase_minimal_generators(const StandardMonomials *standard, Orders monomials,
                                    Arena *arena);

// The staircase that minimal generators leave, and the least monomials outside it. It fails if that
// is infinite, has more than `most` monomials, or has a corner past the known degree.
Status staircase_init(Orders *staircase, Orders *corners, const StandardMonomials *standard,
                      Orders generators, size_t most, Arena *arena);

// The monomials outside it and below its last that are a variable times one inside.
Orders staircase_border(Packing packing, Orders staircase, Arena *arena);

// Its monomials that divide no other.
Orders staircase_maximal(Packing packing, Orders staircase, Arena *arena);

// The dimension of its stratum in k[[x,y]] or k[[x]].
Order staircase_cell_dimension(Packing packing, Orders staircase, Orders corners);

#endif
