// Ideals of monomials in t and the coordinates, which bound the terms that are not known.
#ifndef PUNCTUAL_COMPUTE_RING_MONOMIAL_IDEAL_H
#define PUNCTUAL_COMPUTE_RING_MONOMIAL_IDEAL_H

#include "compute/ring/plain_poly.h"

// Exponents stop here. That can only make an ideal larger, so a bound stays true.
enum {
    MONOMIAL_MAX_EXPONENT = 1000000
};

// The minimal generators, ascending by t and then by the coordinates from the last.
typedef LIST(Exponents) Monomials;

bool monomials_divide(Monomials monomials, Exponents multiple);
// The least such ideal that holds the polynomial.
Monomials monomials_of(PlainPoly poly, Arena *arena);
Monomials monomials_sum(Monomials a, Monomials b, Arena *arena);
Monomials monomials_product(Monomials a, Monomials b, Arena *arena);
// Holds the partial derivative of each member, by Leibniz's rule.
Monomials monomials_derivative(Monomials monomials, size_t coordinate, Arena *arena);

#endif
