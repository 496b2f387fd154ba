// Polynomials over Q in t and up to eight coordinates, as plain lists of terms. Every expression is
// multiplied out into one. Unlike a Poly, it needs no bound on its degree in advance.
#ifndef PUNCTUAL_COMPUTE_RING_PLAIN_POLY_H
#define PUNCTUAL_COMPUTE_RING_PLAIN_POLY_H

#include "compute/ring/series.h"

enum {
    PLAIN_COORDINATES = 8 // even
};

// Series may have been put for letters, so t alone needs a wide exponent.
typedef struct {
    Order t;
    int32_t of[PLAIN_COORDINATES]; // x, y and so on
} Exponents;

typedef struct {
    Exponents exponents;
    Rational coefficient; // not 0
} PlainTerm;

// Immutable. Terms ascend by the last coordinate, then by those before it, and then by t.
typedef struct {
    const PlainTerm *terms;
    size_t length;
} PlainPoly;

typedef LIST(PlainPoly) PlainPolys;

// A running sum. Each addition rewrites it into the other arena, so no garbage builds up.
typedef struct {
    PlainPoly value;
    Arena sides[2];
    int side;
} PlainSum;

Exponents exponents_add(Exponents a, Exponents b);
Exponents exponents_times(Exponents exponents, Order factor);
Order exponents_degree(Exponents exponents);
// The sign of a - b at the last coordinate where they differ. t does not count.
int compare_coordinates(const Exponents *a, const Exponents *b);

// 0 for any constant.
Order plain_poly_degree(PlainPoly poly);
Order plain_poly_lowest_degree(PlainPoly poly);
bool plain_poly_is_homogeneous(PlainPoly poly);

PlainPoly plain_poly_term(Rational coefficient, Exponents exponents, Arena *arena);
PlainPoly plain_poly_coordinate(size_t place, Arena *arena);
PlainPoly plain_poly_scale(PlainPoly poly, Rational factor, Arena *arena);

// These two share their numbers with the operand. Only a polynomial in t alone is a series.
PlainPoly plain_poly_of_series(Series series, Arena *arena);
Series plain_poly_series(PlainPoly poly, Arena *arena);

PlainSum plain_sum_make(Budget *budget);
// sum += factor · poly
void plain_sum_add(PlainSum *sum, PlainTerm factor, PlainPoly poly);
// Moves the value into the arena, and frees the sum.
PlainPoly plain_sum_finish(PlainSum *sum, Arena *arena);

#endif
