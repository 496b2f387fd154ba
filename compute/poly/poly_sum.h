// Arithmetic on polynomials. Everything is one operation: a sum of products.
#ifndef PUNCTUAL_COMPUTE_POLY_POLY_SUM_H
#define PUNCTUAL_COMPUTE_POLY_POLY_SUM_H

#include "compute/poly/poly.h"

typedef struct {
    Rational scale;
    Poly left, right;
} Product;

typedef LIST(Product) Products;

Poly poly_sum(PolySpace *space, const Product *products, size_t count);

Poly poly_scale(PolySpace *space, Poly poly, Rational factor);
Poly poly_multiply(PolySpace *space, Poly a, Poly b);
// a + factor·b
Poly poly_add(PolySpace *space, Poly a, Rational factor, Poly b);

// poly at variable = numerator/denominator, times the power of the denominator that clears it.
Poly poly_substitute_fraction(PolySpace *space, Poly poly, size_t variable, Poly numerator,
                              Poly denominator);
Poly poly_substitute(PolySpace *space, Poly poly, size_t variable, Poly value);

#endif
