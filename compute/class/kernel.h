// The zero set of some polynomials, cut by the dimension of the kernel of a matrix of others.
#ifndef PUNCTUAL_COMPUTE_CLASS_KERNEL_H
#define PUNCTUAL_COMPUTE_CLASS_KERNEL_H

#include "compute/class/split.h"
#include "compute/poly/poly.h"

typedef struct {
    Poly *entries; // row by row
    size_t rows, columns;
} Matrix;

// Part m is where the kernel has dimension m, within an affine space of that dimension whose
// coordinates include every variable. Like cutting, it counts work and may give up. It does best if
// entries grow heavier to the right and downward.
Split kernel_split(const PolySpace *space, Polys equations, Matrix matrix, Order dimension,
                   Arena *arena);

#endif
