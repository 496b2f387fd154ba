// Algebraic numbers without factoring: the dynamic evaluation of Della Dora, Dicrescenzo and Duval.
//
// Variable k stands for every root at once of moduli[k], which is monic and square-free over the
// variables before it. A number may be 0 at some of these roots and not at others. Dividing by one
// finds a factor of a modulus, and stops the work: whoever added that level starts again with each
// part.
#ifndef PUNCTUAL_COMPUTE_POLY_TOWER_H
#define PUNCTUAL_COMPUTE_POLY_TOWER_H

#include "compute/poly/poly_division.h"

enum {
    TOWER_MOST_LEVELS = 32
};

// A number is a Poly of lower degree in each variable than its modulus. The variable `levels` is
// free, for polynomials over the numbers.
typedef struct {
    PolySpace space;
    Poly moduli[TOWER_MOST_LEVELS];
    size_t levels;
    size_t split_level; // NOT_FOUND, unless `split_factor` is a proper factor of that modulus
    Poly split_factor;
} Tower;

// Q, with room for extensions up to that degree. Call poly_space_clear on the space afterwards.
void tower_init(Tower *tower, Order degree, Arena *arena);
// False after a split, too. Results then mean nothing.
bool tower_ok(const Tower *tower);

// The monomials that numbers may have are a basis over Q. Adding a level keeps their indices.
Poly tower_basis_element(Tower *tower, Order index);
Order tower_basis_index(const Tower *tower, Poly number, size_t term);

Poly tower_multiply(Tower *tower, Poly a, Poly b);
// The number is not 0 at every root.
Poly tower_inverse(Tower *tower, Poly number);

// These take polynomials in the free variable.
Poly tower_quotient(Tower *tower, Poly poly, Poly monic);
// Item k is monic, and its roots are those that `poly` has k + 1 times.
Polys tower_roots_by_multiplicity(Tower *tower, Poly poly);

#endif
