// Some equations of a system that read M·v + B = 0, for variables v that occur nowhere else: not in
// the matrix M, in the column B or in the other equations.
#ifndef PUNCTUAL_COMPUTE_CLASS_LINEAR_BLOCK_H
#define PUNCTUAL_COMPUTE_CLASS_LINEAR_BLOCK_H

#include "compute/poly/poly.h"

typedef struct {
    Polys rows, others;
    LIST(size_t) variables; // at least as many as rows
} LinearBlock;

typedef LIST(LinearBlock) LinearBlocks;

// Those whose rows are all the equations with some variable of the last one. Fewest rows first.
LinearBlocks linear_blocks(PolySpace *space, Polys equations);

// A relation among the rows is a λ with λ·M = 0. These two take λ = (λ_0, ..., λ_(row-1), 1, 0,
// ...), and let the block's first variables stand for the λ_i.

// The other equations and λ·M.
Polys linear_block_relations(const LinearBlock *block, PolySpace *space, size_t row);
// λ·B
Poly linear_block_obstruction(const LinearBlock *block, PolySpace *space, size_t row);

#endif
