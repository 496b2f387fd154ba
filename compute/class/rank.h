// The zero set of some polynomials, cut by the rank of a matrix of others.
#ifndef PUNCTUAL_COMPUTE_CLASS_RANK_H
#define PUNCTUAL_COMPUTE_CLASS_RANK_H

#include "compute/class/split.h"
#include "compute/poly/poly.h"

typedef struct {
    Poly *entries; // row by row
    size_t rows, columns;
} Matrix;

// Part m is where the rank is the number of columns less m, within an affine space of that
// dimension whose coordinates include every variable. Like cutting, it counts work and may give up.
Split rank_split(const PolySpace *space, Polys equations, Matrix matrix, Order dimension,
                 Arena *arena);

#endif
