// Parameters that a change of coordinates can bring to 0, where the ring's equations are monomials.
//
// The change x → x + t·m, for a monomial m above x, keeps every staircase. It has the weight
// w = m - x, so it fixes each lighter variable, and moves a_γ_(γ+w) by t times the exponent of x in
// γ. If some parameters can thus be moved at will, the stratum is an affine space times the slice
// where they are 0. So putting 0 for them in its constraints keeps the stratum up to isomorphism,
// and each ideal's number of generators.
#ifndef PUNCTUAL_COMPUTE_STRATUM_SLICE_H
#define PUNCTUAL_COMPUTE_STRATUM_SLICE_H

#include "compute/poly/simplify.h"
#include "compute/stratum/forest.h"

// Of 0 for those of the forest's parameters. None for any other ring.
Substitutions slice_substitutions(const Chart *chart, const Forest *forest, Arena *arena);

#endif
