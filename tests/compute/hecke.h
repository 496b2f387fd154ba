// The HOMFLY polynomial of a closed braid at one point modulo a prime, by the Markov trace on the
// Hecke algebra. It never sees an ideal or an order set, so it can judge the engine.
#ifndef PUNCTUAL_TESTS_COMPUTE_HECKE_H
#define PUNCTUAL_TESTS_COMPUTE_HECKE_H

#include "compute/knot/knot.h"

enum {
    BRAID_MOST_STRANDS = 11 // the work is the crossings times the factorial of this
};

// In the word, i crosses strands i and i + 1, counted from 1, and -i is its inverse.
typedef struct {
    Order strands;
    Orders word;
} Braid;

// Its closure is the knot of a branch with the characteristic β_0, β_1, ..., on β_0 strands.
Braid cable_braid(Orders characteristic, Arena *arena);

// Whether that polynomial in v and z has the value of the braid's closure.
bool is_homfly_of(KnotPoly homfly, Braid braid, Arena *arena);

#endif
