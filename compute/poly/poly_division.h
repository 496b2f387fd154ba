// Division, derivatives and greatest common divisors of polynomials.
#ifndef PUNCTUAL_COMPUTE_POLY_POLY_DIVISION_H
#define PUNCTUAL_COMPUTE_POLY_POLY_DIVISION_H

#include "compute/poly/poly_sum.h"

// Cancels every term that the divisor's last term divides. `quotient` may be NULL.
Poly poly_remainder(PolySpace *space, Poly poly, Poly divisor, Poly *quotient);
Poly poly_quotient(PolySpace *space, Poly poly, Poly divisor);

// Whether the divisor, which is not 0, leaves no remainder. False also if the space fails.
bool poly_divides(PolySpace *space, Poly divisor, Poly poly);

// The terms of lower degree in the variable than `degree`.
Poly poly_truncate(PolySpace *space, Poly poly, size_t variable, Order degree);

// The remainder as polynomials in one variable, which the divisor must have, after multiplying by
// a power of the divisor's leading coefficient.
Poly poly_pseudo_remainder(PolySpace *space, Poly poly, Poly divisor, size_t variable);

Poly poly_derivative(PolySpace *space, Poly poly, size_t variable);

// The only variable of the polynomial, or NOT_FOUND.
size_t poly_sole_variable(const PolySpace *space, Poly poly);

// For polynomials in one and the same variable. The results are primitive.
Poly univariate_gcd(PolySpace *space, Poly a, Poly b);
Poly univariate_squarefree(PolySpace *space, Poly poly, size_t variable);

#endif
