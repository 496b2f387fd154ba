// Checks that share no method with the engine: dense linear algebra and point counts over F_p.
#ifndef PUNCTUAL_TESTS_COMPUTE_MODULAR_H
#define PUNCTUAL_TESTS_COMPUTE_MODULAR_H

#include "compute/class/class.h"
#include "compute/poly/poly.h"
#include "compute/ring/series.h"

// Large enough to stand for characteristic 0.
#define LARGE_PRIME INT64_C(2147483647)

// From 0 to prime - 1.
int64_t rational_modulo(Rational number, int64_t prime);
int64_t poly_modulo(const PolySpace *space, Poly poly, const int64_t *point, int64_t prime);
int64_t class_at(Class class, int64_t prime);

// The zeros over F_p in an affine space of that dimension, by trying every point.
int64_t count_zeros(const PolySpace *space, Polys equations, Order dimension, int64_t prime);

// A space of series over F_LARGE_PRIME modulo t^precision, with at most one row of each order.
typedef struct {
    Order precision;
    int64_t **rows;
} Echelon;

Echelon echelon_make(Order precision);
int64_t *dense_series(Series series, Order precision);
int64_t *dense_product(const int64_t *dense, Series factor, Order precision);
bool echelon_contains(Echelon echelon, const int64_t *dense);

// Adds the series, and its products with every monomial in the coordinates.
void echelon_add_multiples(Echelon echelon, const int64_t *dense, SeriesList coordinates);

Echelon echelon_of_ideal(SeriesList generators, SeriesList coordinates, Order precision);
Echelon echelon_of_ring(SeriesList coordinates, Order precision);

#endif
