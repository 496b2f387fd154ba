// A system of polynomial equations, simplified without changing the ideal that it generates.
#ifndef PUNCTUAL_COMPUTE_POLY_SIMPLIFY_H
#define PUNCTUAL_COMPUTE_POLY_SIMPLIFY_H

#include "compute/poly/poly.h"

typedef struct {
    size_t variable;
    Poly value; // free of this variable and of those substituted before it
} Substitution;

typedef LIST(Substitution) Substitutions;

// Solves for variables that occur as c·v + (terms without v), row-reduces what remains, and takes
// the gcd of equations in one variable, until nothing changes. Appends the substitutions made.
// The equations left are primitive and independent. Returns false if they contradict each other.
bool simplify_equations(PolySpace *space, Polys *equations, Substitutions *made);

#endif
