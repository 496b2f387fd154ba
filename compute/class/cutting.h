// The class of the zero set of some polynomials over the algebraic closure, by cut and paste.
#ifndef PUNCTUAL_COMPUTE_CLASS_CUTTING_H
#define PUNCTUAL_COMPUTE_CLASS_CUTTING_H

#include "compute/class/class.h"
#include "compute/poly/poly.h"

// Past any of these the class is unknown. They count work, not time, so answers are repeatable.
enum {
    CUTTING_MAX_STEPS = 100000,
    CUTTING_MAX_DEPTH = 200
};
enum {
    CUTTING_MAX_TERM_PRODUCTS = 4000000
};

// The class within an affine space of that dimension, whose coordinates include every variable of
// the equations.
Status cutting_class(Class *class, const PolySpace *space, Polys equations, Order dimension,
                     Arena *arena);

#endif
