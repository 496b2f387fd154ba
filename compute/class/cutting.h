// The class of the zero set of some polynomials over the algebraic closure, by cut and paste.
#ifndef PUNCTUAL_COMPUTE_CLASS_CUTTING_H
#define PUNCTUAL_COMPUTE_CLASS_CUTTING_H

#include "compute/class/class.h"
#include "compute/class/linear_block.h"

// Past these, or the caps of system.h, the class is unknown. They count work, not time, so answers
// are repeatable.
enum {
    CUTTING_MAX_STEPS = 100000,
    CUTTING_MAX_DEPTH = 200
};

// The class within an affine space of that dimension, whose coordinates include every variable of
// the equations.
Status cutting_class(Class *class, const PolySpace *space, Polys equations, Order dimension,
                     Arena *arena);

// A block whose matrix is shown to have full rank on all the zeros of the other equations. The
// zeros of the system are then a bundle of affine spaces over those. The space is from
// system_adopt.
bool cutting_find_bundle(LinearBlock *bundle, PolySpace *space, Polys equations);

// Whether the block's matrix is shown to have that rank. The space may be any.
bool cutting_has_full_rank(const LinearBlock *block, PolySpace *space);

#endif
