// The zeta function Σ [Hilb^τ]·T^τ = P(T)/(1 - T)^r of a reduced curve with r branches.
#ifndef PUNCTUAL_COMPUTE_HILBERT_ZETA_H
#define PUNCTUAL_COMPUTE_HILBERT_ZETA_H

#include "compute/hilbert/hilbert.h"

// The levels from 0 on reach the degree, or else half of it on a plane curve. The rest then follows
// from the functional equation P(T) = (L·T²)^δ·P(1/(L·T)).
typedef struct {
    const Tally *levels;
    size_t count;
    size_t degree; // of P, at most: the conductor of a branch, and 2δ for a plane curve
    size_t branches;
} Zeta;

// In place, from `count` coefficients of this or a like series to all those of its numerator.
void zeta_clear_denominator(Class *series, Zeta zeta, Arena *arena);

// The coefficients of P. Returns how many there are, or 0 if a level is unknown.
size_t zeta_numerator(Class **numerator, Zeta zeta, Arena *arena);

// The levels up to the degree. NULL if the budget fails.
const Tally *zeta_levels(Zeta zeta, Arena *arena);

#endif
