// Ways to trade a system of equations for simpler ones, for cutting.c. None changes the system
// that it is given. Those that return false found nothing to do.
#ifndef PUNCTUAL_COMPUTE_CLASS_REWRITE_H
#define PUNCTUAL_COMPUTE_CLASS_REWRITE_H

#include "compute/poly/poly.h"

// Where `divisor` is not 0, the zeros of the system times an affine space of dimension `solved`
// are isomorphic to the zeros of `generic`. Where it is 0, they are the zeros of `special`.
typedef struct {
    Polys generic;
    Poly divisor;
    Polys special;
    Order solved;
} Rewrite;

// A copy with the equation at `index` replaced; NOT_FOUND replaces none.
Polys equations_with(PolySpace *space, Polys equations, size_t index, Poly replacement);
// That copy as a rewrite with one piece.
Rewrite rewrite_replacing(PolySpace *space, Polys equations, size_t index, Poly replacement);

// ---- Elimination ----

// An equation, read as a polynomial in one variable that is to be removed from the others.
typedef struct {
    size_t index, variable;
    Order degree;
    double cost; // an estimate of the terms that this will make
} Pivot;

typedef LIST(Pivot) Pivots;

// Those of degree 1, and those that can lower the degree of another equation.
Pivots rewrite_pivots(PolySpace *space, Polys equations);

// Where its leading coefficient is not 0, A·v + B fixes v, and an equation of higher degree in v
// replaces the others by their remainders.
Rewrite rewrite_by_pivot(PolySpace *space, Polys equations, Pivot pivot);

// Divides a factor, which is not a constant, out of all the equations that have it.
Rewrite rewrite_without_factor(PolySpace *space, Polys equations, Poly factor);

// The same for a factor that is repeated, or that lacks one of its equation's variables.
bool rewrite_by_gcd(PolySpace *space, Polys equations, Rewrite *rewrite);

// Replaces an equation by its remainder by another, if that has fewer terms.
bool rewrite_by_division(PolySpace *space, Polys equations, Rewrite *rewrite);

// Replaces an equation c·v^d or c·(v + r)^d, with d > 1, by its base.
bool rewrite_by_root(PolySpace *space, Polys equations, Rewrite *rewrite);

// ---- Changes of coordinates ----

// A linear change after which an equation is α·v + (terms without v). There is one just when a
// combination of that equation's partial derivatives, with numbers as coefficients, is 1.
bool rewrite_by_linear_change(PolySpace *space, Polys equations, Rewrite *rewrite);

// v → v + (terms without v), as in completing a square, if that leaves fewer terms.
bool rewrite_by_shear(PolySpace *space, Polys equations, Rewrite *rewrite);

// v → v·u or v/u where u is not 0, if that lowers the degree in u of an equation.
bool rewrite_by_blow_up(PolySpace *space, Polys equations, Rewrite *rewrite);

// A·v² + B·v + C → v² - (B² - 4·A·C) where A is not 0, if v is in no other equation.
bool rewrite_by_discriminant(PolySpace *space, Polys equations, Rewrite *rewrite);

// A·v² + E²·C → A·v² + C where E is not 0, likewise.
bool rewrite_without_square(PolySpace *space, Polys equations, Rewrite *rewrite);

// α·u² + β·v² → u·v, if u and v occur in no other way. This needs the algebraic closure.
bool rewrite_two_squares(PolySpace *space, Polys equations, Rewrite *rewrite);

#endif
