// Greatest common divisors in several variables. They are dear, so cutting asks for them last.
#ifndef PUNCTUAL_COMPUTE_POLY_POLY_GCD_H
#define PUNCTUAL_COMPUTE_POLY_POLY_GCD_H

#include "compute/poly/poly_division.h"

// These are primitive.
Poly poly_gcd(PolySpace *space, Poly a, Poly b);
// The gcd of the coefficients of the powers of one variable.
Poly poly_content(PolySpace *space, Poly poly, size_t variable);
// A polynomial whose square divides `poly`, which is not 0; a constant only if there is no other.
Poly poly_repeated_factor(PolySpace *space, Poly poly);

#endif
